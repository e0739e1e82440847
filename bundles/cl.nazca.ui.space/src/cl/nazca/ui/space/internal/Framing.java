package cl.nazca.ui.space.internal;

import cl.nazca.model.base.Point;
import cl.nazca.report.space.Projection;
import cl.nazca.report.space.Viewpoint;
import cl.nazca.report.space.Xyz;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The projection of a view. It keeps the whole building in sight until the engineer zooms or pans. */
final class Framing {
    private Viewpoint viewpoint = Viewpoint.CORNER;
    private Optional<Projection> projection = Optional.empty();
    private Point size = Point.ORIGIN;
    private boolean whole = true;

    Viewpoint viewpoint() {
        return viewpoint;
    }

    /** The projection for a picture of some size, given the one with which everything would show. */
    Projection at(Point room, Supplier<Projection> fitted) {
        if (!room.equals(size)) {
            Point growth = room.minus(size);
            projection = projection.map(old -> old.panned(growth.times(0.5)));
            size = room;
            refit();
        }
        projection = projection.or(() -> Optional.of(fitted.get()));
        return projection.orElseThrow();
    }

    /** Fits the building again after it has changed, unless the engineer looks at a part of it. */
    void refit() {
        projection = projection.filter(old -> !whole);
    }

    void fit() {
        whole = true;
        refit();
    }

    void lookFrom(Viewpoint standard) {
        viewpoint = standard;
        fit();
    }

    /** Orbits by some degrees: about the middle of the whole building, or about a point of the part in sight. */
    void orbit(double around, double up, Optional<Xyz> pivot) {
        viewpoint = viewpoint.turned(around, up);
        projection = projection.map(
                old -> pivot.filter(point -> !whole).map(old::about).orElse(old).from(viewpoint));
    }

    /** Zooms or pans. */
    void move(UnaryOperator<Projection> motion) {
        projection = projection.map(motion);
        whole = projection.isEmpty();
    }
}
