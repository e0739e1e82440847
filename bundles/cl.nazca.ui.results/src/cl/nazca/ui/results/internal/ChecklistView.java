package cl.nazca.ui.results.internal;

import cl.nazca.report.table.NamedTable;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Outcome;
import java.util.List;

/** What no analysis can settle. */
public final class ChecklistView extends TableView {
    @Override
    List<NamedTable> tables(BuildingDocument document, Outcome outcome) {
        return of(outcome, table -> table.key().equals("checklist")).toList();
    }

    @Override
    boolean hasChooser() {
        return false;
    }
}
