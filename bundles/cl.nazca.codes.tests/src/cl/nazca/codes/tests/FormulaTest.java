package cl.nazca.codes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Formula;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.testing.Fuzzer;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + {T*} / (0.10 * a + {T*} / 11)|1 + T*/(0.1·a + T*/11)|7.346153846",
                "a - (3 - 1) - 4|a − (3 − 1) − 4|-4",
                "24 / a / 3 * 2|24/a/3·2|8",
                "a^3^2 / (a^3)^2|a^(3^2)/(a^3)^2|8",
                "max(a, min(7, 5), sqrt(16)) * π|max(a; min(7; 5); √(16))·π|15.707963268"
            })
    void aFormulaIsWrittenAndWorkedAsArithmeticIs(String text, String written, double value) {
        Formula formula = Formula.parse(text);
        assertEquals(written, formula.write(symbol -> symbol));
        assertEquals(value, formula.evaluate(symbol -> symbol.equals("a") ? 2 : 3), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1 +", "(1", "1 2", "sqrt(1, 2)", "a $ b"})
    void aMalformedFormulaIsRefused(String text) {
        assertThrows(IllegalArgumentException.class, () -> Formula.parse(text));
    }

    @Test
    void aDamagedFormulaIsWorkedOrRefused() {
        byte[] sample = "min(1 + {T*} / (0.10 * T0 + abs(R0)), sqrt(2) ^ 1.5)".getBytes(StandardCharsets.UTF_8);
        Fuzzer.run("formula.txt", sample, 300, text -> {
            try {
                Formula formula = Formula.parse(new String(text, StandardCharsets.UTF_8));
                formula.evaluate(symbol -> 2);
                assertFalse(formula.write(symbol -> "a").contains("Infinity"));
            } catch (IllegalArgumentException refusal) {
                assertTrue(refusal.getMessage().startsWith("malformed formula"), refusal::getMessage);
            }
        });
    }

    /** NCh433 6.3.5.3 with T0 = 0.30 s, R0 = 11 and T* = 0.77 s: 1 + 0.77 / (0.03 + 0.07) = 8.7. */
    @Test
    void aValueCarriesItsClauseFormulaAndInputs() {
        CodeValue reduction = Cases.edition("ds61")
                .spectrum(Cases.site("ds61", 3, "B", "rc-walls"), 0.77)
                .values()
                .get(Terms.REDUCTION);
        assertEquals(8.7, reduction.value(), 1e-12);
        assertEquals("6.3.5.3", reduction.clause().name());
        assertEquals("1 + 0.77/(0.1·0.3 + 0.77/11)", reduction.substitution());
    }

    @Test
    void noValueIsEverNotANumber() {
        assertThrows(ArithmeticException.class, () -> Term.of("x", "x").computed(Clause.of("1"), "0 / 0"));
    }
}
