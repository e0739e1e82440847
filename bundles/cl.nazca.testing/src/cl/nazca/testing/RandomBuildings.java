package cl.nazca.testing;

import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.Slab;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Seeded buildings with skewed plans, walls that meet, open and step, frames, braces and slabs that bend. */
public final class RandomBuildings {
    private RandomBuildings() {}

    public static Building of(long seed) {
        Random random = new Random(seed);
        double x = 7 + 3 * random.nextDouble();
        double y = 5 + 2 * random.nextDouble();
        double lean = 2 * random.nextDouble() - 1;
        Point a = Point.ORIGIN;
        Point b = new Point(x, 0);
        Point c = new Point(x + lean, y);
        Point d = new Point(lean / 2, y);
        Segment front = new Segment(a, b);
        Segment side = new Segment(a, d);
        Point tee = front.at(1.5 + random.nextDouble());
        List<String> stories = new ArrayList<>();
        for (int story = 0; story < 3; story++) {
            Point end = front.at(story == 2 ? 3.2 : 4.5);
            stories.add(String.format(
                    Locale.ROOT,
                    """
                    {'id': '%s', 'height': %s,
                     'walls': [{'id': 'M1', 'from': %s, 'to': %s, 'thickness': 0.2, 'material': 'G'},
                               {'id': 'M2', 'from': %3$s, 'to': %s, 'thickness': 0.25, 'material': 'G',
                                'openings': [{'offset': %s, 'width': 1, 'sill': %s, 'height': 1.3}]},
                               {'id': 'M3', 'from': %s, 'to': %s, 'thickness': 0.15, 'material': 'G'}],
                     'columns': [{'id': 'C1', 'at': %s, 'section': 'C', 'angle': %s}, {'id': 'C2', 'at': %s, 'section': 'C'},
                                 {'id': 'C3', 'at': %s, 'section': 'C'}],
                     'beams': [{'id': 'V1', 'from': %4$s, 'to': %10$s, 'section': 'V'}, {'id': 'V2', 'from': %10$s, 'to': %12$s, 'section': 'V'},
                               {'id': 'V3', 'from': %12$s, 'to': %13$s, 'section': 'V'}],
                     'braces': [{'id': 'D1', 'from': %10$s, 'to': %s, 'section': 'V'}],
                     'slabs': [{'outline': [%3$s, %10$s, %12$s, %13$s], 'thickness': 0.15, 'material': 'G', 'dead': 2, 'bending': '%s'}]}
                    """,
                    story + 1,
                    2.5 + random.nextDouble(),
                    json(a),
                    json(end),
                    json(side.at(4)),
                    1 + random.nextDouble(),
                    random.nextInt(2) * 0.8,
                    json(tee),
                    json(tee.plus(new Point(0.4, 2))),
                    json(b),
                    180 * random.nextDouble(),
                    json(c),
                    json(d),
                    json(new Segment(b, c).middle()),
                    seed % 2 == 0 ? "none" : "thin"));
        }
        return Samples.building("'stories': [%s]", String.join(", ", stories));
    }

    /** Moves every point of a building by a rigid motion or a reflection, and turns its columns to match. */
    public static Building mapped(Building original, UnaryOperator<Point> map) {
        Building building = EcoreUtil.copy(original);
        building.eAllContents().forEachRemaining(object -> {
            if (object instanceof Column column) {
                Point axis = map.apply(column.getAt().plus(Point.direction(column.getAngle())))
                        .minus(map.apply(column.getAt()));
                column.setAngle(Math.toDegrees(Math.atan2(axis.y(), axis.x())));
            }
        });
        movePoints(building, map);
        return building;
    }

    /** Replaces each point of a building, one use at a time. */
    public static void movePoints(Building building, UnaryOperator<Point> map) {
        building.eAllContents().forEachRemaining(object -> {
            if (object instanceof Slab slab) {
                slab.getOutline().replaceAll(map);
            }
            for (EAttribute attribute : object.eClass().getEAllAttributes()) {
                if (object.eGet(attribute) instanceof Point point) {
                    object.eSet(attribute, map.apply(point));
                }
            }
        });
    }

    private static String json(Point point) {
        return "[" + point.x() + ", " + point.y() + "]";
    }
}
