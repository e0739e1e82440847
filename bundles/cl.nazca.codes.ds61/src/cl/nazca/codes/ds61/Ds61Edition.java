package cl.nazca.codes.ds61;

import cl.nazca.codes.Option;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch433.Ground;
import cl.nazca.codes.nch433.Nch433Edition;
import cl.nazca.codes.nch433.RulesSince2011;
import cl.nazca.codes.nch433.Soil;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.model.SoilProfile;
import java.util.List;
import java.util.stream.Stream;

/** NCh433.Of96 Mod.2009 with decree DS61 of 2011. */
public class Ds61Edition extends Nch433Edition {
    @Override
    public String soilKey() {
        return "ds61";
    }

    @Override
    public List<SoilClass> soils() {
        return Soil.LETTERED;
    }

    @Override
    public List<Option> options() {
        return Stream.concat(super.options().stream(), Stream.of(FULL_DEAD_LOAD))
                .toList();
    }

    @Override
    protected Rules rules(Subject subject) {
        return new RulesSince2011(subject, table());
    }

    @Override
    protected Classification classify(SoilProfile profile) {
        return new Ds61Soils(new Ground(profile)).classify();
    }
}
