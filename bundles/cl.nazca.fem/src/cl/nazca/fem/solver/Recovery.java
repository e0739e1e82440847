package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.sparse.Chains;
import cl.nazca.fem.sparse.DenseKernels;
import cl.nazca.fem.sparse.Summand;
import cl.nazca.fem.work.Key;
import cl.nazca.fem.work.Memo;
import cl.nazca.fem.work.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Reads some gauges and freedoms of a factored assembly. Sums are made in the order of the parts, and do not depend on the
 * threads.
 */
public final class Recovery {
    private final Condensation whole;
    private final int[] watched;
    private final List<Probed> panels;
    private final List<Influence> panelInfluences;
    private final List<Probed> stacks;
    private final List<Influence> influences;

    /** Where the panels of each stack start. */
    private final int[] firstPanels;

    /** The stack of each watched freedom, or -1, and its reading there. */
    private final int[] watchedStacks;

    private final int[] watchedReadings;

    /** The parts of each gauge: by twos, a stack and the first of six readings there. */
    private final int[][] parts;

    /**
     * Prepares the readings.
     *
     * @param watched freedoms of no inner node, named as {@link Assembly} does
     */
    public Recovery(Condensation whole, List<Gauge> gauges, int[] watched, Memo memo, DoubleConsumer progress) {
        this.whole = whole;
        this.watched = watched;
        Pace pace = new Pace(progress, 2);
        Map<Element, List<Probed.Term>> terms = terms(gauges);
        List<Placed> placed = whole.stacks();
        firstPanels = new int[placed.size() + 1];
        for (int i = 0; i < placed.size(); i++) {
            firstPanels[i + 1] = firstPanels[i] + placed.get(i).inner().size();
        }
        panels = placed.stream().flatMap(stack -> stack.inner().stream()).toList().parallelStream()
                .map(panel -> new Probed(panel, List.of(), List.of(), terms, new int[0]))
                .toList();
        panelInfluences = influences(panels, memo, pace);
        watchedStacks = Arrays.stream(watched).map(whole::stackOf).toArray();
        Chains own = new Chains(placed.size(), watched.length);
        IntStream.range(0, watched.length)
                .filter(i -> watchedStacks[i] >= 0)
                .forEach(i -> own.add(watchedStacks[i], i));
        stacks = IntStream.range(0, placed.size())
                .parallel()
                .mapToObj(i -> new Probed(
                        placed.get(i),
                        panels.subList(firstPanels[i], firstPanels[i + 1]),
                        panelInfluences.subList(firstPanels[i], firstPanels[i + 1]),
                        terms,
                        Arrays.stream(own.get(i))
                                .map(k -> whole.unknownOf(watched[k]))
                                .toArray()))
                .toList();
        influences = influences(stacks, memo, pace);
        watchedReadings = new int[watched.length];
        parts = new int[gauges.size()][0];
        for (int stack = 0; stack < stacks.size(); stack++) {
            int reading = 0;
            for (int gauge : stacks.get(stack).gauges()) {
                parts[gauge] = Arrays.copyOf(parts[gauge], parts[gauge].length + 2);
                parts[gauge][parts[gauge].length - 2] = stack;
                parts[gauge][parts[gauge].length - 1] = reading;
                reading += Freedom.COUNT;
            }
            for (int i : own.get(stack)) {
                watchedReadings[i] = reading++;
            }
        }
    }

    /** The readings under a unit motion of each master in turn, with the others held. */
    public Readings underMasters() {
        double[][] unit = new double[whole.masters()][whole.masters()];
        IntStream.range(0, unit.length).forEach(i -> unit[i][i] = 1);
        return new Read(unit, unit.length) {
            @Override
            void add(int stack, int reading, double[] sum) {
                double[] row = influences.get(stack).rows()[reading];
                Summand ties = whole.ties(stack);
                int[] rows = ties.rows();
                for (int i = 0; i < rows.length; i++) {
                    sum[ties.unknowns()[i]] += ties.factors()[i] * row[rows[i]];
                }
            }
        };
    }

