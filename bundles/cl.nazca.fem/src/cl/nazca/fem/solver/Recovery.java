package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Freedom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads gauges while the back substitution passes their elements, so that no motion has to be kept for them. Sums are
 * made in the order of the fronts, and do not depend on the threads.
 */
final class Recovery {
    private final Equations numbering;
    private final List<Gauge> gauges;
    private final BitSet wanted = new BitSet();
    private final Map<Element, List<Term>> terms = new IdentityHashMap<>();

    private record Term(int gauge, Gauge.Corner corner) {}

    Recovery(Equations numbering, List<Gauge> gauges, int[] watched) {
        this.numbering = numbering;
        this.gauges = gauges;
        for (int freedom : watched) {
            numbering.expand(freedom, (equation, factor) -> wanted.set(equation));
        }
        for (int i = 0; i < gauges.size(); i++) {
            for (Gauge.Corner corner : gauges.get(i).corners()) {
                terms.computeIfAbsent(corner.element(), element -> new ArrayList<>(2))
                        .add(new Term(i, corner));
            }
        }
    }

    /** Whether the motion of an equation is to be kept. */
    boolean keeps(int equation) {
        return wanted.get(equation);
    }

    /** Whether anything is read among a range of equations. */
    boolean needs(int from, int to) {
        int next = wanted.nextSetBit(from);
        return !gauges.isEmpty() || next >= 0 && next < to;
    }

    /** Adds the part of one element to the sums of its gauges. */
    void read(Element element, double[][] motions, int cases, Map<Integer, double[][]> sums) {
        List<Term> own = terms.get(element);
        if (own == null) {
            return;
        }
        double[][] stiffness = numbering.matrix(element);
        double[][] local = new double[stiffness.length][];
        Arrays.setAll(
                local,
                i -> motion(Freedom.COUNT * element.nodes()[i / Freedom.COUNT] + i % Freedom.COUNT, motions, cases));
        double[][] opposite = new double[Freedom.COUNT][cases];
        for (Term term : own) {
            for (int i = 0; i < Freedom.COUNT; i++) {
                Arrays.fill(opposite[i], 0);
                DenseKernels.subtract(
                        opposite[i], 0, local, stiffness[Freedom.COUNT * term.corner.index() + i], 0, local.length);
            }
            double[][] sum = sums.computeIfAbsent(term.gauge, gauge -> new double[Freedom.COUNT][cases]);
            for (int i = 0; i < Freedom.COUNT; i++) {
                DenseKernels.subtract(
                        sum[i], 0, opposite, gauges.get(term.gauge).shares(term.corner, i), 0, Freedom.COUNT);
            }
        }
    }

    /** The motion of a freedom, which may be the very row of its equation. */
    double[] motion(int freedom, double[][] motions, int cases) {
        int own = numbering.own(freedom);
        if (own >= 0) {
            return motions[own];
        }
        double[] sum = new double[cases];
        numbering.expand(freedom, (equation, factor) -> DenseKernels.subtractOne(sum, 0, motions[equation], -factor));
        return sum;
    }

    static void merge(Map<Integer, double[][]> from, Map<Integer, double[][]> into) {
        from.forEach((gauge, part) -> into.merge(gauge, part, (sum, more) -> {
            for (int i = 0; i < sum.length; i++) {
                DenseKernels.subtractOne(sum[i], 0, more[i], -1);
            }
            return sum;
        }));
    }
}
