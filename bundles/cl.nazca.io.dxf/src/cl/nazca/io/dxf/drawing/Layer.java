package cl.nazca.io.dxf.drawing;

import cl.nazca.model.base.Point;
import java.util.List;
import java.util.function.Predicate;

/** What a drawing has on one layer, with its blocks expanded. */
public record Layer(String name, boolean hidden, List<Figure> figures, List<Caption> captions) {
    public Layer mapped(Transform map) {
        return new Layer(
                name,
                hidden,
                figures.stream().map(figure -> figure.mapped(map)).toList(),
                captions.stream().map(caption -> caption.mapped(map)).toList());
    }

    /** What of it lies wholly among some points. */
    public Layer within(Predicate<Point> region) {
        return new Layer(
                name,
                hidden,
                figures.stream()
                        .filter(figure -> figure.points().stream().allMatch(region))
                        .toList(),
                captions.stream().filter(caption -> region.test(caption.at())).toList());
    }

    public Layer shown(boolean shown) {
        return new Layer(name, !shown, figures, captions);
    }
}
