package cl.nazca.codes.ds61;

import static cl.nazca.codes.nch433.VelocityAndStrength.NEVER;

import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch433.Ground;
import cl.nazca.codes.nch433.Soil;
import cl.nazca.codes.nch433.VelocityAndStrength;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.SoilKind;
import java.util.List;
import java.util.Optional;

/** The soil class of 4.2.2 and 4.2.3. */
record Ds61Soils(Ground ground) {
    private static final List<SoilClass> CLASSES = Soil.LETTERED;

    /** Table 4.2, for classes A to D. */
    private static final VelocityAndStrength TABLE = new VelocityAndStrength(
            CLASSES.subList(0, 5),
            List.of(
                    new VelocityAndStrength.Need(0.5, 10, NEVER, NEVER),
                    new VelocityAndStrength.Need(0, 0.40, 50, NEVER),
                    new VelocityAndStrength.Need(0, 0.30, 40, NEVER),
                    new VelocityAndStrength.Need(0, NEVER, 30, 0.05)));

    Classification classify() {
        Optional<String> special = ground.specialReason();
        if (special.isPresent()) {
            return Classification.of(CLASSES.get(5), "%s", special.get());
        }
        double foundation = ground.profile().getFoundationDepth();
        double depth = Math.max(30, foundation + 15);
        List<Ground.Stratum> strata = ground.between(0, depth);
        Optional<CodeValue> velocity = Ground.velocity(
                strata, depth > 30 ? "Vs(Df+15)" : "Vs30", Clause.of(depth > 30 ? "4.2.2.2" : "4.2.2.1"));
        Optional<Classification> found = onRock(foundation, depth, velocity)
                .or(() -> velocity.flatMap(known -> TABLE.classify(known, strata)))
                .or(() -> automatic(strata, velocity));
        Classification classification =
                found.orElseThrow(() -> TABLE.lacking(strata)).doubting(ground.doubts());
        return velocity.map(classification::with).orElse(classification);
    }

    /** The rules that give a class whatever the second parameters are. */
    private Optional<Classification> onRock(double foundation, double depth, Optional<CodeValue> velocity) {
        if (foundation > 0
                && ground.between(foundation, depth).stream()
                        .map(Ground.Stratum::layer)
                        .allMatch(layer ->
                                layer.getKind() == SoilKind.ROCK && layer.getVs() >= 900 && layer.getRqd() >= 0.5)) {
            return Optional.of(Classification.of(
                    CLASSES.get(0), "The foundations bear on sound rock, whatever lies above them (4.2.3.1 a)."));
        }
        if (velocity.filter(known -> known.value() >= 900).isPresent()
                && ground.between(0, 15).stream()
                        .allMatch(stratum -> stratum.layer().getVs() > 900)) {
            return Optional.of(
                    Classification.of(CLASSES.get(0), "The top 15 m are all faster than 900 m/s (4.2.3.1 a)."));
        }
        return Optional.empty();
    }

    /** The rules for a profile that lacks its velocities or its second parameters. */
    private Optional<Classification> automatic(List<Ground.Stratum> strata, Optional<CodeValue> velocity) {
        if (strata.stream().allMatch(stratum -> stratum.layer().getKind() == SoilKind.FLUVIAL_GRAVEL)) {
            return Optional.of(Classification.of(CLASSES.get(1), "Fluvial gravel is 30 m thick or more (4.2.3.1 b)."));
        }
        if (velocity.isPresent() && velocity.get().value() > 180 && Ground.stiffensWithDepth(strata)) {
            double vs = velocity.get().value();
            // A second parameter that is known still counts against the site (4.2.3.2).
            int rank = Math.max(
                    vs > 500 ? 2 : vs > 350 ? 3 : 4,
                    strata.stream()
                            .mapToInt(stratum -> TABLE.rank(stratum.layer()).orElse(0))
                            .max()
                            .orElse(0));
            return Optional.of(Classification.of(
                    CLASSES.get(rank),
                    "%s = %s m/s and the velocity grows with depth, but a second parameter is missing, so the class is lowered (4.2.3.1).",
                    velocity.get().term().symbol(),
                    vs));
        }
        if (VelocityAndStrength.isFirmSand(strata, 5)) {
            return Optional.of(Classification.of(
                    CLASSES.get(3), "The sand has N1 of 30 or more, but for 5 m at most with 20 or more (4.2.3.1 d)."));
        }
        return Optional.empty();
    }
}
