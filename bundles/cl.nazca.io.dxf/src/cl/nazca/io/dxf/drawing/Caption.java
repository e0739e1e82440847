package cl.nazca.io.dxf.drawing;

import cl.nazca.model.base.Point;

/** Words of a drawing, about their middle. */
public record Caption(Point at, double height, String words) {
    public Caption mapped(Transform map) {
        return new Caption(map.apply(at), height * map.scale(), words);
    }
}
