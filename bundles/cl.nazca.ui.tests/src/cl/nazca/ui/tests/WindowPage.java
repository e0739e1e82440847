package cl.nazca.ui.tests;

import cl.nazca.model.base.UnitSystem;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Outcome;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The window, as an engineer uses it. The page objects of its parts build on this one. */
record WindowPage(Driver driver) {
    /** Opens a file as the launcher does, and waits for its results. */
    void open(Path file) {
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> Documents.open(window(), file));
        awaitResults();
    }

    /** Waits until the results are those of the building as it is. */
    Outcome awaitResults() {
        return driver.await(
                "current results",
                () -> Documents.active(window()).flatMap(open -> open.analysis().current()));
    }

    /** Reads the building on top. */
    <T> T read(Function<BuildingDocument, T> question) {
        return driver.read(() -> question.apply(Documents.active(window()).orElseThrow()));
    }

    void awaitThat(String description, Predicate<BuildingDocument> condition) {
        driver.awaitThat(
                description, () -> Documents.active(window()).filter(condition).isPresent());
    }

    void closeAll() {
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> {
            Stream.of(window().getShell().getShells())
                    .filter(shell -> !shell.isDisposed())
                    .forEach(Shell::close);
            window().getActivePage().closeAllEditors(false);
            DisplayUnits.set(UnitSystem.SI);
        });
        driver.awaitThat(
                "an empty window",
                () -> window().getActivePage().getPerspective().getId().endsWith("bare"));
    }

    /** Brings a view or a page to the front. */
    void clickTab(String title) {
        driver.click(driver.find(
                CTabItem.class,
                "a tab " + title,
                tab -> tab.isShowing() && tab.getText().equals(title)));
    }

    void clickButton(String text) {
        driver.click(driver.find(
                Button.class,
                "a button " + text,
                button -> button.isEnabled() && Widgets.text(button).equals(text)));
    }

    /** Waits until a control shows some words, and returns all its text. */
    String text(String words) {
        return driver.await(
                "the words " + words,
                () -> Widgets.visible(Control.class)
                        .map(Widgets::text)
                        .filter(text -> text.contains(words))
                        .findFirst());
    }

    /** The cells of the visible table that has a given first heading, once it has rows. */
    List<List<String>> table(String heading) {
        return driver.await(
                "a table headed " + heading,
                () -> Widgets.visible(Table.class)
                        .filter(table -> table.getItemCount() > 0
                                && table.getColumnCount() > 0
                                && table.getColumn(0).getText().equals(heading))
                        .findFirst()
                        .map(table -> Stream.of(table.getItems())
                                .map(item -> IntStream.range(0, table.getColumnCount())
                                        .mapToObj(item::getText)
                                        .toList())
                                .toList()));
    }

    /** Types a path in the system's file dialog, once the window has lost the focus to it, and accepts it. */
    void answerFileDialog(Path file) {
        driver.awaitThat("a file dialog", () -> Display.getCurrent().getFocusControl() == null);
        driver.press("Ctrl+L", "Ctrl+A");
        driver.type(file.toString());
        // GTK ignores Enter while it is still looking the path up.
        BooleanSupplier closed = () -> Display.getCurrent().getFocusControl() != null;
        for (int tries = 0; tries < 10; tries++) {
            driver.press("Enter");
            Instant again = Instant.now().plusSeconds(4);
            driver.awaitThat(
                    "a pause", () -> closed.getAsBoolean() || Instant.now().isAfter(again));
            if (driver.read(closed::getAsBoolean)) {
                break;
            }
        }
        driver.awaitThat("the end of the file dialog", closed);
    }

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }
}
