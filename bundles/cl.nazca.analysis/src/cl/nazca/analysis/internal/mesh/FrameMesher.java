package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.Part;
import cl.nazca.analysis.Upright;
import cl.nazca.analysis.internal.structure.BeamSpec;
import cl.nazca.analysis.internal.structure.BraceSpec;
import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.Frame;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.Vector3;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Divides columns and beams at every node that they pass. A brace is joined only at its ends. */
final class FrameMesher {
    private final Mesh mesh;
    private final PlanLayout layout;
    private final PlanPoints points;
    private final Map<BeamSpec, FrameRun> beams = new IdentityHashMap<>();

    FrameMesher(Mesh mesh, PlanLayout layout) {
        this.mesh = mesh;
        this.layout = layout;
        this.points = layout.points();
    }

    /** The elements of a beam. */
    FrameRun run(BeamSpec beam) {
        return beams.get(beam);
    }

    /** Makes the nodes that the frames of a story need, so that others which pass them are divided there. */
    void addJoints(StorySpec story) {
        story.columns().forEach(column -> ends(column.frame(), column.footJoint(), column.topJoint()));
        story.braces().forEach(brace -> ends(brace.frame(), brace.foot(), brace.top()));
        story.beams().forEach(this::joints);
    }

    void meshColumn(StorySpec story, ColumnSpec column) {
        Frame frame = column.frame();
        int point = points.number(column.at());
        List<Integer> nodes = ends(frame, column.footJoint(), column.topJoint());
        nodes.addAll(1, mesh.between(point, column.foot(), column.top()));
        FrameRun run = new FrameRun(
                mesh,
                frame,
                Mesh.raise(points.get(point), column.foot()),
                Mesh.raise(points.get(point), column.top()),
                Mesh.raise(column.axis2(), 0),
                nodes);
        run.addOwnLoads(column.top() - column.foot());
        column.links().forEach(link -> link(column, nodes.get(nodes.size() - 1), link));
        int index = frame.name().story();
        List<CrossSection> sections = run.sections(false);
        mesh.members()
                .add(new Part(index, column.id(), Part.Kind.COLUMN, column.at(), column.axis2(), List.of()), sections);
        if (column.foot() == story.foot()) {
            mesh.members()
                    .add(
                            new Upright(
                                    index,
                                    column.id(),
                                    Upright.Kind.COLUMN,
                                    column.axis2(),
                                    column.profile().materialKind()),
                            sections.get(0));
        }
        Point half = column.axis2().times(column.profile().depth2() / 2);
        mesh.members()
                .addTo(
                        index,
                        frame.group(),
                        Part.Kind.PIER,
                        new Members.Piece(
                                new Part.Panel(
                                        new Segment(
                                                column.at().minus(half),
                                                column.at().plus(half)),
                                        column.profile().depth3()),
                                column.profile().depth2() * column.profile().depth3(),
                                column.axis2(),
                                run.start(),
                                run.end()));
    }

    /** A stub of a column's own section joins its top to a wall beside it. */
    private void link(ColumnSpec column, int top, Point wall) {
        Name name = column.frame().name();
        int end = mesh.node(points.number(wall), column.top(), name);
        if (end != top) {
            mesh.add(
                    name,
                    Mesh.plainFrame(mesh.position(top), mesh.position(end), Vector3.Z, column.profile()),
                    top,
                    end);
        }
    }

    void meshBeam(BeamSpec beam) {
        Frame frame = beam.frame();
        Vector3 from = Mesh.raise(beam.span().from(), frame.start().z());
        Vector3 to = Mesh.raise(beam.span().to(), frame.end().z());
        List<Integer> nodes = joints(beam);
        addPassed(
                nodes,
                frame.isLevel()
                        ? mesh.rampNodes().stream()
                        : IntStream.range(0, mesh.assembly().nodes().size()));
        FrameRun run = new FrameRun(mesh, frame, from, to, Vector3.Z, nodes);
        run.addOwnLoads(Math.hypot(beam.line().length(), to.z() - from.z()));
        beams.put(beam, run);
        int index = frame.name().story();
        Point along = beam.line().direction();
        Part.Panel panel = new Part.Panel(beam.line(), beam.profile().depth3());
        mesh.members()
                .add(
                        new Part(index, beam.id(), Part.Kind.BEAM, beam.line().from(), along, List.of(panel)),
                        run.sections(true));
        mesh.members()
                .addTo(
                        index,
                        frame.group(),
                        Part.Kind.SPANDREL,
                        new Members.Piece(
                                panel,
                                beam.profile().depth2() * beam.profile().depth3(),
                                along,
                                run.start(),
                                run.end()));
    }

