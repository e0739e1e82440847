package cl.nazca.codes.biosismico.internal;

import cl.nazca.codes.Check;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;

/**
 * The ranges of an indicator.
 *
 * @param normal pairs of a least and a greatest value
 * @param acceptable the pair that spans the normal and the acceptable values
 */
record Band(double[] normal, double[] acceptable) {
    static final double ANY = Double.POSITIVE_INFINITY;

    static Band of(double least, double most, double leastAcceptable, double mostAcceptable) {
        return new Band(new double[] {least, most}, new double[] {leastAcceptable, mostAcceptable});
    }

    Check judge(String title, CodeValue value) {
        double x = value.value();
        List<String> ranges = new ArrayList<>();
        boolean isNormal = false;
        for (int i = 0; i < normal.length; i += 2) {
            isNormal |= x >= normal[i] && x <= normal[i + 1];
            ranges.add(Texts.format("%s to %s", normal[i], normal[i + 1]));
        }
        boolean isAcceptable = x >= acceptable[0] && x <= acceptable[1];
        return Check.of(
                        value.clause(),
                        title,
                        isAcceptable ? Check.Status.PASS : Check.Status.WARNING,
                        Texts.format(
                                isNormal
                                        ? "Normal (%s)."
                                        : isAcceptable ? "Acceptable; normal is %s." : "Out of range; normal is %s.",
                                Texts.choices(ranges)))
                .showing(value);
    }
}
