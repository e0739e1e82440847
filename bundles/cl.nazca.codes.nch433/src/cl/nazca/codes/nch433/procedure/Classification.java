package cl.nazca.codes.nch433.procedure;

import cl.nazca.codes.SoilClass;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.stream.Stream;

/** A soil class and the reason for it, with the values that the reason quotes. */
public record Classification(SoilClass soil, String reason, Values values, List<String> doubts) {
    public static Classification of(SoilClass soil, String pattern, Object... arguments) {
        return new Classification(soil, Texts.format(pattern, arguments), Values.of(), List.of());
    }

    public Classification with(CodeValue value) {
        return new Classification(soil, reason, values.with(value), doubts);
    }

    /** Adds reasons why the class may be too good. Each becomes a warning. */
    public Classification doubting(List<String> more) {
        return new Classification(
                soil,
                reason,
                values,
                Stream.concat(doubts.stream(), more.stream()).toList());
    }
}
