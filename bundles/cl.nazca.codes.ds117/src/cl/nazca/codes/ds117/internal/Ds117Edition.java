package cl.nazca.codes.ds117.internal;

import static cl.nazca.codes.nch433.VelocityAndStrength.NEVER;

import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch433.Ground;
import cl.nazca.codes.nch433.Nch433Edition;
import cl.nazca.codes.nch433.VelocityAndStrength;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.Term;
import cl.nazca.model.SoilKind;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.base.Measure;
import java.util.List;
import java.util.Optional;

/** NCh433.Of96 Mod.2009 with decree DS117, in force from February to December 2011. The decree's text was not seen. */
public final class Ds117Edition extends Nch433Edition {
    private static final List<SoilClass> CLASSES = List.of(
            new SoilClass("I", "Rock or cemented soil", 900, Double.POSITIVE_INFINITY),
            new SoilClass("II", "Soft rock, or very dense or very firm soil", 500, 900),
            new SoilClass("III", "Fairly dense or firm soil", 180, 500),
            new SoilClass("IV", "Loose or soft soil", 0, 180),
            SoilClass.special("V"));

    private static final VelocityAndStrength TABLE = new VelocityAndStrength(
            CLASSES.subList(0, 4),
            List.of(
                    new VelocityAndStrength.Need(0.5, 10, NEVER, NEVER),
                    new VelocityAndStrength.Need(0, 0.40, 50, NEVER),
                    new VelocityAndStrength.Need(0, NEVER, 30, 0.05)));

    @Override
    public String soilKey() {
        return "ds117";
    }

    @Override
    public List<SoilClass> soils() {
        return CLASSES;
    }

    @Override
    protected Rules rules(Subject subject) {
        return new Ds117Rules(subject, table(), Ds117Rules.row(subject.soil()));
    }

    /** The velocity is the lower of the means over 15 and 30 m below the foundations. */
    @Override
    protected Classification classify(SoilProfile profile) {
        Ground ground = new Ground(profile);
        Optional<String> special = ground.specialReason();
        if (special.isPresent()) {
            return Classification.of(CLASSES.get(4), "%s", special.get());
        }
        double top = profile.getFoundationDepth();
        List<Ground.Stratum> strata = ground.between(top, top + 30);
        Clause clause = Clause.reported("soil classes");
        Optional<Classification> found = Ground.velocity(strata, "Vs30", clause)
                .map(deep -> Term.of("Vs", "Lower of the mean velocities below the foundations", Measure.VELOCITY)
                        .computed(
                                clause,
                                "min(Vs15, Vs30)",
                                Ground.velocity(ground.between(top, top + 15), "Vs15", clause)
                                        .orElseThrow(),
                                deep))
                .flatMap(velocity -> TABLE.classify(velocity, strata));
        if (found.isEmpty()
                && strata.stream().allMatch(stratum -> stratum.layer().getKind() == SoilKind.FLUVIAL_GRAVEL)) {
            return Classification.of(CLASSES.get(1), "Fluvial gravel goes on for 30 m below the foundations.");
        }
        if (found.isEmpty() && VelocityAndStrength.isFirmSand(strata, 2)) {
            return Classification.of(
                    CLASSES.get(2), "The sand has N1 of 30 or more, but for 2 m at most with 20 or more.");
        }
        return found.orElseThrow(() -> TABLE.lacking(strata));
    }
}
