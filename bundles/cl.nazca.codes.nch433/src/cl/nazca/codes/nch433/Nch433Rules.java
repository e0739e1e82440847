package cl.nazca.codes.nch433;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Superposition;
import cl.nazca.codes.Check;
import cl.nazca.codes.Findings;
import cl.nazca.codes.LoadCombination;
import cl.nazca.codes.Loading;
import cl.nazca.codes.nch433.internal.Checklist;
import cl.nazca.codes.nch433.internal.DeformationChecks;
import cl.nazca.codes.nch433.internal.EarthPressure;
import cl.nazca.codes.nch433.internal.FootingChecks;
import cl.nazca.codes.nch433.internal.MaxFactors;
import cl.nazca.codes.nch433.internal.MethodChecks;
import cl.nazca.codes.nch433.internal.SecondaryElements;
import cl.nazca.codes.nch433.internal.SystemReview;
import cl.nazca.codes.nch433.internal.WallShare;
import cl.nazca.codes.nch433.internal.WeightChecks;
import cl.nazca.codes.nch433.procedure.Correlation;
import cl.nazca.codes.nch433.procedure.DesignResponse;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Step;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Combination;
import cl.nazca.model.LoadKind;
import cl.nazca.model.Method;
import cl.nazca.model.SiteSpectrum;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The rules of NCh433 as Mod.2009 has them. An edition overrides what it does otherwise. */
public class Nch433Rules extends Rules {
    /** The limit of a drift. */
    protected static final Term DRIFT_LIMIT = Term.of("limit", "Drift limit", Measure.DRIFT);

    private static final Term MODAL_FACTOR = Term.of("R0", "Modal response factor");
    private static final Term MAX_FACTOR = Term.of("k", "Factor of table 6.4");

    private final List<StructuralSystem> systems;
    private final Optional<Soil> soil;
    private final WallShare walls = new WallShare(this);

    /** The rules for a subject, with the edition's table 5.1. */
    public Nch433Rules(Subject subject, List<StructuralSystem> table) {
        super(subject);
        systems = subject.systems().stream()
                .map(id -> table.stream()
                        .filter(row -> row.id().equals(id))
                        .findFirst()
                        .orElseThrow())
                .toList();
        if (subject.settings().isSetResponseFactor() || subject.settings().isSetDamping()) {
            subject.findings()
                    .warn(
                            Place.SETTINGS,
                            "this edition takes R from its table 5.1 and a damping of 5%%, so the given \"responseFactor\" and \"damping\" are not used.");
        }
        soil = Soil.of(subject.soil());
        if (soil.isEmpty()
                && subject.siteSpectrum()
                        .filter(site -> site.isSetSoilFactor() && site.isSetSoilPeriod())
                        .isEmpty()) {
            throw new InputException(
                    Place.SITE,
                    "soil %s has no spectrum in the code: it needs a site study. Give the study's table under \"spectrum\", with its soilFactor and soilPeriod.",
                    subject.soil());
        }
    }

    /** The clause with a number in the merged text of NCh433. */
    public Clause clause(String number) {
        return Clause.of(number);
    }

    @Override
    public final Clause clause(Step step) {
        return clause(step.number());
    }

    /** The building's systems, the main one first. */
    public final List<StructuralSystem> systems() {
        return systems;
    }

    /** 5.7.2 and 5.7.3: the system with the least R governs. */
    @Override
    public String system() {
        return Collections.min(systems, Comparator.comparingDouble(StructuralSystem::r))
                .id();
    }

    public final CodeValue groundAcceleration() {
        return subject().tabulated(Zoning.groundAcceleration(subject().zone(), clause("Table 6.2")));
    }

    @Override
    public CodeValue importance() {
        double[] factors = {0.6, 1.0, 1.2, 1.2};
        return subject()
                .tabulated(Terms.IMPORTANCE.given(
                        clause("Table 6.1"),
                        factors[subject().category().getValue()],
                        Texts.format("category %s", subject().categoryLabel())));
    }

    public final CodeValue responseFactor() {
        return leastOfSystems(Terms.RESPONSE_FACTOR, StructuralSystem::r);
    }

    /** R0, unless one of the systems has none. */
    public final Optional<CodeValue> modalFactor() {
        return systems.stream().anyMatch(system -> system.r0().isEmpty())
                ? Optional.empty()
                : Optional.of(leastOfSystems(MODAL_FACTOR, system -> system.r0().orElseThrow()));
    }

