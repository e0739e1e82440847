package cl.nazca.ui.plan.internal;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.BoxTree;
import cl.nazca.io.dxf.drawing.Caption;
import cl.nazca.io.dxf.drawing.Edge;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.edit.Motion;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.plan.PlanPainter;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.report.plan.Viewport;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Control;

/** The lines and words of a drawing in their place on a plan, to paint and to snap to. It may be made on any thread. */
final class Tracery {
    /** The color of a drawing under a plan. */
    static final int COLOR = 0xb08d62;

    /** The most lines that a point is snapped among, and the most captions that are written. */
    private static final int MOST_NEAR = 24;

    private static final int MOST_CAPTIONS = 300;

    private final List<Edge> edges;
    private final BoxTree<Trace> traces;
    private final BoxTree<Caption> captions;
    private final int color;
    private Optional<Image> image = Optional.empty();
    private List<Object> drawn = List.of();

    /** An edge, and the X and Y of its points in turn. */
    private record Trace(Edge edge, Box box, double[] path) {
        static Trace of(Edge edge) {
            List<Point> points = edge.points();
            double[] path = new double[2 * points.size()];
            Arrays.setAll(
                    path,
                    i -> i % 2 == 0 ? points.get(i / 2).x() : points.get(i / 2).y());
            return new Trace(edge, Box.of(points), path);
        }
    }

    Tracery(List<Figure> figures, List<Caption> words, int color) {
        this.color = color;
        edges = figures.stream().flatMap(figure -> figure.withFaces().stream()).toList();
        traces = new BoxTree<>(edges.stream().map(Trace::of).toList(), Trace::box);
        captions = new BoxTree<>(words, caption -> Box.of(caption.at()));
    }

    /** That of the layers that show. */
    static Tracery of(List<Layer> layers, int color) {
        List<Layer> shown = layers.stream().filter(layer -> !layer.hidden()).toList();
        return new Tracery(
                shown.stream().flatMap(layer -> layer.figures().stream()).toList(),
                shown.stream().flatMap(layer -> layer.captions().stream()).toList(),
                color);
    }

    static Tracery none() {
        return of(List.of(), COLOR);
    }

    /** The lines near a point, the ends of arcs and the centers of circles, as shapes of some owner. */
    List<PlanShape> near(EObject owner, Point point, double reach) {
        return traces.meeting(Box.of(point).grown(reach)).stream()
                .map(Trace::edge)
                .flatMap(edge -> edge.isStraight()
                        ? Stream.of(edge.chord())
                        : Stream.of(edge.chord().from(), edge.chord().to(), edge.center())
                                .map(at -> new Segment(at, at)))
                .filter(line -> line.distance(point) <= reach)
                .sorted(Comparator.comparingDouble(line -> line.distance(point)))
                .limit(MOST_NEAR)
                .map(line -> shape(owner, line))
                .toList();
    }

    /** Its longest straight lines, which stand for it while it is moved. */
    List<PlanShape> sketch(EObject owner) {
        return edges.stream()
                .filter(Edge::isStraight)
                .map(Edge::chord)
                .sorted(Comparator.comparingDouble(line -> -line.length()))
                .limit(300)
                .map(line -> shape(owner, line))
                .toList();
    }

    void paint(PlanPainter painter, Control canvas) {
        Viewport view = painter.viewport();
        org.eclipse.swt.graphics.Point size = canvas.getSize();
        Box seen = Box.of(new Segment(view.corner(), view.toPlan(size.x, size.y)));
        if (edges.isEmpty() || !(painter.pen() instanceof FigurePen pen)) {
            return;
        }
        if (!drawn.equals(List.of(view, size))) {
            release();
            drawn = List.of(view, size);
            image = Optional.of(new Image(canvas.getDisplay(), (ImageDataProvider) zoom -> {
                LineRaster raster = new LineRaster(Math.round(size.x * zoom / 100f), Math.round(size.y * zoom / 100f));
                traces.meeting(seen)
                        .forEach(trace -> draw(trace.path, raster, view.corner(), view.scale() * zoom / 100));
                return raster.pixels(color);
            }));
        }
        pen.image(image.orElseThrow());
        captions.meeting(seen).stream()
                .filter(caption -> caption.height() * view.scale() >= 4.5)
                .limit(MOST_CAPTIONS)
                .forEach(caption -> pen.text(
                        view.toPen(caption.at()),
                        caption.words(),
                        Lettering.of(color, (int) Math.min(18, 1.4 * caption.height() * view.scale() + 1))
                                .at(Lettering.Anchor.MIDDLE)));
    }

    /** Frees its picture. */
    void release() {
        image.ifPresent(Image::dispose);
        image = Optional.empty();
        drawn = List.of();
    }

    private static void draw(double[] path, LineRaster raster, Point corner, double scale) {
        for (int i = 2; i < path.length; i += 2) {
            raster.line(
                    (path[i - 2] - corner.x()) * scale,
                    (corner.y() - path[i - 1]) * scale,
                    (path[i] - corner.x()) * scale,
                    (corner.y() - path[i + 1]) * scale);
        }
    }

    private static PlanShape shape(EObject owner, Segment line) {
        List<Point> ends =
                Stream.of(line.from(), line.to()).map(Motion::tidy).distinct().toList();
        return new PlanShape(owner, PlanShape.Kind.GRID, List.of(ends), ends);
    }
}
