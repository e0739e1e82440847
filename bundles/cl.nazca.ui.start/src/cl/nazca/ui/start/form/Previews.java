package cl.nazca.ui.start.form;

import cl.nazca.model.Building;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.drawing.Stroke;
import java.util.List;

/** Small pictures of whole buildings. */
public final class Previews {
    private Previews() {}

    public static Picture planAndView(Building building) {
        return (pen, width, height) -> building.getGrids()
                .forEach(line -> pen.line(
                        List.of(line.getFrom().times(10), line.getTo().times(10)), Stroke.solid(Colors.INK, 1)));
    }
}
