package cl.nazca.fem.solver;

import java.util.Arrays;

/** Sets of numbers held as sorted arrays. */
final class SortedInts {
    private SortedInts() {}

    /** The distinct values in rising order. It sorts its argument in place. */
    static int[] distinct(int[] values) {
        Arrays.sort(values);
        int count = 0;
        for (int value : values) {
            if (count == 0 || values[count - 1] != value) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }
}
