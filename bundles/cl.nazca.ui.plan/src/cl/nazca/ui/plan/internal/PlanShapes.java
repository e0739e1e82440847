package cl.nazca.ui.plan.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.FrameMember;
import cl.nazca.model.GeneralSection;
import cl.nazca.model.GridLine;
import cl.nazca.model.Member;
import cl.nazca.model.Opening;
import cl.nazca.model.RectangleSection;
import cl.nazca.model.Slab;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Lists what a story's plan shows. A member that lacks what it takes to draw it is left to the messages. */
final class PlanShapes {
    /** The side of a member whose section is missing, in metres. */
    private static final double UNKNOWN = 0.2;

    private final List<PlanShape> shapes = new ArrayList<>();

    private PlanShapes() {}

    static List<PlanShape> of(Building building, int story, Optional<Solution> solution) {
        PlanShapes plan = new PlanShapes();
        for (GridLine grid : building.getGrids()) {
            line(grid.getFrom(), grid.getTo())
                    .ifPresent(line -> plan.shapes.add(new PlanShape(
                            PlanShape.Kind.GRID,
                            "",
                            String.valueOf(grid.getId()),
                            List.of(line.at(-1.2), line.at(line.length() + 0.5)))));
        }
        if (story >= 0) {
            Buildings.members(Buildings.plan(building.getStories().get(story))).forEach(plan::add);
            solution.ifPresent(solved -> {
                Point mass = solved.floors().get(story).centerOfMass();
                Point rigidity = solved.centerOfRigidity(story);
                plan.shapes.add(new PlanShape(
                        PlanShape.Kind.CENTER_OF_MASS, "", Texts.format("Center of mass at %s", mass), List.of(mass)));
                plan.shapes.add(new PlanShape(
                        PlanShape.Kind.CENTER_OF_RIGIDITY,
                        "",
                        Texts.format("Center of rigidity at %s", rigidity),
                        List.of(rigidity)));
            });
        }
        plan.shapes.sort(Comparator.comparing(PlanShape::kind));
        return plan.shapes;
    }

    private void add(Member member) {
        String id = Buildings.label(member);
        if (member instanceof Slab slab && slab.getOutline().size() > 2) {
            shapes.add(new PlanShape(
                    PlanShape.Kind.SLAB,
                    id,
                    Texts.format("Slab %s, %s m thick", id, slab.getThickness()),
                    List.copyOf(slab.getOutline())));
        } else if (member instanceof Wall wall) {
            line(wall.getFrom(), wall.getTo()).ifPresent(line -> addWall(wall, line));
        } else if (member instanceof Beam beam) {
            line(beam.getFrom(), beam.getTo())
                    .ifPresent(line -> shapes.add(new PlanShape(
                            PlanShape.Kind.BEAM,
                            id,
                            describe("Beam %s, %s", beam),
                            strip(line, size(beam).x()))));
        } else if (member instanceof Brace brace) {
            line(brace.getFrom(), brace.getTo())
                    .ifPresent(line -> shapes.add(new PlanShape(
                            PlanShape.Kind.BRACE,
                            id,
                            describe("Brace %s, %s", brace),
                            List.of(line.from(), line.to()))));
        } else if (member instanceof Column column && column.getAt() != null) {
            Point half = Point.direction(column.getAngle()).times(size(column).y() / 2);
            line(column.getAt().minus(half), column.getAt().plus(half))
                    .ifPresent(line -> shapes.add(new PlanShape(
                            PlanShape.Kind.COLUMN,
                            id,
                            describe("Column %s, %s", column),
                            strip(line, size(column).x()))));
        }
    }

    private void addWall(Wall wall, Segment line) {
        String id = Buildings.label(wall);
        shapes.add(new PlanShape(
                PlanShape.Kind.WALL,
                id,
                Texts.format("Wall %s, %s m long and %s m thick", id, line.length(), wall.getThickness()),
                strip(line, wall.getThickness())));
        for (Opening opening : wall.getOpenings()) {
            line(line.at(opening.getOffset()), line.at(opening.getOffset() + opening.getWidth()))
                    .ifPresent(span -> shapes.add(new PlanShape(
                            opening.getSill() > 0 ? PlanShape.Kind.WINDOW : PlanShape.Kind.DOOR,
                            "",
                            Texts.format(
                                    "Opening in wall %s, %s m wide and %s m high",
                                    id, opening.getWidth(), opening.getHeight()),
                            strip(span, wall.getThickness()))));
        }
    }

    private static String describe(String pattern, FrameMember member) {
        return Texts.format(
                pattern,
                Buildings.label(member),
                member.getSection() == null
                        ? "?"
                        : String.valueOf(member.getSection().getId()));
    }

    /** The width and the depth of a section; for a general one, those of the rectangle with its radii of gyration. */
    private static Point size(FrameMember member) {
        if (member.getSection() instanceof RectangleSection rectangle) {
            return new Point(rectangle.getB(), rectangle.getH());
        }
        return member.getSection() instanceof GeneralSection general && general.getA() > 0
                ? new Point(
                        Math.sqrt(12 * general.getI22() / general.getA()),
                        Math.sqrt(12 * general.getI33() / general.getA()))
                : new Point(UNKNOWN, UNKNOWN);
    }

    private static List<Point> strip(Segment line, double width) {
        Point side = line.direction().normal().times(width / 2);
        return List.of(
                line.from().plus(side),
                line.to().plus(side),
                line.to().minus(side),
                line.from().minus(side));
    }

    private static Optional<Segment> line(@Nullable Point from, @Nullable Point to) {
        return from != null && to != null && from.distance(to) > 0
                ? Optional.of(new Segment(from, to))
                : Optional.empty();
    }
}
