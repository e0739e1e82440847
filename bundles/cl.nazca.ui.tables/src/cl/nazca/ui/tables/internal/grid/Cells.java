package cl.nazca.ui.tables.internal.grid;

import cl.nazca.model.base.Problem;
import java.util.List;
import java.util.Optional;

/** What a grid shows, in one state of the building. Rows and columns count from 0, without the rows' headers. */
public interface Cells {
    /** How a cell is drawn. */
    enum Tone {
        PLAIN,
        /** It has no value of its own: the text says what holds instead. */
        FAINT,
        /** It cannot be edited. */
        COMPUTED,
        /** Its row has no such value. */
        ABSENT,
        /** The header of a row. */
        HEADER,
        /** It heads a group of rows. */
        GROUP,
        LINK
    }

    /** @param right whether its text is aligned as a number */
    record Face(String text, Tone tone, boolean right, Optional<Problem> fault) {
        public Face(String text, Tone tone) {
            this(text, tone, false, Optional.empty());
        }
    }

    int rowCount();

    /** The last row that holds anything. */
    default int lastFilledRow() {
        return rowCount() - 1;
    }

    int columnCount();

    Face header(int row);

    Face look(int row, int column);

    /** The text that editing a cell starts from. It is empty for a cell that cannot be edited. */
    Optional<String> text(int row, int column);

    boolean hasChoices(int row, int column);

    /** What the drop-down of a cell offers. An empty text stands for no value. */
    List<String> choices(int row, int column);

    /** A line about a cell, for the foot of the grid. */
    String hint(int row, int column);

    /** Writes a text into a block, or throws an {@link InputException}. */
    void enter(List<Integer> rows, List<Integer> columns, String text);

    /** Opens a row that is not edited but leads somewhere, and tells whether it is such a row. */
    default boolean open(int row) {
        return false;
    }
}
