package cl.nazca.io.etabs.internal;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Takes openings out of an outline. */
final class Cutouts {
    private Cutouts() {}

    /** What is left, which may be nothing or several pieces. */
    static List<Region> remove(Polygon outline, List<Polygon> openings) {
        List<Polygon> cutting = openings.stream().filter(outline::overlaps).toList();
        if (cutting.isEmpty()) {
            return List.of(new Region(outline, List.of()));
        }
        Area left = area(outline);
        cutting.forEach(opening -> left.subtract(area(opening)));
        List<Polygon> rings = new ArrayList<>();
        List<Point> corners = new ArrayList<>();
        double[] coordinates = new double[6];
        for (PathIterator path = left.getPathIterator(null); !path.isDone(); path.next()) {
            if (path.currentSegment(coordinates) != PathIterator.SEG_CLOSE) {
                corners.add(new Point(Spot.rounded(coordinates[0]), Spot.rounded(coordinates[1])));
                continue;
            }
            Polygon ring = straightened(new Polygon(corners));
            if (ring.area()
                    > Spot.TOLERANCE
                            / 4
                            * ring.edges().stream().mapToDouble(Segment::length).sum()) {
                rings.add(ring);
            }
            corners.clear();
        }
        rings.sort(Comparator.comparingDouble(ring -> -ring.area()));
        List<Region> regions = new ArrayList<>();
        for (Polygon ring : rings) {
            regions.stream()
                    .filter(region -> region.outline().encloses(ring)
                            && region.holes().stream().noneMatch(hole -> hole.encloses(ring)))
                    .findFirst()
                    .ifPresentOrElse(
                            region -> region.holes().add(ring), () -> regions.add(new Region(ring, new ArrayList<>())));
        }
        return regions;
    }

    /** Drops the corners that lie on a straight edge. */
    private static Polygon straightened(Polygon ring) {
        List<Point> corners = new ArrayList<>(ring.corners());
        for (int i = corners.size() - 1; i >= 0 && corners.size() > 3; i--) {
            Point before = corners.get((i + corners.size() - 1) % corners.size());
            if (new Segment(before, corners.get((i + 1) % corners.size())).distance(corners.get(i)) < 1e-6) {
                corners.remove(i);
            }
        }
        return new Polygon(corners);
    }

    private static Area area(Polygon outline) {
        Path2D path = new Path2D.Double();
        path.moveTo(outline.corners().get(0).x(), outline.corners().get(0).y());
        outline.corners().forEach(corner -> path.lineTo(corner.x(), corner.y()));
        path.closePath();
        return new Area(path);
    }
}
