package cl.nazca.io.dxf.drawing;

import cl.nazca.model.base.Phrase;
import cl.nazca.model.base.Texts;
import java.util.Optional;
import java.util.stream.Stream;

/** The units that plans are drawn in. The first three are the common ones. */
public enum DrawingUnit {
    METRE(1, 6, "metres"),
    CENTIMETRE(0.01, 5, "centimetres"),
    MILLIMETRE(0.001, 4, "millimetres"),
    INCH(0.0254, 1, "inches"),
    FOOT(0.3048, 2, "feet"),
    DECIMETRE(0.1, 14, "decimetres");

    /** The least and the greatest side of a believable plan, in metres. */
    private static final double SMALLEST = 3;

    private static final double LARGEST = 500;

    private final double metres;
    private final int code;
    private final String words;

    DrawingUnit(double metres, int code, String words) {
        this.metres = metres;
        this.code = code;
        this.words = words;
    }

    /** The unit of a value of $INSUNITS. */
    public static Optional<DrawingUnit> coded(int code) {
        return Stream.of(values()).filter(unit -> unit.code == code).findFirst();
    }

    /** Whether a building could have a plan of some size, in metres. */
    public static boolean isBelievable(double size) {
        return size >= SMALLEST && size <= LARGEST;
    }

    public double metres() {
        return metres;
    }

    /** Its value of $INSUNITS. */
    public int code() {
        return code;
    }

    public Phrase words() {
        return Texts.later(words);
    }
}
