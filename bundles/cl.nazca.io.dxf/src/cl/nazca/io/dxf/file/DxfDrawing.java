package cl.nazca.io.dxf.file;

import cl.nazca.io.dxf.drawing.DrawingUnit;
import cl.nazca.io.dxf.drawing.Extent;
import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.io.dxf.tracing.Rules;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /**
     * Among the units that give a believable plan: inches where lengths show so, or the header's, or else the one in
     * which most arcs are the swings of doors, or else the common one that gives the most usual size.
     */
    public DrawingUnit likelyUnit() {
        double size = Extent.of(layers).box().size();
        Map<DrawingUnit, Long> doors = new EnumMap<>(DrawingUnit.class);
        return Stream.of(
                        Stream.of(DrawingUnit.INCH).filter(inch -> feetAndInches),
                        stated.stream(),
                        Stream.of(DrawingUnit.values())
                                .sorted(Comparator.<DrawingUnit>comparingLong(
                                                unit -> -doors.computeIfAbsent(unit, this::doors))
                                        .thenComparing(unit -> unit.compareTo(DrawingUnit.MILLIMETRE) > 0)
                                        .thenComparingDouble(unit -> Math.abs(Math.log(size * unit.metres() / USUAL)))))
                .flatMap(units -> units)
                .filter(unit -> DrawingUnit.isBelievable(size * unit.metres()) || Rules.isOwn(layers))
                .findFirst()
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
