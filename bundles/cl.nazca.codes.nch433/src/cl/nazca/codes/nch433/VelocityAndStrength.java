package cl.nazca.codes.nch433;

import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.SoilKind;
import cl.nazca.model.SoilLayer;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Texts;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Classes a profile by a mean velocity and a second parameter of each layer, as table 4.2 has done since 2010. The
 * worst of them governs (4.2.3.2).
 *
 * @param classes from the best to the worst, without the special one
 * @param needs what each class but the last asks of a layer
 */
public record VelocityAndStrength(List<SoilClass> classes, List<Need> needs) {
    /** A need that no layer meets by this parameter. */
    public static final double NEVER = Double.POSITIVE_INFINITY;

    /** The least RQD of a rock, qu and Su in MPa, and N1 of a sand. A qu counts only at a strain of 2% or less. */
    public record Need(double rqd, double qu, double n1, double su) {}

    /** The place among the classes that a layer's second parameter allows, if it has one. Gravel needs none. */
    public OptionalInt rank(SoilLayer layer) {
        boolean brittle = layer.isSetQu() && layer.getStrain() <= 0.02;
        // The undrained strength of a clay is half its unconfined one.
        double su = layer.isSetSu() ? layer.getSu() : layer.getQu() / 2;
        return switch (layer.getKind()) {
            case GRAVEL, FLUVIAL_GRAVEL -> OptionalInt.of(1);
            case ROCK -> layer.isSetRqd() ? first(need -> layer.getRqd() >= need.rqd) : OptionalInt.empty();
            case SAND -> layer.isSetN1() ? first(need -> layer.getN1() >= need.n1) : OptionalInt.empty();
            case CEMENTED, FINE ->
                layer.isSetQu() || layer.isSetSu()
                        ? first(need -> brittle && layer.getQu() >= need.qu || su >= need.su)
                        : OptionalInt.empty();
        };
    }

    /** The class by a velocity and the strata's second parameters, unless one of these is missing. */
    public Optional<Classification> classify(CodeValue velocity, List<Ground.Stratum> strata) {
        if (strata.stream().anyMatch(stratum -> rank(stratum.layer()).isEmpty())) {
            return Optional.empty();
        }
        SoilClass byVelocity = Ground.classOf(velocity, classes);
        Ground.Stratum weakest = Collections.max(
                strata, Comparator.comparingInt(stratum -> rank(stratum.layer()).orElseThrow()));
        int rank = rank(weakest.layer()).orElseThrow();
        String start =
                Texts.format("%s = %s m/s gives class %s", velocity.term().symbol(), velocity.value(), byVelocity.id());
        return Optional.of((rank > classes.indexOf(byVelocity)
                        ? Classification.of(
                                classes.get(rank),
                                "%s, but layer %s allows only class %s.",
                                start,
                                weakest.number(),
                                classes.get(rank).id())
                        : Classification.of(
                                byVelocity,
                                classes.indexOf(byVelocity) == needs.size()
                                        ? "%s."
                                        : "%s, and every layer confirms it.",
                                start))
                .with(velocity));
    }

    /** The error for strata that no rule classes. */
    public InputException lacking(List<Ground.Stratum> strata) {
        Ground.Stratum lacking = strata.stream()
                .filter(stratum ->
                        !stratum.layer().isSetVs() || rank(stratum.layer()).isEmpty())
                .findFirst()
                .orElseThrow();
        String key = !lacking.layer().isSetVs()
                ? "vs"
                : lacking.layer().getKind() == SoilKind.ROCK
                        ? "rqd"
                        : lacking.layer().getKind() == SoilKind.SAND ? "n1" : "qu";
        return new InputException(
                Ground.PLACE,
                "layer %s has no \"%s\", and no automatic rule classes the site without it. Add it, or give the soil class.",
                lacking.number(),
                key);
    }

    /** Whether strata are all sand with N1 of 30 or more, but for some thickness with 20 or more. */
    public static boolean isFirmSand(List<Ground.Stratum> strata, double allowance) {
        return strata.stream()
                        .allMatch(stratum -> stratum.layer().getKind() == SoilKind.SAND
                                && stratum.layer().getN1() >= 20)
                && Ground.thickness(strata, layer -> layer.getN1() < 30) <= allowance + 1e-9;
    }

    private OptionalInt first(Predicate<Need> met) {
        return OptionalInt.of(IntStream.range(0, needs.size())
                .filter(i -> met.test(needs.get(i)))
                .findFirst()
                .orElse(needs.size()));
    }
}
