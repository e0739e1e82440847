package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Edge;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts the remarks of a conversion, and keeps the figures that it leaves out. */
final class Tally {
    final Map<Remark, Integer> counts = new EnumMap<>(Remark.class);
    final List<Figure> left = new ArrayList<>();

    void note(Remark remark) {
        counts.merge(remark, 1, Integer::sum);
    }

    void leave(Remark remark, Figure figure) {
        note(remark);
        left.add(figure);
    }

    void leave(Remark remark, Segment line) {
        leave(remark, new Figure(List.of(new Edge(line, 0)), 0));
    }

    /** The straight edges of some figures, as thick as those are wide. Their arcs are left out. */
    List<Strip> straight(List<Figure> figures) {
        List<Strip> strips = new ArrayList<>();
        for (Figure figure : figures) {
            List<Edge> arcs = new ArrayList<>();
            for (Edge edge : figure.edges()) {
                if (!edge.isStraight()) {
                    arcs.add(edge);
                } else if (edge.chord().length() > 0) {
                    strips.add(new Strip(edge.chord(), figure.width()));
                }
            }
            if (!arcs.isEmpty()) {
                note(Remark.ARCS);
                arcs.forEach(arc -> left.add(new Figure(List.of(arc), 0)));
            }
        }
        return strips;
    }

    /** The strips that have some length. The others are left out. */
    List<Strip> longerThan(double least, List<Strip> strips) {
        strips.stream().filter(strip -> strip.length() < least).forEach(strip -> leave(Remark.SHORT, strip.axis()));
        return strips.stream().filter(strip -> strip.length() >= least).toList();
    }
}
