package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.ShellRigidity;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.List;

/**
 * A wall.
 *
 * @param weight its seismic weight for each square metre
 */
public record WallSpec(
        String id,
        Segment line,
        double thickness,
        ShellRigidity rigidity,
        List<Gap> openings,
        double weight,
        String materialKind) {
    /** An opening: its stretch of the plan, and its heights above the story's foot. */
    public record Gap(Segment span, double sill, double head) {}

    /** This wall on a nearby line, with its openings where they were along it. */
    public WallSpec movedTo(Segment newLine) {
        List<Gap> moved = openings.stream()
                .map(gap -> new Gap(
                        new Segment(
                                newLine.at(newLine.along(gap.span.from())), newLine.at(newLine.along(gap.span.to()))),
                        gap.sill,
                        gap.head))
                .toList();
        return new WallSpec(id, newLine, thickness, rigidity, moved, weight, materialKind);
    }

    /** Whether a point of the plan lies within its thickness. */
    public boolean covers(Point point) {
        return line.distance(point) <= thickness / 2 + Segment.TOLERANCE / 2;
    }
}
