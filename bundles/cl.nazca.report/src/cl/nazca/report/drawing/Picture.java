package cl.nazca.report.drawing;

/** A chart, a plan or a view, drawn by the same code on the screen, in exports and in reports. */
@FunctionalInterface
public interface Picture {
    /** Draws it on white, to fit a size. */
    void draw(Pen pen, double width, double height);
}
