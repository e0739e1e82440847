package cl.nazca.report.document.model;

import cl.nazca.codes.value.CodeValue;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.table.Table;
import java.util.List;

/** One piece of a chapter. */
public sealed interface Block {
    /** The title of a part of a chapter. */
    record Heading(String number, String text) implements Block {}

    /**
     * Running text.
     *
     * @param held whether it leads into the next block, and so stays on its page
     */
    record Paragraph(String text, boolean held) implements Block {}

    /** A list. */
    record Bullets(List<String> items) implements Block {}

    /** Some lines in a box, under a title. */
    record Notice(String title, List<String> lines, Tone tone) implements Block {}

    /**
     * A picture across the page.
     *
     * @param shape its height over its width
     */
    record Figure(int number, String caption, Picture picture, double shape) implements Block {
        /** The points of a page that one unit of a picture takes. Pictures are lettered for a screen. */
        public static final double SCALE = 0.72;
    }

    /** A table, whose title is its caption. */
    record Grid(int number, Table table, Role role) implements Block {}

    /**
     * Values in the order in which they are worked out.
     *
     * @param direction the id of the direction that they belong to, or empty
     */
    record Steps(String direction, List<CodeValue> values) implements Block {}

    /** What a workbook does with the numbers of a table. */
    enum Role {
        /** It shows them. */
        RESULTS,
        /** Later formulas refer to them. */
        INPUTS,
        /** It works each out from its row and from earlier steps. A column's key is the id of its direction. */
        LIVE,
        /** It shows them, and whole numbers that come as words are counts. */
        COUNTS
    }
}
