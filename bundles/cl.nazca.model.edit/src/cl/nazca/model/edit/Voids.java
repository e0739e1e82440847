package cl.nazca.model.edit;

import cl.nazca.model.Hole;
import cl.nazca.model.Opening;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Segment;

/** Puts openings in walls and holes in slabs. */
public final class Voids {
    private Voids() {}

    /**
     * Adds an opening to a wall, with its middle as near a point as the wall's ends allow.
     *
     * @throws InputException if it is wider than the wall, or overlaps another opening
     */
    public static Opening open(Wall wall, Opening opening, Point middle) {
        Segment line = Reshaping.line(wall);
        if (opening.getWidth() > line.length() + Segment.TOLERANCE) {
            throw new InputException(
                    Buildings.place(wall), "it is only %s m long. Make the opening narrower.", line.length());
        }
        opening.setOffset(offset(line, opening.getWidth(), middle));
        if (wall.getOpenings().stream()
                .anyMatch(other -> overlap(other.getOffset(), other.getWidth(), opening.getOffset(), opening.getWidth())
                        && overlap(other.getSill(), other.getHeight(), opening.getSill(), opening.getHeight()))) {
            throw new InputException(Buildings.place(wall), "it has an opening there already. Choose another place.");
        }
        wall.getOpenings().add(opening);
        return opening;
    }

    /** The offset of an opening of some width whose middle is as near a point as the ends of its wall allow. */
    public static double offset(Segment wall, double width, Point middle) {
        return Motion.tidy(Math.max(0, Math.min(wall.length() - width, wall.along(middle) - width / 2)));
    }

    /**
     * Adds a hole to the slab that it lies in.
     *
     * @throws InputException if no one slab holds all of it
     */
    public static Hole pierce(Story story, Hole hole) {
        Polygon outline = new Polygon(hole.getOutline());
        Buildings.plan(story).getSlabs().stream()
                .filter(slab -> slab.getOutline().size() > 2 && new Polygon(slab.getOutline()).encloses(outline))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Buildings.place(story),
                        "the hole does not lie inside one slab. Draw the slab first, and the hole within it."))
                .getHoles()
                .add(hole);
        return hole;
    }

    private static boolean overlap(double first, double firstSize, double second, double secondSize) {
        return Math.min(first + firstSize, second + secondSize) - Math.max(first, second) > Segment.TOLERANCE;
    }
}
