package cl.nazca.report.space;

import cl.nazca.model.Building;
import cl.nazca.model.base.Point;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import java.util.stream.Stream;

/**
 * A building in three dimensions, with its members at true size.
 *
 * @param annotated whether it has the grid lines and the axes
 */
public record SpacePicture(Scene scene, Viewpoint viewpoint, Sway sway, Tints tints, boolean annotated)
        implements Picture {
    /** Pixels to a unit of the picture with which the faces that show are found, and the most that there may be. */
    private static final double DENSITY = 4;

    private static final double MOST_PIXELS = 4e6;

    /** A building as it is now, from a corner. Later edits do not reach the picture. */
    public static SpacePicture of(Building building) {
        return new SpacePicture(Scene.of(building), Viewpoint.CORNER, Sway.NONE, Tints.PLAIN, true);
    }

    public SpacePicture from(Viewpoint other) {
        return new SpacePicture(scene, other, sway, tints, annotated);
    }

    /** The picture without grid lines or axes, as for a cover or a thumbnail. */
    public SpacePicture bare() {
        return new SpacePicture(scene, viewpoint, sway, tints, false);
    }

    /** The projection with which all of it shows at a size. */
    public Projection fit(double width, double height) {
        double margin = annotated ? 30 : 3;
        Stream<Xyz> points = annotated ? Stream.concat(sway.extremes(scene), scene.gridEnds()) : sway.extremes(scene);
        return Projection.fitting(
                viewpoint, points, new Point(margin, margin), width - 2 * margin, height - 2 * margin);
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        draw(pen, fit(width, height), width, height);
    }

    /** Draws what some projection shows of it. */
    public void draw(Pen pen, Projection view, double width, double height) {
        Point size = new Point(width, height);
        DepthBuffer buffer = new DepthBuffer();
        buffer.draw(
                scene,
                sway,
                view,
                width,
                height,
                Math.min(DENSITY, Math.sqrt(MOST_PIXELS / Math.max(1, width * height))));
        new Surfaces(scene, sway, view, tints, buffer, size).draw(pen);
        if (annotated) {
            annotate(pen, view, buffer, size);
        }
    }

    /** Draws the grid lines and the axes around what a buffer holds. */
    public void annotate(Pen pen, Projection view, DepthBuffer buffer, Point size) {
        Surroundings.grids(pen, scene, view, buffer, size);
        Surroundings.axes(pen, view, new Point(32, size.y() - 32));
    }
}
