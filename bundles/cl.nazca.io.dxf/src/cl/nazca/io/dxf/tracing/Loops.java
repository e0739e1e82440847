package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the outlines that loose lines close: the outer boundary of each group of lines that share their ends. */
final class Loops {
    private final List<Point> nodes = new ArrayList<>();
    private final List<Set<Integer>> neighbors = new ArrayList<>();

    private Loops(List<Segment> lines) {
        List<Point> ends = lines.stream()
                .flatMap(line -> Stream.of(line.from(), line.to()))
                .toList();
        Nearby nearby = new Nearby(ends, Box::of);
        int[] node = new int[ends.size()];
        for (int i = 0; i < node.length; i++) {
            int first =
                    nearby.meeting(Box.of(ends.get(i)).grown(Strip.SLACK / 2)).get(0);
            node[i] = first < i ? node[first] : nodes.size();
            if (first == i) {
                nodes.add(ends.get(i));
                neighbors.add(new LinkedHashSet<>());
            }
            if (i % 2 == 1 && node[i] != node[i - 1]) {
                neighbors.get(node[i]).add(node[i - 1]);
                neighbors.get(node[i - 1]).add(node[i]);
            }
        }
    }

    /** The closed outlines. The lines that are part of no loop are passed on. */
    static List<Figure> of(List<Segment> lines, Consumer<Segment> loose) {
        Loops loops = new Loops(lines);
        loops.prune(loose);
        List<Figure> outlines = new ArrayList<>();
        BitSet seen = new BitSet();
        IntStream.range(0, loops.nodes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> loops.nodes.get(i).x()))
                .filter(i -> !loops.neighbors.get(i).isEmpty())
                .forEachOrdered(start -> {
                    if (!seen.get(start)) {
                        loops.mark(start, seen);
                        outlines.add(loops.boundary(start));
                    }
                });
        return outlines;
    }

    private void prune(Consumer<Segment> loose) {
        for (int start = 0; start < nodes.size(); start++) {
            int end = start;
            while (neighbors.get(end).size() == 1) {
                int next = neighbors.get(end).iterator().next();
                loose.accept(new Segment(nodes.get(end), nodes.get(next)));
                neighbors.get(end).clear();
                neighbors.get(next).remove(end);
                end = next;
            }
        }
    }

    private void mark(int start, BitSet seen) {
        Deque<Integer> reached = new ArrayDeque<>(List.of(start));
        while (!reached.isEmpty()) {
            int node = reached.pop();
            if (!seen.get(node)) {
                seen.set(node);
                reached.addAll(neighbors.get(node));
            }
        }
    }

    /** From the leftmost node of a group, it keeps turning as far to the right as it can. */
    private Figure boundary(int start) {
        List<Point> corners = new ArrayList<>();
        Set<Integer> passed = new HashSet<>();
        Point back = new Point(-1, 0);
        for (int node = start; passed.add(node); ) {
            Point here = nodes.get(node);
            Point from = back;
            corners.add(here);
            node = Collections.min(neighbors.get(node), Comparator.comparingDouble(next -> {
                Point way = nodes.get(next).minus(here);
                double angle = Math.atan2(from.cross(way), from.dot(way));
                return angle > 1e-9 ? angle : angle + 2 * Math.PI;
            }));
            back = here.minus(nodes.get(node));
        }
        return Figure.through(corners, true);
    }
}
