package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Point;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.tables.numbers.TypedNumbers;
import cl.nazca.testing.Samples;
import cl.nazca.ui.plan.internal.Snap;
import cl.nazca.ui.plan.internal.Snapper;
import cl.nazca.ui.plan.internal.TypedPoint;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Snapping and typed points. The expected points are worked out by hand. */
class PointingTest {
    private static final Optional<Point> ANCHOR = Optional.of(new Point(1, 1));

    private final Building building = Samples.building("""
            'grids': [{'id': 'A', 'from': [2.23, -5], 'to': [2.23, 20]}],
            'stories': [{'id': '1', 'height': 3, 'walls': [
              {'id': 'M1', 'from': [0.013, 4.07], 'to': [8.013, 4.07], 'thickness': 0.2, 'material': 'G'},
              {'id': 'M2', 'from': [10, 0], 'to': [0, -10], 'thickness': 0.2, 'material': 'G'}]}]
            """);

    @ParameterizedTest
    @CsvSource({
        "8.1, 4, END, 8.013, 4.07", "2.3, 4.2, INTERSECTION, 2.23, 4.07", "4.1, 4.1, MIDPOINT, 4.013, 4.07",
        "6.1, -4.1, PERPENDICULAR, 6, -4", "2.3, 1.1, PERPENDICULAR, 2.23, 1", "6.03, 4.2, LINE, 6.013, 4.07",
        "5.53, 1.2, RIGHT_ANGLE, 5.5, 1", "5.53, 2.68, FREE, 5.5, 2.7"
    })
    void theCursorSnaps(double x, double y, Snap.Kind kind, double snappedX, double snappedY) {
        Snapper snapper = new Snapper(
                PlanShape.of(building, building.getStories().stream().findFirst()), 0.3, 0.1);
        assertEquals(new Snap(new Point(snappedX, snappedY), kind), snapper.snap(new Point(x, y), ANCHOR, false));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ENGLISH|8,4|8|4", "ENGLISH|8.5 4|8.5|4", "ENGLISH|8,5;4|8.5|4", "ENGLISH|@2,-1|3|0",
                        "ENGLISH|2.5|1|3.5",
                "ENGLISH|2<180|-1|1", "SPANISH|2,5|1|3.5", "SPANISH|2.5|1|3.5", "SPANISH|8,5;4,25|8.5|4.25",
                        "SPANISH|@1,5 0|2.5|1"
            })
    void aTypedPointIsRead(Language language, String text, double x, double y) {
        assertEquals(new Point(x, y), language.during(() -> TypedPoint.point(text, ANCHOR, new Point(1, 9))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3", "4;", "@", "4<", "1.2.3", "-", "1;2<3"})
    void whatIsNoPointIsRefused(String text) {
        assertThrows(InputException.class, () -> TypedPoint.point(text, ANCHOR, Point.ORIGIN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SPANISH|1,250|1.25",
                "SPANISH|0.250|0.25",
                "SPANISH|1.250,5|1250.5",
                "ENGLISH|1,250.5|1250.5",
                "ENGLISH|2,5|2.5"
            })
    void aTypedNumberTakesEitherMark(Language language, String text, double value) {
        assertEquals(value, language.during(() -> TypedNumbers.parse(text)));
    }

    @Test
    void aNumberThatReadsTwoWaysIsRefused() {
        assertThrows(InputException.class, () -> Language.SPANISH.during(() -> TypedNumbers.parse("23.500")));
        assertThrows(InputException.class, () -> Language.ENGLISH.during(() -> TypedNumbers.parse("23,500")));
    }
}
