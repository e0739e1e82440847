package cl.nazca.codes.nch2369y2003.internal;

import cl.nazca.codes.Findings;
import cl.nazca.codes.nch2369.IndustrialRules;
import cl.nazca.codes.nch2369.IndustrialSystem;
import cl.nazca.codes.nch433.procedure.CommonChecks;
import cl.nazca.codes.nch433.procedure.DesignResponse;
import cl.nazca.codes.nch433.procedure.Step;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules of 2003: a falling spectrum under a cap that depends on R and the damping. */
final class Rules2003 extends IndustrialRules {
    /** Cmax in zone 3, for R from 1 to 5 and dampings of 2%, 3% and 5%. */
    private static final double[][] CAPS = {
        {0.79, 0.68, 0.55}, {0.60, 0.49, 0.42}, {0.40, 0.34, 0.28}, {0.32, 0.27, 0.22}, {0.26, 0.23, 0.18}
    };

    private static final List<Double> DAMPINGS = List.of(0.02, 0.03, 0.05);

    /** T' and n. */
    private static final Map<String, double[]> SOIL = Map.of(
            "I",
            new double[] {0.20, 1.00},
            "II",
            new double[] {0.35, 1.33},
            "III",
            new double[] {0.62, 1.80},
            "IV",
            new double[] {1.35, 1.80});

    Rules2003(Subject subject, List<IndustrialSystem> table) {
        super(subject, table);
        if (responseFactor().value() % 1 != 0 || !DAMPINGS.contains(damping().value())) {
            throw new InputException(
                    Place.SETTINGS,
                    "this edition has no Cmax for R = %s and a damping of %s. Give a whole R, and a damping of 0.02, 0.03 or 0.05.",
                    responseFactor().value(),
                    damping().value());
        }
    }

    @Override
    public List<CodeValue> parameters() {
        return List.of(
                groundAcceleration(),
                importance(),
                cornerPeriod(),
                exponent(),
                responseFactor(),
                damping(),
                minCoefficient(),
                cap(responseFactor(), damping()));
    }

    /** The spectrum for R = 1. Its cap does not scale with R, so the design spectrum is not this one over R. */
    @Override
    public CodeValue elastic(CodeValue period) {
        return coefficient(
                Terms.ELASTIC,
                period,
                Terms.RESPONSE_FACTOR.given(SPECTRUM, 1, Texts.format("elastic")),
                damping(),
                dampingFactor());
    }

    @Override
    public CodeValue reduction(CodeValue periodStar) {
        return Terms.REDUCTION.computed(SPECTRUM, "R", responseFactor());
    }

    @Override
    public CodeValue design(CodeValue period, CodeValue reduction) {
        return Terms.DESIGN.computed(SPECTRUM, "I * Cs", importance(), spectralCoefficient(period));
    }

    /** The vertical spectrum is the horizontal one for R = 3 and a damping of 3%. */
    @Override
    public List<CodeValue> otherOrdinates(CodeValue period) {
        CodeValue factor = verticalDampingFactor();
        return List.of(VERTICAL.computed(
                SPECTRUM,
                "I * Cs",
                importance(),
                coefficient(
                        Term.of("Cs", "Spectral coefficient"),
                        period,
                        Terms.RESPONSE_FACTOR.given(SPECTRUM, 3, Texts.format("vertical")),
                        factor.inputs().get(0),
                        factor)));
    }

    @Override
    public CodeValue seismicCoefficient(CodeValue periodStar) {
        return Terms.SEISMIC_COEFFICIENT.computed(
                clause(Step.STATIC_SHEAR),
                "max(Cmin, Cs)",
                minCoefficient(),
                spectralCoefficient(periodStar.as(Terms.PERIOD)));
    }

    @Override
    public CodeValue minCoefficient() {
        return Terms.MIN_COEFFICIENT.computed(clause(Step.MIN_SHEAR), "0.25 * A0", groundAcceleration());
    }

    @Override
    public Optional<CodeValue> maxCoefficient() {
        return Optional.of(cap(responseFactor(), damping()));
    }

    /** The displacement is R1 times that under the design forces. */
    @Override
    public Values complete(Values values) {
        Clause clause = clause(Step.DISPLACEMENT);
        CodeValue star = values.get(Terms.PERIOD_STAR);
        CodeValue effective = values.find(Terms.SPECTRAL_BASE_SHEAR)
                .map(spectral -> Terms.EFFECTIVE_REDUCTION.computed(
                        clause,
                        "R * min(1, max(0.5, Q0 / Qmin))",
                        responseFactor(),
                        spectral,
                        values.get(Terms.MIN_BASE_SHEAR)))
                .orElseGet(() -> Terms.EFFECTIVE_REDUCTION.computed(
                        clause,
                        "R * min(1, max(0.5, Cs / Cmin))",
                        responseFactor(),
                        spectralCoefficient(star.as(Terms.PERIOD)),
                        minCoefficient()));
        return values.with(effective)
                .with(Terms.DISPLACEMENT_SCALE.computed(clause, "R1 * kF", effective, values.get(Terms.FORCE_SCALE)));
    }

    @Override
    public void review(List<DesignResponse> responses, Findings findings) {
        CommonChecks.checkStories(
                responses,
                Terms.LARGEST_DRIFT,
                story -> DRIFT_LIMIT.given(clause(Step.DRIFT), 0.015, Texts.format("the general limit")),
                Texts.format("Stiffen this story in this direction."),
                findings);
        super.review(responses, findings);
        findings.remind(
                clause(Step.DISPLACEMENT),
                "The displacement under service loads is added to these, and a stricter drift limit is used where the code has one for the structure.");
    }

    private CodeValue spectralCoefficient(CodeValue period) {
        return coefficient(Term.of("Cs", "Spectral coefficient"), period, responseFactor(), damping(), dampingFactor());
    }

    private CodeValue coefficient(Term term, CodeValue period, CodeValue r, CodeValue damping, CodeValue factor) {
        return period.value() == 0
                ? term.computed(SPECTRUM, "Cmax", cap(r, damping))
                : term.computed(
                        SPECTRUM,
                        "min(2.75 * A0 / R * ({T'} / T)^n * η, Cmax)",
                        groundAcceleration(),
                        r,
                        cornerPeriod(),
                        period,
                        exponent(),
                        factor,
                        cap(r, damping));
    }

    private CodeValue cap(CodeValue r, CodeValue damping) {
        Clause clause = clause(Step.MAX_SHEAR);
        return Terms.MAX_COEFFICIENT.computed(
                clause,
                "z * C3",
                Term.of("z", "Zone factor")
                        .given(
                                clause,
                                new double[] {0.50, 0.75, 1}[subject().zone() - 1],
                                Texts.format("zone %s", subject().zone())),
                Term.of("C3", "Maximum coefficient in zone 3")
                        .given(
                                clause,
                                CAPS[(int) r.value() - 1][DAMPINGS.indexOf(damping.value())],
                                Texts.format("by R and damping"),
                                r,
                                damping));
    }

    private CodeValue cornerPeriod() {
        return ofSoil(
                "T'",
                "Soil period of the static method",
                Measure.PERIOD,
                SOIL.get(subject().soil())[0]);
    }

    private CodeValue exponent() {
        return ofSoil(
                "n",
                "Exponent of the static method",
                Measure.NONE,
                SOIL.get(subject().soil())[1]);
    }
}
