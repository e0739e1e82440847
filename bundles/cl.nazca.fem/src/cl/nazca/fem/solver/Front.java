package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Freedom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One step of a multifrontal Cholesky factorization (Duff and Reid, 1983): a dense matrix that sums some elements and
 * what its children leave, and eliminates the equations that no later front touches.
 */
final class Front {
    /** Children are worked on all cores where they hold at least this many equations. */
    private static final int PARALLEL = 3000;

    private final List<Front> children;
    private final List<Element> elements = new ArrayList<>();
    private final int first;
    private final int pivots;
    private final int descendants;

    /** The pivots, then the later equations that they are coupled to, in rising order. */
    private int[] equations = new int[0];

    private double[][] factor = new double[0][];

    /**
     * What a front leaves to its parent, over the front's own equations.
     *
     * @param diagonals the sum of the sizes of the elements' diagonal terms
     */
    record Update(int[] equations, int start, double[][] rows, double[] diagonals) {}

    /** The loads that a front passes to its parent, over the front's own equations. */
    record Passed(int[] equations, int start, double[][] rows) {
        void addTo(IntFunction<double[]> target) {
            for (int i = start; i < rows.length; i++) {
                DenseKernels.subtractOne(target.apply(equations[i]), 0, rows[i], -1);
            }
        }
    }

    Front(List<Front> children, int first, int pivots) {
        this.children = children;
        this.first = first;
        this.pivots = pivots;
        this.descendants = children.stream()
                .mapToInt(child -> child.descendants + child.pivots)
                .sum();
    }

    void add(Element element) {
        elements.add(element);
    }

    /** Factors this front and all below it, and tells how many equations each step did. */
    Update factor(Equations numbering, IntConsumer done) {
        List<Update> updates =
                children().map(child -> child.factor(numbering, done)).toList();
        equations = gather(numbering, updates);
        Update sum = sum(numbering, updates);
        int loose = DenseKernels.eliminate(sum.rows, pivots, sum.diagonals);
        if (loose >= 0) {
            throw numbering.loose(first + loose);
        }
        factor = Arrays.copyOf(sum.rows, pivots);
        done.accept(pivots);
        return sum;
    }

    /** Eliminates a factored front again with its diagonal lowered, only to count the negative pivots. */
    Update count(Equations numbering, double[] shifts, AtomicInteger negative) {
        Update sum = sum(
                numbering,
                children()
                        .map(child -> child.count(numbering, shifts, negative))
                        .toList());
        for (int i = 0; i < pivots; i++) {
            sum.rows[i][i] -= shifts[first + i];
        }
        negative.addAndGet(DenseKernels.negativePivots(sum.rows, pivots));
        return sum;
    }

    private Update sum(Equations numbering, List<Update> updates) {
        Update sum = new Update(
                equations, pivots, new double[equations.length][equations.length], new double[equations.length]);
        elements.forEach(element -> assemble(element, numbering, sum.rows, sum.diagonals));
        updates.forEach(update -> assemble(update, sum.rows, sum.diagonals));
        return sum;
    }

    /** The forward pass over the loads of this front and all below it. An equation without load has no row. */
    Optional<Passed> reduce(double[][] loads, int cases) {
        List<Passed> passed = children()
                .map(child -> child.reduce(loads, cases))
                .flatMap(Optional::stream)
                .toList();
        if (passed.isEmpty() && Arrays.stream(loads, first, first + pivots).allMatch(Objects::isNull)) {
            return Optional.empty();
        }
        double[][] local = new double[equations.length][];
        Arrays.setAll(local, i -> i < pivots && loads[first + i] != null ? loads[first + i] : new double[cases]);
        passed.forEach(part -> part.addTo(equation -> local[Arrays.binarySearch(equations, equation)]));
        double[] column = new double[pivots];
        for (int i = 0; i < local.length; i++) {
            int above = Math.min(i, pivots);
            for (int k = 0; k < above; k++) {
                column[k] = factor[k][i];
            }
            DenseKernels.subtract(local[i], 0, local, column, 0, above);
            if (i < pivots) {
                DenseKernels.scale(local[i], 0, 1 / factor[i][i]);
                loads[first + i] = local[i];
            }
        }
        return Optional.of(new Passed(equations, pivots, local));
    }

