package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.Frame;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.FrameElement;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The elements of one straight frame member, between the nodes that it passes. Arms reach a node off its axis. */
final class FrameRun {
    private static final double GAUSS = Math.sqrt(0.6);

    private final Mesh mesh;
    private final Frame frame;
    private final List<Integer> nodes;
    private final Vector3 origin;
    private final Vector3 axis1;
    private final Vector3 axis2;

    /** How far along the axis each node is. */
    private final double[] distances;

    private final List<FrameElement> pieces = new ArrayList<>();
    private final Cut start;
    private final Cut middle;
    private final Cut end;

    /**
     * Adds the elements to a mesh.
     *
     * @param from where its axis starts, but for its offset
     * @param up a vector in the plane of its axes 1 and 2, before it is turned
     */
    FrameRun(Mesh mesh, Frame frame, Vector3 from, Vector3 to, Vector3 up, List<Integer> nodes) {
        if (nodes.size() < 2 || nodes.get(0).equals(nodes.get(nodes.size() - 1))) {
            throw new InputException(frame.name().place(), "its ends fall on one joint. Make it longer, or delete it.");
        }
        this.mesh = mesh;
        this.frame = frame;
        this.nodes = nodes;
        origin = from.plus(frame.start().offset());
        axis1 = to.plus(frame.end().offset()).minus(origin).unit();
        Vector3 side = axis1.cross(up).unit();
        Point roll = Point.direction(frame.roll());
        axis2 = side.cross(axis1).times(roll.x()).plus(side.times(roll.y()));
        distances = nodes.stream()
                .mapToDouble(node -> mesh.position(node).minus(origin).dot(axis1))
                .toArray();
        int last = distances.length - 1;
        start = mesh.cut(at(distances[0]));
        middle = mesh.cut(at(half()));
        end = mesh.cut(at(distances[last]));
        // A release acts where its rigid zone ends, which may be past some joints.
        int releasedStart =
                frame.start().rigid() > 0 ? piece(distances[0] + frame.start().rigid() + Segment.TOLERANCE / 4) : 0;
        int releasedEnd = frame.end().rigid() > 0
                ? piece(distances[last] - frame.end().rigid() - Segment.TOLERANCE / 4)
                : last - 1;
        for (int i = 0; i < last; i++) {
            // Two joints side by side across the axis would leave no length between them.
            double far = Math.max(distances[i + 1], distances[i] + Segment.TOLERANCE / 4);
            Vector3 first = mesh.position(nodes.get(i));
            FrameElement piece = new FrameElement(
                    frame.profile().rigidity(),
                    new FrameElement.End(
                            Vector3.ZERO,
                            at(distances[i]).minus(first).rounded(),
                            Math.max(0, distances[0] + frame.start().rigid() - distances[i]),
                            i == releasedStart ? frame.start().releases() : Set.of()),
                    new FrameElement.End(
                            mesh.position(nodes.get(i + 1)).minus(first).rounded(),
                            at(far).minus(first).rounded(),
                            Math.max(
                                    0,
                                    distances[i + 1]
                                            - distances[last]
                                            + frame.end().rigid()),
                            i == releasedEnd ? frame.end().releases() : Set.of()),
                    axis2);
            pieces.add(piece);
            Element element = mesh.add(frame.name(), new Form.Frame(piece), nodes.get(i), nodes.get(i + 1));
            forCuts(i, (cut, corner) -> cut.add(element, corner, mesh.position(element.nodes()[corner])));
        }
    }

    Cut start() {
        return start;
    }

    Cut end() {
        return end;
    }

    /** Its sections at its start, at its middle if asked, and at its end. */
    List<CrossSection> sections(boolean withMiddle) {
        return (withMiddle ? Stream.of(start, middle, end) : Stream.of(start, end))
                .map(cut -> CrossSection.of(cut, cut != end, axis1, axis2))
                .toList();
    }

    /** Puts on it the loads that it has as a member, which add up to those of the length that was drawn. */
    void addOwnLoads(double drawnLength) {
        double first = distances[0];
        double length = distances[distances.length - 1] - first;
        for (Frame.Stretch load : frame.loads()) {
            double from = first + load.from() * length;
            double to = first + load.to() * length;
            // Gauss's rule is exact between the joints and the ends of the rigid zones.
            double[] marks = DoubleStream.concat(
                            Arrays.stream(distances),
                            DoubleStream.of(
                                    from,
                                    to,
                                    half(),
                                    first + frame.start().rigid(),
                                    first + length - frame.end().rigid()))
                    .filter(mark -> mark >= from && mark <= to)
                    .sorted()
                    .toArray();
            for (int i = 1; i < marks.length; i++) {
                double extent = marks[i] - marks[i - 1];
                for (int k = -1; k <= 1 && extent > 0; k++) {
                    double at = marks[i - 1] + extent * (1 + k * GAUSS) / 2;
                    double size = extent * (k == 0 ? 8 : 5) / 18 * drawnLength / length;
                    double[] values = load.start().over(size * (to - at) / (to - from));
                    double[] rising = load.end().over(size * (at - from) / (to - from));
                    Arrays.setAll(values, pattern -> values[pattern] + rising[pattern]);
                    addLoad(frame.name().story(), at, values);
                }
            }
        }
    }

    /** Puts a downward force on it, at the point of its axis that is nearest to one of the plan. */
    void addLoad(int story, Point point, double[] values) {
        double along = Mesh.raise(point, origin.z()).minus(origin).dot(axis1);
        addLoad(story, Math.max(distances[0], Math.min(distances[distances.length - 1], along)), values);
    }

    private void addLoad(int story, double distance, double[] values) {
        int index = piece(distance);
        Vector3 down = Vector3.Z.times(-1);
        double[] held = pieces.get(index).fixedEnds(distance - distances[index], down);
        for (int i = 0; i < held.length; i++) {
            mesh.loads()
                    .add(
                            story,
                            nodes.get(index + i / Freedom.COUNT),
                            Freedom.values()[i % Freedom.COUNT],
                            -held[i],
                            values);
        }
        forCuts(index, (cut, corner) -> {
            int at = Freedom.COUNT * corner;
            cut.addLoad(
                    mesh.position(nodes.get(index + corner)),
                    new Vector3(held[at], held[at + 1], held[at + 2]),
                    new Vector3(held[at + 3], held[at + 4], held[at + 5]),
                    values);
            if (cut == middle && distance < half()) {
                cut.addLoad(at(distance), down, Vector3.ZERO, values);
            }
        });
    }

    /** Gives each cut that holds a piece, with the corner at which it does. */
    private void forCuts(int index, ObjIntConsumer<Cut> action) {
        if (index == 0) {
            action.accept(start, 0);
        }
        if (index == piece(half())) {
            action.accept(middle, 0);
        }
        if (index == distances.length - 2) {
            action.accept(end, 1);
        }
    }

    private int piece(double distance) {
        int index = 0;
        while (index < distances.length - 2 && distances[index + 1] <= distance) {
            index++;
        }
        return index;
    }

    private double half() {
        return (distances[0] + distances[distances.length - 1]) / 2;
    }

    private Vector3 at(double distance) {
        return origin.plus(axis1.times(distance));
    }
}
