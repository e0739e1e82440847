package cl.nazca.ui.widgets;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Tells the engineer why something was not done. */
public final class Refusals {
    private static final int MOST = 6;

    private Refusals() {}

    /** Does some work, and shows its {@link InputException} in a dialog. Tells whether it had none. */
    public static boolean attempt(@Nullable Shell shell, Runnable work) {
        return attempt(shell, Wording::sentence, work);
    }

    /** The same for work on a file, which each message names. */
    public static boolean attempt(@Nullable Shell shell, String file, Runnable work) {
        return attempt(shell, problem -> problem.in(file), work);
    }

    /** Asks a question, and returns the number of the answer from 0, or −1 if the dialog was closed. */
    public static int choose(@Nullable Shell shell, String question, String... answers) {
        return new MessageDialog(shell, "Nazca", null, question.replace("&", "&&"), MessageDialog.WARNING, 0, answers)
                .open();
    }

    /** Asks whether to replace something. */
    public static boolean confirm(Shell shell, String question) {
        return choose(shell, question, Texts.format("Cancel"), Texts.format("&Overwrite")) == 1;
    }

    private static boolean attempt(@Nullable Shell shell, Function<Problem, String> words, Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException e) {
            List<String> lines =
                    new ArrayList<>(e.problems().stream().limit(MOST).map(words).toList());
            if (e.problems().size() > MOST) {
                lines.add(Texts.format(
                        "… and %s more. Mend these first.", e.problems().size() - MOST));
            }
            new MessageDialog(
                            shell,
                            "Nazca",
                            null,
                            String.join("\n\n", lines).replace("&", "&&"),
                            MessageDialog.ERROR,
                            0,
                            Texts.format("OK"))
                    .open();
            return false;
        }
    }
}
