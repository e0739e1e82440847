package cl.nazca.ui.results.internal;

import cl.nazca.codes.Findings;
import cl.nazca.report.table.NamedTable;
import cl.nazca.report.table.ResultTables;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Every table that has no view of its own: parameters, base shears, combinations, and each topic of calculations. */
public final class CalculationsView extends TableView {
    private static final Set<String> ELSEWHERE =
            Set.of("floors", "modes", "stories", "checks", "checklist", "calculations");

    @Override
    List<NamedTable> tables(BuildingDocument document, Outcome outcome) {
        List<NamedTable> tables =
                new ArrayList<>(of(outcome, table -> !table.perMember() && !ELSEWHERE.contains(table.key()))
                        .toList());
        outcome.evaluation().stream()
                .flatMap(evaluation -> evaluation.calculations().stream())
                .collect(Collectors.groupingBy(Findings.Calculation::topic, LinkedHashMap::new, Collectors.toList()))
                .forEach((topic, calculations) ->
                        tables.add(quick("topic " + topic, topic, () -> ResultTables.calculations(calculations))));
        return tables;
    }
}
