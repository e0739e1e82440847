package cl.nazca.codes.nch2369y2025.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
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
import cl.nazca.model.Category;
import cl.nazca.model.Gap;
import cl.nazca.model.Neighbor;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The rules of 2025: a reference spectrum of its own shape, and an R* that falls at short periods. */
final class Rules2025 extends IndustrialRules {
    private static final Map<String, Row> TABLE = Map.of(
            "A", new Row(0.90, 4.5, 0.15, 1.85, 3.0, 0.15, 1.2),
            "B", new Row(1.00, 4.5, 0.30, 1.60, 3.0, 0.27, 1.2),
            "C", new Row(1.05, 4.5, 0.40, 1.50, 3.0, 0.35, 1.2),
            "D", new Row(1.00, 3.5, 0.60, 1.00, 2.5, 0.41, 1.1),
            "E", new Row(1.00, 3.0, 1.20, 1.00, 2.7, 0.79, 1.0));

    private static final Map<String, Double> DRIFT_LIMITS =
            Map.of("none", 0.015, "separated-masonry", 0.0075, "attached-masonry", 0.003, "dry-precast", 0.002);

    private final Optional<Row> row;

    /** A soil's row, with the factor of its static vertical coefficient last. */
    private record Row(double s, double r, double t0, double p, double q, double t1, double vertical) {}

    Rules2025(Subject subject, List<IndustrialSystem> table) {
        super(subject, table);
        row = Optional.ofNullable(TABLE.get(subject.soil()));
    }

    @Override
    public List<CodeValue> parameters() {
        List<CodeValue> values =
                new ArrayList<>(List.of(groundAcceleration(), referenceAcceleration(), importance(), soilFactor()));
        row.ifPresent(soil -> values.addAll(shape(soil)));
        values.addAll(List.of(
                peakPeriod(),
                responseFactor(),
                damping(),
                minCoefficient(),
                maxCoefficient().orElseThrow()));
        row.ifPresent(soil -> values.add(new Term("verticalCoefficient", "Cv", "Static vertical coefficient")
                .computed(
                        Clause.reported("vertical earthquake"),
                        "v * I * Ar * S",
                        ofSoil("v", "Vertical factor of the soil", Measure.NONE, soil.vertical),
                        importance(),
                        referenceAcceleration(),
                        soilFactor())));
        return values;
    }

    @Override
    public CodeValue elastic(CodeValue period) {
        return Terms.ELASTIC.computed(SPECTRUM, "SaH * η", reference(period), dampingFactor());
    }

    @Override
    public CodeValue reduction(CodeValue periodStar) {
        CodeValue r = responseFactor();
        return r.value() == 1
                        || periodStar.value() >= 0.16 * r.value() * peakPeriod().value()
                ? Terms.REDUCTION.computed(SPECTRUM, "R", r)
                : Terms.REDUCTION.computed(
                        SPECTRUM, "1.5 + (R - 1.5) * {T*} / (0.16 * R * T1)", r, periodStar, peakPeriod());
    }

    @Override
    public CodeValue design(CodeValue period, CodeValue reduction) {
        return Terms.DESIGN.computed(SPECTRUM, "I * Sae / {R*}", importance(), elastic(period), reduction);
    }

    @Override
    public List<CodeValue> otherOrdinates(CodeValue period) {
        if (subject().siteSpectrum().isPresent()) {
            return List.of(reference(period));
        }
        CodeValue vertical = VERTICAL_REFERENCE.computed(SPECTRUM, "0.7 * SaH", reference(stretched(period)));
        return List.of(
                reference(period),
                vertical,
                VERTICAL.computed(SPECTRUM, "I * SaV * η / 2", importance(), vertical, verticalDampingFactor()));
    }

    @Override
    public CodeValue seismicCoefficient(CodeValue periodStar) {
        Clause clause = Clause.derived(Step.STATIC_SHEAR.subject());
        CodeValue elastic = elastic(periodStar.as(Terms.PERIOD));
        return capsBaseShear()
                ? Terms.SEISMIC_COEFFICIENT.computed(
                        clause,
                        "max(Cmin, min(Sae / {R*}, Cmax))",
                        minCoefficient(),
                        elastic,
                        reduction(periodStar),
                        maxCoefficient().orElseThrow())
                : Terms.SEISMIC_COEFFICIENT.computed(
                        clause, "max(Cmin, Sae / {R*})", minCoefficient(), elastic, reduction(periodStar));
    }

    @Override
    public CodeValue minCoefficient() {
        return Terms.MIN_COEFFICIENT.computed(
                clause(Step.MIN_SHEAR), "0.25 * Ar * S", referenceAcceleration(), soilFactor());
    }

    @Override
    public Optional<CodeValue> maxCoefficient() {
        return Optional.of(Terms.MAX_COEFFICIENT.computed(
                clause(Step.MAX_SHEAR),
                "2.75 * Ar * S * η / (R + 1)",
                referenceAcceleration(),
                soilFactor(),
                dampingFactor(),
                responseFactor()));
    }

    @Override
    public boolean capsBaseShear() {
        return Edition2025.MAXIMUM.in(subject().building()).equals("on")
                && responseFactor().value() > 2
                && row.isPresent();
    }

    /** Displacements come from the unreduced spectrum, and neither bound scales them. */
    @Override
    public Values complete(Values values) {
        CodeValue reduction = reduction(values.get(Terms.PERIOD_STAR));
        return values.with(values.find(Terms.SPECTRAL_BASE_SHEAR)
                        .map(spectral -> Terms.EFFECTIVE_REDUCTION.computed(
                                clause(Step.MIN_SHEAR),
                                "{R*} * min(1, Q0 / Qmin)",
                                reduction,
                                spectral,
                                values.get(Terms.MIN_BASE_SHEAR))))
                .with(unreduced(values, reduction));
    }