    protected final CodeValue soilFactor() {
        return soilValue(Terms.SOIL_FACTOR, Soil::s, SiteSpectrum::isSetSoilFactor, SiteSpectrum::getSoilFactor);
    }

    protected final CodeValue soilPeriod() {
        return soilValue(Terms.SOIL_PERIOD, Soil::t0, SiteSpectrum::isSetSoilPeriod, SiteSpectrum::getSoilPeriod);
    }

    /** α at a period T, on a soil that has a row in table 6.3. */
    protected final CodeValue amplification(CodeValue period) {
        return Soil.amplification(
                clause("6.3.5.2"), period, soilPeriod(), tableValue(Term.of("p", "Exponent of the spectrum"), Soil::p));
    }

    /** The acceleration that the spectrum, C and Cmin start from, as a factor of their formulas. */
    protected String groundMotion() {
        return "A0";
    }

    @Override
    public List<CodeValue> parameters() {
        List<CodeValue> values =
                new ArrayList<>(List.of(groundAcceleration(), importance(), soilFactor(), soilPeriod()));
        if (soil.isPresent()) {
            values.addAll(List.of(
                    tableValue(Term.of("p", "Exponent of the spectrum"), Soil::p), cornerPeriod(), staticExponent()));
        }
        values.add(responseFactor());
        modalFactor().ifPresent(values::add);
        values.add(minCoefficient());
        maxCoefficient().ifPresent(values::add);
        return values;
    }

    @Override
    public CodeValue elastic(CodeValue period) {
        return siteOrdinate(period, clause("6.3.5.1"))
                .map(site -> Terms.ELASTIC.computed(clause("6.3.5.1"), "Sloc", site))
                .orElseGet(() -> codeElastic(period));
    }

    /** The code's own elastic ordinate, whatever the site's study says. */
    protected CodeValue codeElastic(CodeValue period) {
        return ofGround(Terms.ELASTIC, "6.3.5.1", "%s * α", amplification(period));
    }

    @Override
    public CodeValue design(CodeValue period, CodeValue reduction) {
        return Terms.DESIGN.computed(clause("6.3.5.1"), "I * Sae / {R*}", importance(), elastic(period), reduction);
    }

    @Override
    public CodeValue reduction(CodeValue periodStar) {
        Optional<CodeValue> modal = modalFactor();
        if (modal.isEmpty()) {
            return Terms.REDUCTION
                    .computed(clause("Table 5.1"), "R", responseFactor())
                    .noting(Texts.format("the system has no R0"));
        }
        if (reducesByStories()) {
            CodeValue stories = Term.of("N", "Number of stories")
                    .given(clause("6.3.5.4"), subject().stories().size(), Texts.format("the building's"));
            return Terms.REDUCTION.computed(
                    clause("6.3.5.4"), "1 + N * R0 / (4 * T0 * R0 + N)", stories, modal.get(), soilPeriod());
        }
        return Terms.REDUCTION.computed(
                clause("6.3.5.3"), "1 + {T*} / (0.10 * T0 + {T*} / R0)", periodStar, soilPeriod(), modal.get());
    }

    /** Whether R* comes from formula (6-11): by choice, in the modal method, for a building of walls. */
    public final boolean reducesByStories() {
        return subject().isOn(Nch433Edition.BY_STORIES)
                && subject().settings().getMethod() == Method.MODAL
                && systems.stream().allMatch(StructuralSystem::hasWalls)
                && !subject().building().getStories().isEmpty();
    }

    @Override
    public CodeValue seismicCoefficient(CodeValue periodStar) {
        CodeValue most = maxCoefficient().orElseThrow();
        CodeValue bounded = soil.isEmpty()
                ? Terms.SEISMIC_COEFFICIENT
                        .computed(clause("6.2.3.1.2"), "Cmax", most)
                        .noting(Texts.format("the soil has no T' or n"))
                : Terms.SEISMIC_COEFFICIENT.computed(
                        clause("6.2.3.1"),
                        "max(Cmin, min(C0, Cmax))",
                        minCoefficient(),
                        ofGround(
                                Term.of("C0", "Seismic coefficient before its bounds"),
                                "6.2.3.1",
                                "2.75 * %s / R * ({T'} / {T*})^n",
                                responseFactor(),
                                cornerPeriod(),
                                periodStar,
                                staticExponent()),
                        most);
        return lowersOneStory()
                ? Terms.SEISMIC_COEFFICIENT.computed(
                        clause("6.2.7"), "0.8 * Cb", bounded.as(Term.of("Cb", "Seismic coefficient within its bounds")))
                : bounded;
    }

