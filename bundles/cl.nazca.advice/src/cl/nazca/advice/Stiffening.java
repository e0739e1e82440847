package cl.nazca.advice;

import cl.nazca.analysis.Progress;
import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.model.Building;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.NamedTable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where to stiffen a building: the ranking of its walls and columns and, where a drift check fails, larger sizes.
 *
 * @param growth how many times its size a member may become
 * @param proposal the best sizes that were found, which may not suffice; none if none are needed, or not yet
 */
public record Stiffening(Ranking ranking, double growth, Optional<Proposal> proposal) implements Advice {
    /** How many times its size a member may become, unless another limit is asked for. */
    public static final double USUAL_GROWTH = 2;

    /** The share of the progress that the ranking takes, where sizes are looked for after it. */
    private static final double RANKING = 0.35;

    /** @param ranked is given the ranking as soon as it is known, if sizes are still to be looked for */
    public static Stiffening of(Evaluation evaluation, double growth, Progress progress, Consumer<Stiffening> ranked) {
        boolean passes = new DriftChecks(evaluation.assessment()).pass();
        Ranking ranking =
                Ranking.of(evaluation, (task, share) -> progress.report(task, passes ? share : RANKING * share));
        Stiffening early = new Stiffening(ranking, growth, Optional.empty());
        if (passes) {
            return early;
        }
        ranked.accept(early);
        return new Stiffening(
                ranking,
                growth,
                Optional.of(Search.of(
                        ranking, growth, (task, share) -> progress.report(task, RANKING + (1 - RANKING) * share))));
    }

    /** The proposal, if it makes every drift check pass. */
    public Optional<Proposal> offer() {
        return proposal.filter(Proposal::suffices);
    }

    @Override
    public Check.Status status() {
        return ranking.checks().pass()
                ? Check.Status.PASS
                : offer().map(known -> newFailures(known).isEmpty() ? Check.Status.PASS : Check.Status.WARNING)
                        .orElse(Check.Status.FAIL);
    }

    @Override
    public String verdict() {
        Check worst = ranking.targets().get(0);
        if (ranking.checks().pass()) {
            return Texts.format("Every drift check passes, so nothing is proposed. The nearest is %s.", state(worst));
        }
        String now = Texts.format("The worst drift check is %s.", state(worst));
        if (proposal.isEmpty()) {
            return now;
        }
        Proposal found = proposal.get();
        Check then = found.drifts().governing().get(0);
        if (!found.suffices()) {
            return now + " "
                    + (found.volume() > 0
                            ? Texts.format(
                                    "Thickening alone was not enough: with walls and columns up to %s times their size, the best that was found adds %s m³ and leaves %s.",
                                    growth, Texts.fixed(found.volume(), 1), state(then))
                            : Texts.format(
                                    "Thickening alone was not enough: no sizes up to %s times the present ones were found that improve it.",
                                    growth))
                    + " " + Texts.format("Add or lengthen walls, or stiffen the beams, braces or floors.");
        }
        long others = found.checks().stream()
                .filter(check -> check.status().isFailure())
                .count();
        return now + " "
                + Texts.format(
                        "Adding %s m³ (walls and columns: %s) makes every drift check pass in a full analysis; the nearest is then %s.",
                        Texts.fixed(found.volume(), 2), changedMembers(found), state(then))
                + (others == 0
                        ? ""
                        : " "
                                + Texts.format(
                                        "Other checks that fail with these sizes: %s, of which new: %s.",
                                        others, newFailures(found).size()));
    }

    @Override
    public List<NamedTable> tables() {
        SizeTables sizes = new SizeTables(ranking);
        return List.of(
                Advice.named("proposal", sizes.proposal(offer())),
                Advice.named("ranking", sizes.ranking()),
                Advice.named(
                        "checks",
                        DriftChecks.beside(
                                Texts.format("Checks with the proposal"),
                                offer().map(this::telling).orElse(List.of()),
                                ranking.evaluation().checks(),
                                Texts.format("Use now"),
                                Texts.format("Use with the proposal"))));
    }

    @Override
    public Optional<Consumer<Building>> edit() {
        return offer().map(known -> known.resizing()::apply);
    }

    /** The checks that fail with a proposal, then the drifts that govern and those that failed before it. */
    private List<Check> telling(Proposal found) {
        Set<List<Object>> seen = new HashSet<>();
        return Stream.of(
                        found.checks().stream().filter(check -> check.status().isFailure()),
                        found.drifts().governing().stream(),
                        ranking.checks().all().stream()
                                .filter(check -> check.status().isFailure())
                                .flatMap(check -> found.drifts().like(check).stream()))
                .flatMap(checks -> checks)
                .filter(check -> seen.add(DriftChecks.identity(check)))
                .toList();
    }

    private List<Check> newFailures(Proposal found) {
        Set<List<Object>> failed = DriftChecks.failures(ranking.evaluation().checks());
        return found.checks().stream()
                .filter(check -> check.status().isFailure() && !failed.contains(DriftChecks.identity(check)))
                .toList();
    }

    private int changedMembers(Proposal found) {
        List<Size> sizes = ranking.sizes();
        return IntStream.range(0, sizes.size())
                .filter(i -> found.resizing().values().get(i) != sizes.get(i).value())
                .mapToObj(i -> sizes.get(i).member())
                .collect(Collectors.toSet())
                .size();
    }

    private static String state(Check check) {
        return Texts.format(
                "%s, at %s%% of its limit",
                DriftChecks.name(check), UnitSystem.SI.number(DriftChecks.use(check), Measure.SHARE));
    }
}
