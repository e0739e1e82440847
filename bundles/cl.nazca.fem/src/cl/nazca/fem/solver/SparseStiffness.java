package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.Freedom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The upper triangle of an assembly's stiffness in compressed columns, for other solvers. The free freedoms come node
 * by node, and the masters last. A term that is zero in every element is left out.
 *
 * @param starts where each column starts among the rows and values, and then their length
 * @param rows rising within each column
 */
public record SparseStiffness(int[] starts, int[] rows, double[] values) {
    private record Term(int freedom, int equation, double share) {}

    public static SparseStiffness of(Assembly assembly) {
        BitSet free = new BitSet();
        for (Element element : assembly.elements()) {
            for (int node : element.nodes()) {
                element.form().held().forEach(way -> free.set(Assembly.key(node, way), !assembly.isTied(node, way)));
            }
        }
        int[] keys = free.stream().toArray();
        int[][] columns = new int[keys.length + assembly.masters()][0];
        double[][] sums = new double[columns.length][0];
        Map<Form, double[][]> matrices = new HashMap<>();
        for (Element element : assembly.elements()) {
            double[][] matrix = matrices.computeIfAbsent(element.form(), Form::matrix);
            List<Term> terms = new ArrayList<>();
            for (int i = 0; i < matrix.length; i++) {
                int row = i;
                int freedom = Freedom.COUNT * element.nodes()[i / Freedom.COUNT] + i % Freedom.COUNT;
                if (free.get(freedom)) {
                    terms.add(new Term(row, Arrays.binarySearch(keys, freedom), 1));
                }
                assembly.follow(freedom, (master, share) -> terms.add(new Term(row, keys.length + master, share)));
            }
            for (Term column : terms) {
                for (Term row : terms) {
                    double value = row.share * column.share * matrix[row.freedom][column.freedom];
                    if (row.equation <= column.equation && value != 0) {
                        add(columns, sums, row.equation, column.equation, value);
                    }
                }
            }
        }
        int[] starts = new int[columns.length + 1];
        for (int i = 0; i < columns.length; i++) {
            starts[i + 1] = starts[i] + columns[i].length;
        }
        return new SparseStiffness(
                starts,
                Arrays.stream(columns).flatMapToInt(Arrays::stream).toArray(),
                Arrays.stream(sums).flatMapToDouble(Arrays::stream).toArray());
    }

    private static void add(int[][] columns, double[][] sums, int row, int column, double value) {
        int place = Arrays.binarySearch(columns[column], row);
        if (place < 0) {
            place = ~place;
            int after = columns[column].length - place;
            columns[column] = Arrays.copyOf(columns[column], place + after + 1);
            sums[column] = Arrays.copyOf(sums[column], place + after + 1);
            System.arraycopy(columns[column], place, columns[column], place + 1, after);
            System.arraycopy(sums[column], place, sums[column], place + 1, after);
            columns[column][place] = row;
            sums[column][place] = 0;
        }
        sums[column][place] += value;
    }
}
