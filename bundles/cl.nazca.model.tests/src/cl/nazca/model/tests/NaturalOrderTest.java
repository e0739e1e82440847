package cl.nazca.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.model.wording.NaturalOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
    /** The clauses stand as in the contents of NCh433, and the names as in a schedule of members. */
    @Test
    void clausesAndNamesSortByTheirNumbers() {
        List<String> expected = List.of(
                "", "5.9", "5.9.2", "5.10", "5.10.1", "6.3.7", "C1", "c1", "c2", "C10", "M", "M2", "M2b", "M10", "MA");
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            List<String> names = new ArrayList<>(expected);
            Collections.shuffle(names, random);
            names.sort(NaturalOrder::compare);
            assertEquals(expected, names);
        }
    }
}
