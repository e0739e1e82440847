package cl.nazca.advice;

import cl.nazca.analysis.Progress;
import cl.nazca.codes.Evaluation;
import cl.nazca.model.Building;
import cl.nazca.model.Member;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Looks for light sizes that pass the drift checks. Each trial is forecast from sensitivities and
 * then analyzed in full: sizes grow while a check fails, and shrink while none does.
 */
final class Search {
    private static final int MOST_TRIALS = 10;

    /** How many more trials look for a lighter design, once one passes. */
    private static final int LIGHTENING_TRIALS = 3;

    /** Slopes are kept while a forecast misses by less than this share of the change that it expected. */
    private static final double TRUST = 0.25;

    private static final int MOST_RENEWED = 80;

    private final Ranking ranking;
    private final Lots lots;
    private final Progress progress;
    private final double firstVolume;
    private final Set<List<Double>> tried = new HashSet<>();
    private double[] design;
    private Evaluation evaluation;
    private Proposal best;

    /** The slopes of each lot, for the checks that are listed. They may be those of an earlier design. */
    private final List<Forecast.Slope> slopes = new ArrayList<>();

    private List<List<Object>> listed;

    /** Whether they are of the present design, and whether they are good enough for it. */
    private boolean fresh = true;

    private boolean trusted = true;

    private Search(Ranking ranking, double growth, Progress progress) {
        this.ranking = ranking;
        this.progress = progress;
        lots = new Lots(ranking.sizes(), ranking.slopes(), growth);
        firstVolume = volume(ranking.sizes());
        design = lots.start();
        evaluation = ranking.evaluation();
        best = new Proposal(lots.resizing(design), 0, ranking.checks(), evaluation.checks());
        tried.add(best.resizing().values());
        listed = identities(ranking.checks());
        for (int lot = 0; lot < lots.count(); lot++) {
            slopes.add(new Forecast.Slope(design[lot], lots.slopes(lot, ranking.slopes())));
        }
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
        boolean moving = true;
        while (moving && !best.suffices() && tried.size() <= MOST_TRIALS) {
            moving = advance();
        }
        if (!best.suffices()) {
            // Slopes see only what is near, and a much stiffer building may draw less from its spectrum.
            analyze(lots.largest());
            trusted = false;
        }
        moving = best.suffices();
        for (int trial = 0; moving && trial < LIGHTENING_TRIALS; trial++) {
            moving = advance();
        }
        return best;
    }

    /** Analyzes the next design, and tells whether there was one. */
    private boolean advance() {
        if (!trusted) {
            differentiate();
        }
        DriftChecks before = checks();
        Forecast.Guess guess =
                before.pass() ? forecast().lightened() : forecast().grown();
        if (!analyze(guess.design())) {
            // It has stalled, which old slopes may be to blame for.
            trusted = false;
            return !fresh && !before.pass() && advance();
        }
        DriftChecks after = checks();
        trusted = identities(after).equals(listed)
                && Math.abs(after.worst() - guess.worst()) <= TRUST * Math.abs(before.worst() - guess.worst());
        return true;
    }

    /** Finds the slopes again at the present design: those of every lot, unless there are very many. */
    private void differentiate() {
        List<Size> sizes = Size.of(evaluation.building());
        List<List<Object>> present = identities(checks());
        List<Integer> renewed = present.equals(listed)
                ? forecast().mostTelling(MOST_RENEWED)
                : IntStream.range(0, lots.count()).boxed().toList();
        List<double[]> rates = Slopes.of(
                evaluation, renewed.stream().map(lot -> lots.of(lot, sizes)).toList(), stage(0, 0.7));
        for (int i = 0; i < renewed.size(); i++) {
            slopes.set(renewed.get(i), new Forecast.Slope(design[renewed.get(i)], rates.get(i)));
        }
        listed = present;
        fresh = true;
    }

    private Forecast forecast() {
        List<Size> sizes = Size.of(evaluation.building());
        return new Forecast(
                lots,
                design,
                checks().all().stream().mapToDouble(DriftChecks::use).toArray(),
                slopes,
                IntStream.range(0, lots.count())
                        .mapToDouble(lot -> lots.of(lot, sizes).stream()
                                .mapToDouble(Size::volumeRate)
                                .sum())
                        .toArray());
    }

    private DriftChecks checks() {
        return new DriftChecks(evaluation.assessment());
    }

    private static List<List<Object>> identities(DriftChecks checks) {
        return checks.all().stream().map(DriftChecks::identity).toList();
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
        try {
            evaluation =
                    evaluation.edition().evaluate(copy, evaluation.solution().update(copy, stage));
        } catch (InputException e) {
            throw Stage.explained(
                    Problem.error(
                            Place.BUILDING,
                            "the larger sizes that were tried cannot be analyzed, for the reason that follows. Allow less growth, or follow the ranking by hand."),
                    e);
        }
        design = next;
        fresh = false;
        Proposal trial = new Proposal(resizing, volume(Size.of(copy)) - firstVolume, checks(), evaluation.checks());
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
