package cl.nazca.ui.results.internal;

import cl.nazca.model.ImportNote;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.document.BuildingDocument;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Shows the engineer what an import left out, and records that they accept it. */
final class ImportAcceptance {
    private static final int MOST_LISTED = 10;

    private ImportAcceptance() {}

    static boolean isPending(BuildingDocument document) {
        return !ImportNotes.pending(document.building()).isEmpty();
    }

    /** Only the notes that the question lists are accepted, so a long list takes several rounds. */
    static void ask(Shell shell, BuildingDocument document) {
        List<ImportNote> pending = ImportNotes.pending(document.building());
        List<ImportNote> listed = pending.stream().limit(MOST_LISTED).toList();
        List<String> lines = new ArrayList<>();
        lines.add(Texts.format(
                "The import left out what follows, which bears on stiffness or mass. The results do not hold it."));
        lines.add("");
        listed.forEach(note -> lines.add("• " + ImportNotes.describe(note)));
        lines.add("");
        lines.add(Texts.format("The table \"Import notes\" has the whole summary, with the lines of the file."));
        String title = Texts.format("Accept what the import left out");
        MessageDialog question = new MessageDialog(
                shell,
                title,
                null,
                String.join("\n", lines).replace("&", "&&"),
                MessageDialog.WARNING,
                1,
                Texts.format("Accept the results without it"),
                Texts.format("Cancel"));
        if (question.open() == 0) {
            document.edit(title, building -> listed.forEach(note -> note.setAccepted(true)));
            if (pending.size() > listed.size()) {
                ask(shell, document);
            }
        }
    }
}
