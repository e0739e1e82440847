package cl.nazca.report.space;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Response;
import cl.nazca.model.base.Point;
import java.util.LinkedHashMap;
import java.util.Map;

/** How any point of a floor moves in a mode. Between the joints of a flexible floor it is interpolated. */
final class FloorField {
    private final Response shape;
    private final int story;
    private final Map<Point, Point> joints = new LinkedHashMap<>();
    private final double rotation;

    FloorField(Response shape, int story, Floor floor) {
        this.shape = shape;
        this.story = story;
        rotation = shape.rotation(story);
        if (!floor.rigid()) {
            floor.parts().stream()
                    .flatMap(part -> (part.joints().isEmpty() ? part.corners() : part.joints()).stream())
                    .forEach(joint -> joints.computeIfAbsent(joint, this::solved));
        }
    }

    /** Shepard's method: each joint counts by the inverse fourth power of its distance, and turns with the floor. */
    Point motion(Point point) {
        double weights = 0;
        double x = 0;
        double y = 0;
        for (Map.Entry<Point, Point> joint : joints.entrySet()) {
            Point arm = point.minus(joint.getKey());
            double squared = arm.dot(arm) + 1e-8;
            double weight = 1 / (squared * squared);
            weights += weight;
            x += weight * (joint.getValue().x() - rotation * arm.y());
            y += weight * (joint.getValue().y() + rotation * arm.x());
        }
        return weights > 0 ? new Point(x / weights, y / weights) : solved(point);
    }

    private Point solved(Point point) {
        return new Point(
                shape.displacement(story, point, Point.direction(0)),
                shape.displacement(story, point, Point.direction(90)));
    }
}
