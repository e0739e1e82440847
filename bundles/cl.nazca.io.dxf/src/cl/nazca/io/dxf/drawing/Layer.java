package cl.nazca.io.dxf.drawing;

import java.util.List;

/** What a drawing has on one layer, with its blocks expanded. */
public record Layer(String name, boolean hidden, List<Figure> figures, List<Caption> captions) {
    public Layer mapped(Transform map) {
        return new Layer(
                name,
                hidden,
                figures.stream().map(figure -> figure.mapped(map)).toList(),
                captions.stream().map(caption -> caption.mapped(map)).toList());
    }

    public Layer shown(boolean shown) {
        return new Layer(name, !shown, figures, captions);
    }
}