    /** Whether 6.2.7 lowers C: by choice, for one story under a rigid floor. */
    public final boolean lowersOneStory() {
        return subject().isOn(Nch433Edition.ONE_STORY)
                && subject().stories().size() == 1
                && subject().hasRigidFloors();
    }

    @Override
    public CodeValue minCoefficient() {
        return ofGround(Terms.MIN_COEFFICIENT, "6.2.3.1.1", "%s / 6");
    }

    @Override
    public Optional<CodeValue> maxCoefficient() {
        Optional<CodeValue> relief = walls.factor();
        CodeValue factor = maxFactor(MAX_FACTOR, responseFactor());
        return Optional.of(
                relief.isPresent()
                        ? Terms.MAX_COEFFICIENT.computed(
                                clause("6.2.3.1.3"),
                                "f * k * S * A0",
                                relief.get(),
                                factor,
                                soilFactor(),
                                groundAcceleration())
                        : Terms.MAX_COEFFICIENT.computed(
                                clause("6.2.3.1.2"), "k * S * A0", factor, soilFactor(), groundAcceleration()));
    }

    /** The factor of table 6.4 for an R. */
    protected CodeValue maxFactor(Term term, CodeValue r) {
        return subject()
                .tabulated(MaxFactors.listed(term, clause("Table 6.4"), r).orElseGet(() -> unlistedMaxFactor(term, r)));
    }

    /** Table 6.4 has no row for R = 5, which lies between those for 4 and 5.5. */
    protected CodeValue unlistedMaxFactor(Term term, CodeValue r) {
        return MaxFactors.interpolated(term, r);
    }

    @Override
    public Superposition superposition(List<Mode> modes) {
        double soilPeriod = soilPeriod().value();
        return subject().settings().getCombination() == Combination.FILTERED
                ? Superposition.quadratic(modes, (longer, shorter) -> Correlation.filtered(longer, shorter, soilPeriod))
                : super.superposition(modes);
    }

    @Override
    public String combination() {
        return subject().settings().getCombination() == Combination.FILTERED
                ? Texts.format("CQC with filtered noise")
                : super.combination();
    }

    @Override
    public boolean waivesTorsionInMembers() {
        return MethodChecks.waiver(this)
                .filter(check -> check.status() == Check.Status.PASS)
                .isPresent();
    }

    @Override
    public Values complete(Values values) {
        return super.complete(
                values.find(Terms.REDUCTION).isPresent()
                        ? values
                        : values.with(reduction(values.get(Terms.PERIOD_STAR))));
    }

    /** 6.2.6: under the static method, the members of a top story without a rigid floor take a fifth more. */
    @Override
    public Optional<CodeValue> memberFactor(int story) {
        List<Floor> floors = procedure().solution().floors();
        return subject().settings().getMethod() == Method.STATIC
                        && story > procedure().solution().base()
                        && story == floors.size() - 1
                        && !subject().hasDiaphragm(story)
                ? Optional.of(Term.of("kN", "Factor on a top story without a diaphragm")
                        .given(clause("6.2.6"), 1.2, Texts.format("fixed by the clause")))
                : Optional.empty();
    }

    /** What turns a design displacement into an inelastic one, for separations and partitions. */
    public CodeValue inelasticFactor(Term term, Clause clause, Values values) {
        return term.computed(clause, "{R*} / 3", values.get(Terms.REDUCTION));
    }

    @Override
    public final List<CodeValue> separations(Values values, CodeValue elevation, CodeValue displacement) {
        CodeValue boundary = separation(values, elevation, displacement);
        return List.of(boundary, Terms.BODY_SEPARATION.computed(clause("5.10.2"), "2 * s", boundary));
    }

