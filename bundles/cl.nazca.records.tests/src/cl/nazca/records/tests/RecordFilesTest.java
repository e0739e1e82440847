package cl.nazca.records.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.base.InputException;
import cl.nazca.records.AccelerationUnit;
import cl.nazca.records.Accelerogram;
import cl.nazca.records.Oscillator;
import cl.nazca.records.RecordFiles;
import cl.nazca.testing.Fuzzer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file is written here, with six samples at 0.01 s and a peak of 0.25 g. */
class RecordFilesTest {
    private static final String RENADIC =
            """
            UNCORRECTED ACCELEROGRAM DATA
            CHAN  1: EW       (STA CHN:  1)
            NO. OF POINTS =      6  RECORD LENGTH =  0.050 SEC
            UNITS OF UNCOR ACCEL ARE SEC AND G/10.     MAX  = -0.250 G, AT 100.010 SEC
            """ + "    0    0    0    0    0\n".repeat(7) + "     0.000     0.000\n".repeat(7) + """
             99.990  0.000100.000  1.000100.010 -2.500100.020  0.500100.030  0.100
            100.040  0.000
            /&  END OF DATA FOR CHANNEL 1
            """;
    private static final String PEER = """
            PEER NGA STRONG MOTION DATABASE RECORD
            Quake, 1/1/2000, Station, 90
            ACCELERATION TIME SERIES IN UNITS OF G
            NPTS=    6, DT=   .0100 SEC
              .0000000E+00  .1000000E+00-.2500000E+00  .5000000E-01  .1000000E-01
              .0000000E+00
            """;
    private static final String COLUMNS = "t,a\n0.00,0\n0.01,1\n0.02,-2.5\n0.03,0.5\n0.04,0.1\n0.05,0\n";

    static Stream<String> files() {
        return Stream.of(
                RENADIC,
                RENADIC.replace("\n", "\r\n\r\n"),
                RENADIC.toLowerCase(Locale.ROOT),
                PEER,
                PEER.replace("NPTS=    6, DT=   .0100 SEC", "6   0.0100   NPTS, DT"),
                COLUMNS,
                COLUMNS.replace(",", ", "),
                COLUMNS.replace("t,a", "t,a\ns,g/10").replace('-', '−'),
                COLUMNS.replace(",", "\u00a0").replace("\n", "\n\"\"\n"),
                "\uFEFFViña del Mar\n\n" + COLUMNS.replace(',', ';').replace('.', ',') + ";\n",
                COLUMNS.replace(',', '\t').replace('.', ',').replace('\n', '\r'),
                "0\n1\n-2,5\n0,5\n0,1\n0");
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyFormGivesTheSameRecord(String text) {
        List<Accelerogram> channels = read(text);
        assertEquals(1, channels.size());
        assertEquals(0.25, channels.get(0).peak(), 1e-12);
        assertEquals(0.05, channels.get(0).duration(), 1e-9);
        assertEquals(0.01, channels.get(0).step(), 1e-9);
        assertFalse(channels.get(0).isVertical());
    }

    @Test
    void verticalChannelsAreKnownByName() {
        assertEquals(
                List.of(false, true, true),
                Stream.of(RENADIC + RENADIC.replace("EW", "V "), PEER.replace(", 90", ", UP"))
                        .flatMap(text -> read(text).stream())
                        .map(Accelerogram::isVertical)
                        .toList());
    }

    @Test
    void whatCouldMisleadIsRefused() {
        Map.of(
                        PEER.replace("6,", "7,"),
                        "states 7 samples",
                        PEER.replace("ACCELERATION", "VELOCITY"),
                        "AT2",
                        RENADIC.replace("G/10", "G"),
                        "states a peak of 0.25 g",
                        COLUMNS.replace("0.03,0.5\n", ""),
                        "not evenly spaced",
                        COLUMNS.replace("-2.5", "-250"),
                        "its peak is 25 g",
                        COLUMNS.replace("0.1\n", "x\n"),
                        "line 6")
                .forEach((text, words) -> assertTrue(
                        assertThrows(InputException.class, () -> read(text))
                                .getMessage()
                                .contains(words),
                        words));
        assertThrows(
                InputException.class,
                () -> RecordFiles.read(
                        "a.txt", COLUMNS.getBytes(StandardCharsets.UTF_8), Optional.empty(), OptionalDouble.empty()));
    }

    @Test
    void namesAreFoundOverARowOfUnitsAndADamagedFirstSampleIsNoTitle() {
        String columns = "t;EW;Z\ns;[g];[cm/s2]\n0;1;1\n0,01;2;2\n0,02;0;0\n";
        assertEquals(
                List.of("a EW", "a Z"),
                read(columns).stream().map(Accelerogram::name).toList());
        assertTrue(assertThrows(InputException.class, () -> read(columns.replace("\n0;", "\n#N/A;")))
                .getMessage()
                .startsWith("line 3: \"#N/A\" is not a number"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aDamagedFileGivesARecordOrAClearError(int kind) {
        Fuzzer.run(
                "record-" + kind,
                List.of(RENADIC, PEER, COLUMNS).get(kind).getBytes(StandardCharsets.UTF_8),
                300,
                file -> read(new String(file, StandardCharsets.ISO_8859_1))
                        .forEach(motion ->
                                assertTrue(Double.isFinite(new Oscillator(0.5, 0.05).pseudoAcceleration(motion)))));
    }

    private static List<Accelerogram> read(String text) {
        return RecordFiles.read(
                "a.txt",
                text.getBytes(StandardCharsets.UTF_8),
                Optional.of(AccelerationUnit.TENTH_G),
                OptionalDouble.of(0.01));
    }
}
