package cl.nazca.ui.results.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.TableText;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.DisplayUnits;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;

/**
 * Shows a table of results, which sorts and copies. Rows are made only as they come into view. The selection, the order
 * and the scroll position outlast a new analysis.
 */
final class TablePane {
    private static final Table EMPTY = new Table("", List.of(), List.of());
    private static final int SIGN = 18;
    private static final String WHOLE_COPY = TablePane.class.getName();

    private final org.eclipse.swt.widgets.Table widget;
    private final TableColumns columns;
    private Table table = EMPTY;
    private List<List<Object>> keys = List.of();
    private List<Integer> shown = List.of();
    private Set<List<Object>> chosen = Set.of();
    private Predicate<Table.Row> filter = row -> true;
    private BiFunction<Table.Row, Integer, String> signs = (row, column) -> "";
    private Runnable onChoice = () -> {};
    private Object subject = EMPTY;
    private Provenance provenance = Provenance.NONE;
    private boolean faded;
    private String squeezed = "";
    private String sortKey = "";
    private boolean descending;
    private int top;
    private int signRoom;

    TablePane(Composite parent) {
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        widget.setHeaderVisible(true);
        widget.setLinesVisible(true);
        columns = new TableColumns(widget, this::sortBy);
        widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        widget.addListener(SWT.PaintItem, this::paint);
        widget.addListener(SWT.Selection, event -> {
            remember();
            onChoice.run();
        });
        widget.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                widget.deselectAll();
                remember();
                onChoice.run();
            }
        });
        Editing.COPY.handle(widget, () -> copy(widget.getSelectionCount() == 0 ? rows() : selection()));
        Editing.SELECT_ALL.handle(widget, () -> {
            widget.selectAll();
            remember();
        });
        widget.setData(WHOLE_COPY, (Runnable) () -> copy(rows()));
        Editing.addMenu(widget, () -> List.of(wholeCopy(() -> Optional.of(widget))));
    }

    /** The command that copies all the rows that a table shows, whichever are selected. */
    static Command wholeCopy(Supplier<Optional<Control>> target) {
        Supplier<Optional<Runnable>> work = () -> target.get().map(control -> (Runnable) control.getData(WHOLE_COPY));
        return Command.of(
                        Command.Home.RESULTS,
                        60,
                        Texts.format("Copy &Whole Table"),
                        () -> work.get().ifPresent(Runnable::run))
                .key("M1+M2+C")
                .when(() -> work.get().isPresent());
    }

    org.eclipse.swt.widgets.Table control() {
        return widget;
    }

    /** Calls back when the engineer chooses rows. */
    void onChoice(Runnable listener) {
        onChoice = listener;
    }

    /** Sets a sign before the text of some cells, and tints them. Copies leave it out. */
    void signWith(BiFunction<Table.Row, Integer, String> sign) {
        signs = sign;
        signRoom = SIGN;
    }

    /** Keeps all the numbers in view, at the cost of the column with a key. */
    void squeeze(String key) {
        squeezed = key;
        widget.addListener(SWT.Resize, event -> columns.squeeze(indexOf(squeezed)));
    }

    /** @param about equal for the same table of the same building, from one analysis to the next */
    void show(Object about, Table results, Provenance from) {
        if (!about.equals(subject)) {
            subject = about;
            chosen = Set.of();
            sortKey = "";
            top = 0;
        } else if (!shown.isEmpty()) {
            top = widget.getTopIndex();
        }
        table = results;
        provenance = from;
        keys = Rows.keys(results);
        shown = List.of();
        mark();
        widget.setRedraw(false);
        columns.fit(table, (row, column) -> table.show(row, column, DisplayUnits.get()), signRoom);
        columns.squeeze(indexOf(squeezed));
        arrange();
        widget.setRedraw(true);
    }

    /** Shows only some rows, from the top. */
    void filter(Predicate<Table.Row> kept) {
        filter = kept;
        top = 0;
        arrange();
    }

    /** Fades the rows if they have gone stale, and tells whether they have. */
    boolean mark() {
        if (faded != provenance.isStale()) {
            faded = !faded;
            // GTK ignores the colors of single rows in a table that paints some cells itself.
            widget.setForeground(faded ? Signs.FADED : null);
            widget.clearAll();
        }
        return faded;
    }

    Table table() {
        return table;
    }

    /** The rows that pass the filter, in their order. */
    private List<Table.Row> rows() {
        return shown.stream().map(table.rows()::get).toList();
    }

    List<Table.Row> selection() {
        return IntStream.of(widget.getSelectionIndices())
                .sorted()
                .mapToObj(this::row)
                .toList();
    }

    /** Selects the first row of some kind, without calling back. */
    void select(Predicate<Table.Row> wanted) {
        IntStream.range(0, shown.size()).filter(i -> wanted.test(row(i))).findFirst().stream()
                .filter(i -> !widget.isSelected(i))
                .forEach(widget::setSelection);
        remember();
    }

    /** The column of the results at a point of the control, or -1. */
    int columnAt(int x, int y) {
        TableItem item = widget.getItem(new org.eclipse.swt.graphics.Point(x, y));
        return IntStream.range(0, columns.count())
                .filter(i -> item != null && item.getBounds(i).contains(x, y))
                .map(columns::source)
                .findFirst()
                .orElse(-1);
    }

    private Table.Row row(int index) {
        return table.rows().get(shown.get(index));
    }

    private void remember() {
        chosen = IntStream.of(widget.getSelectionIndices())
                .mapToObj(i -> keys.get(shown.get(i)))
                .collect(Collectors.toSet());
    }

    /** Clicks on a heading give the largest numbers first or texts from A, then the reverse, then the first order. */
    private void sortBy(int column) {
        String key = table.columns().get(column).key();
        boolean first = table.isNumeric(column);
        if (key.equals(sortKey)) {
            sortKey = descending == first ? key : "";
            descending = !descending;
        } else {
            sortKey = key;
            descending = first;
        }
        top = 0;
        arrange();
    }

    private int indexOf(String key) {
        return table.columns().stream().map(Table.Column::key).toList().indexOf(key);
    }

    private void arrange() {
        int sorted = indexOf(sortKey);
        Stream<Integer> kept = IntStream.range(0, table.rows().size())
                .filter(i -> filter.test(table.rows().get(i)))
                .boxed();
        List<Integer> next = (sorted < 0
                        ? kept
                        : kept.sorted(Comparator.comparing(table.rows()::get, Rows.order(sorted, descending))))
                .toList();
        widget.deselectAll();
        if (next.size() < widget.getItemCount() / 2) {
            // Far quicker than taking rows off the end one by one.
            widget.removeAll();
        }
        shown = next;
        widget.setItemCount(shown.size());
        widget.clearAll();
        columns.showOrder(sorted, descending);
        widget.select(IntStream.range(0, shown.size())
                .filter(i -> !chosen.isEmpty() && chosen.contains(keys.get(shown.get(i))))
                .toArray());
        if (!shown.isEmpty() && widget.getTopIndex() != top) {
            widget.setTopIndex(Math.min(top, shown.size() - 1));
        }
    }

    private String text(Table.Row row, int column) {
        String sign = signs.apply(row, column);
        String text = TableText.printable(table.show(row, column, DisplayUnits.get()));
        return sign.isEmpty() ? text : sign + " " + text;
    }

    private void fill(TableItem item, int index) {
        if (index < 0 || index >= shown.size()) {
            return;
        }
        Table.Row row = row(index);
        for (int i = 0; i < columns.count(); i++) {
            int column = columns.source(i);
            if (column >= 0) {
                item.setText(i, text(row, column));
                if (!faded && !signs.apply(row, column).isEmpty()) {
                    item.setBackground(i, Signs.DOUBTFUL_GROUND);
                    item.setForeground(i, Signs.INK);
                }
            }
        }
    }

    private void paint(Event event) {
        int column = columns.source(event.index);
        boolean bar = column >= 0 && table.columns().get(column).key().equals(TableColumns.UTILIZATION);
        if (bar || event.index == 0 && column < 0) {
            TableItem item = (TableItem) event.item;
            int index = widget.indexOf(item);
            if (index >= 0 && index < shown.size()) {
                Rectangle cell = item.getBounds(event.index);
                Rectangle area = new Rectangle(cell.x, event.y, cell.width, event.height);
                row(index).check().ifPresent(check -> {
                    if (bar) {
                        CheckPainter.bar(event.gc, area, check, faded);
                    } else {
                        CheckPainter.icon(event.gc, area, check, faded);
                    }
                });
            }
        }
    }

    private void copy(List<Table.Row> rows) {
        new SpreadsheetCopy(new Table(table.title(), table.columns(), rows), DisplayUnits.get(), provenance.warning())
                .toClipboard();
    }
}
