package cl.nazca.model.base;

import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.FrameMember;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import java.util.List;

/** Where the members of a story lie in height, in metres above the foot of the first story. */
public final class Placement {
    /** The foot of the first story, and then each floor up to this story's. */
    private final double[] levels;

    /** The heights of the two ends of a frame member, or of a wall's foot and top. */
    public record Span(double start, double end) {}

    private Placement(double[] levels) {
        this.levels = levels;
    }

    /** For a story that is in a building. A shared plan lies differently on each of its stories. */
    public static Placement of(Story story) {
        List<Story> stories = story.eContainer() instanceof Building building ? building.getStories() : List.of(story);
        double[] levels = new double[stories.indexOf(story) + 2];
        for (int i = 1; i < levels.length; i++) {
            levels[i] = levels[i - 1] + stories.get(i - 1).getHeight();
        }
        return new Placement(levels);
    }

    public double foot() {
        return levels[levels.length - 2];
    }

    public double floor() {
        return levels[levels.length - 1];
    }

    /** The heights of a member's joints. Its offsets, and a beam's drop, lead from them to its centroid. */
    public Span span(FrameMember member) {
        int stories = member instanceof Column column ? column.getStories() : member instanceof Beam ? 0 : 1;
        return new Span(
                levels[Math.max(0, levels.length - 1 - Math.max(0, stories))] + member.getStartRise(),
                floor() + member.getEndRise());
    }

    /** The sills of a wall's openings are measured from the story's foot, wherever the wall's is. */
    public Span span(Wall wall) {
        return new Span(foot() + wall.getFootRise(), floor() - wall.getTopDrop());
    }

    /** The height of a slab over a point of the plan. */
    public double height(Slab slab, Point point) {
        double run = slab.getOutline().isEmpty()
                ? 0
                : point.minus(slab.getOutline().get(0)).dot(Point.direction(slab.getAngle()));
        return floor() + slab.getRise() + slab.getSlope() * run;
    }

    /** Where a frame member starts and ends in plan. A column's two ends are one point. */
    public static Segment line(FrameMember member) {
        if (member instanceof Column column) {
            return new Segment(column.getAt(), column.getAt());
        }
        return member instanceof Beam beam
                ? new Segment(beam.getFrom(), beam.getTo())
                : new Segment(((Brace) member).getFrom(), ((Brace) member).getTo());
    }
}
