package cl.nazca.report.document.type;

import cl.nazca.model.base.Point;
import cl.nazca.report.document.model.Notation;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mathematics that is laid out: letters and strokes around an origin on its base line, with y down.
 *
 * @param ascent how far it rises above the base line
 * @param descent how far it hangs below it
 */
public record MathBox(double width, double ascent, double descent, List<Letters> letters, List<List<Point>> strokes) {
    /** Some letters that start at a point of their base line. */
    public record Letters(Point at, String text, Face face, double size) {}

    public static MathBox of(Notation notation, double size) {
        if (notation instanceof Notation.Sign sign) {
            Face face = sign.italic() ? Face.MATH_ITALIC : Face.MATH;
            return new MathBox(
                    face.width(sign.text(), size) + (sign.italic() ? 0.05 * size : 0),
                    0.8 * size,
                    0.24 * size,
                    List.of(new Letters(Point.ORIGIN, sign.text(), face, size)),
                    List.of());
        }
        if (notation instanceof Notation.Row row) {
            return row.parts().stream()
                    .map(part -> of(part, size))
                    .reduce(blank(0), (left, right) -> left.with(right, left.width, 0));
        }
        if (notation instanceof Notation.Fraction fraction) {
            return fraction(fraction, size);
        }
        if (notation instanceof Notation.Script script) {
            MathBox base = of(script.base(), size);
            MathBox small = of(script.script(), 0.72 * size);
            return base.with(
                    small,
                    base.width,
                    script.raised() ? 0.3 * size - base.ascent + 0.17 * size - small.descent : 0.2 * size);
        }
        if (notation instanceof Notation.Root root) {
            MathBox inner = of(root.inner(), size);
            double top = -inner.ascent - 0.1 * size;
            return blank(inner.width + 0.85 * size)
                    .with(inner, 0.7 * size, 0)
                    .stroking(List.of(
                            new Point(0.05 * size, inner.descent - 0.45 * size),
                            new Point(0.18 * size, inner.descent - 0.55 * size),
                            new Point(0.36 * size, inner.descent),
                            new Point(0.6 * size, top),
                            new Point(inner.width + 0.75 * size, top)));
        }
        return fence((Notation.Fence) notation, size);
    }

    public double height() {
        return ascent + descent;
    }

    private static MathBox fraction(Notation.Fraction fraction, double size) {
        double smaller = Math.max(0.92 * size, Math.min(size, 7.5));
        MathBox above = of(fraction.above(), smaller);
        MathBox below = of(fraction.below(), smaller);
        double width = Math.max(above.width, below.width) + 0.45 * size;
        double axis = -0.31 * size;
        return blank(width)
                .with(above, (width - above.width) / 2, axis - 0.1 * size - above.descent)
                .with(below, (width - below.width) / 2, axis + 0.16 * size + below.ascent)
                .stroking(List.of(new Point(0.08 * size, axis), new Point(width - 0.08 * size, axis)));
    }

    private static MathBox fence(Notation.Fence fence, double size) {
        MathBox inner = of(fence.inner(), size);
        if (inner.height() < 1.45 * size) {
            return of(
                    Notation.row(
                            Notation.upright(fence.bars() ? "|" : "("),
                            fence.inner(),
                            Notation.upright(fence.bars() ? "|" : ")")),
                    size);
        }
        double side = 0.5 * size;
        double width = inner.width + 2 * side;
        List<Point> left = IntStream.rangeClosed(-8, 8)
                .mapToObj(i -> new Point(
                        size * (fence.bars() ? 0.25 : 0.16 + 0.3 * Math.pow(Math.abs(i / 8.0), 2.5)),
                        -inner.ascent + inner.height() * (i + 8) / 16))
                .toList();
        return blank(width)
                .with(inner, side, 0)
                .stroking(left)
                .stroking(left.stream()
                        .map(point -> new Point(width - point.x(), point.y()))
                        .toList());
    }

    private static MathBox blank(double width) {
        return new MathBox(width, 0, 0, List.of(), List.of());
    }

    private MathBox with(MathBox part, double x, double y) {
        Point shift = new Point(x, y);
        return new MathBox(
                Math.max(width, x + part.width),
                Math.max(ascent, part.ascent - y),
                Math.max(descent, part.descent + y),
                Stream.concat(
                                letters.stream(),
                                part.letters.stream()
                                        .map(some -> new Letters(some.at.plus(shift), some.text, some.face, some.size)))
                        .toList(),
                Stream.concat(
                                strokes.stream(),
                                part.strokes.stream()
                                        .map(stroke ->
                                                stroke.stream().map(shift::plus).toList()))
                        .toList());
    }

    private MathBox stroking(List<Point> stroke) {
        return new MathBox(
                width,
                stroke.stream().mapToDouble(point -> -point.y()).reduce(ascent, Math::max),
                descent,
                letters,
                Stream.concat(strokes.stream(), Stream.of(stroke)).toList());
    }
}
