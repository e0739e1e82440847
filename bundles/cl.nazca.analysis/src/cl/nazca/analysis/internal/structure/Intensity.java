package cl.nazca.analysis.internal.structure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A downward load: what of it counts as seismic weight, and what it is in each gravity pattern. */
public record Intensity(double seismic, List<Double> patterns) {
    Intensity plus(Intensity other) {
        return new Intensity(
                seismic + other.seismic,
                IntStream.range(0, patterns.size())
                        .mapToObj(i -> patterns.get(i) + other.patterns.get(i))
                        .toList());
    }

    Intensity times(double factor) {
        return new Intensity(
                seismic * factor, patterns.stream().map(value -> value * factor).toList());
    }

    /** Its value in each pattern, over a length or an area. */
    public double[] over(double size) {
        double[] values = new double[patterns.size()];
        Arrays.setAll(values, i -> size * patterns.get(i));
        return values;
    }
}
