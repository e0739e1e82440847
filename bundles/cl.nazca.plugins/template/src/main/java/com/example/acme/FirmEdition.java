package com.example.acme;

import cl.nazca.codes.ds61.Ds61Edition;
import cl.nazca.codes.nch433.RulesSince2011;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;

/** NCh433 with DS61, but with a higher minimum base shear and a stricter drift limit. */
public final class FirmEdition extends Ds61Edition {
    @Override
    protected Rules rules(Subject subject) {
        return new RulesSince2011(subject, table()) {
            @Override
            public CodeValue minCoefficient() {
                return Terms.MIN_COEFFICIENT.computed(
                        Clause.of("Acme 1"), "S * A0 / 5", soilFactor(), groundAcceleration());
            }

            @Override
            public CodeValue driftLimit() {
                return DRIFT_LIMIT.given(Clause.of("Acme 2"), 0.0015, "the firm's limit");
            }
        };
    }
}
