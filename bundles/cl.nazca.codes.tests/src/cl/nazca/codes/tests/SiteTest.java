package cl.nazca.codes.tests;

import static cl.nazca.codes.tests.Cases.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cl.nazca.codes.Basis;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.InputException;
import cl.nazca.testing.Samples;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected classes and zones are read from tables 4.1 to 4.3 and from 4.2.3 of each edition. */
class SiteTest {
    @ParameterizedTest
    @CsvSource({
        "ds61, ñuñoa, 2",
        "ds61, NUNOA, 2",
        "ds61, vina del mar, 3",
        "ds61, Pucon, 1",
        "ds61, Llay-Llay, 3",
        "ds61, Putaendo, 3",
        "ds61, Penco, 2",
        "ds61, Pinto, 3",
        "of96, Penco, 3",
        "of96, Pinto, 2",
        "of96, Zapallar, 3",
        "of96, Mincha, 3"
    })
    void theZoneComesFromTheCommune(String edition, String commune, int zone) {
        Spectrum spectrum = spectrum(edition, "'commune': '" + commune + "', 'soil': {'ds61': 'B', 'of96': 'II'}");
        assertEquals(zone, spectrum.basis().zone());
        assertEquals(
                commune.equals("Penco") || commune.equals("Pinto"),
                spectrum.warnings().toString().contains("Zone 3 is proposed"));
    }

    @ParameterizedTest
    @CsvSource({
        "ds61, Antofagasta, not in this edition's table",
        "of96, Concón, not in this edition's table",
        "ds61, Providensia, If you mean Providencia"
    })
    void outsideTheTableTheEngineerGivesTheZone(String edition, String commune, String words) {
        assertMentions(
                words,
                assertThrows(
                        InputException.class,
                        () -> spectrum(edition, "'commune': '" + commune + "', 'soil': {'of96': 'II'}")));
    }

