package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.analysis.internal.structure.PointForce;
import cl.nazca.analysis.internal.structure.Sampling;
import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.work.Key;
import cl.nazca.fem.work.Memo;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Brings to the mesh the loads of slabs, and those that belong to no member. A slab that bends takes them at its nodes.
 * One that does not gives each piece of them to the nearest beam, wall or column, which makes the usual 45° areas.
 */
final class LoadPaths {
    /** The size of the pieces of a slab, and of the stretches of a carrier in which they are gathered, in metres. */
    private static final double PIECE = 0.25;

    private final Mesh mesh;
    private final FrameMesher frames;
    private final Map<Double, List<Carrier>> carriers = new HashMap<>();
    private final Memo memo;

    /** A line or a point that takes downward forces. */
    private record Carrier(Segment line, Sink sink) {}

    private interface Sink {
        void load(int story, Point at, double[] values);
    }

    /** All that the sharing of a slab's load depends on. It repeats from story to story. */
    private record Layout(Region region, List<Segment> lines, Optional<Point> oneWay) {}

    /** The share of a load that one stretch of a carrier takes, and where. */
    private record Share(int carrier, Point at, double share) {}

    LoadPaths(Mesh mesh, FrameMesher frames, Memo memo) {
        this.memo = memo;
        this.mesh = mesh;
        this.frames = frames;
    }

    void carry(Structure structure) {
        mesh.levels().forEach(level -> carriers.put(level.z(), carriers(level)));
        structure.all(StorySpec::slabs).forEach(this::carry);
        Set<Name> astray = new LinkedHashSet<>();
        Map<Double, Level> levels = mesh.levels().stream().collect(Collectors.toMap(Level::z, level -> level));
        for (PointForce force : structure.loading().forces()) {
            Level level = levels.get(force.z());
            if (!carry(force, level == null ? List.of() : level.slabs())) {
                astray.add(force.name());
            }
        }
        astray.forEach(
                name -> mesh.warnings()
                        .add(
                                Problem.warning(
                                        name.place(),
                                        "some of it lies on no member, and is put on the nearest joint. Move it onto a slab, beam or wall.")));
    }

    private void carry(SlabSpec slab) {
        int story = slab.name().story();
        if (slab.bends()) {
            mesh.areas(slab)
                    .forEach((node, area) ->
                            mesh.loads().addDownward(story, node, slab.weight().over(area)));
            return;
        }
        List<Carrier> near = carriers(slab);
        if (near.isEmpty()) {
            throw new InputException(
                    slab.name().place(), "nothing carries it. Put beams, walls or columns under it, or delete it.");
        }
        Layout layout = new Layout(
                slab.region(),
                near.stream().map(Carrier::line).toList(),
                slab.oneWay() ? Optional.of(slab.axis1()) : Optional.empty());
        double area = slab.region().area();
        for (Share share : memo.get(new Key<>(Share[].class, layout), inner -> share(layout))) {
            near.get(share.carrier).sink.load(story, share.at, slab.weight().over(share.share * area));
        }
    }

    /** Returns whether the force lies on something. */
    private boolean carry(PointForce force, List<SlabSpec> slabs) {
        int story = force.name().story();
        double[] values = force.load().over(1);
        Optional<Carrier> carrier = carriers.getOrDefault(force.z(), List.of()).stream()
                .min(Comparator.comparingDouble(other -> other.line.distance(force.at())));
        Optional<SlabSpec> slab = slabs.stream()
                .filter(other -> other.region().covers(force.at()))
                .findFirst();
        if (carrier.isPresent()
                && (carrier.get().line.touches(force.at())
                        || slab.isPresent() && !slab.get().bends())) {
            carrier.get().sink.load(story, carrier.get().line.nearest(force.at()), values);
            return true;
        }
        Vector3 at = Mesh.raise(force.at(), force.z());
        boolean onPlate = slab.isPresent() && slab.get().bends();
        Optional<Integer> nearest = (onPlate
                        ? mesh.areas(slab.get()).keySet().stream()
                        : IntStream.range(0, mesh.assembly().nodes().size())
                                .filter(mesh::isFramed)
                                .boxed())
                .min(Comparator.comparingDouble(
                        node -> mesh.position(node).minus(at).length()));
        nearest.ifPresent(node -> mesh.loads().addDownward(story, node, values));
        if (onPlate) {
            int node = nearest.orElseThrow();
            Point arm = force.at().minus(mesh.plan(node));
            mesh.loads().add(story, node, Freedom.RX, -arm.y(), values);
            mesh.loads().add(story, node, Freedom.RY, arm.x(), values);
        }
        return onPlate
                || nearest.filter(node -> mesh.position(node).minus(at).length() <= 2 * PIECE)
                        .isPresent();
    }

