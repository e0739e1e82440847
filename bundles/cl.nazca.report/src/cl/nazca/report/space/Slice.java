package cl.nazca.report.space;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an elevation shows of one solid: the faces of a member that lies along its plane, or the cut through one that
 * crosses it.
 */
record Slice(Solid solid, List<Prism.Face> faces, List<List<Slice.Crossing>> cuts) {
    /** A frame member with more faces than this is round, and has no lines between them. */
    private static final int ROUND = 24;

    private static final int CUT = 0x5b6875;

    /** Where the plane meets the line between two corners, as a share of the way. */
    record Crossing(int from, int to, double share) {}

    /** The slice of a solid by the vertical plane through a line, if that meets it. */
    static Optional<Slice> of(Solid solid, Segment line, Xyz eye) {
        Point normal = line.direction().normal();
        double[] off = new double[solid.prism.size()];
        Arrays.setAll(off, i -> solid.corner(i).plan().minus(line.from()).dot(normal));
        if (!meets(DoubleStream.of(off).summaryStatistics())) {
            return Optional.empty();
        }
        if (solid.axis
                .filter(axis ->
                        Math.abs(axis.to().minus(axis.from()).dot(normal)) <= Segment.TOLERANCE + 0.02 * axis.length())
                .isPresent()) {
            List<Prism.Face> faces = solid.prism.faces.stream()
                    .filter(face -> face.normal().dot(eye) > 0.05)
                    .sorted(Comparator.comparingDouble(face -> IntStream.of(face.edges())
                            .mapToDouble(i -> -off[i])
                            .average()
                            .orElse(0)))
                    .toList();
            return Optional.of(new Slice(solid, faces, List.of()));
        }
        List<List<Crossing>> cuts = solid.prism.parts.stream()
                .map(part -> cut(part, off))
                .filter(cut -> !cut.isEmpty())
                .toList();
        return cuts.isEmpty() ? Optional.empty() : Optional.of(new Slice(solid, List.of(), cuts));
    }

    /** A part that only reaches the plane, as a wall that ends on it does, is cut just inside its end. */
    private static List<Crossing> cut(int[] part, double[] off) {
        DoubleSummaryStatistics reach = IntStream.of(part)
                .flatMap(i -> IntStream.of(i, i + 1))
                .mapToDouble(i -> off[i])
                .summaryStatistics();
        double plane = Math.max(reach.getMin() + 1e-4, Math.min(reach.getMax() - 1e-4, 0));
        List<Crossing> crossings = new ArrayList<>();
        for (int i = 0; i < part.length && meets(reach); i++) {
            int own = part[i];
            int next = part[(i + 1) % part.length];
            for (int[] edge : new int[][] {{own, next}, {own + 1, next + 1}, {own, own + 1}}) {
                if (off[edge[0]] < plane != off[edge[1]] < plane) {
                    crossings.add(
                            new Crossing(edge[0], edge[1], (plane - off[edge[0]]) / (off[edge[1]] - off[edge[0]])));
                }
            }
        }
        return crossings;
    }

    private static boolean meets(DoubleSummaryStatistics reach) {
        return reach.getMin() <= Segment.TOLERANCE && reach.getMax() >= -Segment.TOLERANCE;
    }

    /** Its turn to be drawn: walls, then the frame, and then what is cut. */
    int layer() {
        return solid.kind == Solid.Kind.WALL && cuts.isEmpty() ? -1 : (cuts.isEmpty() ? 0 : 10) + solid.kind.ordinal();
    }

    /** The points of space that it shows. */
    Stream<Xyz> points() {
        return Stream.concat(
                faces.stream()
                        .flatMapToInt(face -> IntStream.of(face.edges()))
                        .distinct()
                        .mapToObj(solid::corner),
                cuts.stream()
                        .flatMap(List::stream)
                        .map(crossing -> solid.corner(crossing.from)
                                .times(1 - crossing.share)
                                .plus(solid.corner(crossing.to).times(crossing.share))));
    }

    /** The polygons that it covers, given a projector that holds its solid. */
    List<List<Point>> polygons(Projector loaded) {
        return Stream.concat(
                        faces.stream().flatMap(face -> pieces(face, loaded).stream()), cutPolygons(loaded).stream())
                .toList();
    }

    void draw(Pen pen, Projector loaded, Projection view, Tints tints) {
        boolean selected = tints.selected().contains(solid.member());
        Stroke stroke = Stroke.solid(Tints.INK, Math.max(0.25, Math.min(0.8, view.scale() / 25)));
        boolean round = solid.kind != Solid.Kind.WALL && solid.prism.faces.size() > ROUND;
        for (Prism.Face face : faces) {
            int color = Tints.shade(tints.color(solid), face.normal(), view);
            pen.fill(pieces(face, loaded), color);
            paths(face, loaded).forEach(path -> pen.line(path, round ? Stroke.solid(color, 0.5) : stroke));
        }
        if (round && !faces.isEmpty()) {
            pen.outline(
                    Convex.hull(IntStream.range(0, solid.prism.size())
                            .mapToObj(loaded::corner)
                            .toList()),
                    stroke);
        }
        int color = selected
                ? Tints.mix(Tints.SELECTED, 0x803000, 0.25)
                : solid.kind == Solid.Kind.SLAB ? Tints.FAINT : CUT;
        for (List<Point> polygon : cutPolygons(loaded)) {
            pen.fill(List.of(polygon), color);
            pen.outline(polygon, Stroke.solid(color, 0.5));
        }
    }

    private static List<List<Point>> pieces(Prism.Face face, Projector loaded) {
        return Stream.of(face.pieces())
                .map(piece -> IntStream.of(piece).mapToObj(loaded::corner).toList())
                .toList();
    }

    /** The edges of a face, joined where one starts at the end of another. */
    private static List<List<Point>> paths(Prism.Face face, Projector loaded) {
        int[] ends = face.edges();
        BitSet drawn = new BitSet();
        List<List<Point>> paths = new ArrayList<>();
        for (int first = 0; 2 * first < ends.length; first = drawn.nextClearBit(first)) {
            List<Point> path = new ArrayList<>(List.of(loaded.corner(ends[2 * first])));
            int edge = first;
            while (2 * edge < ends.length) {
                drawn.set(edge);
                int reached = ends[2 * edge + 1];
                path.add(loaded.corner(reached));
                edge = drawn.nextClearBit(0);
                while (2 * edge < ends.length && ends[2 * edge] != reached) {
                    edge = drawn.nextClearBit(edge + 1);
                }
            }
            paths.add(path);
        }
        return paths;
    }

    private List<List<Point>> cutPolygons(Projector loaded) {
        return cuts.stream()
                .map(cut -> Convex.hull(cut.stream()
                        .map(crossing -> loaded.corner(crossing.from)
                                .times(1 - crossing.share)
                                .plus(loaded.corner(crossing.to).times(crossing.share)))
                        .toList()))
                .filter(polygon -> polygon.size() >= 3)
                .toList();
    }
}
