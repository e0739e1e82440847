package cl.nazca.report.document.model;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.stream.Stream;

/** The size of a page, in points. */
public enum Paper {
    LETTER(612, 792),
    A4(595.3, 841.9);

    /** The blank on each side of the text. */
    public static final double SIDE = 60;
    /** The blank above and below the text, which holds the running head and foot. */
    public static final double END = 68;

    private final double width;
    private final double height;

    Paper(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** The paper that a file or an option names. */
    public static Paper of(String id) {
        return Stream.of(values())
                .filter(paper -> paper.name().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.named("report"), "the paper \"%s\" is not known. Give letter or a4.", id));
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public double textWidth() {
        return width - 2 * SIDE;
    }
}
