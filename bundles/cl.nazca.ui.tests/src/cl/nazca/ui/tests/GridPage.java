package cl.nazca.ui.tests;

import cl.nazca.ui.tables.internal.grid.CellGrid;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;

/**
 * The table that shows, or the properties. Rows count from 1, as their headers do.
 *
 * @param headed whether it is the one with headings, which the properties lack
 */
record GridPage(WindowPage window, boolean headed) {
    static GridPage table(WindowPage window, String title) {
        window.driver().menu("Building", "Tables", title);
        window.text(title);
        return new GridPage(window, true);
    }

    static GridPage properties(WindowPage window) {
        return new GridPage(window, false);
    }

    void click(int row, String heading, String... held) {
        click(row - 1, grid -> column(grid, heading), held);
    }

    /** Clicks the value of a property. */
    void click(String name) {
        int row = window.driver().await("the property " + name, () -> grid().flatMap(grid -> row(grid, name)));
        window.driver().read(() -> {
            grid().ifPresent(grid -> grid.table().showItem(grid.table().getItem(row)));
            return row;
        });
        click(row, grid -> 0);
    }

    /** What the first row would paint right now. For the UI thread. */
    String firstCell() {
        return grid().orElseThrow().cells().look(0, 0).text();
    }

    void awaitProperty(String name, String value) {
        window.driver()
                .awaitThat(
                        name + " = " + value,
                        () -> grid().flatMap(grid -> row(grid, name)
                                        .map(row -> grid.cells().look(row, 0).text()))
                                .equals(Optional.of(value)));
    }

    /** Waits until a column starts with some texts. */
    void awaitColumn(String heading, String... texts) {
        window.driver()
                .awaitThat(
                        heading + " = " + List.of(texts),
                        () -> grid().filter(
                                        grid -> grid.cells().rowCount() >= texts.length && column(grid, heading) >= 0)
                                .filter(grid -> IntStream.range(0, texts.length)
                                        .allMatch(row -> grid.cells()
                                                .look(row, column(grid, heading))
                                                .text()
                                                .equals(texts[row])))
                                .isPresent());
    }

    /** Waits until the table has scrolled so that the cursor's cell shows. */
    void awaitCursorInView() {
        window.driver()
                .awaitThat(
                        "the cursor in view",
                        () -> grid().filter(grid -> {
                                    Table table = grid.table();
                                    Rectangle box = grid.bounds(
                                            grid.selection().row(),
                                            grid.selection().column());
                                    Rectangle view = new Rectangle(
                                            0, 0, table.getSize().x, table.getSize().y - table.getHeaderHeight());
                                    Rectangle frame =
                                            table.getDisplay().map(table.getParent(), null, table.getBounds());
                                    int x = table.toDisplay(box.x + box.width / 2, 0).x - frame.x;
                                    return view.contains(x, box.y) && view.contains(x, box.y + box.height);
                                })
                                .isPresent());
    }

    void awaitSelectedRows(Integer... rows) {
        window.driver()
                .awaitThat(
                        "the selected rows " + List.of(rows),
                        () -> grid().filter(grid -> grid.selection().rows().stream()
                                        .map(row -> row + 1)
                                        .toList()
                                        .equals(List.of(rows)))
                                .isPresent());
    }

    /** Puts text on the system's clipboard from outside the workbench's toolkit, as a spreadsheet does. */
    void offer(String text) {
        java.awt.Toolkit.getDefaultToolkit()
                .getSystemClipboard()
                .setContents(new java.awt.datatransfer.StringSelection(text), null);
    }

    /** What another program gets from the system's clipboard. */
    String copied() throws IOException, java.awt.datatransfer.UnsupportedFlavorException {
        return (String) java.awt.Toolkit.getDefaultToolkit()
                .getSystemClipboard()
                .getData(java.awt.datatransfer.DataFlavor.stringFlavor);
    }

    private void click(int row, ToIntFunction<CellGrid> column, String... held) {
        CellGrid grid = window.driver().await("a grid", this::grid);
        Rectangle box = window.driver().await("a cell", () -> Optional.of(grid.bounds(row, column.applyAsInt(grid))));
        window.driver().click(grid.table(), box.x + box.width / 3, box.y + box.height / 2, held);
        // A click passes through the window manager, so keys could overtake it.
        window.driver()
                .awaitThat(
                        "the cursor in the cell",
                        () -> grid.hasFocus()
                                && grid.selection().row() == row
                                && grid.selection().column() == column.applyAsInt(grid));
    }

    private Optional<CellGrid> grid() {
        return Widgets.visible(Table.class)
                .filter(table -> table.getHeaderVisible() == headed)
                .map(table -> table.getData(CellGrid.class.getName()))
                .filter(CellGrid.class::isInstance)
                .map(CellGrid.class::cast)
                .reduce((above, below) -> below);
    }

    private static int column(CellGrid grid, String heading) {
        return IntStream.range(0, grid.cells().columnCount())
                .filter(column -> grid.column(column).getText().equals(heading))
                .findFirst()
                .orElse(-1);
    }

    private static Optional<Integer> row(CellGrid grid, String name) {
        return IntStream.range(0, grid.cells().rowCount())
                .filter(row ->
                        grid.cells().header(row).text().replaceAll("^[▸▾] ", "").equals(name))
                .boxed()
                .findFirst();
    }
}
