package cl.nazca.ui.space.internal;

import cl.nazca.model.GridLine;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.space.Elevation;
import cl.nazca.report.space.Projection;
import cl.nazca.report.space.Solid;
import cl.nazca.report.space.Sway;
import cl.nazca.report.space.Tints;
import cl.nazca.report.space.Viewpoint;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.widgets.SwtPen;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** The building in elevation. */
public final class ElevationStage extends Stage {
    private Optional<Elevation> elevation = Optional.empty();
    private List<Object> source = List.of();
    private boolean choosing;

    ElevationStage(Composite parent) {
        super(parent, Texts.format("Elevation"));
    }

    @Override
    Framing framing(Outlook outlook) {
        return outlook.elevation;
    }

    @Override
    Projection fitted(Point size) {
        return elevation()
                .map(shown -> shown.fit(sway(), size.x(), size.y()))
                .orElseGet(() -> Projection.fitting(Viewpoint.FRONT, Stream.empty(), Point.ORIGIN, size.x(), size.y()));
    }

    @Override
    void paint(GC gc, Projection view, Sway pose, Point size) {
        Pen pen = new SwtPen(gc);
        pen.fill(List.of(Pen.rectangle(0, 0, size.x(), size.y())), 0xffffff);
        elevation().ifPresent(shown -> shown.draw(pen, view, pose, tints(), size));
    }

    @Override
    Picture picture(Projection view, Tints tints, Point size) {
        Optional<Elevation> shown = elevation();
        Sway sway = sway();
        return (pen, width, height) -> shown.ifPresent(present -> present.draw(pen, view, sway, tints, size));
    }

    @Override
    public Optional<Solid> pick(Point place) {
        return elevation().flatMap(shown -> shown.at(place, projection(), posed()));
    }

    @Override
    public List<String> caption() {
        List<String> lines = new ArrayList<>(super.caption());
        if (elevation().isEmpty()) {
            lines.add(Texts.format("Draw a grid line, a wall or a beam on the plan to see the elevation along it."));
        } else if (sway() != Sway.NONE) {
            lines.add(Texts.format("Only the motion along this line shows."));
        }
        return lines;
    }

    @Override
    String title() {
        return document()
                .flatMap(Sightline::shown)
                .map(line -> Sightline.name(line.source()))
                .orElseGet(() -> Texts.format("Elevation"));
    }

    @Override
    boolean orbit(double around, double up) {
        return false;
    }

    @Override
    void step(int places) {
        document().ifPresent(open -> Sightline.step(open, -places));
    }

    @Override
    void choose(Optional<Solid> solid, boolean adding) {
        choosing = true;
        super.choose(solid, adding);
        choosing = false;
    }

    @Override
    void changed(BuildingDocument.Change change) {
        if (change == BuildingDocument.Change.SELECTION && !choosing) {
            followSelection();
        }
        super.changed(change);
    }

    /** Goes to a grid line that was selected elsewhere, or to a member where the building has no grid lines. */
    void followSelection() {
        document()
                .ifPresent(open -> Sightline.selected(open)
                        .filter(line -> line.source() instanceof GridLine
                                || open.building().getGrids().isEmpty())
                        .ifPresent(line -> line.show(open)));
    }

    private Optional<Elevation> elevation() {
        Optional<Segment> line = document().flatMap(Sightline::shown).map(Sightline::line);
        List<Object> wanted = List.of(scene(), line);
        if (!wanted.equals(source)) {
            elevation = line.map(along -> Elevation.along(scene(), along));
        }
        source = wanted;
        return elevation;
    }
}