    void meshBrace(List<StorySpec> stories, BraceSpec brace) {
        Frame frame = brace.frame();
        List<Integer> nodes = ends(frame, brace.foot(), brace.top());
        Vector3 foot = mesh.position(nodes.get(0));
        Vector3 top = mesh.position(nodes.get(1));
        Segment plan = new Segment(mesh.plan(nodes.get(0)), mesh.plan(nodes.get(1)));
        Point along = plan.length() == 0 ? Point.direction(0) : plan.direction();
        Vector3 up = plan.length() == 0 ? Vector3.X : Vector3.Z;
        double length = Math.hypot(brace.foot().distance(brace.top()), top.z() - foot.z());
        List<CrossSection> sections = new ArrayList<>();
        if (brace.pinned()) {
            Element bar = mesh.add(
                    frame.name(),
                    new Form.Bar(
                            frame.profile().rigidity().axial(), top.minus(foot).rounded()),
                    nodes.get(0),
                    nodes.get(1));
            Vector3 axis1 = top.minus(foot).unit();
            for (int corner = 0; corner < 2; corner++) {
                Cut cut = mesh.cut(mesh.position(nodes.get(corner)));
                cut.add(bar, corner, cut.gauge().center());
                double[] half = frame.loads().get(0).start().over(length / 2);
                cut.addLoad(cut.gauge().center(), Vector3.Z, Vector3.ZERO, half);
                mesh.loads().addDownward(frame.name().story(), nodes.get(corner), half);
                sections.add(CrossSection.of(
                        cut, corner == 0, axis1, axis1.cross(up).unit().cross(axis1)));
            }
        } else {
            FrameRun run = new FrameRun(mesh, frame, foot, top, up, nodes);
            run.addOwnLoads(length);
            sections.addAll(run.sections(false));
        }
        String id = frame.name().id();
        mesh.members()
                .add(new Part(frame.name().story(), id, Part.Kind.BRACE, brace.foot(), along, List.of()), sections);
        CrossSection first = sections.get(0);
        for (int i = 0; i < stories.size(); i++) {
            if (foot.z() <= stories.get(i).foot() && stories.get(i).foot() < top.z()) {
                mesh.members()
                        .add(
                                new Upright(
                                        i,
                                        id,
                                        Upright.Kind.BRACE,
                                        along,
                                        frame.profile().materialKind()),
                                new CrossSection(
                                        first.cuts(),
                                        true,
                                        foot,
                                        first.axis1(),
                                        Mesh.raise(along, 0),
                                        Mesh.raise(along.normal(), 0)));
            }
        }
    }

    /** Runs the beams of a level on into the walls that they end on, where no beam lies already. */
    void meshRuns(int index, Level level) {
        Set<PlanLayout.Piece> taken = new HashSet<>();
        for (BeamSpec beam : level.beams()) {
            List<Integer> stations = layout.stations(index, beam);
            for (int i = 1; i < stations.size(); i++) {
                taken.add(PlanLayout.Piece.of(stations.get(i - 1), stations.get(i)));
            }
        }
        List<Anchorage.BeamRun> runs = new ArrayList<>(layout.runs(index));
        runs.sort(Comparator.comparingDouble(
                run -> -run.beam().profile().rigidity().bending33()));
        for (Anchorage.BeamRun run : runs) {
            Name name = run.beam().frame().name();
            List<Integer> stations = layout.stations(index, run.line(), List.of());
            IntPredicate solid = point -> mesh.has(point, level.z())
                    || level.walls().stream()
                            .anyMatch(wall -> wall.isCoarse() && wall.line().touches(points.get(point)));
            for (int i = 1; i < stations.size() && solid.test(stations.get(i)); i++) {
                if (taken.add(PlanLayout.Piece.of(stations.get(i - 1), stations.get(i)))) {
                    int from = mesh.node(stations.get(i - 1), level.z(), name);
                    int to = mesh.node(stations.get(i), level.z(), name);
                    mesh.add(
                            name,
                            Mesh.plainFrame(
                                    mesh.position(from),
                                    mesh.position(to),
                                    Vector3.Z,
                                    run.beam().profile()),
                            from,
                            to);
                }
            }
        }
    }

    private List<Integer> joints(BeamSpec beam) {
        Frame frame = beam.frame();
        if (!frame.isLevel()) {
            return ends(frame, beam.line().from(), beam.line().to());
        }
        return layout.stations(layout.index(frame.start().z()), beam).stream()
                .map(point -> mesh.node(point, frame.start().z(), frame.name()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Integer> ends(Frame frame, Point start, Point end) {
        return new ArrayList<>(List.of(
                mesh.node(points.number(start), frame.start().z(), frame.name()),
                mesh.node(points.number(end), frame.end().z(), frame.name())));
    }

    /** Puts among the nodes of a member those candidates that lie between its ends. */
    private void addPassed(List<Integer> nodes, IntStream candidates) {
        Vector3 from = mesh.position(nodes.get(0));
        Vector3 span = mesh.position(nodes.get(nodes.size() - 1)).minus(from);
        Vector3 along = span.unit();
        ToDoubleFunction<Integer> distance =
                node -> mesh.position(node).minus(from).dot(along);
        candidates.forEach(node -> {
            Vector3 arm = mesh.position(node).minus(from);
            if (arm.cross(along).length() <= Segment.TOLERANCE
                    && arm.dot(along) > 0
                    && arm.dot(along) < span.length()
                    && !nodes.contains(node)) {
                nodes.add(1, node);
            }
        });
        if (nodes.size() > 2) {
            nodes.subList(1, nodes.size() - 1).sort(Comparator.comparingDouble(distance));
        }
    }
}
