package cl.nazca.report.drawing;

import java.util.List;

/**
 * How a line looks.
 *
 * @param dashes the lengths of its dashes and gaps in turn; none for a solid line
 */
public record Stroke(int color, double width, List<Integer> dashes) {
    public static Stroke solid(int color, double width) {
        return new Stroke(color, width, List.of());
    }

    public Stroke dashed(Integer... lengths) {
        return new Stroke(color, width, List.of(lengths));
    }
}
