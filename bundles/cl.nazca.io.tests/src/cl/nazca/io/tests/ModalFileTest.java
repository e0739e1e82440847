package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.base.InputException;
import cl.nazca.tables.exchange.ModalFile;
import cl.nazca.testing.Fuzzer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModalFileTest {
    private static final String ETABS = """
        TABLE:  Modal Participating Mass Ratios
        Case\tMode\tPeriod\tUX\tUY\tUZ\tSumUX\tSumUY
        \t\tsec
        Modal\t1\t1.250\t0.7\t4E-02\t0\t0.7\t0.04
        Modal\t2\t0.8\t0.25\t0.9\t0\t0.95\t0.94
        """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                ETABS,
                "Modal\t1\t1,250\t0,7\t0,04\t0\t0,7\t0,04\t0\t0\t0\t0\t0\t0\t0\nModal\t2\t0,8\t0,25\t0,9\t0\t0,95\t0,94\t0\t0\t0\t0\t0\t0\t0",
                "OutputCase,StepType,StepNum,Period,UX,UY\nText,Text,Unitless,Sec,Unitless,Unitless\nMODAL,Mode,1,1.25,0.7,0.04\nMODAL,Mode,2,0.8,0.25,0.9",
                "Edificio Ñuñoa\r\n\r\nMODO;PERÍODO [s];Masa X (%);Masa Y (%)\r\n1;1,25;70;4\r\n;;;\r\n2;0,8;25;90\r\nFuente: oficina",
                "Case,T,UX,UY\n-,-,-,-\nModal,1.25,0.7,0.04\nMODAL,0.8,0.25,0.9\nTotal,,0.95,0.94",
                "T Mx My\n1.25 70.0 4.0\n0.8 25.0 90.0",
                "Frequency (Hz),X,Y\n0.8,70%,4%\n1.25,25%,90%",
                "mode,period,massX,massY,massRz,sumX,sumY\n1,1.25,0.7,0.04,0,0.7,0.04\n2,0.8,0.25,0.9,0,0.95,0.94"
            })
    void aTableAsProgramsListItGivesTheSameModes(String text) {
        assertModes(text.getBytes(Charset.forName("windows-1252")));
    }

    @Test
    void itsSheetIsFoundAmongThoseThatEtabsExports() {
        assertModes(Workbooks.of(
                "Modal Direction Factors",
                "Case|Mode|Period|UX|UY\nModal|1|1.25|1|0",
                "Hoja",
                ETABS.replace('\t', '|')));
    }

    @Test
    void eachCaseHasItsOwnModes() {
        assertEquals(
                List.of("Modal", "Ritz"),
                List.copyOf(
                        ModalFile.read((ETABS + "Ritz\t1\t1\t0.9\t0.9\t0\t0.9\t0.9").getBytes(StandardCharsets.UTF_8))
                                .keySet()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
        Perod,UX,UY/1,1,1 ~ the column "Period" is missing. If it is "Perod", rename that one.
        Period,UX/1,1 ~ the column "UY" is missing
        T;UX;UY/1.250;95;95 ~ "1.250" may have decimals or thousands
        T,UX,UY/1,0.7,0.1/0.5,0.9,0.8 ~ its mass ratios add up to 160%
        T,UX,UY,SumUX/1,0.7,0.1,0.7/0.2,0.05,0.8,0.95 ~ the column of their sums reaches 95%
        T,UX,UY/1,-0.7,0.1 ~ line 2, column 2: -0.7 is no mass ratio
        T,UX,UY/1,,0.1 ~ line 2, column 2: it is missing
        T,UX,UY/500,1,1 ~ 500 is no period of a building
        T,UX,UY/1,5,0,9,0,9 ~ has no heading above it
        1,0.9,0.9 ~ no row has the headings of a table of modes
        """)
    void eachFaultIsNamed(String text, String expected) {
        String message = assertThrows(
                        InputException.class,
                        () -> ModalFile.read(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void damageEndsInModesOrAClearError() {
        Fuzzer.run(
                "modes.txt",
                ETABS.getBytes(StandardCharsets.UTF_8),
                200,
                damaged -> ModalFile.read(damaged).values().stream()
                        .flatMap(List::stream)
                        .forEach(mode -> assertTrue(mode.period() > 0
                                && mode.period() <= 100
                                && mode.massX() < 1.03
                                && mode.massY() < 1.03)));
    }

    private static void assertModes(byte[] content) {
        assertEquals(1, ModalFile.read(content).size());
        assertArrayEquals(
                new double[] {1.25, 0.7, 0.04, 0.8, 0.25, 0.9},
                ModalFile.read(content).values().stream()
                        .flatMap(List::stream)
                        .flatMapToDouble(mode -> DoubleStream.of(mode.period(), mode.massX(), mode.massY()))
                        .toArray(),
                1e-12);
    }
}
