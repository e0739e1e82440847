package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.BeamSpec;
import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Where a frame member that ends on a wall runs on into it, for two depths. A moment passed through one node of a
 * shell would meet a stiffness that depends on the mesh; this one does not. A coarse wall has no nodes for a
 * column to run through, and takes its moment at the node.
 */
final class Anchorage {
    private static final double TOLERANCE = Segment.TOLERANCE;
    private static final double DEPTHS = 2;

    /** The cosine of the largest angle between a beam and a wall that takes its moment in its own plane. */
    private static final double IN_PLANE = 0.7;

    /** A beam's run along the top or foot of a wall. */
    record BeamRun(BeamSpec beam, Segment line) {}

    /** A column's run up or down a wall, between two heights. */
    record ColumnRun(ColumnSpec column, Point at, double from, double to) {}

    private Anchorage() {}

    static List<BeamRun> ofBeams(Level level) {
        List<Segment> walls = level.walls().stream().map(WallSpec::line).toList();
        List<BeamRun> runs = new ArrayList<>();
        for (BeamSpec beam : level.beams()) {
            Point direction = beam.line().direction();
            if (!beam.frame().start().isHinged()) {
                run(beam, beam.joints().get(0), direction.times(-1), walls).ifPresent(runs::add);
            }
            if (!beam.frame().end().isHinged()) {
                run(beam, beam.joints().get(beam.joints().size() - 1), direction, walls)
                        .ifPresent(runs::add);
            }
        }
        return runs;
    }

    /** The runs into the walls of a story, of the columns below and above it. */
    static List<ColumnRun> ofColumns(Level foot, Level top) {
        double height = top.z() - foot.z();
        List<ColumnRun> runs = new ArrayList<>();
        for (ColumnSpec column : foot.below().columns()) {
            if (!column.frame().end().isHinged() && endsOnWall(column.topJoint(), foot.below(), foot.above())) {
                runs.add(new ColumnRun(column, column.topJoint(), foot.z(), foot.z() + length(column, height)));
            }
        }
        for (ColumnSpec column : top.above().columns()) {
            if (!column.frame().start().isHinged() && endsOnWall(column.footJoint(), top.above(), top.below())) {
                runs.add(new ColumnRun(column, column.footJoint(), top.z() - length(column, height), top.z()));
            }
        }
        return runs;
    }

    /** How far walls go on without a break from a point, in a direction. */
    static double reach(Point from, Point direction, List<Segment> walls) {
        Segment ray = new Segment(from, from.plus(direction));
        double reach = 0;
        boolean grew = true;
        while (grew) {
            grew = false;
            Point tip = ray.at(reach);
            for (Segment wall : walls) {
                if (wall.touches(tip) && Math.abs(wall.direction().cross(direction)) < 0.05) {
                    double far = Math.max(ray.along(wall.from()), ray.along(wall.to()));
                    if (far > reach + TOLERANCE) {
                        reach = far;
                        grew = true;
                    }
                }
            }
        }
        return reach;
    }

    private static Optional<BeamRun> run(BeamSpec beam, Point end, Point outward, List<Segment> walls) {
        double inside = reach(end, outward.times(-1), walls);
        double wanted = DEPTHS * beam.profile().depth2() - inside;
        if (wanted <= 2 * TOLERANCE || inside >= beam.line().length() - TOLERANCE) {
            return Optional.empty();
        }
        return walls.stream()
                .filter(wall -> wall.touches(end))
                .map(wall -> wall.direction().times(Math.signum(wall.direction().dot(outward))))
                .filter(along -> along.dot(outward) >= IN_PLANE && reach(end, along, walls) > 2 * TOLERANCE)
                .max(Comparator.comparingDouble(outward::dot))
                .map(along -> new BeamRun(
                        beam, new Segment(end, end.plus(along.times(Math.min(wanted, reach(end, along, walls)))))));
    }

    private static boolean endsOnWall(Point joint, Level.Side own, Level.Side next) {
        return next.walls().stream()
                        .anyMatch(wall -> !wall.isCoarse() && wall.line().touches(joint))
                && own.walls().stream().noneMatch(wall -> wall.line().touches(joint))
                && next.columns().stream().noneMatch(column -> column.at().distance(joint) <= TOLERANCE);
    }

    private static double length(ColumnSpec column, double height) {
        return Math.min(
                height / 2,
                DEPTHS * Math.max(column.profile().depth2(), column.profile().depth3()));
    }
}
