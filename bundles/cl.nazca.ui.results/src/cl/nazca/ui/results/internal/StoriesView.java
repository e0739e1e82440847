package cl.nazca.ui.results.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.report.table.NamedTable;
import cl.nazca.report.table.ResultTables;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Outcome;
import java.util.List;
import java.util.stream.Stream;

/** Shears, displacements and drifts by story, and the weights of the floors. */
public final class StoriesView extends TableView {
    @Override
    List<NamedTable> tables(BuildingDocument document, Outcome outcome) {
        return Stream.concat(
                        of(outcome, table -> table.key().equals("stories")),
                        outcome.solution().stream()
                                .map(solution ->
                                        quick("floors", Texts.format("Floors"), () -> ResultTables.floors(solution))))
                .toList();
    }
}
