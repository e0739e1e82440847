package cl.nazca.report.document.chapters;

import cl.nazca.codes.Demand;
import cl.nazca.codes.Findings;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.Identified;
import cl.nazca.model.Partition;
import cl.nazca.model.SecondaryElement;
import cl.nazca.model.base.Texts;
import cl.nazca.report.document.model.Notation;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.NamedTable;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is worked out for single things: partitions, equipment, foundations, wall sections and members. */
final class Elements {
    /** On pages, a table with more rows than this is left to the workbook. The forces of columns and walls never are. */
    private static final int MOST_ROWS = 250;
    /** Where a topic has more subjects than this, pages have a table of them all, and the steps of one. */
    private static final int MOST_WORKED = 3;
    /** How many values fit across a page. */
    private static final int ACROSS = 7;

    private static final Map<String, Topic> TABLES = Map.of(
            "torsion",
            Topic.TORSION,
            "diaphragms",
            Topic.TORSION,
            "stability",
            Topic.STORIES,
            "patterns",
            Topic.COMBINATIONS,
            "combinations",
            Topic.COMBINATIONS,
            "footings",
            Topic.FOUNDATIONS,
            "wall-sections",
            Topic.WALLS);

    private Elements() {}

    static void partitions(Run run, Draft draft) {
        List<Partition> partitions = run.building().getSecondaryElements().stream()
                .filter(Partition.class::isInstance)
                .map(Partition.class::cast)
                .toList();
        draft.paragraph(
                Texts.format(
                        "A partition adds stiffness to the model only if it is drawn as a wall. Otherwise, its weight counts only as far as it is part of the loads."));
        if (partitions.isEmpty()) {
            draft.paragraph(
                    Texts.format(
                            "The model lists no partition, so none is checked. The engineer must say whether they are attached or floating, and how they are designed (NCh433, 5.11.2 and 8.4)."));
            return;
        }
        draft.table(
                Texts.format("Partitions"),
                List.of(Texts.format("Element"), Texts.format("Story"), Texts.format("Treatment")),
                partitions.stream()
                        .map(partition -> List.of(
                                partition.getId(),
                                partition.getStory().getId(),
                                Texts.format(
                                        partition.isFloating()
                                                ? "Floating: it deforms apart from the structure."
                                                : "Attached: it follows the deformation of the structure.")))
                        .toList());
        checks(run, draft, partitions);
        calculations(run, draft, Topic.PARTITIONS);
    }

    static void secondary(Run run, Draft draft) {
        List<SecondaryElement> elements = run.building().getSecondaryElements().stream()
                .filter(element -> !(element instanceof Partition))
                .toList();
        if (elements.isEmpty()) {
            draft.paragraph(Texts.format("The model lists no equipment, appendage or cantilever, so none is checked."));
        }
        checks(run, draft, elements);
        calculations(run, draft, Topic.SECONDARY);
    }

    static void combinations(Run run, Draft draft) {
        named(run, draft, Topic.COMBINATIONS);
    }

    static void foundations(Run run, Draft draft) {
        if (run.building().getFootings().isEmpty()) {
            draft.paragraph(Texts.format("The model lists no footing, so the foundations are not checked."));
        }
        named(run, draft, Topic.FOUNDATIONS);
        checks(
                run,
                draft,
                Stream.concat(run.building().getFootings().stream(), run.building().getBasementWalls().stream())
                        .toList());
        calculations(run, draft, Topic.FOUNDATIONS);
    }

    static void walls(Run run, Draft draft) {
        named(run, draft, Topic.WALLS);
        checks(run, draft, run.building().getWallSections());
        calculations(run, draft, Topic.WALLS);
    }

    static void others(Run run, Draft draft) {
        named(run, draft, Topic.OTHER);
        calculations(run, draft, Topic.OTHER);
    }

    static void forces(Run run, Draft draft) {
        Table all = ResultTables.members(run.evaluation());
        if (!all.rows().isEmpty()) {
            draft.paragraph(
                    Texts.format(
                            "These are the design forces of the earthquake alone, at the foot of each member, without sign. Axis 2 of a wall runs along it, and its M3 is the moment in its plane."));
        }
        for (Demand demand : run.directions()) {
            Table own = new Table(
                    Texts.format("Forces with the earthquake along %s", Wording.direction(demand)),
                    all.columns(),
                    all.rows().stream()
                            .filter(row -> row.scope().direction().equals(demand.id()))
                            .toList());
            draft.table(Tabulation.keeping(own, i -> !own.columns().get(i).key().equals("direction")));
        }
    }

    static void envelopes(Run run, Draft draft) {
        named(run, draft, Topic.ENVELOPES);
    }

