package cl.nazca.advice;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Sensitivity;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The derivatives of the drift checks with respect to sizes. The edition itself is applied to each slightly changed
 * {@link Sensitivity solution}, so whatever it makes of periods and weights is in them: R*, the bounds on the base shear
 * and the accidental torsion.
 */
final class Slopes {
    /** The share by which a size is changed. */
    private static final double STEP = 1e-4;

    /** Where the slopes on the two sides of a design differ by more than this share, a check has a kink there. */
    private static final double KINK = 1e-3;

    /** How many sizes are changed at once to look for a kink. */
    private static final int PROBES = 12;

    private final Evaluation evaluation;
    private final List<Check> checks;
    private final Sensitivity sensitivity;

    private Slopes(Evaluation evaluation, List<Check> checks, Sensitivity sensitivity) {
        this.evaluation = evaluation;
        this.checks = checks;
        this.sensitivity = sensitivity;
    }

    /**
     * For each set of equal sizes, how the use of each of the {@link DriftChecks} changes for a unit that they all grow.
     * In a symmetric building two corners tie for the worst, and a slope is then the mean of those on its two sides.
     */
    static List<double[]> of(Evaluation evaluation, List<List<Size>> sets, Progress progress) {
        Slopes slopes = new Slopes(
                evaluation,
                new DriftChecks(evaluation.assessment()).all(),
                Sensitivity.of(
                        evaluation.solution(), new Stage(progress, Texts.format("Finding the sensitivities"), 0, 0.2)));
        boolean smooth = slopes.isSmooth(sets);
        Progress rest = new Stage(progress, Texts.format("Finding the sensitivities"), 0.2, 1);
        AtomicInteger done = new AtomicInteger();
        return sets.parallelStream()
                .map(set -> {
                    rest.report("", (double) done.getAndIncrement() / sets.size());
                    DoubleFunction<double[]> change = slopes.along(set, size -> STEP);
                    double[] ahead = change.apply(1);
                    double[] behind = smooth ? new double[ahead.length] : change.apply(-1);
                    double run = (smooth ? 1 : 2) * STEP * set.get(0).value();
                    return IntStream.range(0, ahead.length)
                            .mapToDouble(i -> (ahead[i] - behind[i]) / run)
                            .toArray();
                })
                .toList();
    }

    /** Tries one uneven change of several sizes, which no symmetry survives, both ways. */
    private boolean isSmooth(List<List<Size>> sets) {
        Random random = new Random(1);
        List<Size> some = random.ints(Math.min(PROBES, 3 * sets.size()), 0, sets.size())
                .mapToObj(i -> sets.get(i).get(0))
                .toList();
        DoubleFunction<double[]> change = along(some, size -> STEP * random.nextDouble());
        double[] ahead = change.apply(1);
        double[] behind = change.apply(-1);
        double largest = Arrays.stream(ahead).map(Math::abs).max().orElse(0);
        return IntStream.range(0, ahead.length).allMatch(i -> Math.abs(ahead[i] + behind[i]) <= KINK * largest);
    }

    /** The change in the use of each check, for a multiple of a growth of some sizes by their shares. */
    private DoubleFunction<double[]> along(List<Size> sizes, ToDoubleFunction<Size> shares) {
        List<Sensitivity.Resized> members = new ArrayList<>();
        for (Size size : sizes) {
            members.add(new Sensitivity.Resized(
                    size.stories(), size.resized(size.value() * (1 + shares.applyAsDouble(size)))));
        }
        DoubleFunction<Solution> solutions = sensitivity.toward(members);
        return multiple -> {
            DriftChecks changed =
                    new DriftChecks(evaluation.edition().assess(evaluation.building(), solutions.apply(multiple)));
            return checks.stream()
                    .mapToDouble(check -> DriftChecks.use(changed.like(check).orElse(check)) - DriftChecks.use(check))
                    .toArray();
        };
    }
}
