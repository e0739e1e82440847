package cl.nazca.ui.results.internal;

import cl.nazca.report.table.NamedTable;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Outcome;
import java.util.List;
import java.util.Set;

/** Every table that has no view of its own: parameters, base shears, secondary elements and the like. */
public final class CalculationsView extends TableView {
    private static final Set<String> ELSEWHERE = Set.of("floors", "modes", "stories", "checks", "checklist");

    @Override
    List<NamedTable> tables(BuildingDocument document, Outcome outcome) {
        return of(outcome, table -> !table.perMember() && !ELSEWHERE.contains(table.key()))
                .toList();
    }
}