    /** The tables of results that belong to a chapter and that no chapter lays out in its own way. */
    static void named(Run run, Draft draft, Topic topic) {
        for (NamedTable named : ResultTables.all(run.evaluation())) {
            if (!named.basic()
                    && TABLES.getOrDefault(named.key(), named.perMember() ? Topic.ENVELOPES : Topic.OTHER) == topic) {
                Table table = Tabulation.titled(named.title(), named.table().get());
                if (run.paged() && table.rows().size() > MOST_ROWS) {
                    draft.paragraph(Texts.format(
                            "The table \"%s\" has %s rows, and is in the Excel form of this report.",
                            named.title(), table.rows().size()));
                } else {
                    draft.table(Tabulation.keeping(
                            table,
                            i -> !named.perMember()
                                    || !table.columns().get(i).key().equals("kind")
                                    || table.rows().stream()
                                                    .map(row -> row.cells().get(i))
                                                    .distinct()
                                                    .count()
                                            > 1));
                    draft.list(named.perMember() ? List.of() : legend(table));
                }
            }
        }
    }

    /** What the symbols that head a table's columns stand for. */
    private static List<String> legend(Table table) {
        return IntStream.range(0, table.columns().size())
                .boxed()
                .flatMap(i -> table.rows().stream()
                        .flatMap(row -> row.cells().get(i) instanceof Cell.Quantity number
                                ? number.source().stream()
                                : Stream.<CodeValue>empty())
                        .limit(1)
                        .filter(value -> value.term()
                                .symbol()
                                .equals(table.columns().get(i).heading())))
                .map(Responses::legend)
                .toList();
    }

    private static void checks(Run run, Draft draft, List<? extends Identified> elements) {
        Set<String> ids = elements.stream().map(Identified::getId).collect(Collectors.toSet());
        draft.checks(
                Texts.format("Checks of these elements"),
                run.evaluation().checks().stream()
                        .filter(check -> ids.contains(check.scope().member()))
                        .toList());
    }

    private static void calculations(Run run, Draft draft, Topic topic) {
        Map<String, Topic> homes = Map.of(
                Texts.format("Partitions"), Topic.PARTITIONS,
                Texts.format("Secondary elements"), Topic.SECONDARY,
                Texts.format("Cantilevers"), Topic.SECONDARY,
                Texts.format("Earth pressure"), Topic.FOUNDATIONS,
                Texts.format("Footings"), Topic.FOUNDATIONS,
                Texts.format("Wall sections"), Topic.WALLS);
        run.evaluation().calculations().stream()
                .filter(calculation -> homes.getOrDefault(calculation.topic(), Topic.OTHER) == topic)
                .collect(Collectors.groupingBy(Findings.Calculation::topic, LinkedHashMap::new, Collectors.toList()))
                .forEach((title, all) -> {
                    boolean many = all.size() > MOST_WORKED;
                    if (many) {
                        draft.heading(title);
                        tabulate(draft, title, all);
                    }
                    if (many && run.paged()) {
                        draft.paragraph(Texts.format(
                                "One of them is worked out below. The Excel form of this report works out each."));
                    }
                    for (Findings.Calculation calculation : many && run.paged() ? List.of(gravest(run, all)) : all) {
                        draft.heading(title + ": " + calculation.subject());
                        draft.derivation(calculation.values().all());
                    }
                });
    }

    private static void tabulate(Draft draft, String title, List<Findings.Calculation> all) {
        Map<Term, CodeValue> examples = new LinkedHashMap<>();
        all.forEach(
                calculation -> calculation.values().all().forEach(value -> examples.putIfAbsent(value.term(), value)));
        List<CodeValue> columns = List.copyOf(examples.values());
        int tables = (columns.size() + ACROSS - 1) / ACROSS;
        for (int i = 0; i < tables; i++) {
            List<CodeValue> some = columns.subList(i * columns.size() / tables, (i + 1) * columns.size() / tables);
            Tabulation table = new Tabulation(title).words(Texts.format("Element"));
            some.forEach(value -> table.numbers(
                    Notation.word(value.term().symbol()), value.term().measure()));
            all.forEach(calculation -> table.row(Stream.concat(
                            Stream.of(calculation.subject()),
                            some.stream().map(value -> calculation.values().find(value.term())))
                    .toArray()));
            draft.table(table.table());
            draft.list(some.stream().map(Responses::legend).toList());
        }
    }

    /** The calculation whose subject has the gravest check, or else the first. */
    private static Findings.Calculation gravest(Run run, List<Findings.Calculation> all) {
        return run.evaluation().checks().stream()
                .sorted(Wording.GRAVEST_FIRST)
                .flatMap(check -> all.stream()
                        .filter(calculation -> (calculation.subject() + ", ")
                                .startsWith(check.scope().member() + ", ")))
                .findFirst()
                .orElse(all.get(0));
    }
}
