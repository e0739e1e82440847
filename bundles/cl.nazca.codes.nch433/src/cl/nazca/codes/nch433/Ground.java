package cl.nazca.codes.nch433;

import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.SoilKind;
import cl.nazca.model.SoilLayer;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Questions about a soil profile that the editions' rules of classification ask. */
public record Ground(SoilProfile profile) {
    /** Where problems of the profile are reported. */
    public static final Place PLACE = Place.SITE.part(Texts.later("profile"));

    /** The part of a layer that lies between two depths. */
    public record Stratum(SoilLayer layer, int number, double thickness) {}

    /** The layers between two depths. Rock at the foot of the profile goes on below it. */
    public List<Stratum> between(double top, double bottom) {
        List<Stratum> strata = new ArrayList<>();
        List<SoilLayer> layers = profile.getLayers();
        double depth = 0;
        for (int i = 0; i < layers.size(); i++) {
            SoilLayer layer = layers.get(i);
            double foot = i == layers.size() - 1 && layer.getKind() == SoilKind.ROCK
                    ? Double.POSITIVE_INFINITY
                    : depth + layer.getThickness();
            double thickness = Math.min(foot, bottom) - Math.max(depth, top);
            if (thickness > 1e-9) {
                strata.add(new Stratum(layer, i + 1, thickness));
            }
            depth = foot;
        }
        if (depth < bottom - 1e-6) {
            throw new InputException(
                    PLACE,
                    "its layers reach %s m, and the class needs %s m or rock. Add the deeper layers.",
                    depth,
                    bottom);
        }
        return strata;
    }

    /** Formula (4-1): the velocity that crosses some strata in the same time, if all have one. */
    public static Optional<CodeValue> velocity(List<Stratum> strata, String symbol, Clause clause) {
        if (!strata.stream().allMatch(stratum -> stratum.layer.isSetVs())) {
            return Optional.empty();
        }
        double depth = thickness(strata, layer -> true);
        return Optional.of(Term.of(symbol, "Mean shear-wave velocity", Measure.VELOCITY)
                .computed(
                        clause,
                        "Σh / Σt",
                        Term.of("Σh", "Depth considered", Measure.LENGTH)
                                .given(clause, depth, Texts.format("%s layers", strata.size())),
                        Term.of("Σt", "Travel time of a shear wave", Measure.PERIOD)
                                .given(
                                        clause,
                                        strata.stream()
                                                .mapToDouble(stratum -> stratum.thickness / stratum.layer.getVs())
                                                .sum(),
                                        "Σ hi/Vsi")));
    }

    public static double thickness(List<Stratum> strata, Predicate<SoilLayer> chosen) {
        return strata.stream()
                .filter(stratum -> chosen.test(stratum.layer))
                .mapToDouble(Stratum::thickness)
                .sum();
    }

    /** Whether every stratum has a velocity, and none is slower than the one above it. */
    public static boolean stiffensWithDepth(List<Stratum> strata) {
        return strata.stream().allMatch(stratum -> stratum.layer.isSetVs())
                && IntStream.range(1, strata.size())
                        .allMatch(i -> strata.get(i).layer.getVs()
                                >= strata.get(i - 1).layer.getVs());
    }

    /** Why the site needs a special study: the engineer's word, or a sand that may liquefy. */
    public Optional<String> specialReason() {
        if (profile.getSpecial() != null && !profile.getSpecial().isBlank()) {
            return Optional.of(Texts.format("The profile is declared special: %s.", profile.getSpecial()));
        }
        List<SoilLayer> layers = profile.getLayers();
        return IntStream.range(0, layers.size())
                .filter(i -> layers.get(i).getKind() == SoilKind.SAND
                        && layers.get(i).isSaturated()
                        && layers.get(i).isSetN1()
                        && layers.get(i).getN1() < 20)
                .mapToObj(i -> Texts.format("Layer %s is a saturated sand with N1 under 20, which may liquefy.", i + 1))
                .findFirst();
    }

    /** The layers that may make the site special, though the profile cannot tell (4.2.3.1 f). */
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        List<SoilLayer> layers = profile.getLayers();
        for (int i = 0; i < layers.size(); i++) {
            SoilLayer layer = layers.get(i);
            boolean loose = layer.isSetN1() && layer.getN1() < 20;
            if (loose && layer.getKind() == SoilKind.FINE && layer.isSaturated()) {
                doubts.add(Texts.format(
                        "layer %s is a saturated fine soil with N1 under 20. If it is a silt it may liquefy: then declare the profile \"special\".",
                        i + 1));
            } else if (loose && layer.getKind() == SoilKind.SAND) {
                doubts.add(Texts.format(
                        "layer %s is a sand with N1 under 20, looser than any class of table 4.2. If it may densify when shaken, declare the profile \"special\".",
                        i + 1));
            }
        }
        return doubts;
    }

    /** The class that holds a velocity. Round-off does not take a velocity right on a bound below it. */
    public static SoilClass classOf(CodeValue velocity, List<SoilClass> classes) {
        return classes.stream()
                .filter(soil -> soil.holds(velocity.value() * (1 + 1e-12)))
                .findFirst()
                .orElseThrow();
    }

    /** The Vs30 of a profile that must have it. */
    public CodeValue vs30(Clause clause) {
        return velocity(between(0, 30), "Vs30", clause)
                .orElseThrow(() -> new InputException(
                        PLACE, "this edition needs the velocity of every layer down to 30 m. Give each its \"vs\"."));
    }

    /** The nearest class by Vs30, for an edition whose own criteria are descriptive or not known. */
    public Classification nearestByVelocity(List<SoilClass> classes) {
        specialReason().ifPresent(reason -> {
            throw new InputException(
                    PLACE,
                    "this edition has no class for a special soil. %s Give the class that its site study calls for.",
                    reason);
        });
        CodeValue vs30 = vs30(new Clause("soil classes", Clause.Certainty.BORROWED));
        return Classification.of(
                        classOf(vs30, classes),
                        "Assumed: it is the nearest to a Vs30 of %s m/s. The edition's own criteria are for the engineer to confirm.",
                        vs30.value())
                .with(vs30);
    }
}
