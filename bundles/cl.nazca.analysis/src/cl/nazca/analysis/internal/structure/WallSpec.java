package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.ShellRigidity;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeSet;

/**
 * A wall between two heights.
 *
 * @param drawn its line in the building, from which it may have been moved to meet other members
 * @param weight for each square metre
 * @param mesh the side of its elements, where they are not to shrink toward corners
 * @param pier its pier, or empty
 * @param spandrel its spandrel, or empty
 */
public record WallSpec(
        Name name,
        Segment line,
        Segment drawn,
        double foot,
        double top,
        double thickness,
        ShellRigidity rigidity,
        List<Gap> openings,
        Intensity weight,
        String materialKind,
        OptionalDouble mesh,
        String pier,
        String spandrel) {
    /** An opening: its stretch of the plan, and its two heights. */
    public record Gap(Segment span, double sill, double head) {}

    public String id() {
        return name.id();
    }

    /** Whether its elements are as large as its own mesh allows, whatever joints lie on it. */
    public boolean isCoarse() {
        return mesh.isPresent() && openings.isEmpty();
    }

    /** This wall on a nearby line, with its openings where they were along it. */
    public WallSpec movedTo(Segment newLine) {
        List<Gap> moved = openings.stream()
                .map(gap -> new Gap(
                        new Segment(
                                newLine.at(newLine.along(gap.span.from())), newLine.at(newLine.along(gap.span.to()))),
                        gap.sill,
                        gap.head))
                .toList();
        return new WallSpec(
                name,
                newLine,
                drawn,
                foot,
                top,
                thickness,
                rigidity,
                moved,
                weight,
                materialKind,
                mesh,
                pier,
                spandrel);
    }

    /** Each upright strip of a wall, less its openings, goes half to its foot and half to its top. */
    public List<Lump> lumps() {
        List<Lump> lumps = new ArrayList<>();
        TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, line.length()));
        openings.forEach(gap -> cuts.addAll(
                List.of(line.along(gap.span().from()), line.along(gap.span().to()))));
        for (double from : cuts.headSet(cuts.last())) {
            double to = cuts.higher(from);
            double middle = (from + to) / 2;
            double open = openings.stream()
                    .filter(gap -> line.along(gap.span().from()) < middle
                            && middle < line.along(gap.span().to()))
                    .mapToDouble(gap -> gap.head() - gap.sill())
                    .sum();
            double half = weight.seismic() * (to - from) * Math.max(0, top - foot - open) / 2;
            for (double z : new double[] {foot, top}) {
                lumps.add(new Lump(name.story(), new Segment(line.at(from), line.at(to)), z, half));
            }
        }
        return lumps;
    }

    /** Whether a point of the plan lies within its thickness, where it is or where it was drawn. */
    public boolean covers(Point point) {
        return Math.min(line.distance(point), drawn.distance(point)) <= thickness / 2 + Segment.TOLERANCE / 2;
    }
}
