package cl.nazca.io.dxf.drawing;

import cl.nazca.model.Building;
import cl.nazca.model.GridLine;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Story;
import cl.nazca.model.Underlay;
import cl.nazca.model.UnderlayLayer;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps drawings under the stories of a building, and places them on its plan. */
public final class Underlays {
    /** The largest number of a drawing. Map coordinates in millimetres are a hundredth of it. */
    public static final double FARTHEST = 1e12;

    /** A drawing that lies farther than this from the building, in metres, is brought to it. */
    private static final double FAR = 500;

    private Underlays() {}

    /** The drawing under a story: its own, or else that of a story with the same plan. */
    public static Optional<Underlay> of(Story story) {
        return Stream.concat(Stream.of(story), Buildings.sharing((Building) story.eContainer(), story).stream())
                .map(Story::getUnderlay)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** A drawing as a building keeps it, in no place yet. */
    public static Underlay keep(String name, List<Layer> layers) {
        Underlay underlay = ModelFactory.eINSTANCE.createUnderlay();
        underlay.setName(name);
        for (Layer layer : layers) {
            UnderlayLayer kept = ModelFactory.eINSTANCE.createUnderlayLayer();
            kept.setName(layer.name());
            if (layer.hidden()) {
                kept.setHidden(true);
            }
            kept.setFigures(LayerText.write(layer));
            underlay.getLayers().add(kept);
        }
        return underlay;
    }

    /**
     * The layers of a drawing, in its own units.
     *
     * @throws InputException if their text is damaged
     */
    public static List<Layer> layers(Underlay underlay) {
        return underlay.getLayers().stream().map(LayerText::read).toList();
    }

    /** From the units of a drawing to the plan. */
    public static Transform placing(Underlay underlay) {
        return Transform.of(origin(underlay), underlay.getAngle(), underlay.getUnit(), underlay.getUnit());
    }

    /** The layers of a drawing in their place on the plan. */
    public static List<Layer> placed(Underlay underlay, List<Layer> layers) {
        Transform placing = placing(underlay);
        return layers.stream().map(layer -> layer.mapped(placing)).toList();
    }

    /** The warning of a drawing that was not left at its own coordinates. */
    public static Problem moved(Underlay underlay) {
        return Problem.warning(
                Place.BUILDING,
                "the drawing is moved by %s m, to lie near the building or on its other drawings.",
                origin(underlay));
    }

    public static Point origin(Underlay underlay) {
        return Objects.requireNonNullElse(underlay.getOrigin(), Point.ORIGIN);
    }

    /**
     * Where the origin of a new drawing goes. The drawing keeps its coordinates if they are near the building's. If not,
     * it shares the origin of another story's drawing where that brings it near, so that the floors of one project line
     * up, or else it is shifted by whole metres.
     *
     * @param box its bounds in metres
     */
    public static Point home(Building building, Box box) {
        Point middle = building.getGrids().stream()
                .map(GridLine::getFrom)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Point.ORIGIN);
        return Stream.concat(
                        building.getStories().stream()
                                .map(Story::getUnderlay)
                                .filter(other -> other != null && other.getAngle() == 0)
                                .map(Underlays::origin),
                        Stream.of(Point.ORIGIN))
                .filter(origin -> box.corners().isEmpty() || box.grown(FAR).meets(Box.of(middle.minus(origin))))
                .findFirst()
                .orElse(new Point(
                        Math.ceil(middle.x() - box.left()) + 0.0, Math.ceil(middle.y() - box.bottom()) + 0.0));
    }
}
