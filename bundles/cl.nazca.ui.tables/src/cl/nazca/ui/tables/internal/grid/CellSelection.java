package cl.nazca.ui.tables.internal.grid;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The cursor of a grid and its selected cells: some rows, which need not be adjacent, over a range of columns. */
public final class CellSelection {
    private final BitSet rows = new BitSet();
    private int rowCount;
    private int columnCount = 1;
    private int row;
    private int column;
    private int farRow;
    private int farColumn;
    private boolean wholeRows;

    CellSelection() {
        rows.set(0);
    }

    public int row() {
        return row;
    }

    public int column() {
        return column;
    }

    public List<Integer> rows() {
        return rows.stream().filter(one -> one < rowCount).boxed().toList();
    }

    public List<Integer> columns() {
        return IntStream.range(0, columnCount).filter(this::hasColumn).boxed().toList();
    }

    /** Whether the rows were selected as such, by their headers. */
    public boolean isWholeRows() {
        return wholeRows;
    }

    /** Selects some rows over some columns, with the cursor in the first of each. */
    public void select(List<Integer> some, int first, int last) {
        if (!some.isEmpty()) {
            moveTo(some.get(0), first);
            some.forEach(rows::set);
            farRow = some.get(some.size() - 1);
            farColumn = within(last, columnCount);
        }
    }

    /** Selects other rows over the same columns, with the cursor in one of them. */
    public void follow(List<Integer> some, int cursor) {
        if (!some.equals(rows()) || cursor != row) {
            rows.clear();
            some.forEach(rows::set);
            rows.set(cursor);
            row = cursor;
            farRow = cursor == rows.nextSetBit(0) ? rows.length() - 1 : rows.nextSetBit(0);
        }
    }

    public void moveTo(int toRow, int toColumn) {
        row = within(toRow, rowCount);
        column = within(toColumn, columnCount);
        wholeRows = false;
        extendTo(row, column);
    }

    /** Selects the block between the cursor and a cell. */
    public void extendTo(int toRow, int toColumn) {
        farRow = within(toRow, rowCount);
        farColumn = within(toColumn, columnCount);
        rows.clear();
        rows.set(Math.min(row, farRow), Math.max(row, farRow) + 1);
    }

    /** Takes in every column of the selected rows. */
    public void widen() {
        wholeRows = true;
    }

    int farRow() {
        return farRow;
    }

    int farColumn() {
        return farColumn;
    }

    /** Adds a row or takes it out, unless it is the only one. */
    void toggle(int one) {
        if (!rows.get(one)) {
            rows.set(one);
            row = one;
        } else if (rows.cardinality() > 1) {
            rows.clear(one);
            row = row == one ? rows.nextSetBit(0) : row;
        }
        farRow = row;
    }

    boolean hasRow(int one) {
        return rows.get(one);
    }

    boolean hasColumn(int one) {
        return wholeRows || one >= Math.min(column, farColumn) && one <= Math.max(column, farColumn);
    }

    void resize(int newRows, int newColumns) {
        rowCount = newRows;
        columnCount = newColumns;
        rows.clear(newRows, Math.max(newRows, rows.length()));
        if (row >= newRows || Math.max(column, farColumn) >= newColumns || !rows.get(row)) {
            moveTo(row, column);
        }
        farRow = within(farRow, newRows);
    }

    private static int within(int index, int count) {
        return Math.max(0, Math.min(index, count - 1));
    }
}
