package cl.nazca.advice;

import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.Member;
import cl.nazca.model.Plan;
import cl.nazca.model.Section;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * One dimension of a wall or column of a plan. It changes on every story that shares the plan.
 *
 * @param stories the numbers of those stories, from the lowest
 * @param extent over them all, the area of the wall less its openings, or the length of the column
 */
public record Size(Member member, Dimension dimension, List<Integer> stories, double extent) {
    /** All those of a building, in an order that its copies have too. */
    public static List<Size> of(Building building) {
        List<Size> sizes = new ArrayList<>();
        for (Story home : building.getStories()) {
            Plan plan = home.getPlan();
            if (plan == null || home.getLike() != null) {
                continue;
            }
            List<Story> sharing = Buildings.sharing(building, home);
            List<Integer> stories =
                    sharing.stream().map(building.getStories()::indexOf).toList();
            List<Placement> placements = sharing.stream().map(Placement::of).toList();
            for (Wall wall : plan.getWalls()) {
                double area = placements.stream()
                        .mapToDouble(placement -> area(wall, placement))
                        .sum();
                sizes.add(new Size(wall, Dimension.THICKNESS, stories, area));
            }
            for (Column column : plan.getColumns()) {
                double length = placements.stream()
                        .map(placement -> placement.span(column))
                        .mapToDouble(span -> span.end() - span.start())
                        .sum();
                Dimension.of(column.getSection()).forEach(one -> sizes.add(new Size(column, one, stories, length)));
            }
        }
        return sizes;
    }

    public double value() {
        return dimension.in(owner(member));
    }

    /** The volume of its member on all its stories, in m³. */
    double volume() {
        return volumeOf(member);
    }

    /** The volume that is added for each unit that it grows. */
    public double volumeRate() {
        double step = 1e-6 * value();
        return (volumeOf(resized(value() + step)) - volume()) / step;
    }

    double limit(double growth) {
        return dimension.limit(owner(member), growth);
    }

    /** A copy of its member, in no building, with another size. */
    Member resized(double value) {
        Member copy = EcoreUtil.copy(member);
        if (copy instanceof Column column) {
            column.setSection(EcoreUtil.copy(column.getSection()));
        }
        dimension.set(owner(copy), value);
        return copy;
    }

    /** Whether it is the same dimension of the member right under another. */
    boolean carries(Size upper) {
        if (dimension != upper.dimension || stories.stream().noneMatch(story -> upper.stories.contains(story + 1))) {
            return false;
        }
        if (member instanceof Column lower && upper.member instanceof Column column) {
            return lower.getAt().distance(column.getAt()) <= Segment.TOLERANCE
                    && Math.abs(Math.IEEEremainder(lower.getAngle() - column.getAngle(), 180)) < 1;
        }
        return line().overlap(upper.line()) > 5 * Segment.TOLERANCE;
    }

    /** Whether it and another are pieces of one straight wall. */
    boolean continues(Size other) {
        return member instanceof Wall wall
                && other.member instanceof Wall next
                && wall.eContainer() == next.eContainer()
                && wall.getMaterial() == next.getMaterial()
                && Math.abs(value() - other.value()) < 1e-4
                && Math.abs(line().direction().cross(other.line().direction())) < 0.01
                && Stream.of(next.getFrom(), next.getTo()).anyMatch(line()::touches);
    }

    private Segment line() {
        Wall wall = (Wall) member;
        return new Segment(wall.getFrom(), wall.getTo());
    }

    private double volumeOf(Member sized) {
        return extent
                * (owner(sized) instanceof Section section
                        ? SectionProperties.of(section).area()
                        : ((Wall) sized).getThickness());
    }

    private static EObject owner(Member member) {
        return member instanceof Column column ? column.getSection() : member;
    }

    private static double area(Wall wall, Placement placement) {
        Placement.Span span = placement.span(wall);
        return wall.getFrom().distance(wall.getTo()) * (span.end() - span.start())
                - wall.getOpenings().stream()
                        .mapToDouble(opening -> {
                            double sill = placement.foot() + opening.getSill();
                            return opening.getWidth()
                                    * Math.max(
                                            0,
                                            Math.min(span.end(), sill + opening.getHeight())
                                                    - Math.max(span.start(), sill));
                        })
                        .sum();
    }
}
