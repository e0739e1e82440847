package cl.nazca.report.space;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws solids as polygons and lines, for files and pages. A depth buffer tells which faces show at all. Those are
 * painted from far to near, each without the parts that an earlier one hides, so bodies may pass through each other.
 * Their edges follow, without their hidden stretches.
 */
final class Surfaces {
    /** Facets are filed by square cells, of which the picture has this many each way. */
    private static final int CELLS = 48;

    /** An edge shows through a face that is less than this in front of it, in metres. */
    private static final double SKIN = 4e-3;

    private final List<Side> sides = new ArrayList<>();
    private final List<List<Facet>> cells =
            Stream.<List<Facet>>generate(ArrayList::new).limit(CELLS * CELLS).toList();
    private final Projection view;
    private final double cell;
    private final List<Convex.Linear> frame;

    /** A face that shows. The z of the ends of its edges is their nearness. */
    private record Side(int color, double nearness, List<Facet> facets, List<List<Xyz>> edges) {}

    private static final class Facet {
        private final List<Point> corners;
        private final List<Convex.Linear> inside;
        private final Convex.Linear nearness;
        private final double lead;

        Facet(List<Point> corners, Convex.Linear nearness, double lead) {
            this.corners = corners;
            this.nearness = nearness;
            this.lead = lead;
            inside = new Polygon(corners)
                    .edges().stream()
                            .map(edge -> Convex.Linear.inside(edge.from(), edge.to()))
                            .toList();
        }
    }

    /** @param buffer what the same scene, sway and projection have left in it */
    Surfaces(Scene scene, Sway sway, Projection view, Tints tints, DepthBuffer buffer, Point size) {
        this.view = view;
        cell = Math.max(size.x(), size.y()) / CELLS;
        frame = List.of(
                new Convex.Linear(0, 1, 0),
                new Convex.Linear(0, 0, 1),
                new Convex.Linear(size.x(), -1, 0),
                new Convex.Linear(size.y(), 0, -1));
        BitSet shown = buffer.shown();
        Projector projector = new Projector(view, sway);
        int number = 0;
        for (Solid solid : scene.solids()) {
            projector.load(solid);
            for (Prism.Face face : solid.prism.faces) {
                if (shown.get(number++)) {
                    add(projector, face, Tints.shade(tints.color(solid), face.normal(), view), Projector.lead(solid));
                }
            }
        }
        sides.sort(Comparator.comparingDouble(Side::nearness));
    }

    void draw(Pen pen) {
        for (Side side : sides) {
            List<List<Point>> pieces = side.facets.stream()
                    .flatMap(facet -> unhidden(facet).stream())
                    .toList();
            if (!pieces.isEmpty()) {
                pen.fill(pieces, side.color);
            }
            side.facets.forEach(facet -> cellsUnder(facet.corners).forEach(filed -> filed.add(facet)));
        }
        Stroke stroke = Stroke.solid(Tints.INK, Math.max(0.1, Math.min(0.5, view.scale() / 40)));
        sides.stream()
                .flatMap(side -> side.edges.stream())
                .distinct()
                .forEach(edge -> drawEdge(pen, edge.get(0), edge.get(1), stroke));
    }

    private void add(Projector projector, Prism.Face face, int color, double lead) {
        List<Facet> facets = new ArrayList<>();
        projector.facets(face, (corners, base, perX, perY) -> {
            List<Point> polygon =
                    IntStream.of(corners).mapToObj(projector::corner).toList();
            for (Convex.Linear border : frame) {
                polygon = Convex.clip(polygon, border);
            }
            if (!Convex.isSpeck(polygon)) {
                facets.add(new Facet(polygon, new Convex.Linear(base, perX, perY), lead));
            }
        });
        int[] ends = face.edges();
        List<List<Xyz>> edges = IntStream.range(0, ends.length / 2)
                .mapToObj(i -> IntStream.of(ends[2 * i], ends[2 * i + 1])
                        .sorted()
                        .mapToObj(end -> Xyz.of(projector.corner(end), projector.nearness[end]))
                        .toList())
                .toList();
        sides.add(new Side(
                color,
                IntStream.of(ends)
                        .mapToDouble(end -> projector.nearness[end])
                        .average()
                        .orElse(0),
                facets,
                edges));
    }

