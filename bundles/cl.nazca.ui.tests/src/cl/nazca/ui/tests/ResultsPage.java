package cl.nazca.ui.tests;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The views of results, as an engineer uses them. A table goes by a heading that only it has. */
record ResultsPage(WindowPage window) {
    /** Waits until a table has a row that holds some cells, and returns that row by headings. */
    Map<String, String> row(String heading, String... cells) {
        return window.driver()
                .await(
                        "a row with " + List.of(cells) + " under " + heading,
                        () -> table(heading)
                                .flatMap(table -> item(table, cells))
                                .map(ResultsPage::read));
    }

    /** The cells under a heading. */
    List<String> column(String heading) {
        return window.driver()
                .await(
                        "a table with " + heading,
                        () -> table(heading)
                                .map(table -> Stream.of(table.getItems())
                                        .map(item -> read(item).get(heading))
                                        .toList()));
    }

    void awaitRows(String heading, int count) {
        window.driver()
                .awaitThat(
                        count + " rows under " + heading,
                        () -> table(heading)
                                .filter(table -> table.getItemCount() == count)
                                .isPresent());
    }

    /** Clicks the row that holds some cells, under a heading. */
    void click(String heading, String... cells) {
        TableItem item = window.driver()
                .await("a row with " + List.of(cells), () -> table(heading).flatMap(table -> item(table, cells)));
        Table table = window.driver().read(item::getParent);
        Rectangle cell = window.driver().await("the row in view", () -> {
            // GTK forgets a scroll that is asked for while it lays the table out.
            table.setTopIndex(table.indexOf(item));
            return Optional.of(item.getBounds(index(table, heading)))
                    .filter(bounds -> bounds.y >= 0
                            && bounds.y + bounds.height / 2 < table.getSize().y - table.getHeaderHeight());
        });
        window.driver().click(table, cell.x + cell.width / 2, cell.y + cell.height / 2);
        window.driver().awaitThat("the chosen row", () -> table.isSelected(table.indexOf(item)));
    }

    void clickHeading(String heading) {
        Table table = window.driver().await("a table with " + heading, () -> table(heading));
        Rectangle cell = window.driver().read(() -> table.getItem(0).getBounds(index(table, heading)));
        window.driver().click(table, cell.x + cell.width / 2, cell.y - cell.height / 2);
    }

    /** Reads a table, such as for its selection or its scroll position. */
    <T> T read(String heading, Function<Table, T> question) {
        return window.driver()
                .await("a table with " + heading, () -> table(heading).map(question));
    }

    /** Chooses an entry of the drop-down list that has it, with the arrow keys. */
    void choose(String entry) {
        Combo list = window.driver()
                .find(Combo.class, "a list with " + entry, combo -> combo.isEnabled() && combo.indexOf(entry) >= 0);
        int steps = window.driver().read(() -> {
            list.setFocus();
            return list.indexOf(entry) - list.getSelectionIndex();
        });
        for (int i = 0; i < Math.abs(steps); i++) {
            window.driver().press(steps > 0 ? "Down" : "Up");
        }
        window.driver().awaitThat("the entry " + entry, () -> list.getText().equals(entry));
    }

    /** Presses keys that copy, and returns the lines that they leave on the clipboard. */
    List<String> copy(String keys) {
        String before = "nothing yet";
        window.driver()
                .read(() -> onClipboard(clipboard -> {
                    clipboard.setContents(new Object[] {before}, new Transfer[] {TextTransfer.getInstance()});
                    return before;
                }));
        window.driver().press(keys);
        return window.driver()
                .await(
                        "a copy",
                        () -> onClipboard(clipboard ->
                                        Optional.ofNullable((String) clipboard.getContents(TextTransfer.getInstance())))
                                .filter(text -> !text.equals(before)))
                .lines()
                .toList();
    }

    /** Exports the chart that is chosen in a drop-down list. */
    void export(String chart, Path file) {
        choose(chart);
        window.driver().press("Ctrl+E");
        window.answerFileDialog(file);
        window.driver().awaitThat("the file " + file, () -> Files.exists(file));
    }

    /** Waits until so many marks of stale results show. */
    void awaitStaleMarks(int count) {
        window.driver()
                .awaitThat(
                        count + " marks of stale results",
                        () -> Widgets.visible(CLabel.class)
                                        .filter(label -> "Out of date".equals(label.getText()))
                                        .count()
                                == count);
    }

    /** Ticks exactly some editions. */
    void tick(String... titles) {
        for (InstalledEdition edition : Registry.installed().editions()) {
            Button box = window.driver()
                    .find(
                            Button.class,
                            edition.title(),
                            button -> Widgets.text(button).equals(edition.title()));
            boolean wanted = List.of(titles).contains(edition.title());
            if (window.driver().read(box::getSelection) != wanted) {
                window.driver().click(box);
                window.driver().awaitThat("the tick of " + edition.title(), () -> box.getSelection() == wanted);
            }
        }
    }

    private static <T> T onClipboard(Function<Clipboard, T> work) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return work.apply(clipboard);
        } finally {
            clipboard.dispose();
        }
    }

    private static Optional<Table> table(String heading) {
        return Widgets.visible(Table.class)
                .filter(table -> index(table, heading) >= 0)
                .findFirst();
    }

    private static int index(Table table, String heading) {
        return Stream.of(table.getColumns()).map(TableColumn::getText).toList().indexOf(heading);
    }

    private static Optional<TableItem> item(Table table, String... cells) {
        return Stream.of(table.getItems())
                .filter(item -> read(item).values().containsAll(List.of(cells)))
                .findFirst();
    }

    private static Map<String, String> read(TableItem item) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int i = 0; i < item.getParent().getColumnCount(); i++) {
            cells.put(item.getParent().getColumn(i).getText(), item.getText(i));
        }
        return cells;
    }
}
