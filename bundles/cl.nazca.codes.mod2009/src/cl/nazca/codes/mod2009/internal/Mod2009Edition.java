package cl.nazca.codes.mod2009.internal;

import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch433.DescriptiveClasses;
import cl.nazca.codes.nch433.Nch433Edition;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.nch433.Soil;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.model.SoilProfile;
import java.util.List;

/** NCh433.Of96 as modified in 2009, before any decree. */
public final class Mod2009Edition extends Nch433Edition {
    /** It kept the soil classes of 1996, so a site holds one class for both. */
    @Override
    public String soilKey() {
        return "of96";
    }

    @Override
    public List<SoilClass> soils() {
        return Soil.NUMBERED;
    }

    @Override
    protected Rules rules(Subject subject) {
        return new Nch433Rules(subject, table());
    }

    @Override
    protected Classification classify(SoilProfile profile) {
        return DescriptiveClasses.classify(profile);
    }
}