    /** The parts of a facet that none of those filed so far hides. */
    private List<List<Point>> unhidden(Facet facet) {
        List<List<Point>> pieces = List.of(facet.corners);
        for (Facet other : near(facet.corners)) {
            Convex.Linear ahead = other.nearness.minus(facet.nearness, facet.lead - other.lead + Projector.FLUSH);
            if (other.corners.stream().anyMatch(corner -> ahead.at(corner) > 0)) {
                List<Convex.Linear> hiding =
                        Stream.concat(other.inside.stream(), Stream.of(ahead)).toList();
                pieces = pieces.stream()
                        .flatMap(piece -> Convex.without(piece, hiding).stream())
                        .toList();
            }
        }
        return pieces;
    }

    private void drawEdge(Pen pen, Xyz from, Xyz to, Stroke stroke) {
        Point start = from.plan();
        Point end = to.plan();
        double[] framed = {0, 1};
        frame.forEach(border -> narrow(framed, border.at(start), border.at(end)));
        List<double[]> hidden = new ArrayList<>();
        for (Facet facet : near(List.of(start, end))) {
            double[] stretch = framed.clone();
            narrow(stretch, facet.nearness.at(start) - from.z() - SKIN, facet.nearness.at(end) - to.z() - SKIN);
            for (int i = 0; i < facet.inside.size() && stretch[0] < stretch[1]; i++) {
                narrow(
                        stretch,
                        facet.inside.get(i).at(start) + 1e-6,
                        facet.inside.get(i).at(end) + 1e-6);
            }
            if (stretch[0] < stretch[1]) {
                hidden.add(stretch);
            }
        }
        hidden.sort(Comparator.comparingDouble(stretch -> stretch[0]));
        hidden.add(new double[] {framed[1], 1});
        double reached = framed[0];
        Point span = end.minus(start);
        for (double[] stretch : hidden) {
            if ((stretch[0] - reached) * span.length() > 0.3) {
                pen.line(List.of(start.plus(span.times(reached)), start.plus(span.times(stretch[0]))), stroke);
            }
            reached = Math.max(reached, stretch[1]);
        }
    }

    /** Narrows a stretch of an edge, in shares of it, to where a linear function with some end values is positive. */
    private static void narrow(double[] stretch, double atStart, double atEnd) {
        if (atStart <= 0 && atEnd <= 0) {
            stretch[1] = -1;
        } else if (atStart < 0) {
            stretch[0] = Math.max(stretch[0], atStart / (atStart - atEnd));
        } else if (atEnd < 0) {
            stretch[1] = Math.min(stretch[1], atStart / (atStart - atEnd));
        }
    }

    private Set<Facet> near(List<Point> points) {
        Set<Facet> near = new LinkedHashSet<>();
        cellsUnder(points).forEach(near::addAll);
        return near;
    }

    private List<List<Facet>> cellsUnder(List<Point> points) {
        IntSummaryStatistics columns =
                points.stream().mapToInt(point -> cell(point.x())).summaryStatistics();
        IntSummaryStatistics rows =
                points.stream().mapToInt(point -> cell(point.y())).summaryStatistics();
        List<List<Facet>> under = new ArrayList<>();
        for (int row = rows.getMin(); row <= rows.getMax(); row++) {
            under.addAll(cells.subList(row * CELLS + columns.getMin(), row * CELLS + columns.getMax() + 1));
        }
        return under;
    }

    private int cell(double coordinate) {
        return Math.max(0, Math.min(CELLS - 1, (int) (coordinate / cell)));
    }
}