    /**
     * The backward pass: turns the reduced loads of this front and all below into motions, from those of the later
     * equations, and returns the sums of the gauges. Only the rows that are watched are left in place.
     */
    Map<Integer, double[][]> substitute(double[][] motions, int cases, Recovery recovery, IntConsumer done) {
        Map<Integer, double[][]> sums = new HashMap<>();
        if (!recovery.needs(first - descendants, first + pivots)) {
            return sums;
        }
        double[][] local = new double[equations.length][];
        Arrays.setAll(local, i -> motions[equations[i]] != null ? motions[equations[i]] : new double[cases]);
        for (int i = pivots - 1; i >= 0; i--) {
            DenseKernels.subtract(local[i], 0, local, factor[i], i + 1, local.length);
            DenseKernels.scale(local[i], 0, 1 / factor[i][i]);
            motions[first + i] = local[i];
        }
        done.accept(pivots);
        elements.forEach(element -> recovery.read(element, motions, cases, sums));
        children()
                .map(child -> child.substitute(motions, cases, recovery, done))
                .toList()
                .forEach(part -> Recovery.merge(part, sums));
        double[] dropped = new double[0];
        for (int equation = first; equation < first + pivots; equation++) {
            if (!recovery.keeps(equation)) {
                motions[equation] = dropped;
            }
        }
        return sums;
    }

    /** The terms of the factor in this front and all below it. */
    long terms() {
        return (long) pivots * equations.length
                - (long) pivots * (pivots - 1) / 2
                + children.stream().mapToLong(Front::terms).sum();
    }

    private Stream<Front> children() {
        return descendants >= PARALLEL ? children.parallelStream() : children.stream();
    }

    private int[] gather(Equations numbering, List<Update> updates) {
        IntStream.Builder all = IntStream.builder();
        IntStream.range(first, first + pivots).forEach(all);
        for (Update update : updates) {
            Arrays.stream(update.equations, update.start, update.equations.length)
                    .forEach(all);
        }
        for (Element element : elements) {
            for (int node : element.nodes()) {
                for (int i = 0; i < Freedom.COUNT; i++) {
                    numbering.expand(Freedom.COUNT * node + i, (equation, factorOfTerm) -> all.add(equation));
                }
            }
        }
        return SortedInts.distinct(all.build().toArray());
    }

    private void assemble(Element element, Equations numbering, double[][] rows, double[] diagonals) {
        double[][] stiffness = numbering.matrix(element);
        ElementTerms terms = new ElementTerms(stiffness.length);
        for (int i = 0; i < stiffness.length; i++) {
            int freedom = i;
            numbering.expand(
                    Freedom.COUNT * element.nodes()[i / Freedom.COUNT] + i % Freedom.COUNT,
                    (equation, share) -> terms.add(freedom, Arrays.binarySearch(equations, equation), share));
        }
        for (int a = 0; a < terms.count; a++) {
            double[] source = stiffness[terms.freedoms[a]];
            int place = terms.places[a];
            double[] row = rows[place];
            diagonals[place] += terms.shares[a] * terms.shares[a] * source[terms.freedoms[a]];
            for (int b = 0; b < terms.count; b++) {
                if (terms.places[b] >= place) {
                    row[terms.places[b]] += terms.shares[a] * terms.shares[b] * source[terms.freedoms[b]];
                }
            }
        }
    }

    private void assemble(Update update, double[][] rows, double[] diagonals) {
        int[] places = new int[update.equations.length];
        for (int i = update.start; i < places.length; i++) {
            places[i] = Arrays.binarySearch(equations, update.equations[i]);
        }
        for (int i = update.start; i < places.length; i++) {
            double[] source = update.rows[i];
            double[] row = rows[places[i]];
            diagonals[places[i]] += update.diagonals[i];
            for (int j = i; j < places.length; j++) {
                row[places[j]] += source[j];
            }
        }
    }

    /** Where each freedom of an element goes in the front, and with what factor. */
    private static final class ElementTerms {
        private int[] freedoms;
        private int[] places;
        private double[] shares;
        private int count;

        ElementTerms(int capacity) {
            freedoms = new int[capacity];
            places = new int[capacity];
            shares = new double[capacity];
        }

        void add(int freedom, int place, double share) {
            if (count == freedoms.length) {
                freedoms = Arrays.copyOf(freedoms, 2 * count);
                places = Arrays.copyOf(places, 2 * count);
                shares = Arrays.copyOf(shares, 2 * count);
            }
            freedoms[count] = freedom;
            places[count] = place;
            shares[count++] = share;
        }
    }
}
