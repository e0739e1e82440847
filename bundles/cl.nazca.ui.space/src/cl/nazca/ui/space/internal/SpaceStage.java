package cl.nazca.ui.space.internal;

import cl.nazca.model.Story;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.space.DepthBuffer;
import cl.nazca.report.space.Projection;
import cl.nazca.report.space.Scene;
import cl.nazca.report.space.Solid;
import cl.nazca.report.space.SpacePicture;
import cl.nazca.report.space.Sway;
import cl.nazca.report.space.Tints;
import cl.nazca.report.space.Xyz;
import cl.nazca.ui.widgets.SwtPen;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** The building in three dimensions. */
public final class SpaceStage extends Stage {
    /** How long after the last motion the picture is smoothed, in milliseconds. */
    private static final int REST = 200;

    /** How far from a thin member a click still picks it, in pixels. */
    private static final int REACH = 3;

    private final Raster raster;
    private final Runnable settle = this::settle;
    private boolean moving;
    private Optional<Xyz> pivot = Optional.empty();
    private Optional<Scene> painted = Optional.empty();

    SpaceStage(Composite parent) {
        super(parent, Texts.format("3D view"));
        raster = new Raster(canvas);
    }

    @Override
    Framing framing(Outlook outlook) {
        return outlook.space;
    }

    @Override
    Projection fitted(Point size) {
        return new SpacePicture(scene(), outlook().space.viewpoint(), sway(), Tints.PLAIN, true)
                .fit(size.x(), size.y());
    }

    @Override
    void paint(GC gc, Projection view, Sway pose, Point size) {
        SpacePicture picture = new SpacePicture(inSight(), view.viewpoint(), pose, tints(), true);
        raster.paint(gc, picture, view, size, moving || isSwinging());
        painted = Optional.of(scene());
        Pen pen = new SwtPen(gc);
        picture.annotate(pen, view, raster.buffer(), size);
        if (story() >= 0 && story() + 1 < scene().levels().size()) {
            String name =
                    Texts.format("Story %s", scene().levels().get(story() + 1).name());
            Lettering lettering = Lettering.of(Tints.STORY, 12).inBold();
            pen.fill(List.of(Pen.rectangle(4, 4, pen.width(name, lettering) + 8, 18)), 0xffffff);
            pen.text(new Point(8, 13), name, lettering);
        }
    }

    @Override
    Picture picture(Projection view, Tints tints, Point size) {
        SpacePicture picture = new SpacePicture(inSight(), view.viewpoint(), sway(), tints, true);
        return (pen, width, height) -> picture.draw(pen, view, size.x(), size.y());
    }

    @Override
    public Optional<Solid> pick(Point place) {
        return hit(place).map(DepthBuffer.Hit::solid);
    }

    @Override
    String title() {
        return Texts.format("3D view");
    }

    /** A part of the building turns about what shows in the middle as the orbit starts. */
    @Override
    boolean orbit(double around, double up) {
        projection();
        pivot = pivot.or(() -> hit(size().times(0.5)).map(DepthBuffer.Hit::point));
        outlook().space.orbit(around, up, pivot);
        stir();
        return true;
    }

    @Override
    void move(UnaryOperator<Projection> motion) {
        pivot = Optional.empty();
        stir();
        super.move(motion);
    }

    @Override
    void step(int places) {
        document().ifPresent(open -> {
            List<Story> stories = open.building().getStories();
            if (story() + places >= 0 && story() + places < stories.size()) {
                open.showStory(stories.get(story() + places));
            }
        });
    }

    private Scene inSight() {
        int top = story();
        return outlook().cutAway ? scene().only(solid -> solid.story() <= top) : scene();
    }

    /** Nothing is hit between an edit and the next painting, when the buffer holds the old building. */
    private Optional<DepthBuffer.Hit> hit(Point place) {
        Stream<Point> around =
                IntStream.rangeClosed(1, REACH).boxed().flatMap(radius -> Pen.circle(place, radius).stream());
        return painted.filter(old -> old == scene())
                .flatMap(current -> Stream.concat(Stream.of(place), around)
                        .flatMap(point -> raster.buffer().at(point).stream())
                        .findFirst());
    }

    private void stir() {
        moving = true;
        canvas.getDisplay().timerExec(REST, settle);
        redraw();
    }

    private void settle() {
        moving = false;
        pivot = Optional.empty();
        redraw();
    }
}
