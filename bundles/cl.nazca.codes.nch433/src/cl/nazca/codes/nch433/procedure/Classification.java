package cl.nazca.codes.nch433.procedure;

import cl.nazca.codes.SoilClass;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Texts;

/** A soil class and the reason for it, with the values that the reason quotes. */
public record Classification(SoilClass soil, String reason, Values values) {
    public static Classification of(SoilClass soil, String pattern, Object... arguments) {
        return new Classification(soil, Texts.format(pattern, arguments), Values.of());
    }

    public Classification with(CodeValue value) {
        return new Classification(soil, reason, values.with(value));
    }
}
