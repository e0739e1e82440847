package cl.nazca.report.table;

import cl.nazca.codes.Assessment;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Torsion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that say more of each story: its accidental torsion, its stability and its diaphragms. */
final class StoryTables {
    private StoryTables() {}

    /** Those that have any rows. */
    static List<NamedTable> all(Assessment assessment) {
        List<NamedTable> tables = new ArrayList<>();
        if (assessment.torsion() != Torsion.NONE) {
            tables.add(NamedTable.further(
                    "torsion",
                    "Accidental torsion",
                    false,
                    title -> table(title, assessment, story -> Map.of("", story.torsion()))));
        }
        tables.add(NamedTable.further(
                "stability",
                "Stability index",
                false,
                title -> table(title, assessment, story -> Map.of("", story.stability()))));
        if (assessment.directions().get(0).stories().stream()
                .anyMatch(story -> story.diaphragms().size() > 1)) {
            tables.add(NamedTable.further(
                    "diaphragms",
                    "Diaphragms",
                    false,
                    title -> table(
                            title,
                            assessment,
                            story -> story.diaphragms().stream()
                                    .collect(Collectors.toMap(
                                            Demand.DiaphragmDemand::id,
                                            Demand.DiaphragmDemand::values,
                                            (first, second) -> first,
                                            LinkedHashMap::new)))));
        }
        return tables;
    }

    /** The stories from the top down. Each gives its values by diaphragm, or under an empty name. */
    private static Table table(
            String title, Assessment assessment, Function<Demand.StoryDemand, Map<String, Values>> content) {
        Map<Check.Scope, Values> rows = new LinkedHashMap<>();
        for (Demand demand : assessment.directions()) {
            for (int k = demand.stories().size() - 1; k >= 0; k--) {
                Demand.StoryDemand story = demand.stories().get(k);
                content.apply(story)
                        .forEach((name, values) -> rows.put(new Check.Scope(demand.id(), story.id(), name), values));
            }
        }
        rows.values().removeIf(values -> values.all().isEmpty());
        int names = rows.keySet().stream().allMatch(scope -> scope.member().isEmpty()) ? 2 : 3;
        List<Term> terms = ResultTables.terms(List.copyOf(rows.values()));
        List<Table.Column> first = List.of(
                ResultTables.column("direction", "Dir."),
                ResultTables.column("story", "Story"),
                ResultTables.column("diaphragm", "Diaphragm"));
        return new Table(
                title,
                ResultTables.columns(first.subList(0, names), terms),
                rows.entrySet().stream()
                        .map(row -> ResultTables.row(
                                row.getKey(),
                                Stream.of(
                                                row.getKey().direction(),
                                                row.getKey().story(),
                                                row.getKey().member())
                                        .limit(names)
                                        .map(Cell::of)
                                        .toList(),
                                terms,
                                row.getValue()))
                        .toList());
    }
}
