package cl.nazca.io.dxf.file;

import cl.nazca.io.dxf.drawing.DrawingUnit;
import cl.nazca.io.dxf.drawing.Extent;
import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.io.dxf.tracing.Rules;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A DXF file as read, in its own units.
 *
 * @param stated the unit that its header gives, which is often wrong
 * @param feetAndInches whether its header shows lengths that way, which only a drawing in inches does
 * @param notes what was not read
 */
public record DxfDrawing(List<Layer> layers, Optional<DrawingUnit> stated, boolean feetAndInches, List<Problem> notes) {
    /** The longer side of a usual plan, in metres. */
    private static final double USUAL = 30;

    /** A plan shorter than this, in metres, is doubted if its doors speak against it. */
    private static final double SMALL = 10;

    /**
     * Among the units that give a believable plan: inches where lengths show so, or the header's, or else the one in
     * which most arcs are the swings of doors, or else the common one that gives the most usual size.
     */
    public DrawingUnit likelyUnit() {
        double size = Extent.of(layers).box().size();
        Map<DrawingUnit, Long> doors = Stream.of(DrawingUnit.values())
                .filter(unit -> DrawingUnit.isBelievable(size * unit.metres()))
                .collect(Collectors.toMap(unit -> unit, this::doors));
        boolean hasDoors = doors.values().stream().anyMatch(count -> count > 1);
        return stated.filter(unit -> Rules.isOwn(layers))
                .or(() -> Optional.of(DrawingUnit.INCH).filter(inch -> feetAndInches && doors.containsKey(inch)))
                .or(() -> stated.filter(doors::containsKey)
                        .filter(unit -> size * unit.metres() >= SMALL || doors.get(unit) > 0 || !hasDoors))
                .or(() -> doors.keySet().stream()
                        .min(Comparator.<DrawingUnit>comparingLong(unit -> -doors.get(unit))
                                .thenComparing(unit -> unit.compareTo(DrawingUnit.MILLIMETRE) > 0)
                                .thenComparingDouble(unit -> Math.abs(Math.log(size * unit.metres() / USUAL)))))
                .or(() -> stated)
                .orElse(DrawingUnit.METRE);
    }

    /** A warning unless the header gives a unit, and that is the one that is taken. */
    public Optional<Problem> doubt(DrawingUnit taken) {
        if (stated.isEmpty()) {
            return Optional.of(Problem.warning(
                    Place.BUILDING,
                    "the header gives no unit, so the drawing is taken in %s. Check its size.",
                    taken.words()));
        }
        return stated.filter(unit -> unit != taken)
                .map(unit -> Problem.warning(
                        Place.BUILDING,
                        "the header says %s, which would make the plan %s m long, so it is taken in %s. Check its size.",
                        unit.words(),
                        Math.rint(100 * Extent.of(layers).box().size() * unit.metres()) / 100,
                        taken.words()));
    }

    /** How many quarter circles have the radius of a door, from 0.6 to 1.1 m. */
    private long doors(DrawingUnit unit) {
        return layers.stream()
                .flatMap(layer -> layer.figures().stream())
                .flatMap(figure -> figure.edges().stream())
                .filter(edge -> Math.abs(Math.abs(edge.bulge()) - Math.tan(Math.PI / 8)) < 0.05)
                .mapToDouble(edge -> edge.center().distance(edge.chord().from()) * unit.metres())
                .filter(radius -> radius >= 0.6 && radius <= 1.1)
                .count();
    }
}
