package cl.nazca.io.dxf.tracing;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the walls whose two faces are drawn. Each stretch of a line is the face of at most one wall. */
final class Pairing {
    /** Lines nearer than this, in metres, are a face and its plaster, or a pane. */
    static final double THINNEST = 0.06;

    private final List<Strip> faces;
    private final Nearby nearby;
    private final double thickest;
    private final List<Spans> free = new ArrayList<>();

    /** A stretch along which a face has another beside it, with none between. The offset is positive on its left. */
    private record Pair(int face, int other, Span span, double offset) {
        double thickness() {
            return Math.abs(offset);
        }
    }

    private record Side(int face, boolean left) {}

    Pairing(List<Strip> lines, double thickest) {
        this.thickest = thickest;
        faces = Strip.merged(lines);
        nearby = new Nearby(faces, Strip::box);
        faces.forEach(face -> free.add(new Spans(face.length())));
    }

    /**
     * Of several parallel faces, the outer ones pair first, so that a shaft between two walls is not taken for one. A
     * stretch that is no longer than it is thick may be the two ends of a pier, so it counts only as the stub of a wall.
     */
    List<Strip> walls() {
        List<Pair> all = IntStream.range(0, faces.size())
                .boxed()
                .flatMap(face -> beside(face).stream())
                .toList();
        Map<Side, Spans> unpaired = new HashMap<>();
        all.stream()
                .filter(pair -> pair.span.length() > pair.thickness())
                .forEach(pair -> unpaired.computeIfAbsent(
                                new Side(pair.face, pair.offset > 0),
                                side -> new Spans(faces.get(pair.face).length()))
                        .cut(pair.span));
        Map<Pair, Integer> rivals = new LinkedHashMap<>();
        all.stream()
                .filter(pair -> pair.face < pair.other)
                .forEach(pair -> rivals.put(pair, rivals(pair, unpaired) + rivals(reversed(pair), unpaired)));
        List<Pair> pairs = rivals.keySet().stream()
                .sorted(Comparator.<Pair>comparingInt(rivals::get).thenComparingDouble(Pair::thickness))
                .toList();
        List<Strip> sure = pairs.stream()
                .flatMap(pair -> take(pair, Pairing::isLong).stream())
                .toList();
        Nearby walls = new Nearby(sure, Strip::box);
        List<Strip> found = new ArrayList<>(sure);
        Set<List<Long>> stubs = new HashSet<>();
        for (Pair pair : pairs) {
            found.addAll(take(pair, stub -> {
                Point middle = stub.axis().middle();
                List<Strip> near = walls.meeting(stub.box().grown(thickest)).stream()
                        .map(sure::get)
                        .toList();
                return near.stream().anyMatch(wall -> Math.abs(wall.thickness() - stub.thickness()) <= Strip.SLACK)
                        && near.stream().noneMatch(wall -> wall.holds(middle))
                        && stubs.add(List.of(Math.round(middle.x() * 100), Math.round(middle.y() * 100)));
            }));
        }
        return Strip.merged(found, thickest + Strip.SLACK, this::hasFace);
    }

    /** Leaves out the stretches of lines that lie on none of the walls that were made. Their ends and corners do. */
    void tally(List<Strip> walls, Tally tally) {
        Nearby near = new Nearby(walls, Strip::box);
        for (int i = 0; i < faces.size(); i++) {
            Strip face = faces.get(i);
            Spans rest = free.get(i);
            for (int found : near.meeting(face.box().grown(thickest))) {
                rest.cut(covered(face, walls.get(found)));
            }
            rest.in(new Span(0, face.length())).stream()
                    .filter(span -> span.length() > THINNEST)
                    .forEach(
                            span -> tally.leave(Remark.UNPAIRED, face.part(span).axis()));
        }
    }

