package cl.nazca.report.document.chapters;

import cl.nazca.analysis.Floor;
import cl.nazca.codes.Demand;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Gap;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.document.model.Equation;
import cl.nazca.report.document.model.Notation;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the stories respond: forces, drifts, torsion and separations. */
final class Responses {
    private static final List<Term> FORCES = List.of(Terms.SHEAR, Terms.OVERTURNING);
    private static final List<Term> DEFORMATIONS =
            List.of(Terms.DISPLACEMENT, Terms.DRIFT, Terms.EXCESS_DRIFT, Terms.LARGEST_DRIFT);
    private static final List<Term> SEPARATIONS = List.of(Terms.SEPARATION, Terms.BODY_SEPARATION);

    private Responses() {}

    static void stories(Run run, Draft draft) {
        draft.heading(Texts.format("Shears and overturning moments"));
        draft.paragraph(
                Texts.format(
                        "They are design values, scaled to the design base shear. A moment is taken at the foot of its story."));
        Figures.stories(run, draft, FORCES::contains);
        draft.table(byStory(run, Texts.format("Story shears and overturning moments"), FORCES));

        draft.heading(Texts.format("Displacements and drifts"));
        draft.paragraph(Texts.format(
                "Displacements are those of the centers of mass. Drifts are divided by the height of the story."));
        Figures.stories(run, draft, term -> !FORCES.contains(term));
        draft.table(byStory(run, Texts.format("Displacements and drifts"), DEFORMATIONS));
        draft.list(legend(run, DEFORMATIONS));
        List<Term> others = run.directions().stream()
                .flatMap(demand -> demand.stories().stream())
                .flatMap(story -> story.values().all().stream().map(CodeValue::term))
                .distinct()
                .filter(term -> Stream.of(FORCES, DEFORMATIONS, SEPARATIONS).noneMatch(known -> known.contains(term)))
                .toList();
        if (!others.isEmpty()) {
            draft.table(byStory(run, Texts.format("Further results of the stories"), others));
            draft.list(legend(run, others));
        }
        worst(run, draft, Terms.DRIFT);
        draft.heading(Texts.format("Second-order effects"));
        Elements.named(run, draft, Topic.STORIES);
    }

    static void torsion(Run run, Draft draft) {
        draft.paragraph(Texts.format(
                switch (run.assessment().torsion()) {
                    case MOMENTS ->
                        "Accidental torsion is applied as static moments on the floors. The size of their effect is added to each result.";
                    case SHIFT ->
                        "Accidental torsion is applied by moving the masses to each side, across the earthquake. Each result is the worst of those models.";
                    case NONE -> "No accidental torsion is applied.";
                }));
        Tabulation table =
                new Tabulation(Texts.format("Centers of mass (CM) and of rigidity (CR)")).words(Texts.format("Story"));
        Stream.of("CM, X", "CM, Y", "CR, X", "CR, Y", "CM − CR, X", "CM − CR, Y")
                .forEach(heading -> table.numbers(heading, Measure.LENGTH));
        List<Floor> floors = run.solution().floors();
        for (int i = floors.size() - 1; i >= run.solution().base(); i--) {
            if (!floors.get(i).rigid() || floors.get(i).parts().size() > 1) {
                continue;
            }
            Point mass = floors.get(i).centerOfMass();
            Point rigidity = run.solution().centerOfRigidity(i);
            table.row(
                    floors.get(i).id(),
                    mass.x(),
                    mass.y(),
                    rigidity.x(),
                    rigidity.y(),
                    mass.x() - rigidity.x(),
                    mass.y() - rigidity.y());
        }
        if (!table.table().rows().isEmpty()) {
            draft.paragraph(
                    Texts.format(
                            "The center of rigidity of a floor is the point where a force on that floor alone does not turn it. The table has the floors that move as one rigid body."));
        }
        draft.table(table.table());
        Elements.named(run, draft, Topic.TORSION);
        worst(run, draft, Terms.EXCESS_DRIFT);
    }

    static void separations(Run run, Draft draft) {
        for (Demand demand : run.directions()) {
            if (demand.values().find(Terms.ROOF_DISPLACEMENT).isEmpty()) {
                draft.paragraph(Texts.format(
                        "Along %s, this edition gives the building no design roof displacement δu.",
                        Wording.direction(demand)));
            }
        }
        for (Demand demand : run.directions()) {
            draft.heading(Texts.format("Design roof displacement along %s", Wording.direction(demand)));
            draft.derivation(
                    demand.id(),
                    demand.values().find(Terms.ROOF_DISPLACEMENT).stream().toList());
        }
        draft.heading(Texts.format("Separations"));
        if (run.directions().get(0).largest(Terms.SEPARATION).isEmpty()) {
            draft.paragraph(Texts.format("The separations are not evaluated under this edition."));
        }
        draft.table(byStory(run, Texts.format("Least separations at each floor"), SEPARATIONS));
        draft.list(legend(run, SEPARATIONS));
        Set<String> gaps = run.building().getGaps().stream().map(Gap::getId).collect(Collectors.toSet());
        draft.checks(
                Texts.format("Checks of the gaps"),
                Verdicts.own(run).stream()
                        .filter(check -> gaps.contains(check.scope().member()))
                        .toList());
        worst(run, draft, Terms.SEPARATION);
    }

    /** Works out the largest value of a term, in whichever story and direction it is. */
    private static void worst(Run run, Draft draft, Term term) {
        run.directions().stream()
                .filter(demand -> demand.largest(term).isPresent())
                .max(Comparator.comparingDouble(
                        demand -> demand.largest(term).orElseThrow().value()))
                .ifPresent(demand -> {
                    CodeValue largest = demand.largest(term).orElseThrow();
                    String story = demand.stories().stream()
                            .filter(one -> one.values()
                                    .find(term)
                                    .filter(value -> value == largest)
                                    .isPresent())
                            .findFirst()
                            .orElseThrow()
                            .id();
                    draft.paragraph(Texts.format(
                            "%s. The largest is along %s, in story %s:",
                            term.title(), Wording.direction(demand), story));
                    draft.derivation(demand.id(), List.of(largest));
                });
    }

    private static List<String> legend(Run run, List<Term> terms) {
        return terms.stream()
                .flatMap(term -> run.directions().get(0).largest(term).stream())
                .map(Responses::legend)
                .toList();
    }

    /** What a value's symbol stands for. */
    static String legend(CodeValue value) {
        return Notation.word(value.term().symbol()) + ": " + value.term().title() + " [" + Equation.cite(value.clause())
                + "]";
    }

    /** The stories from the top down, with the directions side by side. */
    private static Table byStory(Run run, String caption, List<Term> terms) {
        if (terms.stream()
                .allMatch(term -> run.directions().get(0).largest(term).isEmpty())) {
            return new Tabulation(caption).table();
        }
        Tabulation table = new Tabulation(caption).words(Texts.format("Story"));
        for (Term term : terms) {
            run.directions()
                    .forEach(demand -> table.numbers(
                            (FORCES.contains(term) ? term.title() : term.symbol()) + ", "
                                    + demand.id().toUpperCase(Locale.ROOT),
                            term.measure()));
        }
        List<Demand.StoryDemand> stories = run.directions().get(0).stories();
        for (int i = stories.size() - 1; i >= 0; i--) {
            List<Object> cells = new ArrayList<>(List.of(stories.get(i).id()));
            for (Term term : terms) {
                for (Demand demand : run.directions()) {
                    cells.add(demand.stories().get(i).values().find(term));
                }
            }
            table.row(cells.toArray());
        }
        return table.table();
    }
}
