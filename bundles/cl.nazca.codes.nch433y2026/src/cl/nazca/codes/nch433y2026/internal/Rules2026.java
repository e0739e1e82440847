package cl.nazca.codes.nch433y2026.internal;

import cl.nazca.codes.nch433.RulesSince2011;
import cl.nazca.codes.nch433.StructuralSystem;
import cl.nazca.codes.nch433.VelocityAndPeriod;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the edition of 2026 changes. */
final class Rules2026 extends RulesSince2011 {
    /** The systems whose drift may reach 0.0025. */
    private static final Set<String> FLEXIBLE =
            Set.of("steel-omf", "steel-imf", "steel-smf", "steel-ocbf", "steel-scbf", "steel-ebf", "wood-platform");

    private final List<StructuralSystem> table;

    Rules2026(Subject subject, List<StructuralSystem> table) {
        super(subject, table);
        this.table = table;
    }

    /** No source tells whether it changed chapters 7 and 8, 5.9.4, the earth pressure or the limits of the static method. */
    @Override
    public Clause clause(String number) {
        boolean unseen = number.matches("(Table )?8\\..*|7\\..*|5\\.9\\.4|C\\..*|5\\.8\\.2|5\\.5\\.1|6\\.2\\.[167]");
        return new Clause(number, unseen ? Clause.Certainty.BORROWED : Clause.Certainty.LATE_COPY);
    }

    /** A site's spectrum is divided by 1.4, and may not fall below three quarters of the code's. */
    @Override
    public CodeValue elastic(CodeValue period) {
        Clause clause = clause("site spectrum");
        return siteOrdinate(period, clause)
                .map(site -> subject().classification().soil().isSpecial()
                        ? Terms.ELASTIC.computed(clause, "Sloc / 1.4", site)
                        : Terms.ELASTIC.computed(
                                clause,
                                "max(Sloc / 1.4, 0.75 * Snch)",
                                site,
                                codeElastic(period)
                                        .as(Term.of("Snch", "The code's elastic spectrum", Measure.ACCELERATION))))
                .orElseGet(() -> codeElastic(period));
    }

    @Override
    protected CodeValue unlistedMaxFactor(Term term, CodeValue r) {
        return r.value() >= 6
                ? term.given(clause("Table 6.4"), 0.35, Texts.format("R of 6 or more"), r)
                : term.computed(clause("Table 6.4"), "2.5 / (R + 0.8)", r);
    }

    @Override
    protected CodeValue roofDisplacement(CodeValue spectral) {
        return Terms.ROOF_DISPLACEMENT.computed(clause("5.9.5"), "1.3 * I * Sde", importance(), spectral);
    }

    @Override
    public CodeValue driftLimit() {
        return DRIFT_LIMIT.given(
                clause("5.9.2"),
                FLEXIBLE.containsAll(subject().systems()) ? 0.0025 : 0.002,
                subject().systemTitles());
    }

    /** Any point may reach the limit of the center of mass, even where that is more than 0.001 above its drift. */
    @Override
    public CodeValue excessDriftLimit(Values story) {
        return DRIFT_LIMIT.computed(
                clause("5.9.3"),
                "max(0.001, Δlim - {Δcm/h})",
                driftLimit().as(Term.of("Δlim", "Drift limit", Measure.DRIFT)),
                story.get(Terms.DRIFT));
    }

    /** Where Tg lowers the class, the base shear is the larger of the two classes'. */
    @Override
    public Optional<Rules> rival() {
        return VelocityAndPeriod.beforeLowering(subject().classification())
                .map(soil -> new Rules2026(subject().on(soil), table));
    }
}