    private List<Pair> beside(int index) {
        Strip face = faces.get(index);
        Span whole = new Span(0, face.length());
        List<Pair> near = new ArrayList<>();
        for (int i : nearby.meeting(face.box().grown(thickest + Strip.SLACK))) {
            Strip other = faces.get(i);
            Span span = face.shadow(other.axis()).within(whole);
            if (i != index && span.counts() && face.isParallel(other)) {
                Point there = other.axis()
                        .at(other.axis().along(face.part(span).axis().middle()));
                near.add(new Pair(index, i, span, face.axis().across(there)));
            }
        }
        near.sort(Comparator.comparingDouble(Pair::thickness));
        List<Pair> pairs = new ArrayList<>();
        for (int side : List.of(-1, 1)) {
            Spans open = new Spans(face.length());
            for (Pair pair : near) {
                if (side * pair.offset > Strip.SLACK && pair.thickness() <= thickest + Strip.SLACK) {
                    open.in(pair.span).stream()
                            .filter(span -> pair.thickness() >= THINNEST)
                            .forEach(span -> pairs.add(new Pair(index, pair.other, span, pair.offset)));
                    open.cut(pair.span);
                }
            }
        }
        return pairs;
    }

    /** 1 if its face could pair on its other side instead, and else 0. */
    private static int rivals(Pair pair, Map<Side, Spans> unpaired) {
        Spans behind = unpaired.get(new Side(pair.face, pair.offset < 0));
        return behind != null
                        && behind.in(pair.span).stream()
                                        .mapToDouble(Span::length)
                                        .sum()
                                < pair.span.length() - 2 * Strip.SLACK
                ? 1
                : 0;
    }

    private Pair reversed(Pair pair) {
        Segment line = faces.get(pair.face).part(pair.span).axis();
        Strip other = faces.get(pair.other);
        return new Pair(pair.other, pair.face, other.shadow(line), other.axis().across(line.middle()));
    }

    /** The walls that meet a condition, where both faces of a pair are still free. */
    private List<Strip> take(Pair pair, Predicate<Strip> condition) {
        Strip face = faces.get(pair.face);
        Strip other = faces.get(pair.other);
        List<Strip> walls = new ArrayList<>();
        for (Span own : free.get(pair.face).in(pair.span)) {
            for (Span shared :
                    free.get(pair.other).in(other.shadow(face.part(own).axis()))) {
                Span span = face.shadow(other.part(shared).axis());
                Strip wall = new Strip(face.part(span).axis(), Strip.rounded(pair.thickness()))
                        .shifted(face.axis().direction().normal().times(pair.offset / 2));
                if (condition.test(wall)) {
                    walls.add(wall);
                    free.get(pair.face).cut(span);
                    free.get(pair.other).cut(shared);
                }
            }
        }
        return walls;
    }

    private static boolean isLong(Strip wall) {
        return wall.length() > wall.thickness() + Strip.SLACK;
    }

    /** Whether one face runs on across a gap, as it does where another wall or a pilaster meets the other. */
    private boolean hasFace(Strip gap) {
        Point side = gap.axis().direction().normal().times(gap.thickness() / 2);
        return nearby.meeting(gap.box().grown(Strip.SLACK)).stream()
                .map(i -> faces.get(i).axis())
                .anyMatch(face -> Stream.of(
                                gap.shifted(side).axis(),
                                gap.shifted(side.times(-1)).axis())
                        .anyMatch(edge -> face.touches(edge.from()) && face.touches(edge.to())));
    }

    /** The stretch of a face inside a wall, which reaches on past its ends to the outer faces of its corners. */
    private Span covered(Strip face, Strip wall) {
        Segment line = face.axis();
        Segment axis = wall.axis();
        double half = wall.thickness() / 2 + Segment.TOLERANCE;
        double past = face.isParallel(wall) ? thickest / 2 : Segment.TOLERANCE;
        return between(axis.across(line.from()), axis.direction().cross(line.direction()), -half, half)
                .within(between(
                        axis.along(line.from()), axis.direction().dot(line.direction()), -past, wall.length() + past));
    }

    /** Where a value that grows at some rate along a line lies between two bounds. */
    private static Span between(double value, double rate, double least, double most) {
        double slope = Math.abs(rate) < 1e-9 ? 1e-9 : rate;
        double first = (least - value) / slope;
        double second = (most - value) / slope;
        return new Span(Math.min(first, second), Math.max(first, second));
    }
}
