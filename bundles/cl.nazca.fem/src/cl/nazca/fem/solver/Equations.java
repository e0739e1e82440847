package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.Freedom;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Numbers the unknowns of an assembly: the free freedoms in the order of elimination, then the masters. */
final class Equations {
    private static final int FREE = -1;
    private static final int ABSENT = -2;
    private static final int TIED = -3;

    /** For each freedom of each node, its equation or one of the marks above. */
    private final int[] numbers;

    private final Map<Integer, Assembly.Tie> ties;
    private final int masters;
    private final Map<Form, double[][]> matrices = new ConcurrentHashMap<>();
    private int free;

    /** Receives one term of a freedom. */
    interface Terms {
        void accept(int equation, double factor);
    }

    Equations(Assembly assembly) {
        ties = assembly.ties();
        masters = assembly.masters();
        numbers = new int[Freedom.COUNT * assembly.nodes().size()];
        Arrays.fill(numbers, ABSENT);
        for (Element element : assembly.elements()) {
            for (int node : element.nodes()) {
                element.form().held().forEach(freedom -> numbers[Assembly.key(node, freedom)] = FREE);
            }
        }
        ties.keySet().forEach(freedom -> numbers[freedom] = TIED);
    }

    double[][] matrix(Element element) {
        return matrices.computeIfAbsent(element.form(), Form::matrix);
    }

    /** How many free freedoms a node has. */
    int weight(int node) {
        int count = 0;
        for (int i = 0; i < Freedom.COUNT; i++) {
            count += numbers[Freedom.COUNT * node + i] >= FREE ? 1 : 0;
        }
        return count;
    }

    /** Gives the next equations to the free freedoms of a node. */
    void number(int node) {
        for (int i = Freedom.COUNT * node; i < Freedom.COUNT * (node + 1); i++) {
            if (numbers[i] == FREE) {
                numbers[i] = free++;
            }
        }
    }

    /** The free equations numbered so far. Once all are, the masters follow from this number. */
    int free() {
        return free;
    }

    int total() {
        return free + masters;
    }

    /** The equation of a free freedom or of a master, and a negative number for any other. */
    int own(int freedom) {
        return freedom < 0 ? free + ~freedom : numbers[freedom];
    }

    /** Spells out a freedom, named as {@link Assembly} does, as a sum of equations. */
    void expand(int freedom, Terms terms) {
        int number = own(freedom);
        if (number >= 0) {
            terms.accept(number, 1);
        } else if (number == TIED) {
            Assembly.Tie tie = Objects.requireNonNull(ties.get(freedom));
            for (int i = 0; i < tie.unknowns().length; i++) {
                terms.accept(free + tie.unknowns()[i], tie.factors()[i]);
            }
        }
    }

    /** The report of a free equation that nothing holds. */
    LooseFreedomException loose(int equation) {
        int freedom = IntStream.range(0, numbers.length)
                .filter(i -> numbers[i] == equation)
                .findFirst()
                .orElseThrow();
        return new LooseFreedomException(freedom / Freedom.COUNT, Freedom.values()[freedom % Freedom.COUNT]);
    }
}
