package cl.nazca.model.edit;

import cl.nazca.model.Beam;
import cl.nazca.model.Member;
import cl.nazca.model.Opening;
import cl.nazca.model.Plan;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Cuts a wall or a beam in two. The structure stays the same. */
public final class Splitting {
    private Splitting() {}

    /**
     * Cuts a member at the foot of a point on its line, and returns the part after the cut.
     *
     * @throws InputException if it is no wall or level beam, or the cut is at an end or through an opening
     */
    public static Member split(Member member, Point point) {
        Member rest = EcoreUtil.copy(member);
        if (member instanceof Wall wall && rest instanceof Wall after) {
            Segment line = Reshaping.line(wall);
            Point cut = cut(wall, line, point);
            shareOpenings(wall, after, line.along(cut));
            wall.setTo(cut);
            after.setFrom(cut);
        } else if (member instanceof Beam beam && rest instanceof Beam after) {
            Point cut = cut(beam, new Segment(beam.getFrom(), beam.getTo()), point);
            beam.setTo(cut);
            after.setFrom(cut);
            if (beam.getEndZones() != null) {
                beam.getEndZones().unsetEnd();
                after.getEndZones().unsetStart();
            }
        } else {
            throw new InputException(Buildings.place(member), "only walls and beams can be split.");
        }
        Plan plan = (Plan) member.eContainer();
        rest.setId(Ids.of(plan).like(Buildings.label(member)));
        Containers.add(plan, rest);
        return rest;
    }

    private static Point cut(Member member, Segment line, Point point) {
        double along = line.along(point);
        if (!(along > 2 * Segment.TOLERANCE && along < line.length() - 2 * Segment.TOLERANCE)) {
            throw new InputException(
                    Buildings.place(member), "the cut is at one of its ends. Choose a point between them.");
        }
        return Motion.tidy(line.at(along));
    }

    private static void shareOpenings(Wall wall, Wall after, double cut) {
        after.getOpenings().clear();
        for (Opening opening : List.copyOf(wall.getOpenings())) {
            if (opening.getOffset() >= cut - Segment.TOLERANCE) {
                after.getOpenings().add(opening);
                opening.setOffset(Motion.tidy(Math.max(0, opening.getOffset() - cut)));
            } else if (opening.getOffset() + opening.getWidth() > cut + Segment.TOLERANCE) {
                throw new InputException(
                        Buildings.place(opening), "the cut passes through it. Choose a point beside it.");
            }
        }
    }
}