    /** The readings under some loads. */
    public Readings under(Loads loads, Memo memo, DoubleConsumer progress) {
        Pace pace = new Pace(progress, 2);
        int cases = loads.cases();
        Influence.Held[] inner = hold(panels, panelInfluences, i -> new Influence.Held[0], loads, memo, pace);
        Influence.Held[] held = hold(
                stacks,
                influences,
                i -> Arrays.copyOfRange(inner, firstPanels[i], firstPanels[i + 1]),
                loads,
                memo,
                pace);
        double[][] forces = whole.onMasters(loads);
        for (int stack = 0; stack < held.length; stack++) {
            if (held[stack] != null) {
                whole.ties(stack).addLoads(held[stack].passed(), forces);
            }
        }
        double[][] masters = whole.motions(forces, cases);
        double[][][] kept = new double[held.length][][];
        Arrays.setAll(kept, stack -> DenseKernels.transposed(whole.ties(stack).motions(masters, cases), cases));
        return new Read(masters, cases) {
            @Override
            void add(int stack, int reading, double[] sum) {
                double[] row = influences.get(stack).rows()[reading];
                for (int i = 0; i < cases; i++) {
                    sum[i] += DenseKernels.dot(row, kept[stack][i]);
                }
                if (held[stack] != null) {
                    DenseKernels.add(sum, held[stack].readings()[reading], 1);
                }
            }
        };
    }

    /** Sums readings as they are asked for, so that they are not all held twice. */
    private abstract class Read implements Readings {
        private final double[][] masters;
        private final int cases;

        Read(double[][] masters, int cases) {
            this.masters = masters;
            this.cases = cases;
        }

        abstract void add(int stack, int reading, double[] sum);

        @Override
        public double[][] forces(int gauge) {
            double[][] sums = new double[Freedom.COUNT][cases];
            for (int k = 0; k < parts[gauge].length; k += 2) {
                for (int i = 0; i < sums.length; i++) {
                    add(parts[gauge][k], parts[gauge][k + 1] + i, sums[i]);
                }
            }
            return sums;
        }

        @Override
        public double[] motion(int index) {
            double[] sum = new double[cases];
            if (watchedStacks[index] >= 0) {
                add(watchedStacks[index], watchedReadings[index], sum);
            } else {
                whole.assembly()
                        .follow(watched[index], (master, factor) -> DenseKernels.add(sum, masters[master], factor));
            }
            return sum;
        }
    }

    private static Map<Element, List<Probed.Term>> terms(List<Gauge> gauges) {
        Map<Element, List<Probed.Term>> terms = new IdentityHashMap<>(
                gauges.stream().mapToInt(gauge -> gauge.corners().size()).sum());
        for (int i = 0; i < gauges.size(); i++) {
            for (Gauge.Corner corner : gauges.get(i).corners()) {
                terms.computeIfAbsent(corner.element(), element -> new ArrayList<>(2))
                        .add(new Probed.Term(i, corner));
            }
        }
        return terms;
    }

    private static List<Influence> influences(List<Probed> probed, Memo memo, Pace pace) {
        List<Influence> found = memo.getAll(
                probed.parallelStream().map(Probed::key).toList(),
                (i, inner) -> probed.get(i).influence(pace),
                pace);
        pace.advance(1);
        return found;
    }

    /** What the loads do in each substructure that has any. */
    private static Influence.Held[] hold(
            List<Probed> probed,
            List<Influence> influences,
            IntFunction<Influence.Held[]> inner,
            Loads loads,
            Memo memo,
            Pace pace) {
        List<Placed.Loading> own =
                probed.parallelStream().map(one -> one.placed().loading(loads)).toList();
        int[] loaded = IntStream.range(0, own.size())
                .filter(i -> own.get(i).rows().length > 0
                        || Arrays.stream(inner.apply(i)).anyMatch(Objects::nonNull))
                .toArray();
        List<Influence.Held> found = memo.getAll(
                Arrays.stream(loaded)
                        .parallel()
                        .mapToObj(i -> new Key<>(
                                Influence.Held.class,
                                influences.get(i),
                                own.get(i).unknowns(),
                                own.get(i).rows(),
                                inner.apply(i)))
                        .toList(),
                (k, unused) -> influences
                        .get(loaded[k])
                        .hold(own.get(loaded[k]).spread(), inner.apply(loaded[k]), loads.cases(), pace),
                pace);
        pace.advance(1);
        Influence.Held[] all = new Influence.Held[own.size()];
        IntStream.range(0, loaded.length).forEach(k -> all[loaded[k]] = found.get(k));
        return all;
    }
}
