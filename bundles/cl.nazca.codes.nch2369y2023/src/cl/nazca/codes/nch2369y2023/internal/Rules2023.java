package cl.nazca.codes.nch2369y2023.internal;

import cl.nazca.codes.Check;
import cl.nazca.codes.Findings;
import cl.nazca.codes.nch2369.IndustrialRules;
import cl.nazca.codes.nch2369.IndustrialSystem;
import cl.nazca.codes.nch433.Soil;
import cl.nazca.codes.nch433.procedure.CommonChecks;
import cl.nazca.codes.nch433.procedure.DesignResponse;
import cl.nazca.codes.nch433.procedure.Step;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules of 2023: the spectrum of NCh433 raised by 40% as a reference, and 70% of that for design. */
final class Rules2023 extends IndustrialRules {
    private static final Clause SHAPE = Clause.derived("soil table");
    private static final Map<String, Double> DRAFT_EXPONENTS = Map.of("A", 1.85, "B", 1.60, "C", 1.50, "D", 1.00);

    private final boolean draft;

    Rules2023(Subject subject, List<IndustrialSystem> table) {
        super(subject, table);
        draft = subject.isOn(Edition2023.DRAFT);
    }

    @Override
    public List<CodeValue> parameters() {
        List<CodeValue> values = new ArrayList<>(List.of(groundAcceleration(), importance(), soilFactor()));
        if (subject().siteSpectrum().isEmpty()) {
            values.addAll(List.of(soilPeriod(), exponent()));
        }
        values.addAll(List.of(responseFactor(), damping(), minCoefficient()));
        return values;
    }

    @Override
    public CodeValue elastic(CodeValue period) {
        return Terms.ELASTIC.computed(SPECTRUM, "0.7 * SaH * η", reference(period), dampingFactor());
    }

    @Override
    public CodeValue reduction(CodeValue periodStar) {
        return Terms.REDUCTION.computed(SPECTRUM, "R", responseFactor());
    }

    @Override
    public CodeValue design(CodeValue period, CodeValue reduction) {
        if (!draft || subject().siteSpectrum().isPresent()) {
            return Terms.DESIGN.computed(SPECTRUM, "I * Sae / {R*}", importance(), elastic(period), reduction);
        }
        CodeValue plateau = maxCoefficient().orElseThrow();
        return period.value() <= soilPeriod().value()
                ? Terms.DESIGN.computed(SPECTRUM, "I * Cmax", importance(), plateau)
                : Terms.DESIGN.computed(
                        SPECTRUM, "I * min(Cmax, Sae / {R*})", importance(), plateau, elastic(period), reduction);
    }

    @Override
    public List<CodeValue> otherOrdinates(CodeValue period) {
        if (subject().siteSpectrum().isPresent()) {
            return List.of(reference(period));
        }
        CodeValue vertical = VERTICAL_REFERENCE.computed(
                SPECTRUM,
                "S * A0 * α",
                soilFactor(),
                groundAcceleration(),
                Soil.amplification(SPECTRUM, stretched(period), soilPeriod(), exponent()));
        return List.of(
                reference(period),
                vertical,
                VERTICAL.computed(SPECTRUM, "0.7 * I * SaV * η / 2", importance(), vertical, verticalDampingFactor()));
    }

    @Override
    public CodeValue seismicCoefficient(CodeValue periodStar) {
        return Terms.SEISMIC_COEFFICIENT.computed(
                Clause.derived(Step.STATIC_SHEAR.subject()),
                "max(Cmin, Sa / I)",
                minCoefficient(),
                design(periodStar.as(Terms.PERIOD), reduction(periodStar)),
                importance());
    }

    @Override
    public CodeValue minCoefficient() {
        return Terms.MIN_COEFFICIENT.computed(
                clause(Step.MIN_SHEAR), "0.25 * S * A0", soilFactor(), groundAcceleration());
    }

    @Override
    public Optional<CodeValue> maxCoefficient() {
        return draft
                ? Optional.of(Terms.MAX_COEFFICIENT.computed(
                        clause(Step.MAX_SHEAR),
                        "2.75 * S * A0 * η / (R + 1)",
                        soilFactor(),
                        groundAcceleration(),
                        dampingFactor(),
                        responseFactor()))
                : Optional.empty();
    }

    /** Displacements come from the reference spectrum, taken with I and η. */
    @Override
    public Values complete(Values values) {
        CodeValue star = values.get(Terms.PERIOD_STAR).as(Terms.PERIOD);
        Term term = Term.of("u", "Unreduced over design spectrum");
        Clause clause = Clause.derived(Step.DISPLACEMENT.subject());
        return values.with(unreduced(
                values,
                draft
                        ? term.computed(
                                        clause,
                                        "I * SaH * η / Sa",
                                        importance(),
                                        reference(star),
                                        dampingFactor(),
                                        design(star, reduction(star)))
                                .noting(Texts.format("taken at T*"))
                        : term.computed(clause, "R / 0.7", responseFactor())));
    }

    @Override
    public void review(List<DesignResponse> responses, Findings findings) {
        CommonChecks.showDrift(responses, Terms.LARGEST_DRIFT, clause(Step.DRIFT), findings);
        findings.add(Check.of(
                clause(Step.MIN_SHEAR),
                Texts.format("Minimum coefficient at short periods"),
                Check.Status.NOT_EVALUATED,
                Texts.format("The edition has one, below about 0.2 s, whose formula is not known.")));
        if (subject().soil().equals("D")
                && responseFactor().value() > 1
                && subject().siteSpectrum().isEmpty()) {
            findings.add(
                    Check.of(
                            SOILS,
                            Texts.format("Site spectrum"),
                            Check.Status.NOT_EVALUATED,
                            Texts.format(
                                    "The draft of 2024 asks for a site spectrum on soil D unless R = 1. Whether this edition does is not known.")));
        }
        super.review(responses, findings);
    }

    private CodeValue reference(CodeValue period) {
        return siteOrdinate(period, SPECTRUM)
                .map(site -> REFERENCE.computed(SPECTRUM, "Sloc", site))
                .orElseGet(() -> REFERENCE.computed(
                        SPECTRUM,
                        "1.4 * S * A0 * α",
                        soilFactor(),
                        groundAcceleration(),
                        Soil.amplification(SPECTRUM, period, soilPeriod(), exponent())));
    }

    private CodeValue soilFactor() {
        return Soil.of(subject().soil())
                .map(soil -> ofNch433(Terms.SOIL_FACTOR, soil.s()))
                .orElseGet(() -> Terms.SOIL_FACTOR.given(
                        SOILS,
                        subject().siteSpectrum().orElseThrow().getSoilFactor(),
                        Texts.format("given with the site's spectrum")));
    }

    private CodeValue soilPeriod() {
        return ofNch433(
                Terms.SOIL_PERIOD, Soil.of(subject().soil()).orElseThrow().t0());
    }

    private CodeValue exponent() {
        return draft
                ? ofSoil(
                        "p",
                        "Exponent of the spectrum",
                        Measure.NONE,
                        DRAFT_EXPONENTS.get(subject().soil()))
                : ofNch433(
                        Term.of("p", "Exponent of the spectrum"),
                        Soil.of(subject().soil()).orElseThrow().p());
    }

    /** The paper prints no table, and says that the edition adopts the spectrum of NCh433. */
    private CodeValue ofNch433(Term term, double value) {
        return subject()
                .tabulated(term.given(
                        SHAPE, value, Texts.format("soil %s", subject().soil())));
    }
}
