package cl.nazca.ui.results.internal;

import cl.nazca.report.table.Cell;
import cl.nazca.report.table.NamedTable;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Outcome;
import java.util.List;

/** The periods and masses of the modes. The chosen one is the one whose shape the other views show. */
public final class ModesView extends TableView {
    @Override
    List<NamedTable> tables(BuildingDocument document, Outcome outcome) {
        return outcome.solution().stream()
                .map(solution -> quick("modes", "", () -> ResultTables.modes(solution, mode -> true)))
                .toList();
    }

    @Override
    boolean hasChooser() {
        return false;
    }

    @Override
    protected boolean follows(BuildingDocument.Change change) {
        return change == BuildingDocument.Change.MODE || super.follows(change);
    }

    @Override
    void chosen(BuildingDocument document, Table.Row row) {
        document.showMode(number(row));
    }

    @Override
    Runnable extend(Content content) {
        return () -> document().ifPresent(open -> content.table.pane().select(row -> number(row) == open.mode()));
    }

    private static int number(Table.Row row) {
        return Integer.parseInt(((Cell.Text) row.cells().get(0)).text()) - 1;
    }
}
