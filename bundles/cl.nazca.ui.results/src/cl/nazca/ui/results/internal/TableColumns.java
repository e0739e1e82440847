package cl.nazca.ui.results.internal;

import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import cl.nazca.ui.document.DisplayUnits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.TableColumn;

/** The columns of a table on the screen. They stay as they are for as long as the headings do, and only ever widen. */
final class TableColumns {
    /** The key of the column that has a bar for each check. */
    static final String UTILIZATION = "utilization";

    private static final int SAMPLE = 120;
    private static final int PADDING = 14;
    private static final int WIDEST = 400;
    private static final int NARROWEST = 160;
    private static final int WIDEST_CLAUSE = 50;
    private static final int ICON = 24;

    private final org.eclipse.swt.widgets.Table widget;
    private final IntConsumer clicked;
    private final List<Integer> needed = new ArrayList<>();
    private List<Slot> slots = List.of();

    /** @param source the column of the results that it shows, or -1 for the icons and the filler */
    private record Slot(int source, String heading, boolean numeric) {}

    /** @param clicked is told the column of the results whose heading is clicked */
    TableColumns(org.eclipse.swt.widgets.Table widget, IntConsumer clicked) {
        this.widget = widget;
        this.clicked = clicked;
    }

    /** The column of the results that one on the screen shows, or -1. */
    int source(int shown) {
        return shown >= 0 && shown < slots.size() ? slots.get(shown).source : -1;
    }

    int count() {
        return slots.size();
    }

    /** Has a column for each of a table's that is not empty, wide enough for its texts and some spare room beside numbers. */
    void fit(Table table, BiFunction<Table.Row, Integer, String> text, int spare) {
        List<Slot> wanted = slots(table);
        if (!wanted.equals(slots)) {
            widget.removeAll();
            Stream.of(widget.getColumns()).forEach(TableColumn::dispose);
            slots = wanted;
            needed.clear();
            wanted.forEach(this::add);
        }
        GC gc = new GC(widget);
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            int width = i == 0 ? ICON : 1;
            if (slot.source >= 0) {
                Stream<String> sample = sample(table, slot)
                        .map(row -> text.apply(row, slot.source))
                        .distinct()
                        .sorted(Comparator.comparing(String::length).reversed())
                        .limit(8);
                int cells = (slot.numeric ? spare : 0)
                        + sample.mapToInt(one -> gc.stringExtent(one).x).max().orElse(0)
                        + (table.columns().get(slot.source).key().equals(UTILIZATION) ? CheckPainter.BAR : 0);
                width = PADDING
                        + Math.max(
                                gc.stringExtent(slot.heading).x,
                                i == slots.size() - 1 ? cells : Math.min(widest(table, slot), cells));
            }
            if (width > needed.get(i)) {
                needed.set(i, width);
                widget.getColumn(i).setWidth(width);
            }
        }
        gc.dispose();
    }

    /**
     * Narrows one column of texts so that all the numbers are in view, and none is cut off in the middle of its unit.
     *
     * @param source its place among the columns of the results
     */
    void squeeze(int source) {
        int flexible = slots.stream().map(Slot::source).toList().indexOf(source);
        int lastNumber = slots.stream().map(Slot::numeric).toList().lastIndexOf(true);
        if (source >= 0 && flexible >= 0 && lastNumber > flexible) {
            int others = IntStream.rangeClosed(0, lastNumber)
                    .filter(i -> i != flexible)
                    .map(needed::get)
                    .sum();
            int room = widget.getClientArea().width - others;
            widget.getColumn(flexible).setWidth(Math.min(needed.get(flexible), Math.max(NARROWEST, room)));
        }
    }

    void showOrder(int source, boolean descending) {
        widget.setSortColumn(IntStream.range(0, slots.size())
                .filter(i -> source >= 0 && slots.get(i).source == source)
                .mapToObj(widget::getColumn)
                .findFirst()
                .orElse(null));
        TableColumn sorted = widget.getSortColumn();
        if (sorted != null) {
            sorted.setWidth(Math.max(sorted.getWidth(), needed.get(widget.indexOf(sorted)) + ICON));
        }
        widget.setSortDirection(source < 0 ? SWT.NONE : descending ? SWT.DOWN : SWT.UP);
    }

    /** Rows from all over a table, with the extremes of a column of numbers, which must never lose a digit. */
    private static Stream<Table.Row> sample(Table table, Slot slot) {
        List<Table.Row> rows = table.rows();
        UnitSystem units = DisplayUnits.get();
        int stride = Math.max(1, rows.size() / SAMPLE);
        ToDoubleFunction<Table.Row> shown = row -> row.cells().get(slot.source) instanceof Cell.Quantity number
                ? number.value() * units.of(number.measure()).factor()
                : 0;
        Stream<Table.Row> spread =
                IntStream.iterate(0, i -> i < rows.size(), i -> i + stride).mapToObj(rows::get);
        if (!slot.numeric || stride == 1) {
            return spread;
        }
        Comparator<Table.Row> order = Comparator.comparingDouble(shown);
        return Stream.concat(spread, Stream.of(Collections.min(rows, order), Collections.max(rows, order)));
    }

    /** The clause of a check is cut short where it is a subject and no number. Its explanation has it in full. */
    private int widest(Table table, Slot slot) {
        return slots.get(0).source < 0 && table.columns().get(slot.source).key().equals("clause")
                ? WIDEST_CLAUSE
                : WIDEST;
    }

    private static List<Slot> slots(Table table) {
        List<Slot> slots = new ArrayList<>();
        if (table.rows().stream().anyMatch(row -> row.check().isPresent())) {
            slots.add(new Slot(-1, "", false));
        }
        for (int i = 0; i < table.columns().size(); i++) {
            int column = i;
            if (table.rows().isEmpty()
                    || table.rows().stream()
                            .anyMatch(row -> !row.cells().get(column).equals(Cell.EMPTY))) {
                slots.add(new Slot(i, table.columns().get(i).heading(DisplayUnits.get()), table.isNumeric(i)));
            }
        }
        // Few checks name an element, so that column yields its room to the name of the check.
        slots.stream()
                .filter(slot -> slots.get(0).source < 0
                        && slot.source >= 0
                        && table.columns().get(slot.source).key().equals("element"))
                .findFirst()
                .ifPresent(element -> {
                    int from = slots.indexOf(element);
                    int lastNumber = slots.stream().map(Slot::numeric).toList().lastIndexOf(true);
                    Collections.rotate(slots.subList(from, Math.max(from, lastNumber) + 1), -1);
                });
        // GTK stretches the last column, which would carry its numbers away from the rest.
        if (!slots.isEmpty() && slots.get(slots.size() - 1).numeric) {
            slots.add(new Slot(-1, "", false));
        }
        return slots;
    }

    private void add(Slot slot) {
        TableColumn column = new TableColumn(widget, slot.numeric ? SWT.RIGHT : SWT.LEFT);
        column.setText(slot.heading.replace("&", "&&"));
        if (slot.source >= 0) {
            column.addListener(SWT.Selection, event -> clicked.accept(slot.source));
        }
        needed.add(0);
    }
}
