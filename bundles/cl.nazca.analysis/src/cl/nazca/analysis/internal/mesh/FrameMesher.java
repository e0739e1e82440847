package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.Upright;
import cl.nazca.analysis.internal.structure.BeamSpec;
import cl.nazca.analysis.internal.structure.BraceSpec;
import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.Profile;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.FrameElement;
import cl.nazca.fem.element.FrameRigidity;
import cl.nazca.fem.element.Vector3;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Divides columns and beams at every node that they pass. A member stays straight: arms reach a node off its axis. */
final class FrameMesher {
    private final Mesh mesh;
    private final PlanLayout layout;
    private final PlanPoints points;

    /** The straight axis of a member, and the lengths from its ends that are rigid. */
    private record Axis(
            Vector3 start, Vector3 end, Vector3 axis2, FrameRigidity rigidity, double rigidStart, double rigidEnd) {}

    FrameMesher(Mesh mesh, PlanLayout layout) {
        this.mesh = mesh;
        this.layout = layout;
        this.points = layout.points();
    }

    /** Meshes the columns and braces of a story, given the heights of its walls' nodes over each point. */
    void meshUpright(int index, StorySpec story, Map<Integer, double[]> rows, List<Anchorage.ColumnRun> runs) {
        runs.forEach(run -> meshRun(index, story, run, rows));
        for (ColumnSpec column : story.columns()) {
            Place place = story.place().member("column", column.id());
            int point = points.number(column.at());
            List<Integer> nodes =
                    new ArrayList<>(List.of(mesh.node(points.number(column.footJoint()), story.foot(), place)));
            for (double z : rows.getOrDefault(point, new double[0])) {
                if (z > story.foot() && z < story.top() && mesh.has(point, z)) {
                    nodes.add(mesh.node(point, z, place));
                }
            }
            nodes.add(mesh.node(points.number(column.topJoint()), story.top(), place));
            Axis axis = new Axis(
                    Mesh.raise(points.get(point), story.foot()),
                    Mesh.raise(points.get(point), story.top()),
                    Mesh.raise(column.axis2(), 0),
                    column.profile().rigidity(),
                    column.rigidFoot(),
                    column.rigidTop());
            Upright member = new Upright(
                    index,
                    column.id(),
                    Upright.Kind.COLUMN,
                    column.axis2(),
                    column.profile().materialKind());
            mesh.cut(member, axis.start, Vector3.Z).add(add(axis, nodes, place), 0, mesh.position(nodes.get(0)));
        }
        story.braces().forEach(brace -> meshBrace(index, story, brace));
    }

    void meshBeams(int level, StorySpec story) {
        Set<PlanLayout.Piece> taken = new HashSet<>();
        for (BeamSpec beam : story.beams()) {
            Place place = story.place().member("beam", beam.id());
            List<Integer> stations = layout.stations(level, beam);
            for (int i = 1; i < stations.size(); i++) {
                taken.add(PlanLayout.Piece.of(stations.get(i - 1), stations.get(i)));
            }
            double z = story.top() - beam.drop();
            Axis axis = new Axis(
                    Mesh.raise(beam.span().from(), z),
                    Mesh.raise(beam.span().to(), z),
                    Vector3.Z,
                    beam.profile().rigidity(),
                    beam.rigidStart(),
                    beam.rigidEnd());
            add(
                    axis,
                    stations.stream()
                            .map(point -> mesh.node(point, story.top(), place))
                            .toList(),
                    place);
        }
        List<Anchorage.BeamRun> runs = new ArrayList<>(layout.runs(level));
        runs.sort(Comparator.comparingDouble(
                run -> -run.beam().profile().rigidity().bending33()));
        for (Anchorage.BeamRun run : runs) {
            Place place = story.place().member("beam", run.beam().id());
            List<Integer> stations = layout.stations(level, run.line(), List.of());
            for (int i = 1; i < stations.size() && mesh.has(stations.get(i), story.top()); i++) {
                if (taken.add(PlanLayout.Piece.of(stations.get(i - 1), stations.get(i)))) {
                    add(
                            mesh.node(stations.get(i - 1), story.top(), place),
                            mesh.node(stations.get(i), story.top(), place),
                            Vector3.Z,
                            run.beam().profile());
                }
            }
        }
    }

