package cl.nazca.records.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cl.nazca.codes.Registry;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.records.Accelerogram;
import cl.nazca.records.Oscillator;
import cl.nazca.records.RecordScaling;
import cl.nazca.records.Target;
import cl.nazca.testing.Samples;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are closed-form responses of a linear oscillator. */
class OscillatorTest {
    @ParameterizedTest
    @CsvSource({"0.03, 0", "0.3, 0.05", "2, 0.2"})
    void aSuddenSteadyAccelerationOvershoots(double period, double damping) {
        double expected = 0.2 * (1 + Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping)));
        assertEquals(
                expected,
                new Oscillator(period, damping).pseudoAcceleration(motion(0.01, 6, time -> 0.2)),
                0.0005 * expected);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.05", "1, 0.02"})
    void resonanceAmplifiesByOneOverTwiceTheDamping(double period, double damping) {
        Accelerogram sine = motion(0.001, 80, time -> 0.1 * Math.sin(2 * Math.PI * time / period));
        assertEquals(
                0.1 / (2 * damping),
                new Oscillator(period, damping).pseudoAcceleration(sine),
                0.001 * 0.1 / (2 * damping));
    }

    @Test
    void aShortPulsePeaksAfterItEnds() {
        // A rectangular pulse of length t gives 2 sin(π t / T) times its height.
        assertEquals(
                0.3 * 2 * Math.sin(Math.PI * 0.2 / 2),
                new Oscillator(2, 0).pseudoAcceleration(motion(0.01, 0.2, time -> 0.3)),
                1e-4);
    }

    @Test
    void aRecordIsScaledByTheRatioOfTheSpectra() {
        // A steady acceleration has a flat spectrum, and so has this site.
        Building building = Samples.reference("frame-4");
        building.getSite().setSpectrum(Samples.parse("""
                'materials': [], 'sections': [], 'stories': [],
                'site': {'spectrum': {'points': [{'period': 0, 'acceleration': 0.9}, {'period': 4, 'acceleration': 0.9}]}}
                """).getSite().getSpectrum());
        List<Target> targets = List.of(Target.of(Registry.installed().get("ds61"), building));
        List<Accelerogram> motions =
                List.of(motion(0.01, 30, time -> 0.2), new Accelerogram("up", 0.01, new double[] {0, 0.1}, true));
        List<RecordScaling.Scaled> scaled = new RecordScaling(motions, targets, 0.2, 1.5).channels();
        double expected = 0.9 / (0.2 * (1 + Math.exp(-Math.PI * 0.05 / Math.sqrt(1 - 0.0025))));
        assertEquals(expected, scaled.get(0).fit().orElseThrow(), 0.002);
        assertEquals(expected, scaled.get(0).cover().orElseThrow(), 0.002);
        assertEquals(OptionalDouble.empty(), scaled.get(1).fit());
        assertThrows(InputException.class, () -> new RecordScaling(motions, targets, 0.2, 5));
    }

    private static Accelerogram motion(double step, double duration, DoubleUnaryOperator ground) {
        return new Accelerogram(
                "test",
                step,
                IntStream.rangeClosed(0, (int) Math.round(duration / step))
                        .mapToDouble(i -> ground.applyAsDouble(i * step))
                        .toArray(),
                false);
    }
}
