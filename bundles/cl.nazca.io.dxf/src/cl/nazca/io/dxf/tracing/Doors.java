package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.Edge;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells the leaves of doors from walls, on a layer that has both as single lines. */
final class Doors {
    /** In metres: the widest leaf, and how near its swing its tip is drawn. */
    private static final double WIDEST = 1.3;

    private static final double NEAR = 0.1;

    private Doors() {}

    /** The figures that are not leaves. A leaf is a line that runs outward to an arc about as far from its center. */
    static List<Figure> without(List<Figure> figures, Tally tally) {
        List<Edge> swings = figures.stream()
                .flatMap(figure -> figure.edges().stream())
                .filter(edge -> !edge.isStraight() && edge.chord().length() > 0)
                .toList();
        Nearby nearby = new Nearby(swings, swing -> Box.of(swing.points()));
        List<Figure> others = new ArrayList<>();
        for (Figure figure : figures) {
            List<Edge> kept = new ArrayList<>();
            for (Edge edge : figure.edges()) {
                Segment line = edge.chord();
                if (edge.isStraight()
                        && figure.width() == 0
                        && line.length() <= WIDEST
                        && Stream.of(line, new Segment(line.to(), line.from()))
                                .anyMatch(
                                        leaf -> nearby.meeting(Box.of(leaf.to()).grown(NEAR)).stream()
                                                .anyMatch(i -> swings(leaf, swings.get(i))))) {
                    tally.leave(Remark.DOORS, line);
                } else {
                    kept.add(edge);
                }
            }
            others.add(new Figure(kept, figure.width()));
        }
        return others;
    }

    private static boolean swings(Segment leaf, Edge arc) {
        Segment spoke = new Segment(arc.center(), leaf.to());
        return Math.abs(spoke.length() - arc.center().distance(arc.chord().from())) <= NEAR
                && spoke.length() > leaf.length() / 3
                && spoke.length() < 2 * leaf.length()
                && spoke.direction().dot(leaf.direction()) > 0.85;
    }
}
