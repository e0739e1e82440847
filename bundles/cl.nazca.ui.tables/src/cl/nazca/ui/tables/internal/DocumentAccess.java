package cl.nazca.ui.tables.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.sheets.Edits;
import cl.nazca.tables.sheets.Faults;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Outcome;
import cl.nazca.ui.tables.internal.grid.Cells;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** What the tables and the properties both take from an open building. */
final class DocumentAccess {
    private static final int MOST_LOSSES = 8;

    private DocumentAccess() {}

    static Edits edits(BuildingDocument document) {
        return new Edits(
                document.building(),
                (label, change) -> document.edit(label, building -> change.run()),
                DocumentAccess::confirm);
    }

    /** The faults of the building as it is. Those that an analysis finds come when it has ended. */
    static Faults faults(BuildingDocument document) {
        return new Faults(
                document.building(),
                document.analysis().current().map(Outcome::problems).orElse(List.of()));
    }

    /** The look of one object's cell. */
    static Cells.Face look(EObject row, Field field, Faults faults) {
        if (!field.applies(row)) {
            return new Cells.Face("", Cells.Tone.ABSENT);
        }
        String text = field.shown(row);
        Cells.Tone tone =
                !field.isEditable(row) ? Cells.Tone.COMPUTED : text.isEmpty() ? Cells.Tone.FAINT : Cells.Tone.PLAIN;
        return new Cells.Face(text.isEmpty() ? field.unset(row) : text, tone, field.isNumeric(), faults.of(row, field));
    }

    /** What a field is for, and why it cannot be edited if it cannot. */
    static String hint(EObject row, Field field) {
        if (!field.applies(row)) {
            return Texts.format("A row of this kind has no such value.");
        }
        return (field.hint() + " " + (field.isEditable(row) ? "" : Texts.format("It cannot be edited."))).strip();
    }

    private static boolean confirm(List<String> losses) {
        String listed = String.join("\n", losses.subList(0, Math.min(MOST_LOSSES, losses.size())))
                + (losses.size() > MOST_LOSSES ? "\n…" : "");
        return MessageDialog.open(
                        MessageDialog.WARNING,
                        Display.getCurrent().getActiveShell(),
                        "Nazca",
                        listed.replace("&", "&&"),
                        SWT.NONE,
                        Texts.format("&Replace the Plan"),
                        Texts.format("Cancel"))
                == 0;
    }
}
