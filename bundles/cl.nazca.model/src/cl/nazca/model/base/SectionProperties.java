package cl.nazca.model.base;

import cl.nazca.model.ChannelSection;
import cl.nazca.model.CircleSection;
import cl.nazca.model.GeneralSection;
import cl.nazca.model.ISection;
import cl.nazca.model.RectangleSection;
import cl.nazca.model.Section;
import cl.nazca.model.TubeSection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The gross properties of a section, in metres. A shear area of zero stands for no shear deformation. Torsion
 * constants are Saint-Venant's: Bredt's formula for a closed tube, and the sum of b·t³/3 for an open shape.
 */
public record SectionProperties(
        double area, double shear2, double shear3, double torsion, double inertia22, double inertia33) {
    private static final int CIRCLE_SIDES = 32;

    public static SectionProperties of(Section section) {
        if (section instanceof RectangleSection rectangle) {
            return rectangle(rectangle.getB(), rectangle.getH());
        } else if (section instanceof CircleSection circle) {
            return circle(circle.getD(), bore(circle));
        } else if (section instanceof TubeSection tube) {
            return tube(tube.getB(), tube.getH(), tube.getT());
        } else if (section instanceof ISection shape) {
            return flanged(shape.getB(), shape.getH(), shape.getTf(), shape.getTw(), 0);
        } else if (section instanceof ChannelSection shape) {
            return flanged(
                    shape.getB(), shape.getH(), shape.getTf(), shape.getTw(), (shape.getB() - shape.getTw()) / 2);
        }
        GeneralSection general = (GeneralSection) section;
        return new SectionProperties(
                general.getA(), general.getAs2(), general.getAs3(), general.getJ(), general.getI22(), general.getI33());
    }

    /**
     * The outer contour of a section and then that of its void, if any, with x along axis 2 and y along axis 3, about
     * the middle of its bounds. A general section gives the rectangle with its radii of gyration.
     */
    public static List<List<Point>> contours(Section section) {
        if (section instanceof RectangleSection rectangle) {
            return List.of(box(rectangle.getH(), rectangle.getB()));
        } else if (section instanceof CircleSection circle) {
            return bore(circle) > 0 ? List.of(ring(circle.getD()), ring(bore(circle))) : List.of(ring(circle.getD()));
        } else if (section instanceof TubeSection tube) {
            return List.of(
                    box(tube.getH(), tube.getB()), box(tube.getH() - 2 * tube.getT(), tube.getB() - 2 * tube.getT()));
        } else if (section instanceof ISection shape) {
            List<Point> side = notched(shape.getH(), shape.getB(), shape.getTf(), shape.getTw() / 2);
            return List.of(Stream.concat(side.stream(), side.stream().map(point -> point.times(-1)))
                    .toList());
        } else if (section instanceof ChannelSection shape) {
            return List.of(Stream.concat(
                            notched(shape.getH(), shape.getB(), shape.getTf(), shape.getTw() - shape.getB() / 2)
                                    .stream(),
                            box(shape.getH(), shape.getB()).stream().skip(2))
                    .toList());
        }
        SectionProperties given = of(section);
        return given.area > 0
                ? List.of(
                        box(Math.sqrt(12 * given.inertia33 / given.area), Math.sqrt(12 * given.inertia22 / given.area)))
                : List.of(box(0, 0));
    }

    private static SectionProperties rectangle(double b, double h) {
        double thin = Math.min(b, h);
        double ratio = thin / Math.max(b, h);
        double torsion = b * h * thin * thin * (1.0 / 3 - 0.21 * ratio * (1 - Math.pow(ratio, 4) / 12));
        return new SectionProperties(
                b * h, b * h * 5 / 6, b * h * 5 / 6, torsion, h * b * b * b / 12, b * h * h * h / 12);
    }

    /** The shear area is that of the energy method: 0.9 of a solid circle, and half of a thin ring. */
    private static SectionProperties circle(double outer, double inner) {
        double area = Math.PI * (outer * outer - inner * inner) / 4;
        double inertia = Math.PI * (Math.pow(outer, 4) - Math.pow(inner, 4)) / 64;
        double shear = area * (0.9 - 0.4 * inner / outer);
        return new SectionProperties(area, shear, shear, 2 * inertia, inertia, inertia);
    }

    private static SectionProperties tube(double b, double h, double t) {
        SectionProperties outer = rectangle(b, h);
        SectionProperties inner = rectangle(b - 2 * t, h - 2 * t);
        return new SectionProperties(
                outer.area - inner.area,
                2 * h * t,
                2 * b * t,
                2 * t * Math.pow((b - t) * (h - t), 2) / (b + h - 2 * t),
                outer.inertia22 - inner.inertia22,
                outer.inertia33 - inner.inertia33);
    }

    /** Two flanges and a web whose middle lies some way off theirs. */
    private static SectionProperties flanged(double b, double h, double tf, double tw, double offset) {
        double clear = h - 2 * tf;
        double flanges = 2 * b * tf;
        double web = clear * tw;
        return new SectionProperties(
                flanges + web,
                h * tw,
                flanges * 5 / 6,
                (flanges * tf * tf + web * tw * tw) / 3,
                (flanges * b * b + web * tw * tw) / 12 + flanges * web / (flanges + web) * offset * offset,
                (b * Math.pow(h, 3) - (b - tw) * Math.pow(clear, 3)) / 12);
    }

    private static double bore(CircleSection circle) {
        return circle.isSetT() ? Math.max(0, circle.getD() - 2 * circle.getT()) : 0;
    }

    private static List<Point> box(double h, double b) {
        return List.of(
                new Point(h / 2, b / 2), new Point(-h / 2, b / 2), new Point(-h / 2, -b / 2), new Point(h / 2, -b / 2));
    }

    /** The side of a flanged shape that lies toward axis 3, whose web has its face at some y. */
    private static List<Point> notched(double h, double b, double tf, double face) {
        double inner = h / 2 - tf;
        return List.of(
                new Point(h / 2, b / 2),
                new Point(inner, b / 2),
                new Point(inner, face),
                new Point(-inner, face),
                new Point(-inner, b / 2),
                new Point(-h / 2, b / 2));
    }

    private static List<Point> ring(double diameter) {
        return IntStream.range(0, CIRCLE_SIDES)
                .mapToObj(i -> Point.direction(360.0 * i / CIRCLE_SIDES).times(diameter / 2))
                .toList();
    }
}
