package cl.nazca.model.edit;

import cl.nazca.model.Beam;
import cl.nazca.model.Load;
import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Offset;
import cl.nazca.model.Opening;
import cl.nazca.model.Plan;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Cuts a wall or a beam in two. The structure stays the same. */
public final class Splitting {
    private Splitting() {}

    /**
     * Cuts a member at the foot of a point on its line, and returns the part after the cut.
     *
     * @throws InputException if it is no wall or beam, or the cut is at an end or through an opening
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
            Segment line = new Segment(beam.getFrom(), beam.getTo());
            Point cut = cut(beam, line, point);
            double share = line.along(cut) / line.length();
            beam.setTo(cut);
            after.setFrom(cut);
            joinEnds(beam, after, share);
            beam.getLoads().removeIf(load -> !keep(load, 0, share));
            after.getLoads().removeIf(load -> !keep(load, share, 1));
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

    /** Makes the new ends of a beam that was cut at a share of its length continuous, and in line with the old ones. */
    private static void joinEnds(Beam first, Beam second, double share) {
        DoubleBinaryOperator between = (start, end) -> Motion.tidy(start + share * (end - start));
        first.setEndReleases(null);
        second.setStartReleases(null);
        if (first.getEndZones() != null) {
            first.getEndZones().unsetEnd();
            second.getEndZones().unsetStart();
        }
        if (first.isSetStartRise() || first.isSetEndRise()) {
            first.setEndRise(between.applyAsDouble(first.getStartRise(), first.getEndRise()));
            second.setStartRise(first.getEndRise());
        }
        if (first.getStartOffset() != null || first.getEndOffset() != null) {
            Offset middle = ModelFactory.eINSTANCE.createOffset();
            Offset start = Objects.requireNonNullElse(first.getStartOffset(), EcoreUtil.copy(middle));
            Offset end = Objects.requireNonNullElse(first.getEndOffset(), EcoreUtil.copy(middle));
            middle.setX(between.applyAsDouble(start.getX(), end.getX()));
            middle.setY(between.applyAsDouble(start.getY(), end.getY()));
            middle.setZ(between.applyAsDouble(start.getZ(), end.getZ()));
            first.setEndOffset(middle);
            second.setStartOffset(EcoreUtil.copy(middle));
        }
    }

    /** Keeps the part of a load between two shares of the uncut beam, and tells whether there is any. */
    private static boolean keep(Load load, double from, double to) {
        if (!load.isSetStart() && !load.isSetEnd() && !load.isSetEndValue()) {
            return true;
        }
        double start = load.getStart();
        double end = load.isSetEnd() ? load.getEnd() : 1;
        double first = Math.max(start, from);
        double last = Math.min(end, to);
        if (last - first < 1e-9) {
            return false;
        }
        if (load.isSetEndValue()) {
            double slope = (load.getEndValue() - load.getValue()) / (end - start);
            load.setEndValue(Motion.tidy(load.getValue() + slope * (last - start)));
            load.setValue(Motion.tidy(load.getValue() + slope * (first - start)));
        }
        load.setStart(Motion.tidy((first - from) / (to - from)));
        load.setEnd(Motion.tidy((last - from) / (to - from)));
        return true;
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
