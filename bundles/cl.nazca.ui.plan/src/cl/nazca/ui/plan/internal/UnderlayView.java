package cl.nazca.ui.plan.internal;

import cl.nazca.io.dxf.drawing.Extent;
import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.io.dxf.drawing.Underlays;
import cl.nazca.model.Story;
import cl.nazca.model.Underlay;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.report.plan.PlanShape;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The drawing under the story that a plan shows. It is read again only when it changes. */
final class UnderlayView {
    private Optional<Underlay> underlay = Optional.empty();

    /** A copy of the drawing that shows. It shares its long texts, so that it is compared at once. */
    private Optional<Underlay> shown = Optional.empty();

    private Tracery tracery = Tracery.none();
    private List<Point> corners = List.of();
    private Optional<String> fault = Optional.empty();

    void follow(Optional<Story> story) {
        underlay = story.flatMap(Underlays::of).filter(found -> !found.isHidden());
        if (EcoreUtil.equals(underlay.orElse(null), shown.orElse(null))) {
            return;
        }
        shown = underlay.map(EcoreUtil::copy);
        List<Layer> layers = List.of();
        fault = Optional.empty();
        try {
            layers = underlay.map(found -> Underlays.placed(found, Underlays.layers(found)))
                    .orElse(List.of());
        } catch (InputException e) {
            fault = Optional.of(
                    cl.nazca.report.table.Wording.sentence(e.problems().get(0)));
        }
        tracery.release();
        tracery = Tracery.of(layers, Tracery.COLOR);
        corners = Extent.of(layers).box().corners();
    }

    Tracery tracery() {
        return tracery;
    }

    /** Those of its bounds, or none where nothing shows. */
    List<Point> corners() {
        return corners;
    }

    /** Why it cannot be shown. */
    Optional<String> fault() {
        return fault;
    }

    /** What there is to snap to near a point. */
    List<PlanShape> near(Point point, double reach) {
        return underlay.map(owner -> tracery.near(owner, point, reach)).orElse(List.of());
    }
}
