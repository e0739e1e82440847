package cl.nazca.report.plan;

import cl.nazca.model.Building;
import cl.nazca.model.Story;
import cl.nazca.model.base.Point;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import java.util.List;
import java.util.Optional;

/** The plan of a story, with its grid, ids and scale. Where it is too small for those, it has the members alone. */
public final class PlanPicture implements Picture {
    private static final double THUMBNAIL = 260;
    private static final double LINE = 16;

    private final List<PlanShape> shapes;
    private final List<Point> extent;
    private final PlanOverlay overlay;

    public PlanPicture(Building building, Story story, PlanOverlay overlay) {
        shapes = PlanShape.of(building, Optional.of(story));
        extent = PlanShape.extent(building);
        this.overlay = overlay;
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        if (width < THUMBNAIL) {
            PlanPainter painter = new PlanPainter(pen, Viewport.fitting(extent, width, height, 6));
            shapes.stream().filter(shape -> shape.kind() != PlanShape.Kind.GRID).forEach(painter::shape);
            return;
        }
        List<String> legend = overlay.legend();
        double room = height - LINE * (legend.size() + 1);
        PlanPainter painter = new PlanPainter(pen, Viewport.fitting(extent, width, room, PlanPainter.BUBBLE_REACH + 4));
        shapes.forEach(painter::shape);
        if (!overlay.labelsMembers()) {
            painter.ids(shapes, width, height);
        }
        overlay.draw(painter, shapes);
        painter.scaleBar(new Point(8, room + LINE / 2));
        overlay.drawScale(painter, new Point(120, room + LINE / 4));
        for (int i = 0; i < legend.size(); i++) {
            pen.text(new Point(4, room + LINE * (i + 1.5)), legend.get(i), Lettering.of(PlanPainter.INK, 11));
        }
    }
}
