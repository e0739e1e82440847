package cl.nazca.io.dxf.drawing;

import cl.nazca.model.base.Point;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Where the figures of a drawing lie.
 *
 * @param box their bounds, less the strays
 * @param strays how many lie far from all the rest, as something left at the origin of a surveyed plan does
 */
public record Extent(Box box, int strays) {
    /** A stray is this many times as far from the middle as nine in ten of the figures reach. */
    private static final double FAR = 30;

    /** That of the layers that show, or of all if those have no figures. */
    public static Extent of(List<Layer> layers) {
        boolean blank = layers.stream()
                .allMatch(layer -> layer.hidden() || layer.figures().isEmpty());
        List<Box> boxes = layers.stream()
                .filter(layer -> blank || !layer.hidden())
                .flatMap(layer -> layer.figures().stream())
                .map(Figure::box)
                .toList();
        if (boxes.isEmpty()) {
            return new Extent(Box.EMPTY, 0);
        }
        Point middle = new Point(
                quantile(boxes, box -> box.middle().x(), 0.5),
                quantile(boxes, box -> box.middle().y(), 0.5));
        Box near = Box.of(middle)
                .grown(FAR * quantile(boxes, box -> box.with(Box.of(middle)).size(), 0.9));
        List<Box> bulk = boxes.stream().filter(near::meets).toList();
        return new Extent(bulk.stream().reduce(Box.EMPTY, Box::with), boxes.size() - bulk.size());
    }

    private static double quantile(List<Box> boxes, ToDoubleFunction<Box> measure, double share) {
        return boxes.stream().mapToDouble(measure).sorted().toArray()[(int) (share * (boxes.size() - 1))];
    }
}
