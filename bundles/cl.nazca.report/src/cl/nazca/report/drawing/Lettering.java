package cl.nazca.report.drawing;

/**
 * How a text looks.
 *
 * @param size the height of the type, in the units of the pen
 * @param upward whether it is turned to read from the bottom up
 */
public record Lettering(int color, double size, boolean bold, Anchor anchor, boolean upward) {
    /** The part of a text that lies at its point. */
    public enum Anchor {
        START,
        MIDDLE,
        END;

        /** The share of the text's width that comes before the point. */
        public double share() {
            return ordinal() / 2.0;
        }
    }

    public static Lettering of(int color, double size) {
        return new Lettering(color, size, false, Anchor.START, false);
    }

    public Lettering inBold() {
        return new Lettering(color, size, true, anchor, upward);
    }

    public Lettering at(Anchor where) {
        return new Lettering(color, size, bold, where, upward);
    }

    public Lettering turned() {
        return new Lettering(color, size, bold, anchor, true);
    }
}
