package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.work.Key;
import cl.nazca.fem.work.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The gauges and the watched freedoms of a placed substructure, numbered within it so that equal ones are read once. */
final class Probed {
    private final Placed placed;
    private final Influence[] inner;
    private final int[][] innerGauges;
    private final List<Gauge.Share> shares = new ArrayList<>();

    /** By threes, for each of the shares: a part, its corner, and a gauge. */
    private final int[] corners;

    private final int[] gauges;
    private final int[] watched;

    /** A corner of a gauge, by the gauge's number in the assembly. */
    record Term(int gauge, Gauge.Corner corner) {}

    /** Takes its inner parts with their influences, the terms of every element, and its watched unknowns. */
    Probed(Placed placed, List<Probed> parts, List<Influence> inner, Map<Element, List<Term>> terms, int[] watched) {
        this.placed = placed;
        this.inner = inner.toArray(Influence[]::new);
        this.watched = watched;
        Map<Integer, Integer> numbers = new HashMap<>();
        innerGauges = new int[parts.size()][];
        Arrays.setAll(
                innerGauges,
                i -> Arrays.stream(parts.get(i).gauges)
                        .map(gauge -> numbers.computeIfAbsent(gauge, key -> numbers.size()))
                        .toArray());
        IntStream.Builder found = IntStream.builder();
        for (int i = 0; i < placed.elements().length; i++) {
            List<Term> own = terms.get(placed.elements()[i]);
            if (own != null) {
                add(parts.size() + i, own, numbers, found);
            }
        }
        corners = found.build().toArray();
        gauges = new int[numbers.size()];
        numbers.forEach((gauge, number) -> gauges[number] = gauge);
    }

    private void add(int part, List<Term> terms, Map<Integer, Integer> numbers, IntStream.Builder found) {
        for (Term term : terms) {
            found.add(part).add(term.corner.index()).add(numbers.computeIfAbsent(term.gauge, key -> numbers.size()));
            shares.add(term.corner.share());
        }
    }

    Placed placed() {
        return placed;
    }

    /** The number in the assembly of each of its gauges. */
    int[] gauges() {
        return gauges;
    }

    Key<Influence> key() {
        return new Key<>(Influence.class, placed.structure(), inner, innerGauges, corners, shares, watched);
    }

    Influence influence(Pace pace) {
        List<Influence.Tap> taps = new ArrayList<>();
        for (int part = 0; part < inner.length; part++) {
            taps.add(new Influence.Tap(part, innerGauges[part], inner[part].rows()));
        }
        for (int i = 0; i < shares.size(); i++) {
            int part = corners[3 * i];
            taps.add(Influence.Tap.of(
                    part, placed.structure().block(part), corners[3 * i + 1], shares.get(i), corners[3 * i + 2]));
        }
        return new Influence(placed.structure(), taps, gauges.length, watched, pace);
    }
}
