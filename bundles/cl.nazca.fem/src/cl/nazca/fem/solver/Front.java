package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Freedom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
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
        int size = equations.length;
        double[][] rows = new double[size][size];
        double[] diagonals = new double[size];
        elements.forEach(element -> assemble(element, numbering, rows, diagonals));
        updates.forEach(update -> assemble(update, rows, diagonals));
        int loose = DenseKernels.eliminate(rows, pivots, diagonals);
        if (loose >= 0) {
            throw numbering.loose(first + loose);
        }
        factor = Arrays.copyOf(rows, pivots);
        done.accept(pivots);
        return new Update(equations, pivots, rows, diagonals);
    }

    /**
     * Works out the motion of this front's equations and all below, where no load acts on them, from that of the
     * later ones. Each equation has a row with one value to a case; only the wanted rows are left in place.
     */
    void substitute(double[][] motions, int cases, BitSet wanted, IntConsumer done) {
        double[][] local = new double[equations.length][];
        for (int i = pivots; i < local.length; i++) {
            local[i] = motions[equations[i]];
        }
        for (int i = pivots - 1; i >= 0; i--) {
            local[i] = new double[cases];
            DenseKernels.subtract(local[i], 0, local, factor[i], i + 1, local.length);
            DenseKernels.scale(local[i], 0, 1 / factor[i][i]);
            motions[first + i] = local[i];
        }
        done.accept(pivots);
        children().forEach(child -> child.substitute(motions, cases, wanted, done));
        double[] dropped = new double[0];
        for (int equation = first; equation < first + pivots; equation++) {
            if (!wanted.get(equation)) {
                motions[equation] = dropped;
            }
        }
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
        double[][] stiffness = element.stiffness().get();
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
