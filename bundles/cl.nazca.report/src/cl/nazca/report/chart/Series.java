package cl.nazca.report.chart;

import cl.nazca.codes.Evaluation;
import java.util.List;
import java.util.stream.IntStream;

/** Results under the name that a legend gives them, and the look of their curves. */
public record Series(String name, Evaluation evaluation, Look look) {
    /** Each evaluation under the title of its edition. */
    public static List<Series> ofEditions(List<Evaluation> evaluations) {
        return IntStream.range(0, evaluations.size())
                .mapToObj(i -> new Series(evaluations.get(i).edition().title(), evaluations.get(i), Look.nth(i)))
                .toList();
    }
}
