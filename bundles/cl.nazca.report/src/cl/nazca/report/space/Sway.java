package cl.nazca.report.space;

import cl.nazca.analysis.Response;
import cl.nazca.analysis.Solution;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How far the corners of solids move in a mode. The shape is known at the floors, in plan, and is taken as straight
 * between them.
 */
public final class Sway {
    /** No motion. */
    public static final Sway NONE = new Sway(Map.of(), 0, 0);

    /** The largest motion, as a share of the building's height. */
    private static final double REACH = 0.07;

    /** The most that a story may lean, so that high modes stay readable. */
    private static final double LEAN = 0.25;

    private final Map<Solid, float[]> shifts;
    private final double factor;

    /** The largest motion of the whole swing, in metres. */
    final double reach;

    /** The motion in plan of a point of a story's floor. */
    @FunctionalInterface
    public interface Floors {
        Point motion(int story, Point point);
    }

    private Sway(Map<Solid, float[]> shifts, double factor, double reach) {
        this.reach = reach;
        this.shifts = shifts;
        this.factor = factor;
    }

    /** A mode, by its number from 0, of the solution of the very building that the scene shows. */
    public static Sway of(Scene scene, Solution solution, int mode) {
        Response shape = solution.modes().shape(mode);
        List<FloorField> fields = IntStream.range(0, solution.floors().size())
                .mapToObj(
                        story -> new FloorField(shape, story, solution.floors().get(story)))
                .toList();
        return of(scene, (story, point) -> fields.get(story).motion(point), shape::rotation);
    }

    /** Any motion of the floors, with their rotations in radians, enlarged until it shows. */
    public static Sway of(Scene scene, Floors floors, IntToDoubleFunction rotations) {
        List<Scene.Level> levels = scene.levels();
        List<Map<Point, Point>> known =
                levels.stream().<Map<Point, Point>>map(level -> new HashMap<>()).toList();
        double[] turns = IntStream.range(0, levels.size())
                .mapToDouble(level -> level == 0 ? 0 : rotations.applyAsDouble(level - 1))
                .toArray();
        Floors atLevel = (level, point) -> level == 0
                ? Point.ORIGIN
                : known.get(level).computeIfAbsent(point, key -> floors.motion(level - 1, key));
        Map<Solid, float[]> shifts = new IdentityHashMap<>();
        double most = 0;
        double steepest = 0;
        for (Solid solid : scene.only(any -> any.story() >= 0).solids()) {
            float[] moved = new float[2 * solid.prism.size()];
            for (int i = 0; i < solid.prism.size(); i++) {
                Xyz corner = solid.corner(i);
                int top = solid.story() + 1;
                while (top > 1 && corner.z() < levels.get(top - 1).z()) {
                    top--;
                }
                while (top + 1 < levels.size() && corner.z() > levels.get(top).z()) {
                    top++;
                }
                double height =
                        Math.max(1e-3, levels.get(top).z() - levels.get(top - 1).z());
                double share = Math.max(
                        0, Math.min(1, (corner.z() - levels.get(top - 1).z()) / height));
                Point[] ends = new Point[2];
                for (int k = 0; k < 2; k++) {
                    ends[k] = motion(solid, corner.plan(), top - 1 + k, atLevel, turns[top - 1 + k]);
                }
                Point shift = ends[0].times(1 - share).plus(ends[1].times(share));
                moved[2 * i] = (float) shift.x();
                moved[2 * i + 1] = (float) shift.y();
                most = Math.max(most, shift.length());
                steepest = Math.max(steepest, ends[0].distance(ends[1]) / height);
            }
            shifts.put(solid, moved);
        }
        double factor =
                Math.min(Math.max(0.6, REACH * levels.get(levels.size() - 1).z()) / most, LEAN / steepest);
        return most > 0 ? new Sway(shifts, factor, factor * most) : NONE;
    }

    /** A corner follows the ends of its member's center line, which are joints, and turns about it with the floor. */
    private static Point motion(Solid solid, Point corner, int level, Floors floors, double turn) {
        if (solid.axis.isEmpty()) {
            return floors.motion(level, corner);
        }
        Segment axis = solid.axis.get();
        double share = axis.length() < 1e-6 ? 0 : Math.max(0, Math.min(1, axis.along(corner) / axis.length()));
        Point foot = axis.from().times(1 - share).plus(axis.to().times(share));
        return floors.motion(level, axis.from())
                .times(1 - share)
                .plus(floors.motion(level, axis.to()).times(share))
                .plus(corner.minus(foot).normal().times(turn));
    }

    /** The same shape at a share of its swing, from -1 to 1. */
    public Sway times(double share) {
        return new Sway(shifts, factor * share, reach);
    }

    /** Where the corners of a scene come to lie, at both ends of the swing. */
    public Stream<Xyz> extremes(Scene scene) {
        Sway back = times(-1);
        return shifts.isEmpty()
                ? scene.corners()
                : scene.solids().stream()
                        .flatMap(solid -> IntStream.range(0, 2 * solid.prism.size())
                                .mapToObj(i -> (i % 2 == 0 ? this : back).corner(solid, i / 2)));
    }

    Xyz corner(Solid solid, int number) {
        float[] moved = shifts.get(solid);
        Xyz corner = solid.corner(number);
        return moved == null
                ? corner
                : corner.plus(new Xyz(factor * moved[2 * number], factor * moved[2 * number + 1], 0));
    }

    /** The motion in x and y of each corner of a solid in turn, before it is multiplied by the {@link #factor}. */
    float @Nullable [] shifts(Solid solid) {
        return shifts.get(solid);
    }

    double factor() {
        return factor;
    }
}