    /** Between two bodies that move alike. */
    @Override
    public List<CodeValue> separations(Values values, CodeValue elevation, CodeValue displacement) {
        return List.of(gap(displacement, displacement.noting(Texts.format("taken equal to this building's"))));
    }

    @Override
    protected Optional<CodeValue> separationFor(Gap gap, Values story) {
        CodeValue alike = story.get(Terms.BODY_SEPARATION);
        if (gap.getTo() == Neighbor.BOUNDARY) {
            return Optional.empty();
        }
        return Optional.of(
                gap.isSetNeighborDisplacement()
                        ? gap(
                                alike.inputs().get(0),
                                Terms.DISPLACEMENT.given(
                                        alike.clause(), gap.getNeighborDisplacement(), Texts.format("given")))
                        : alike);
    }

    @Override
    protected Check staticMethod() {
        Solution solution = procedure().solution();
        boolean small = subject().category().getValue() <= Category.II.getValue()
                && subject().stories().size() <= 4
                && solution.height() <= 12 + 1e-9;
        return Check.of(
                clause(Step.STATIC_SHEAR),
                Texts.format("Static method allowed"),
                small ? Check.Status.NOT_EVALUATED : Check.Status.FAIL,
                small
                        ? Texts.format(
                                "The category, levels and height allow it. Whether the structure is regular is for the engineer to confirm.")
                        : Texts.format(
                                "It needs category I or II, and no more than 4 levels and 12 m. Use the modal method."));
    }

    @Override
    public void review(List<DesignResponse> responses, Findings findings) {
        String infill = Edition2025.INFILL.in(subject().building());
        CodeValue plain = DRIFT_LIMIT.given(
                clause(Step.DRIFT),
                DRIFT_LIMITS.get(infill),
                infill.equals("none")
                        ? Texts.format("the general limit")
                        : Edition2025.INFILL.chosen(subject().building()).title());
        CodeValue limit = subject().isOn(Edition2025.SAFE_OPERATION)
                ? DRIFT_LIMIT.computed(
                        plain.clause(), "2 * Δlim", plain.as(Term.of("Δlim", "Drift limit", Measure.DRIFT)))
                : plain;
        CommonChecks.checkStories(
                responses,
                Terms.LARGEST_DRIFT,
                story -> limit,
                Texts.format("Stiffen this story in this direction."),
                findings);
        super.review(responses, findings);
        if (responses.stream()
                .anyMatch(response -> response.demand()
                                .largest(Terms.LARGEST_DRIFT)
                                .orElseThrow()
                                .value()
                        > 0.015)) {
            findings.add(Check.of(
                    clause(Step.DRIFT),
                    Texts.format("P-delta effects"),
                    Check.Status.NOT_EVALUATED,
                    Texts.format("A drift is over 0.015, so they must be included. This analysis is of first order.")));
        }
        if (responses.stream().anyMatch(response -> response.demand().governing() == Demand.Bound.MAXIMUM)) {
            findings.warn(
                    Place.BUILDING,
                    "forces are scaled down to the maximum base shear, which the code bars in some cases that are not all known. The option maximumShear=off leaves it out.");
        }
        findings.remind(
                Clause.reported("combination of directions"),
                "Directions combine as 100/30/30, the vertical included. The earthquake takes 1.0 for strength and 0.7 for allowable stress.");
    }

    private CodeValue gap(CodeValue own, CodeValue other) {
        return Terms.BODY_SEPARATION.computed(
                Clause.reported("separations"),
                (subject().isOn(Edition2025.CRITICAL_GAPS) ? "1.5" : "1.2") + " * sqrt(δ^2 + δj^2)",
                own,
                other.as(Term.of("δj", "Displacement of the other body", Measure.DISPLACEMENT)));
    }

    private CodeValue reference(CodeValue period) {
        return siteOrdinate(period, SPECTRUM)
                .map(site -> REFERENCE.computed(SPECTRUM, "Sloc", site))
                .orElseGet(() -> REFERENCE.computed(
                        SPECTRUM,
                        "Ar * S * (1 + r * (T / T0)^p) / (1 + (T / T0)^q)",
                        Stream.concat(
                                        Stream.of(referenceAcceleration(), soilFactor(), period),
                                        shape(row.orElseThrow()).stream())
                                .toArray(CodeValue[]::new)));
    }

    private List<CodeValue> shape(Row soil) {
        return List.of(
                subject()
                        .tabulated(Terms.SOIL_PERIOD.given(
                                SOILS,
                                soil.t0,
                                Texts.format("soil %s", subject().soil()))),
                ofSoil("r", "Amplitude of the spectrum", Measure.NONE, soil.r),
                ofSoil("p", "Exponent of the spectrum", Measure.NONE, soil.p),
                ofSoil("q", "Exponent of its decay", Measure.NONE, soil.q));
    }

    private CodeValue referenceAcceleration() {
        return Term.of("Ar", "Reference ground acceleration", Measure.ACCELERATION)
                .computed(SPECTRUM, "1.4 * A0", groundAcceleration());
    }

    private CodeValue soilFactor() {
        return subject()
                .tabulated(Terms.SOIL_FACTOR.given(
                        SOILS,
                        row.map(Row::s)
                                .orElseGet(() ->
                                        subject().siteSpectrum().orElseThrow().getSoilFactor()),
                        Texts.format("soil %s", subject().soil())));
    }

    private CodeValue peakPeriod() {
        return ofSoil(
                "T1",
                "Period of the spectrum's peak",
                Measure.PERIOD,
                row.map(Row::t1)
                        .orElseGet(() -> subject().siteSpectrum().orElseThrow().getSoilPeriod()));
    }
}
