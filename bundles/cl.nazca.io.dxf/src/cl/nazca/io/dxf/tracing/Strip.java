package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A straight line with a thickness, which is 0 for a plain one. */
record Strip(Segment axis, double thickness) {
    /** Lines nearer than this, in metres, are drawn in one place. */
    static final double SLACK = 0.005;

    /** The sine of the largest angle between parallel lines. */
    private static final double PARALLEL = 0.01;

    /**
     * Makes one strip of those that are as thick, and continue or overlap one another.
     *
     * @param gap the longest that may be closed
     * @param closes whether a gap, given as a strip, is closed
     */
    static List<Strip> merged(List<Strip> strips, double gap, Predicate<Strip> closes) {
        Nearby nearby = new Nearby(strips, Strip::box);
        BitSet taken = new BitSet();
        Map<Integer, Strip> merged = new TreeMap<>();
        for (int first : longestFirst(strips)) {
            if (taken.get(first)) {
                continue;
            }
            taken.set(first);
            Strip seed = strips.get(first);
            Span whole = new Span(0, seed.length());
            Deque<Strip> reached = new ArrayDeque<>(List.of(seed));
            while (!reached.isEmpty()) {
                for (int i : nearby.meeting(reached.pop().box().grown(gap))) {
                    Strip other = strips.get(i);
                    Span span = seed.shadow(other.axis);
                    Span between = new Span(Math.min(span.end(), whole.end()), Math.max(span.start(), whole.start()));
                    if (!taken.get(i)
                            && seed.isLike(other)
                            && (between.length() <= SLACK
                                    || between.length() <= gap && closes.test(seed.part(between)))) {
                        taken.set(i);
                        if (span.start() < whole.start() || span.end() > whole.end()) {
                            reached.push(other);
                        }
                        whole = new Span(Math.min(span.start(), whole.start()), Math.max(span.end(), whole.end()));
                    }
                }
            }
            merged.put(first, seed.part(whole));
        }
        return List.copyOf(merged.values());
    }

    static List<Strip> merged(List<Strip> strips) {
        return merged(strips, SLACK, gap -> false);
    }

    static List<Integer> longestFirst(List<Strip> strips) {
        return IntStream.range(0, strips.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -strips.get(i).length()))
                .toList();
    }

    /** A size to the millimetre. */
    static double rounded(double size) {
        return Math.rint(size * 1000) / 1000;
    }

    double length() {
        return axis.length();
    }

    Box box() {
        return Box.of(axis).grown(thickness / 2);
    }

    boolean isParallel(Strip other) {
        return Math.abs(axis.direction().cross(other.axis.direction())) <= PARALLEL;
    }

    /** The stretch of this one's line that another line lies beside. */
    Span shadow(Segment line) {
        double from = axis.along(line.from());
        double to = axis.along(line.to());
        return new Span(Math.min(from, to), Math.max(from, to));
    }

    Strip part(Span span) {
        return new Strip(new Segment(axis.at(span.start()), axis.at(span.end())), thickness);
    }

    Strip shifted(Point by) {
        return new Strip(new Segment(axis.from().plus(by), axis.to().plus(by)), thickness);
    }

    /** Whether a point lies inside its body. */
    boolean holds(Point point) {
        return Math.abs(axis.across(point)) < thickness / 2 && axis.along(point) > 0 && axis.along(point) < length();
    }

    /** Whether some lines run inside its body for more than half its length. */
    boolean isMostlyOn(List<Segment> lines) {
        return lines.stream()
                        .filter(line -> isParallel(new Strip(line, 0))
                                && Math.abs(line.across(axis.middle())) <= thickness / 2 + Segment.TOLERANCE)
                        .mapToDouble(line -> Math.max(
                                0, shadow(line).within(new Span(0, length())).length()))
                        .sum()
                > length() / 2;
    }

    private boolean isLike(Strip other) {
        return Math.abs(thickness - other.thickness) <= SLACK
                && Math.abs(axis.across(other.axis.from())) <= SLACK
                && Math.abs(axis.across(other.axis.to())) <= SLACK
                && (isParallel(other) || other.length() > 4 * SLACK);
    }
}
