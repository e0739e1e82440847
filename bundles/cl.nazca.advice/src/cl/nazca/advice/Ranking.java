package cl.nazca.advice;

import cl.nazca.analysis.Progress;
import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.model.Member;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The walls and columns of a building, by how much each drift check gains from a cubic metre added to them. */
public final class Ranking {
    private final Evaluation evaluation;
    private final DriftChecks checks;
    private final List<Check> order;
    private final List<Size> sizes;
    private final List<double[]> slopes;
    private final double[] volumeRates;

    private Ranking(Evaluation evaluation, DriftChecks checks, List<Size> sizes, List<double[]> slopes) {
        this.evaluation = evaluation;
        this.checks = checks;
        this.sizes = sizes;
        this.slopes = slopes;
        order = checks.all();
        volumeRates = sizes.stream().mapToDouble(Size::volumeRate).toArray();
    }

    /** @throws InputException if the edition checks no drift, or there is no wall or column */
    public static Ranking of(Evaluation evaluation, Progress progress) {
        DriftChecks checks = new DriftChecks(evaluation.assessment());
        if (checks.all().isEmpty()) {
            throw new InputException(
                    Place.BUILDING,
                    "no limit on drift is known for %s, so there is no check to improve. Choose another edition.",
                    evaluation.edition().title());
        }
        List<Size> sizes = Size.of(evaluation.building());
        if (sizes.isEmpty()) {
            throw new InputException(
                    Place.BUILDING, "it has no wall or column to thicken. Try larger braces, or add walls.");
        }
        return new Ranking(
                evaluation,
                checks,
                sizes,
                Slopes.of(evaluation, sizes.stream().map(List::of).toList(), progress));
    }

    /** The checks that it ranks for: the worst story of each drift in each direction, the gravest first. */
    public List<Check> targets() {
        return checks.governing();
    }

    public List<Size> sizes() {
        return sizes;
    }

    /** The share of its limit by which a drift falls for each cubic metre that one of the {@link #sizes} adds. */
    public double gain(int size, Check target) {
        return -slopes.get(size)[order.indexOf(checks.like(target).orElseThrow())] / volumeRates[size];
    }

    /** The gain of each member of the analyzed building, in the dimension that does best. */
    public Map<Member, Double> gains(Check target) {
        Map<Member, Double> gains = new HashMap<>();
        for (int i = 0; i < sizes.size(); i++) {
            gains.merge(sizes.get(i).member(), gain(i, target), Math::max);
        }
        return gains;
    }

    /** What the gains for a check stand for, as a legend says it. */
    public static String meaning(Check target) {
        return Texts.format("%s: %% of the limit gained for each m³ added.", DriftChecks.name(target));
    }

    Evaluation evaluation() {
        return evaluation;
    }

    DriftChecks checks() {
        return checks;
    }

    List<double[]> slopes() {
        return slopes;
    }
}
