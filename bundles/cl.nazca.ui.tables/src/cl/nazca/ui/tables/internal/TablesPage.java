package cl.nazca.ui.tables.internal;

import cl.nazca.tables.sheets.Sheet;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DocumentPage;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Parts;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;

/** The page of the editor that shows a building as tables, one at a time. */
public final class TablesPage implements DocumentPage {
    static final String ID = "cl.nazca.ui.tables.page";

    @Override
    public void create(Composite parent, BuildingDocument document) {
        document.attachment(Slot.class, Slot::new).book = Optional.of(new Workbook(parent, document));
    }

    /** The tables of a building, once their page has been shown. */
    static Optional<Workbook> of(BuildingDocument document) {
        return document.attachment(Slot.class, Slot::new).book;
    }

    /** Brings a table of the building on top to the front. */
    static void show(IWorkbenchWindow window, Sheet sheet, String filter) {
        Parts.showPage(window, ID);
        Documents.active(window).flatMap(TablesPage::of).ifPresent(book -> book.open(sheet, filter));
    }

    private static final class Slot {
        private Optional<Workbook> book = Optional.empty();
    }
}