    /** What touches a slab or, failing that, whatever its level has. */
    private List<Carrier> carriers(SlabSpec slab) {
        Region region = slab.region();
        if (slab.slope() != 0) {
            return mesh.areas(slab).keySet().stream()
                    .filter(mesh::isFramed)
                    .map(this::carrier)
                    .toList();
        }
        List<Segment> edges = region.edges();
        List<Carrier> all = carriers.getOrDefault(slab.z(), List.of());
        List<Carrier> near = all.stream()
                .filter(carrier -> region.covers(carrier.line.middle())
                        || carrier.line.length() > 0
                                && edges.stream()
                                        .anyMatch(edge -> edge.overlap(carrier.line) > Segment.TOLERANCE
                                                || edge.crossing(carrier.line).isPresent()))
                .toList();
        if (near.isEmpty() && all.isEmpty()) {
            return mesh.nodesAt(slab.z()).stream()
                    .filter(mesh::isFramed)
                    .map(this::carrier)
                    .toList();
        }
        List<Carrier> chosen = near.isEmpty() ? all : near;
        // A column under a beam or in a wall gets its load through them.
        return chosen.stream()
                .filter(carrier -> carrier.line.length() > 0
                        || chosen.stream()
                                .noneMatch(other -> other.line.length() > 0 && other.line.touches(carrier.line.from())))
                .toList();
    }

    private List<Carrier> carriers(Level level) {
        List<Carrier> found = new ArrayList<>();
        List<Integer> nodes =
                mesh.nodesAt(level.z()).stream().filter(mesh::isFramed).toList();
        Point[] places = nodes.stream().map(mesh::plan).toArray(Point[]::new);
        for (ColumnSpec column : level.below().columns()) {
            IntStream.range(0, places.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> places[i].distance(column.topJoint())))
                    .ifPresent(i -> found.add(carrier(nodes.get(i))));
        }
        level.beams().forEach(beam -> found.add(new Carrier(beam.span(), frames.run(beam)::addLoad)));
        for (WallSpec wall : level.z() == 0 ? level.walls() : level.below().walls()) {
            Segment line = wall.line();
            TreeMap<Double, Integer> along = new TreeMap<>();
            for (int i = 0; i < places.length; i++) {
                if (line.touches(places[i])) {
                    along.put(line.along(places[i]), nodes.get(i));
                }
            }
            if (along.size() > 1) {
                found.add(new Carrier(line, (story, at, values) -> {
                    double distance =
                            Math.max(along.firstKey(), Math.min(Math.nextDown(along.lastKey()), line.along(at)));
                    double from = along.floorKey(distance);
                    double to = along.higherKey(distance);
                    mesh.loads().add(story, along.get(from), Freedom.UZ, (distance - to) / (to - from), values);
                    mesh.loads().add(story, along.get(to), Freedom.UZ, (from - distance) / (to - from), values);
                }));
            }
        }
        return found;
    }

    private Carrier carrier(int node) {
        return new Carrier(
                new Segment(mesh.plan(node), mesh.plan(node)),
                (story, at, values) -> mesh.loads().addDownward(story, node, values));
    }

    private static Share[] share(Layout layout) {
        List<Point> pieces = Sampling.of(layout.region, PIECE);
        Map<Long, Share> gathered = new LinkedHashMap<>();
        for (Point piece : pieces) {
            List<Share> found =
                    layout.oneWay.map(way -> spanning(layout.lines, piece, way)).orElse(List.of());
            for (Share share : found.isEmpty() ? nearest(layout.lines, piece) : found) {
                int stretch =
                        (int) (share.at.distance(layout.lines.get(share.carrier).from()) / PIECE);
                gathered.merge(
                        (long) stretch * layout.lines.size() + share.carrier,
                        new Share(share.carrier, share.at, share.share / pieces.size()),
                        (a, b) -> new Share(
                                a.carrier,
                                a.at.plus(b.at.minus(a.at).times(b.share / (a.share + b.share))),
                                a.share + b.share));
            }
        }
        return gathered.values().toArray(Share[]::new);
    }

    private static List<Share> nearest(List<Segment> lines, Point piece) {
        double[] distances = new double[lines.size()];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < distances.length; i++) {
            distances[i] = lines.get(i).distance(piece);
            least = Math.min(least, distances[i]);
        }
        int tied = 0;
        for (double distance : distances) {
            tied += distance <= least + 1e-6 ? 1 : 0;
        }
        List<Share> shares = new ArrayList<>(tied);
        for (int i = 0; i < distances.length; i++) {
            if (distances[i] <= least + 1e-6) {
                shares.add(new Share(i, lines.get(i).nearest(piece), 1.0 / tied));
            }
        }
        return shares;
    }

    /** The first line to each side along a direction, by the lever rule. */
    private static List<Share> spanning(List<Segment> lines, Point piece, Point way) {
        TreeMap<Double, Integer> hits = new TreeMap<>();
        for (int i = 0; i < lines.size(); i++) {
            Segment line = lines.get(i);
            double sine = line.length() == 0 ? 0 : line.direction().cross(way);
            if (Math.abs(sine) > 0.05 && line.touches(piece.minus(way.times(line.across(piece) / sine)))) {
                hits.putIfAbsent(-line.across(piece) / sine, i);
            }
        }
        List<Double> sides = Stream.of(hits.lowerKey(0.0), hits.ceilingKey(0.0))
                .filter(Objects::nonNull)
                .toList();
        double span = sides.stream().mapToDouble(Math::abs).sum();
        return sides.stream()
                .map(side -> new Share(
                        hits.get(side), piece.plus(way.times(side)), sides.size() == 1 ? 1 : 1 - Math.abs(side) / span))
                .filter(share -> share.share > 0)
                .toList();
    }
}