    private void meshRun(int index, StorySpec story, Anchorage.ColumnRun run, Map<Integer, double[]> rows) {
        int point = points.number(run.at());
        double[] heights = rows.getOrDefault(point, new double[0]);
        for (int j = 1; j < heights.length; j++) {
            double middle = (heights[j - 1] + heights[j]) / 2 - story.foot();
            if (middle > run.from()
                    && middle < run.to()
                    && mesh.has(point, heights[j - 1])
                    && mesh.has(point, heights[j])) {
                int lower = mesh.node(point, heights[j - 1], story.place());
                Element element = add(
                        lower,
                        mesh.node(point, heights[j], story.place()),
                        Mesh.raise(run.column().axis2(), 0),
                        run.column().profile());
                if (j == 1) {
                    junction(index, story, lower).share(element, mesh.position(lower));
                }
            }
        }
    }

    private WallJunction junction(int index, StorySpec story, int node) {
        Map<String, FootCut> cuts = mesh.cuts().stream()
                .filter(cut -> cut.member().story() == index && cut.member().kind() == Upright.Kind.WALL)
                .collect(Collectors.toMap(cut -> cut.member().id(), cut -> cut));
        List<WallJunction.Leg> legs = new ArrayList<>();
        for (WallSpec wall : story.walls()) {
            FootCut cut = cuts.get(wall.id());
            if (cut != null && cut.elementsAt(node) > 0) {
                legs.add(new WallJunction.Leg(
                        cut,
                        wall.line().direction(),
                        cut.elementsAt(node) * wall.rigidity().membrane().shear()));
            }
        }
        return new WallJunction(legs);
    }

    private void meshBrace(int index, StorySpec story, BraceSpec brace) {
        Place place = story.place().member("brace", brace.id());
        int foot = mesh.node(points.number(brace.foot()), story.foot(), place);
        int top = mesh.node(points.number(brace.top()), story.top(), place);
        Element bar = FrameElement.bar(
                brace.profile().rigidity().axial(), mesh.position(foot), mesh.position(top), foot, top);
        mesh.assembly().add(bar);
        Segment plan = new Segment(mesh.plan(foot), mesh.plan(top));
        Upright member = new Upright(
                index,
                brace.id(),
                Upright.Kind.BRACE,
                plan.length() == 0 ? Point.direction(0) : plan.direction(),
                brace.profile().materialKind());
        mesh.cut(
                        member,
                        mesh.position(foot),
                        mesh.position(top).minus(mesh.position(foot)).unit())
                .add(bar, 0, mesh.position(foot));
    }

    /** Adds one element between each two nodes, and returns the first. */
    private Element add(Axis axis, List<Integer> nodes, Place place) {
        Vector3 along = axis.end.minus(axis.start).unit();
        double[] distances = nodes.stream()
                .mapToDouble(node -> mesh.position(node).minus(axis.start).dot(along))
                .toArray();
        double rigidUntil = distances[0] + axis.rigidStart;
        double rigidFrom = distances[distances.length - 1] - axis.rigidEnd;
        List<Element> elements = new ArrayList<>();
        for (int i = 1; i < distances.length; i++) {
            int last = i - 1;
            // Two joints side by side across the axis would leave no length between them.
            double end = Math.max(distances[i], distances[last] + Segment.TOLERANCE / 4);
            FrameElement frame = new FrameElement(
                    axis.rigidity,
                    new FrameElement.End(
                            mesh.position(nodes.get(last)),
                            axis.start.plus(along.times(distances[last])),
                            Math.max(0, rigidUntil - distances[last])),
                    new FrameElement.End(
                            mesh.position(nodes.get(i)),
                            axis.start.plus(along.times(end)),
                            Math.max(0, distances[i] - rigidFrom)),
                    axis.axis2);
            elements.add(Element.of(frame.stiffness(), nodes.get(last), nodes.get(i)));
        }
        if (elements.isEmpty()) {
            throw new InputException(place, "its ends fall on one joint. Make it longer, or delete it.");
        }
        elements.forEach(mesh.assembly()::add);
        return elements.get(0);
    }

    private Element add(int first, int second, Vector3 axis2, Profile profile) {
        FrameElement frame = new FrameElement(
                profile.rigidity(),
                FrameElement.End.at(mesh.position(first)),
                FrameElement.End.at(mesh.position(second)),
                axis2);
        Element element = Element.of(frame.stiffness(), first, second);
        mesh.assembly().add(element);
        return element;
    }
}
