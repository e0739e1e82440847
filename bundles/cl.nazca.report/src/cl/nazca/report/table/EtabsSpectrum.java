package cl.nazca.report.table;

import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.Terms;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A design spectrum as the text file that ETABS reads as "period vs value", with no header lines. Its ordinates are in
 * g and already hold I and R*, so the scale factor of its load case is g alone.
 */
public final class EtabsSpectrum {
    private EtabsSpectrum() {}

    /** Every hundredth of a second up to 5 s, and every tenth up to 10 s, as far as the spectrum goes. */
    public static String text(Spectrum spectrum) {
        return text(
                spectrum,
                IntStream.rangeClosed(0, 1000)
                        .filter(i -> i <= 500 || i % 10 == 0)
                        .mapToObj(i -> i / 100.0)
                        .filter(period -> period <= spectrum.longestPeriod())
                        .toList());
    }

    public static String text(Spectrum spectrum, List<Double> periods) {
        return periods.stream()
                .map(period -> Math.round(period * 1e4) / 1e4)
                .sorted()
                .distinct()
                .map(period -> String.format(
                                Locale.ROOT,
                                "%.4f\t%.6f",
                                period,
                                spectrum.ordinates()
                                        .apply(period)
                                        .get(Terms.DESIGN)
                                        .value())
                        + "\n")
                .collect(Collectors.joining());
    }
}
