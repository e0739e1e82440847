package cl.nazca.advice;

import cl.nazca.analysis.Progress;
import cl.nazca.codes.Evaluation;
import cl.nazca.model.Building;
import cl.nazca.model.Member;
import cl.nazca.model.base.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Looks for light sizes that pass the drift checks. Each trial is forecast from the sensitivities of the one before and
 * then analyzed in full: sizes grow while a check fails, and shrink while none does.
 */
final class Search {
    private static final int MOST_TRIALS = 10;

    /** How many more trials look for a lighter design, once one passes. */
    private static final int TRIMMING_TRIALS = 3;

    private final Ranking ranking;
    private final Lots lots;
    private final Progress progress;
    private final double firstVolume;
    private final Set<List<Double>> tried = new HashSet<>();
    private double[] design;
    private Evaluation evaluation;
    private Proposal best;

    private Search(Ranking ranking, double growth, Progress progress) {
        this.ranking = ranking;
        this.progress = progress;
        lots = new Lots(ranking.sizes(), ranking.slopes(), growth);
        firstVolume = volume(ranking.sizes());
        design = lots.start();
        evaluation = ranking.evaluation();
        best = new Proposal(lots.resizing(design), 0, ranking.checks(), evaluation.checks());
        tried.add(best.resizing().values());
    }

    /**
     * The lightest passing sizes that were found or, where none were, those that came nearest.
     *
     * @param growth how many times its size a member may become
     */
    static Proposal of(Ranking ranking, double growth, Progress progress) {
        return new Search(ranking, growth, progress).run();
    }

    private Proposal run() {
        boolean moving = analyze(forecast(IntStream.range(0, lots.count())
                        .mapToObj(lot -> lots.slopes(lot, ranking.slopes()))
                        .toList())
                .grown());
        while (moving && !best.suffices() && tried.size() <= MOST_TRIALS) {
            moving = advance();
        }
        if (!best.suffices()) {
            // Slopes see only what is near, and a much stiffer building may draw less from its spectrum.
            analyze(lots.largest());
        }
        moving = best.suffices();
        for (int trial = 0; moving && trial < TRIMMING_TRIALS; trial++) {
            moving = advance();
        }
        return best;
    }

    private boolean advance() {
        List<Size> sizes = Size.of(evaluation.building());
        boolean passing = new DriftChecks(evaluation.assessment()).pass();
        double[] start = lots.start();
        List<Integer> free = IntStream.range(0, lots.count())
                .filter(lot -> !passing || design[lot] != start[lot])
                .boxed()
                .toList();
        List<double[]> slopes = Slopes.of(
                evaluation, free.stream().map(lot -> lots.of(lot, sizes)).toList(), stage(0, 0.7));
        Forecast forecast = forecast(IntStream.range(0, lots.count())
                .mapToObj(lot -> free.contains(lot) ? slopes.get(free.indexOf(lot)) : new double[0])
                .toList());
        return analyze(passing ? forecast.trimmed() : forecast.grown());
    }

    private Forecast forecast(List<double[]> slopes) {
        List<Size> sizes = Size.of(evaluation.building());
        return new Forecast(
                lots,
                design,
                new DriftChecks(evaluation.assessment())
                        .all().stream().mapToDouble(DriftChecks::use).toArray(),
                slopes,
                IntStream.range(0, lots.count())
                        .mapToDouble(lot -> lots.of(lot, sizes).stream()
                                .mapToDouble(Size::volumeRate)
                                .sum())
                        .toArray());
    }

    /** Analyzes a design in full, unless it was tried before. */
    private boolean analyze(double[] next) {
        Resizing resizing = lots.resizing(next);
        Progress stage = stage(0.7, 1);
        if (!tried.add(resizing.values())) {
            return false;
        }
        Building copy = EcoreUtil.copy(ranking.evaluation().building());
        resizing.apply(copy);
        design = next;
        evaluation = evaluation.edition().evaluate(copy, evaluation.solution().update(copy, stage));
        Proposal trial = new Proposal(
                resizing,
                volume(Size.of(copy)) - firstVolume,
                new DriftChecks(evaluation.assessment()),
                evaluation.checks());
        best = trial.isBetterThan(best) ? trial : best;
        return true;
    }

    /** How many trials there will be is not known, so each takes a share of what is left. */
    private Progress stage(double from, double to) {
        double left = Math.pow(0.7, tried.size() - 1);
        return new Stage(
                progress,
                Texts.format("Trying sizes, round %s", tried.size()),
                1 - left * (1 - 0.3 * from),
                1 - left * (1 - 0.3 * to));
    }

    private static double volume(List<Size> sizes) {
        Set<Member> counted = new HashSet<>();
        return sizes.stream()
                .filter(size -> counted.add(size.member()))
                .mapToDouble(Size::volume)
                .sum();
    }
}
