package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;

/** Paints one shape of the plan. */
final class ShapeFigure extends Figure {
    private static final Color INK = new Color(43, 60, 77);
    private static final Color FAINT = new Color(150, 162, 174);
    private static final Color SELECTED = new Color(240, 140, 30);
    private static final Color MASS = new Color(196, 48, 43);
    private static final Color RIGIDITY = new Color(0, 114, 178);
    private static final Map<PlanShape.Kind, Color> FILLS = Map.of(
            PlanShape.Kind.SLAB,
            new Color(236, 240, 244),
            PlanShape.Kind.BEAM,
            new Color(196, 208, 220),
            PlanShape.Kind.WALL,
            new Color(74, 96, 118),
            PlanShape.Kind.WINDOW,
            new Color(178, 220, 245),
            PlanShape.Kind.DOOR,
            new Color(255, 255, 255),
            PlanShape.Kind.COLUMN,
            INK);

    /** Room around a shape for its strokes and labels, in pixels. */
    private static final int ROOM = 30;

    private final PlanShape shape;
    private final PointList pixels = new PointList();
    private boolean selected;

    ShapeFigure(PlanShape shape) {
        this.shape = shape;
        setToolTip(new Label(" " + shape.description() + " "));
    }

    void place(Camera camera) {
        pixels.removeAllPoints();
        shape.points().forEach(point -> pixels.addPoint(camera.x(point), camera.y(point)));
        setBounds(new Rectangle(pixels.getBounds()).expand(ROOM, ROOM));
        repaint();
    }

    void select(boolean on) {
        selected = on;
        repaint();
    }

    @Override
    public boolean containsPoint(int x, int y) {
        Point at = new Point(x, y);
        List<Point> corners = IntStream.range(0, pixels.size())
                .mapToObj(i -> new Point(pixels.getPoint(i).x, pixels.getPoint(i).y))
                .toList();
        cl.nazca.model.base.Polygon outline = new cl.nazca.model.base.Polygon(corners);
        return shape.kind() != PlanShape.Kind.GRID
                && !corners.isEmpty()
                && (outline.contains(at)
                        || outline.edges().stream()
                                .anyMatch(edge -> edge.distance(at) <= (corners.size() == 1 ? 7 : 2)));
    }

    @Override
    protected void paintFigure(@Nullable Graphics given) {
        Graphics graphics = Objects.requireNonNull(given);
        graphics.setAntialias(SWT.ON);
        int x = pixels.getFirstPoint().x;
        int y = pixels.getFirstPoint().y;
        switch (shape.kind()) {
            case GRID -> paintGrid(graphics, x, y);
            case BRACE -> {
                graphics.setForegroundColor(selected ? SELECTED : new Color(0, 130, 95));
                graphics.setLineWidth(3);
                graphics.setLineStyle(SWT.LINE_DOT);
                graphics.drawPolyline(pixels);
            }
            case CENTER_OF_MASS -> {
                graphics.setForegroundColor(MASS);
                graphics.setBackgroundColor(MASS);
                graphics.fillOval(x - 4, y - 4, 8, 8);
                graphics.drawString(Texts.format("CM"), x - ROOM, y - 9);
            }
            case CENTER_OF_RIGIDITY -> {
                graphics.setForegroundColor(RIGIDITY);
                graphics.setLineWidth(2);
                graphics.drawLine(x - 6, y, x + 6, y);
                graphics.drawLine(x, y - 6, x, y + 6);
                graphics.drawString(Texts.format("CR"), x + 8, y - 9);
            }
            default -> {
                boolean slab = shape.kind() == PlanShape.Kind.SLAB;
                graphics.setBackgroundColor(selected && !slab ? SELECTED : FILLS.get(shape.kind()));
                graphics.fillPolygon(pixels);
                graphics.setForegroundColor(
                        selected ? SELECTED : slab || shape.kind() == PlanShape.Kind.BEAM ? FAINT : INK);
                graphics.setLineWidth(selected ? 3 : 1);
                graphics.drawPolygon(pixels);
            }
        }
    }

    private void paintGrid(Graphics graphics, int x, int y) {
        graphics.setForegroundColor(FAINT);
        graphics.setLineStyle(SWT.LINE_DASHDOT);
        graphics.drawPolyline(pixels);
        graphics.setLineStyle(SWT.LINE_SOLID);
        graphics.setBackgroundColor(ColorConstants.white);
        graphics.fillOval(x - 9, y - 9, 18, 18);
        graphics.drawOval(x - 9, y - 9, 18, 18);
        graphics.setForegroundColor(INK);
        org.eclipse.draw2d.geometry.Dimension size = FigureUtilities.getStringExtents(shape.description(), getFont());
        graphics.drawString(shape.description(), x - size.width / 2, y - size.height / 2);
    }
}
