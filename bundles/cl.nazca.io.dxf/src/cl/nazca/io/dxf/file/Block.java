package cl.nazca.io.dxf.file;

import cl.nazca.io.dxf.drawing.Caption;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.io.dxf.drawing.Transform;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The entities of a block, or of the model space. */
final class Block {
    final Point base;
    final List<Drawn> drawn = new ArrayList<>();
    final List<Insert> inserts = new ArrayList<>();

    /** How many entities of each type are not read. */
    final Map<String, Integer> unread = new HashMap<>();

    /** The figures and captions of one entity. */
    record Drawn(String layer, Place place, List<Figure> figures, List<Caption> captions) {}

    /**
     * Copies of a block, in rows and columns.
     *
     * @param frame from the coordinates in which the rows lie, to those of the block that holds it
     */
    record Insert(
            String layer,
            Place place,
            String block,
            Transform frame,
            Point scale,
            int columns,
            int rows,
            Point spacing) {
        Transform placing(int column, int row, Point base) {
            return frame.after(
                            Transform.of(new Point(column * spacing.x(), row * spacing.y()), 0, scale.x(), scale.y()))
                    .after(Transform.of(base.times(-1), 0, 1, 1));
        }
    }

    Block(Point base) {
        this.base = base;
    }

    /** Adds an entity, with the vertices that follow it if it is a POLYLINE. */
    void add(Entity entity, List<Entity> vertices) {
        boolean attribute = entity.is("ATTRIB");
        if (entity.integer(60) == 1 || entity.is("SEQEND") || entity.is("ATTDEF") || attribute && entity.flag(1)) {
            return;
        }
        String layer = entity.text(8).isEmpty() ? "0" : Words.name(entity.text(8));
        if (entity.is("INSERT")) {
            inserts.add(new Insert(
                    layer,
                    entity.place(),
                    Words.name(entity.text(2)),
                    entity.plane().after(Transform.of(entity.point(10), entity.number(50, 0), 1, 1)),
                    new Point(entity.number(41, 1), entity.number(42, 1)),
                    Math.max(1, entity.integer(70)),
                    Math.max(1, entity.integer(71)),
                    new Point(entity.number(44, 0), entity.number(45, 0))));
        } else if (attribute || entity.is("TEXT") || entity.is("MTEXT")) {
            String own = attribute && layer.equals("0") && !inserts.isEmpty()
                    ? inserts.get(inserts.size() - 1).layer
                    : layer;
            drawn.add(new Drawn(
                    own,
                    entity.place(),
                    List.of(),
                    Words.caption(entity).stream().toList()));
        } else {
            Outlines.of(entity, vertices)
                    .ifPresentOrElse(
                            figures -> drawn.add(new Drawn(layer, entity.place(), figures, List.of())),
                            () -> unread.merge(Texts.excerpt(entity.type()), 1, Integer::sum));
        }
    }

    /** How much it holds itself, where each edge of a polyline counts, and so does the block. */
    double size() {
        return 1.0
                + unread.size()
                + drawn.stream()
                        .mapToInt(entity -> Math.max(
                                1,
                                entity.figures.stream()
                                        .mapToInt(figure -> figure.edges().size())
                                        .sum()))
                        .sum();
    }
}
