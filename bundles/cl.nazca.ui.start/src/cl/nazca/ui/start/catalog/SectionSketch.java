package cl.nazca.ui.start.catalog;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.ui.start.form.Colors;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A section to scale, with its outer dimensions, axis 2 up and axis 3 to the right.
 *
 * @param contours as {@link SectionProperties#contours} gives them
 */
record SectionSketch(List<List<Point>> contours, UnitSystem.Unit unit) implements Picture {
    private static final double MARGIN = 42;

    @Override
    public void draw(Pen pen, double width, double height) {
        double depth = 2 * contours.get(0).stream().mapToDouble(Point::x).max().orElseThrow();
        double breadth =
                2 * contours.get(0).stream().mapToDouble(Point::y).max().orElseThrow();
        double scale = Math.min((width - 2 * MARGIN) / breadth, (height - 2 * MARGIN) / depth);
        BiFunction<Double, Double, Point> at = (right, up) -> new Point(width / 2 + right, height / 2 - up);
        List<List<Point>> shown = contours.stream()
                .map(contour -> contour.stream()
                        .map(point -> at.apply(point.y() * scale, point.x() * scale))
                        .toList())
                .toList();
        pen.fill(shown, Colors.FILL);
        shown.forEach(contour -> pen.outline(contour, Stroke.solid(Colors.INK, 1.2)));

        double side = breadth * scale / 2;
        double top = depth * scale / 2;
        Stroke thin = Stroke.solid(Colors.REMARK, 1);
        Lettering words = Lettering.of(Colors.REMARK, 12).at(Lettering.Anchor.MIDDLE);
        pen.line(List.of(at.apply(0.0, top + 16), at.apply(0.0, 0.0), at.apply(side + 16, 0.0)), thin.dashed(4, 3));
        pen.text(at.apply(0.0, top + 26), "2", words);
        pen.text(at.apply(side + 24, 0.0), "3", words);
        pen.line(
                List.of(
                        at.apply(-side, -top - 5),
                        at.apply(-side, -top - 12),
                        at.apply(side, -top - 12),
                        at.apply(side, -top - 5)),
                thin);
        pen.text(at.apply(0.0, -top - 23), size(breadth), words);
        pen.line(
                List.of(
                        at.apply(-side - 5, top),
                        at.apply(-side - 12, top),
                        at.apply(-side - 12, -top),
                        at.apply(-side - 5, -top)),
                thin);
        pen.text(at.apply(-side - 23, 0.0), size(depth), words.turned());
    }

    private String size(double metres) {
        return Texts.number(metres * unit.factor()) + " " + unit.symbol();
    }
}
