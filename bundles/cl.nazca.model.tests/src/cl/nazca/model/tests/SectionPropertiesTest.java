package cl.nazca.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Building;
import cl.nazca.model.Section;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.validation.Validation;
import cl.nazca.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionPropertiesTest {
    /** IPE 300 without its four fillets of 15 mm: 53.81 cm², 8356 cm⁴ and 603.8 cm⁴ with them, worked by hand here. */
    @Test
    void anIIsThreePlates() {
        SectionProperties shape = of("'shape': 'i', 'b': 0.15, 'h': 0.3, 'tf': 0.0107, 'tw': 0.0071");
        assertEquals(2 * 15 * 1.07 + 27.86 * 0.71, shape.area() * 1e4, 1e-9);
        assertEquals(
                2 * 16.05 * (14.465 * 14.465 + 1.07 * 1.07 / 12) + 0.71 * Math.pow(27.86, 3) / 12,
                shape.inertia33() * 1e8,
                1e-6);
        assertEquals(602.7, shape.inertia22() * 1e8, 0.05);
        assertEquals(15.57, shape.torsion() * 1e8, 0.01);
        assertEquals(30 * 0.71, shape.shear2() * 1e4, 1e-9);
    }

    /** By hand, in cm: the centroid is 73/34 from the back, so I22 = 2·8³/3 + 18/3 − 34·(73/34)². */
    @Test
    void aChannelBendsAboutItsCentroid() {
        SectionProperties shape = of("'shape': 'channel', 'b': 0.08, 'h': 0.2, 'tf': 0.01, 'tw': 0.01");
        assertEquals(34, shape.area() * 1e4, 1e-9);
        assertEquals(2 * 512 / 3.0 + 6 - 73 * 73 / 34.0, shape.inertia22() * 1e8, 1e-6);
        assertEquals((8 * 8000 - 7 * 5832) / 12.0, shape.inertia33() * 1e8, 1e-6);
    }

    /** By hand, in cm, with Bredt's J = 4·Am²·t/s = 4·(9·19)²/56. */
    @Test
    void aTubeFollowsBredt() {
        SectionProperties shape = of("'shape': 'tube', 'b': 0.1, 'h': 0.2, 't': 0.01");
        assertEquals(56, shape.area() * 1e4, 1e-9);
        assertEquals(2778.667, shape.inertia33() * 1e8, 1e-3);
        assertEquals(898.667, shape.inertia22() * 1e8, 1e-3);
        assertEquals(4 * 171 * 171 / 56.0, shape.torsion() * 1e8, 1e-6);
    }

    /** π·d²/4, π·d⁴/64 and π·d⁴/32 for d = 50 cm, and the same less a bore of 48 cm. */
    @Test
    void circlesFollowTheirClosedForms() {
        SectionProperties solid = of("'shape': 'circle', 'd': 0.5");
        assertEquals(1963.5, solid.area() * 1e4, 0.01);
        assertEquals(306796, solid.inertia33() * 1e8, 1);
        assertEquals(613592, solid.torsion() * 1e8, 1);
        assertEquals(0.9, solid.shear2() / solid.area(), 1e-12);
        SectionProperties ring = of("'shape': 'circle', 'd': 0.5, 't': 0.01");
        assertEquals(153.94, ring.area() * 1e4, 0.01);
        assertEquals(46220, ring.inertia22() * 1e8, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'shape': 'i', 'b': 0.15, 'h': 0.3, 'tf': 0.01, 'tw': 0.007",
                "'shape': 'channel', 'b': 0.08, 'h': 0.2, 'tf': 0.012, 'tw': 0.01",
                "'shape': 'tube', 'b': 0.1, 'h': 0.2, 't': 0.01"
            })
    void theDrawnContourHasTheSameAreaAndPolarInertia(String keys) {
        Section section = building(keys).getSections().get(0);
        List<Polygon> rings =
                SectionProperties.contours(section).stream().map(Polygon::new).toList();
        Region region = new Region(rings.get(0), rings.subList(1, rings.size()));
        SectionProperties shape = SectionProperties.of(section);
        assertEquals(region.area(), shape.area(), 1e-12);
        assertEquals(region.area() * region.gyrationSquared(), shape.inertia22() + shape.inertia33(), 1e-14);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'shape': 'i', 'b': 0.15, 'h': 0.3, 'tf': 10, 'tw': 0.007",
                "'shape': 'channel', 'b': 0.08, 'h': 0.2, 'tf': 0.01, 'tw': 0.08",
                "'shape': 'circle', 'd': 0.1, 't': 0.06",
                "'shape': 'tube', 'b': 0.1, 'h': 0.2, 't': 0.05"
            })
    void platesThatFillTheShapeAreRefused(String keys) {
        String problems = Validation.of(building(keys)).toString();
        assertTrue(problems.contains("section S: ") && problems.contains("Give a thinner plate"), problems);
    }

    private static SectionProperties of(String keys) {
        return SectionProperties.of(building(keys).getSections().get(0));
    }

    private static Building building(String keys) {
        return Samples.parse(
                "'materials': [{'id': 'A', 'E': 200000, 'poisson': 0.3, 'unitWeight': 77}], 'sections': [{'id': 'S', 'material': 'A', %s}]",
                keys);
    }
}
