package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.FloorPart;
import cl.nazca.analysis.Solution;
import cl.nazca.model.base.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A diaphragm of a floor, which has its own center of mass, width and accidental torsion. What no diaphragm ties goes
 * with the nearest one, or is a body itself where the floor has none. Joints that lie outside every slab and diaphragm
 * are no part of a floor's plan.
 *
 * @param part its place among the floor's parts
 * @param corners its own, and those of what goes with it
 */
record Body(int story, int part, FloorPart own, List<Corner> corners) {
    /** How many cells the grid has along the longer side. */
    private static final int CELLS = 16;

    /** A point of one of the floor's parts. */
    record Corner(int part, Point at) {}

    static List<Body> of(Solution solution, int story) {
        List<FloorPart> parts = solution.floors().get(story).parts();
        boolean tied = parts.stream().anyMatch(part -> !part.id().isEmpty());
        List<Body> bodies = new ArrayList<>();
        List<Corner> loose = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            int part = i;
            if (parts.get(i).loose()) {
                continue;
            }
            List<Corner> corners =
                    pointsOf(parts.get(i)).map(at -> new Corner(part, at)).collect(Collectors.toList());
            if (tied && parts.get(i).id().isEmpty()) {
                loose.addAll(corners);
            } else {
                bodies.add(new Body(story, i, parts.get(i), corners));
            }
        }
        for (Corner corner : loose) {
            Collections.min(
                            bodies,
                            Comparator.comparingDouble(body -> body.own.corners().stream()
                                    .mapToDouble(corner.at::distance)
                                    .min()
                                    .orElse(0)))
                    .corners
                    .add(corner);
        }
        return bodies;
    }

    /** A rigid part drifts most at a corner. A flexible one may bulge, so it is also read at a joint in each cell of a grid. */
    private static Stream<Point> pointsOf(FloorPart part) {
        double cell = Math.max(part.widthAcross(Point.direction(0)), part.widthAcross(Point.direction(90))) / CELLS;
        Set<Point> seen = new HashSet<>();
        return Stream.concat(
                        part.corners().stream(),
                        part.joints().stream()
                                .filter(at ->
                                        seen.add(new Point(Math.floor(at.x() / cell), Math.floor(at.y() / cell)))))
                .distinct();
    }

    /** b: the side of its bounding box across a direction. */
    double width(Point direction) {
        DoubleSummaryStatistics extent =
                corners.stream().map(Corner::at).mapToDouble(direction::cross).summaryStatistics();
        return extent.getMax() - extent.getMin();
    }

    /** How far 6.3.4 a) moves its mass, by a share of its width. */
    Point shift(Point direction, double share) {
        return direction.normal().times(share * width(direction));
    }
}