    /** 5.10.1: the distance to a boundary. */
    protected CodeValue separation(Values values, CodeValue elevation, CodeValue displacement) {
        return Terms.SEPARATION.computed(
                clause("5.10.1"),
                "max(a * δ, 0.002 * Zk, 0.015)",
                inelasticFactor(Term.of("a", "Factor to an inelastic displacement"), clause("5.10.1"), values),
                displacement,
                elevation);
    }

    /** 5.9.2. */
    public CodeValue driftLimit() {
        return DRIFT_LIMIT.given(clause("5.9.2"), 0.002, Texts.format("fixed by the clause"));
    }

    /** 5.9.3, for a story with the given values. */
    public CodeValue excessDriftLimit(Values story) {
        return DRIFT_LIMIT.given(clause("5.9.3"), 0.001, Texts.format("fixed by the clause"));
    }

    /** Annex C: the seismic pressure on a basement wall, from inputs CR, γ, hm and A0. */
    public CodeValue earthPressure(Term term, CodeValue... inputs) {
        return term.computed(earthPressureClause(), "0.3 * CR * γ * hm * A0", inputs);
    }

    public Clause earthPressureClause() {
        return clause("C.3");
    }

    @Override
    public List<LoadCombination> combinations(Set<LoadKind> kinds) {
        return Combinations.of2009(clause("B.2"), clause("7.1.2"), kinds);
    }

    /** What its combinations leave to the engineer, in a sentence. */
    public String beyondCombinations() {
        return Texts.format(
                "The combinations of strength without earthquake come from the code of each material, and are not in the envelopes.");
    }

    @Override
    public void review(List<DesignResponse> responses, Findings findings) {
        DeformationChecks.review(this, responses, findings);
        MethodChecks.review(this, responses, findings);
        walls.review(findings);
        SystemReview.review(this, findings);
        WeightChecks.review(this, findings);
        new SecondaryElements(this, responses, findings).review();
        EarthPressure.review(this, findings);
        FootingChecks.review(
                this,
                new Loading(
                        procedure().solution(),
                        responses.stream().map(DesignResponse::demand).toList(),
                        combinations()),
                findings);
        Checklist.review(this, findings);
    }

    @Override
    public void reviewTable(Findings findings) {
        MethodChecks.reviewTable(this, findings);
    }

    /** A value whose formula has the edition's ground motion in place of its {@code %s}. */
    private CodeValue ofGround(Term term, String number, String formula, CodeValue... others) {
        List<CodeValue> inputs = new ArrayList<>(List.of(groundAcceleration()));
        if (groundMotion().contains("S")) {
            inputs.add(0, soilFactor());
        }
        inputs.addAll(List.of(others));
        return term.computed(clause(number), formula.replace("%s", groundMotion()), inputs.toArray(CodeValue[]::new));
    }

    private CodeValue cornerPeriod() {
        return tableValue(Term.of("T'", "Soil period of the static method", Measure.PERIOD), Soil::tPrime);
    }

    private CodeValue staticExponent() {
        return tableValue(Term.of("n", "Exponent of the static method"), Soil::n);
    }

    private CodeValue tableValue(Term term, ToDoubleFunction<Soil> column) {
        String source = Texts.format("soil %s", subject().soil());
        return subject().tabulated(term.given(clause("Table 6.3"), column.applyAsDouble(soil.orElseThrow()), source));
    }

    private CodeValue soilValue(
            Term term,
            ToDoubleFunction<Soil> column,
            Predicate<SiteSpectrum> given,
            ToDoubleFunction<SiteSpectrum> study) {
        return subject()
                .siteSpectrum()
                .filter(site -> soil.isEmpty() && given.test(site))
                .map(site -> term.given(
                        clause("Table 6.3"), study.applyAsDouble(site), Texts.format("given with the site's spectrum")))
                .orElseGet(() -> tableValue(term, column));
    }

    private CodeValue leastOfSystems(Term term, ToDoubleFunction<StructuralSystem> column) {
        CodeValue least = systems.stream()
                .map(row -> subject()
                        .tabulated(
                                term.given(
                                        clause("Table 5.1"),
                                        column.applyAsDouble(row),
                                        row.choice().title()),
                                row.id()))
                .min(Comparator.comparingDouble(CodeValue::value))
                .orElseThrow();
        return systems.size() == 1
                ? least
                : least.noting(Texts.format("%s: the least of the systems (5.7.2, 5.7.3)", least.source()));
    }
}
