package cl.nazca.codes.nch433;

import cl.nazca.codes.Check;
import cl.nazca.codes.Findings;
import cl.nazca.codes.LoadCombination;
import cl.nazca.codes.nch433.procedure.DesignResponse;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.LoadKind;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What NCh433 has had since 2011: the soil factor in the spectrum, R1, and a spectrum of displacements. */
public class RulesSince2011 extends Nch433Rules {
    /** Table 6.5 ends at this period, in seconds. */
    private static final double LONGEST = 5;

    /** The rows of table 6.5: the period up to which each holds, and its formula. */
    private static final Map<String, List<Row>> CORRECTIONS = Map.of(
            "A",
                    List.of(
                            new Row(0.23, "1"),
                            new Row(2.52, "0.92 + 0.36 * T - 0.055 * T^2"),
                            new Row(LONGEST, "0.08 * T^2 - 0.9 * T + 3.24")),
            "B",
                    List.of(
                            new Row(0.47, "1"),
                            new Row(2.02, "0.95 * T + 0.55"),
                            new Row(LONGEST, "0.065 * T^2 - 0.75 * T + 3.72")),
            "C",
                    List.of(
                            new Row(0.65, "1"),
                            new Row(2.02, "0.57 * T + 0.63"),
                            new Row(LONGEST, "0.055 * T^2 - 0.63 * T + 2.83")),
            "D", List.of(new Row(0.90, "1"), new Row(1.75, "1.1 * T"), new Row(LONGEST, "1.93")));

    private record Row(double upTo, String formula) {}

    /** The rules for a subject, with the edition's table 5.1. */
    public RulesSince2011(Subject subject, List<StructuralSystem> table) {
        super(subject, table);
    }

    @Override
    protected String groundMotion() {
        return "S * A0";
    }

    @Override
    public List<CodeValue> otherOrdinates(CodeValue period) {
        return displacement(period).stream().toList();
    }

    @Override
    public Values complete(Values unfinished) {
        Values values = super.complete(unfinished);
        CodeValue reduction = values.get(Terms.REDUCTION);
        Optional<CodeValue> spectral = values.find(Terms.SPECTRAL_BASE_SHEAR);
        values = values.with(
                spectral.isPresent()
                        ? Terms.EFFECTIVE_REDUCTION.computed(
                                clause("3.2"),
                                "{R*} * min(1, Q0 / " + least(values).term().symbol() + ")",
                                reduction,
                                spectral.get(),
                                least(values))
                        : Terms.EFFECTIVE_REDUCTION.computed(clause("3.2"), "{R*}", reduction));
        return values.with(
                RoofDisplacement.applies(this)
                        ? displacement(RoofDisplacement.crackedPeriod(subject(), clause("5.9.5"), values))
                                .map(this::roofDisplacement)
                        : Optional.empty());
    }

    /** 5.9.5: δu, from Sde at the cracked period. */
    protected CodeValue roofDisplacement(CodeValue spectral) {
        return Terms.ROOF_DISPLACEMENT.computed(clause("5.9.5"), "1.3 * Sde", spectral);
    }

    @Override
    public CodeValue inelasticFactor(Term term, Clause clause, Values values) {
        return term.computed(clause, "2 * R1 / 3", values.get(Terms.EFFECTIVE_REDUCTION));
    }

    @Override
    public List<LoadCombination> combinations(Set<LoadKind> kinds) {
        return Combinations.nch3171(clause("7.1.2"), kinds);
    }

    @Override
    public String beyondCombinations() {
        return Texts.format(
                "The live load keeps its factor of 1 with the earthquake, though NCh3171 allows 0.5 for some uses.");
    }

    @Override
    public void review(List<DesignResponse> responses, Findings findings) {
        super.review(responses, findings);
        for (DesignResponse response : responses) {
            if (RoofDisplacement.applies(this)
                    && response.demand().values().find(Terms.ROOF_DISPLACEMENT).isEmpty()) {
                findings.add(Check.of(
                                clause("5.9.5"),
                                Terms.ROOF_DISPLACEMENT.title(),
                                Check.Status.NOT_EVALUATED,
                                CORRECTIONS.containsKey(subject().soil())
                                        ? Texts.format(
                                                "The cracked period is over %s s, where the code has no spectrum of displacements. A special study is needed.",
                                                LONGEST)
                                        : Texts.format(
                                                "Soil %s has no spectrum of displacements in the code. A special study is needed.",
                                                subject().soil()))
                        .at(Check.Scope.of(response.demand().id(), "")));
            }
        }
    }

    /** 6.3.5.5: Sde at a period T, where table 6.5 has a row for it. */
    private Optional<CodeValue> displacement(CodeValue period) {
        return CORRECTIONS.getOrDefault(subject().soil(), List.of()).stream()
                .filter(row -> period.value() <= row.upTo)
                .findFirst()
                .map(row -> Term.of("Cd*", "Correction of the displacement spectrum")
                        .computed(clause("Table 6.5"), row.formula, period)
                        .noting(Texts.format("soil %s, up to %s s", subject().soil(), row.upTo)))
                .map(correction -> Terms.SPECTRAL_DISPLACEMENT.computed(
                        clause("6.3.5.5"),
                        "T^2 / (4 * π^2) * α * A0 * g * {Cd*}",
                        period,
                        amplification(period),
                        groundAcceleration(),
                        RoofDisplacement.gravity(clause("6.3.5.5")),
                        correction));
    }
}
