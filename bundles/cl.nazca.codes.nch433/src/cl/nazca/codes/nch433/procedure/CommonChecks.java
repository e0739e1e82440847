package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Modes;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Findings;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Building;
import cl.nazca.model.Gap;
import cl.nazca.model.Neighbor;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Checks that most editions make in the same way. */
public final class CommonChecks {
    private CommonChecks() {}

    /** Checks one value of every diaphragm, in every direction, against a limit that may depend on its others. */
    public static void checkStories(
            List<DesignResponse> responses,
            Term term,
            Function<Values, CodeValue> limit,
            String advice,
            Findings findings) {
        for (DesignResponse response : responses) {
            for (Demand.StoryDemand story : response.demand().stories()) {
                for (Demand.DiaphragmDemand diaphragm : story.diaphragms()) {
                    CodeValue allowed = limit.apply(diaphragm.values());
                    findings.add(Check.atMost(
                                    allowed.clause(),
                                    term.title(),
                                    diaphragm.values().get(term),
                                    allowed)
                            .at(new Check.Scope(
                                    response.demand().id(),
                                    story.id(),
                                    story.diaphragms().size() > 1 ? diaphragm.id() : ""))
                            .advising(advice));
                }
            }
        }
    }

    /** Shows the largest drift in each direction, for an edition whose limit is not known. */
    public static void showDrift(List<DesignResponse> responses, Term term, Clause clause, Findings findings) {
        for (DesignResponse response : responses) {
            Demand.StoryDemand worst = Collections.max(
                    response.demand().stories(),
                    Comparator.comparingDouble(story -> story.values().get(term).value()));
            findings.add(Check.of(
                            clause,
                            term.title(),
                            Check.Status.NOT_EVALUATED,
                            Texts.format("This edition's limit is not known. Compare the drift with the code's text."))
                    .at(Check.Scope.of(response.demand().id(), worst.id()))
                    .showing(worst.values().get(term)));
        }
    }

    /** Checks that the modes hold 90% of the mass in each direction. */
    public static void checkModalMass(Rules rules, Clause clause, Findings findings) {
        Modes all = rules.procedure().solution().modes();
        List<Mode> modes = all.all().subList(0, all.exact());
        int residual = all.all().size() - modes.size();
        for (Subject.Direction direction : rules.subject().directions()) {
            double sum = 0;
            int needed = 0;
            for (Mode mode : modes) {
                needed += sum < 0.9 ? 1 : 0;
                sum += mode.mass(direction.vector());
            }
            findings.add(Check.atLeast(
                            clause,
                            Texts.format("Mass in the modes"),
                            Term.of("ΣMn/M", "Share of the mass in the modes", Measure.SHARE)
                                    .given(
                                            rules.clause(Step.MODES),
                                            sum,
                                            Texts.format("sum over %s modes", modes.size())),
                            Term.of("limit", "Least share", Measure.SHARE)
                                    .given(clause, 0.9, Texts.format("fixed by the clause")))
                    .at(Check.Scope.of(direction.id(), ""))
                    .saying(
                            residual == 0
                                    ? Texts.format(
                                            "All %s modes are combined; the first %s reach 90%%.", modes.size(), needed)
                                    : Texts.format(
                                            "%s modes are combined, with %s approximate ones for the rest of the mass, which do not count here.",
                                            modes.size(), residual)));
        }
    }

    /**
     * Checks each gap of the building at the floor that needs the most.
     *
     * @param needed what a gap needs at a story, where the edition says
     */
    public static void checkGaps(
            Rules rules,
            List<DesignResponse> responses,
            BiFunction<Gap, Values, Optional<CodeValue>> needed,
            Clause unknown,
            Findings findings) {
        List<Floor> floors = rules.procedure().solution().floors();
        for (Gap gap : rules.subject().building().getGaps()) {
            Demand demand = responses.get(gap.getDirection().getValue()).demand();
            String title = (gap.getTo() == Neighbor.BOUNDARY ? Terms.SEPARATION : Terms.BODY_SEPARATION).title();
            Optional<Check> worst = IntStream.range(rules.procedure().solution().base(), floors.size())
                    .filter(k -> !gap.isSetHeight()
                            || floors.get(k).elevation() - floors.get(k).height() < gap.getHeight() - 1e-9)
                    .boxed()
                    .flatMap(k -> needed.apply(gap, demand.stories().get(k).values()).stream()
                            .map(least -> Check.atLeast(
                                            least.clause(),
                                            title,
                                            Term.of("d", "Clear distance", Measure.DISPLACEMENT)
                                                    .given(least.clause(), gap.getDistance(), Texts.format("given")),
                                            least)
                                    .at(new Check.Scope(
                                            demand.id(), floors.get(k).id(), gap.getId()))
                                    .advising(Texts.format("Widen the gap, or stiffen the building."))))
                    .max(Comparator.comparingDouble(
                            check -> check.limit().orElseThrow().value()));
            findings.add(worst.orElseGet(() -> Check.of(
                            unknown,
                            title,
                            Check.Status.NOT_EVALUATED,
                            Texts.format("This edition's rule is not known."))
                    .at(new Check.Scope(demand.id(), "", gap.getId()))));
        }
    }

    /** What a gap needs where the stories hold both separations. */
    public static Optional<CodeValue> separationFor(Gap gap, Values story) {
        return story.find(gap.getTo() == Neighbor.BOUNDARY ? Terms.SEPARATION : Terms.BODY_SEPARATION);
    }

    /** Says that the building's secondary elements and basement walls have no rule under this edition. */
    public static void skipAppendages(Building building, Findings findings) {
        String message = Texts.format("This edition's rule is not known.");
        if (!building.getSecondaryElements().isEmpty()) {
            findings.add(Check.of(
                    Clause.of("secondary elements"),
                    Texts.format("Secondary elements"),
                    Check.Status.NOT_EVALUATED,
                    message));
        }
        if (!building.getBasementWalls().isEmpty()) {
            findings.add(Check.of(
                    Clause.of("earth pressure"), Texts.format("Earth pressure"), Check.Status.NOT_EVALUATED, message));
        }
    }
}