    /** A layer is its thickness, its kind and then keys with their values. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ds61|0|10 rock vs=900 rqd=0.6|A|every layer confirms",
                "ds61|0|20 rock vs=950; 10 rock vs=1000|A|top 15 m",
                "ds61|4|4 sand vs=100 n1=25; 9 rock vs=1200 rqd=0.7|A|bear on sound rock",
                "ds61|0|30 sand vs=500 n1=50|B|Vs30 = 500",
                "ds61|0|10 sand vs=520 n1=35; 20 gravel vs=700|D|layer 1 allows only class D",
                "ds61|0|30 fine vs=400 qu=0.35 strain=0.015|C|confirms",
                "ds61|0|30 fine vs=400 qu=0.35 strain=0.05|D|allows only",
                "ds61|0|30 fine vs=200 su=0.04|E|allows only",
                "ds61|0|30 fluvialGravel|B|Fluvial gravel",
                "ds61|0|10 sand vs=520; 20 sand vs=600|C|grows with depth",
                "ds61|0|10 sand vs=360; 20 sand vs=400|D|grows with depth",
                "ds61|0|10 sand vs=190; 20 sand vs=300|E|grows with depth",
                "ds61|0|5 sand n1=22; 25 sand n1=33|D|N1 of 30",
                "ds61|0|3 sand vs=300 n1=12 saturated=true; 27 gravel vs=800|F|may liquefy",
                "ds61|25|30 gravel vs=360; 10 fine vs=200 su=0.1|D|Vs(Df+15) = 300",
                "of96|0|8 gravel dryUnitWeight=21; 5 rock vs=1000|I|less than the 20 m",
                "of96|0|25 sand n1=45|II|25 m of soil of type II",
                "of96|0|30 sand vs=420|II|type II",
                "of96|0|6 sand n1=25; 24 gravel relativeDensity=0.8|II|less than the 10 m",
                "of96|0|12 fine su=0.06; 18 sand n1=45|III|12 m",
                "of96|0|4 fine su=0.02; 26 sand n1=45|III|type IV",
                "of96|0|22 fine qu=0.04|IV|type IV",
                "ds117|2|17 gravel vs=450; 15 gravel vs=900|III|Vs = 450",
                "ds117|0|30 fine vs=600 qu=0.5|II|confirms",
                "nch433-2026|0|30 gravel vs=600|C|no Tg confirms",
                "of72|0|30 gravel vs=450|II|Assumed"
            })
    void theClassComesFromTheProfileWithItsReason(
            String edition, double foundation, String layers, String soil, String reason) {
        Basis basis = spectrum(edition, profile(foundation, layers)).basis();
        assertEquals(soil, basis.soil());
        assertMentions(reason, basis.soilReason());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ds61|0|10 fine vs=200 su=0.06 n1=8 saturated=true; 20 gravel vs=400|If it is a silt",
                "ds61|0|30 sand vs=150 n1=8|may densify",
                "nch433-2026|0|30 sand vs=150 n1=8|may densify",
                "nch433-2026|25|30 gravel vs=600; 10 fine vs=150 su=0.04|Df + 15"
            })
    void aClassThatMayBeTooGoodDrawsAWarning(String edition, double foundation, String layers, String words) {
        assertMentions(words, spectrum(edition, profile(foundation, layers)).warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "20 gravel vs=600|its layers reach 20 m",
                "10 sand vs=600; 20 sand vs=400|layer 1 has no \"n1\"",
                "6 sand n1=22; 24 sand n1=33|layer 1 has no \"vs\""
            })
    void aProfileThatSettlesNothingSaysWhatItLacks(String layers, String words) {
        assertMentions(words, assertThrows(InputException.class, () -> spectrum("ds61", profile(0, layers))));
    }

    @ParameterizedTest
    @CsvSource({
        "ds61, of96, II, B",
        "ds61, of96, III, D",
        "of96, ds61, C, II",
        "ds117, ds61, C, III",
        "nch433-2026, ds61, C, C",
        "of72, of96, IV, III"
    })
    void aMissingClassIsTheNearestAndIsSaidToBeAssumed(String edition, String other, String given, String assumed) {
        Spectrum spectrum = spectrum(edition, "'zone': 3, 'soil': {'" + other + "': '" + given + "'}");
        assertEquals(assumed, spectrum.basis().soil());
        assertMentions("soil class " + assumed + " is assumed", spectrum.warnings());
    }

    @Test
    void aClassThatNoEditionReadsIsNamed() {
        Spectrum spectrum = spectrum("mod2009", "'zone': 3, 'soil': {'of96': 'II', 'mod2009': 'IV'}");
        assertEquals("II", spectrum.basis().soil());
        assertMentions("the soil class under \"mod2009\" is not used", spectrum.warnings());
    }

    @Test
    void aSiteSpectrumReplacesTheCodesAndIsNeverExtrapolated() {
        String table =
                "'spectrum': {'soilFactor': 1.4, 'soilPeriod': 1, 'points': [{'period': 0, 'acceleration': 0.5}, {'period': 2, 'acceleration': 1.5}]}";
        Spectrum spectrum = spectrum("ds61", "'zone': 3, 'soil': {'ds61': 'F'}, " + table);
        assertEquals(0.75, spectrum.ordinates().apply(0.5).get(Terms.ELASTIC).value(), 1e-12);
        assertEquals(1.4 * 0.4 / 6, spectrum.values().get(Terms.MIN_COEFFICIENT).value(), 1e-12);
        assertMentions(
                "it ends before 3 s",
                assertThrows(InputException.class, () -> spectrum.ordinates().apply(3)));
        assertMentions(
                "needs a site study",
                assertThrows(InputException.class, () -> spectrum("ds61", "'zone': 3, 'soil': {'ds61': 'F'}")));
        // 2026 divides it by 1.4, but keeps 75% of its own 0.4·2.75 at T0 of soil B.
        Spectrum latest = spectrum("nch433-2026", "'zone': 3, 'soil': {'ds61': 'B'}, " + table);
        assertEquals(1.5 / 1.4, latest.ordinates().apply(2).get(Terms.ELASTIC).value(), 1e-12);
        assertEquals(0.825, latest.ordinates().apply(0.3).get(Terms.ELASTIC).value(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "ds61, school, III, 1.2",
        "ds61, minor, I, 0.6",
        "of96, hospital, A, 1.2",
        "of96, housing, C, 1.0",
        "nch2369-2003, minor, C3, 0.8"
    })
    void theCategoryComesFromTheUse(String edition, String use, String category, double importance) {
        Basis basis = Cases.edition(edition)
                .spectrum(
                        Samples.parse(
                                "'use': '%s', 'system': 'rc-walls', 'site': {'zone': 1, 'soil': {'of96': 'II'}}", use),
                        1)
                .basis();
        assertEquals(category, basis.category());
        assertEquals(importance, basis.parameters().get(Terms.IMPORTANCE).value());
    }

    private static String profile(double foundation, String layers) {
        String list = Stream.of(layers.split("; "))
                .map(layer -> layer.split(" "))
                .map(words -> "{'thickness': " + words[0] + ", 'kind': '" + words[1] + "'"
                        + Stream.of(words)
                                .skip(2)
                                .map(pair -> ", '" + pair.replace("=", "': "))
                                .collect(Collectors.joining())
                        + "}")
                .collect(Collectors.joining(", "));
        return "'zone': 3, 'spectrum': {'soilFactor': 1, 'soilPeriod': 1, 'points': [{'period': 0, 'acceleration': 1}, {'period': 9, 'acceleration': 1}]}, "
                + "'profile': {'foundationDepth': " + foundation + ", 'layers': [" + list + "]}";
    }

    private static Spectrum spectrum(String edition, String site) {
        return Cases.edition(edition)
                .spectrum(Samples.parse("'category': 'II', 'system': 'rc-walls', 'site': {%s}", site), 1);
    }
}
