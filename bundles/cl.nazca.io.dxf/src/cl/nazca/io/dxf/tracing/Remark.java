package cl.nazca.io.dxf.tracing;

import cl.nazca.model.base.Phrase;
import cl.nazca.model.base.Texts;

/** What a conversion leaves out, or changes from what is drawn. */
enum Remark {
    ARCS("Arcs and circles that are not converted: %s."),
    SHORT("Lines that are too short to convert: %s."),
    DOORS("Lines taken for the leaves of doors: %s."),
    UNPAIRED("Lines of wall layers that have no pair: %s."),
    OPEN("Lines of column layers that close no outline: %s."),
    SHAPELESS("Outlines that are not a rectangle, a circle, an I or a channel: %s."),
    OUT_OF_SIZE("Outlines that are too small or too large for a column: %s."),
    INSIDE("Lines and outlines inside a column, or drawn twice: %s."),
    EXISTING("Left out, as the plan has them already: %s."),
    ALIGNED("Walls moved onto the axis of the wall that they continue: %s."),
    CENTERED("Columns moved to the crossing of grid lines inside them: %s."),
    UNNAMED("Grid lines that have no name in the drawing, and are given one: %s.");

    private final String pattern;

    Remark(String pattern) {
        this.pattern = pattern;
    }

    Phrase words(int count) {
        return Texts.later(pattern, count);
    }
}
