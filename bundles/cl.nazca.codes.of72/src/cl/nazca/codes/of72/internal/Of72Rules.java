package cl.nazca.codes.of72.internal;

import cl.nazca.analysis.FloorLoad;
import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Response;
import cl.nazca.analysis.Solution;
import cl.nazca.analysis.Superposition;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Findings;
import cl.nazca.codes.nch433.procedure.CommonChecks;
import cl.nazca.codes.nch433.procedure.DesignResponse;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Step;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Method;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The rules of 1972: a seismic coefficient for every mode, with no zones and no reduction factor. */
final class Of72Rules extends Rules {
    private static final Clause COEFFICIENT = Clause.recalled("seismic coefficient");
    private static final Clause FACTORS = Clause.reported("factors K1, K2 and T0");
    private static final Term USE = Term.of("K1", "Use factor");
    private static final Term FORM = Term.of("K2", "Form factor");

    Of72Rules(Subject subject) {
        super(subject);
        if (subject.settings().isSetResponseFactor() || subject.settings().isSetDamping()) {
            subject.findings()
                    .warn(
                            Place.SETTINGS,
                            "this edition has no R and no damping, so the given \"responseFactor\" and \"damping\" are not used.");
        }
    }

    @Override
    public Clause clause(Step step) {
        return switch (step) {
            case SUPERPOSITION, STATIC_SHEAR -> Clause.recalled(step.subject());
            default -> Clause.reported(step.subject());
        };
    }

    @Override
    public List<CodeValue> parameters() {
        return List.of(use(), form(), importance(), soilPeriod(), minCoefficient());
    }

    @Override
    public CodeValue importance() {
        return Terms.IMPORTANCE.computed(FACTORS, "K1 * K2", use(), form());
    }

    @Override
    public CodeValue elastic(CodeValue period) {
        return period.value() <= soilPeriod().value()
                ? Terms.ELASTIC.given(COEFFICIENT, 0.10, Texts.format("up to T0"), period, soilPeriod())
                : Terms.ELASTIC.computed(COEFFICIENT, "0.10 * 2 * T * T0 / (T^2 + T0^2)", period, soilPeriod());
    }

    @Override
    public CodeValue reduction(CodeValue periodStar) {
        return Terms.REDUCTION.given(COEFFICIENT, 1, Texts.format("the edition's spectrum is already a design one"));
    }

    @Override
    public CodeValue design(CodeValue period, CodeValue reduction) {
        return Terms.DESIGN.computed(COEFFICIENT, "K1 * K2 * Sae", use(), form(), elastic(period));
    }

    @Override
    public CodeValue seismicCoefficient(CodeValue periodStar) {
        return Terms.SEISMIC_COEFFICIENT.computed(
                COEFFICIENT, "max(Cmin, Sae)", minCoefficient(), elastic(periodStar.as(Terms.PERIOD)));
    }

    @Override
    public CodeValue minCoefficient() {
        return Terms.MIN_COEFFICIENT.given(clause(Step.MIN_SHEAR), 0.06, Texts.format("fixed by the clause"));
    }

    @Override
    public Optional<CodeValue> maxCoefficient() {
        return Optional.empty();
    }

    @Override
    public Superposition superposition(List<Mode> modes) {
        return values -> {
            double sum = 0;
            double squares = 0;
            for (double value : values) {
                sum += Math.abs(value);
                squares += value * value;
            }
            return (sum + Math.sqrt(squares)) / 2;
        };
    }

    @Override
    public String combination() {
        return Texts.format("mean of the absolute sum and the SRSS");
    }

    @Override
    public Torsion torsion() {
        return Of72Edition.TORSION_RULE.in(subject().building()).equals("1968")
                        && subject().settings().getTorsion() != Torsion.NONE
                ? Torsion.MOMENTS
                : Torsion.NONE;
    }

    /**
     * 1968: a story's torque is 1.5·Qk·(ek ± 0.033·bk). The analysis already holds Qk·ek, the torque that rigid
     * restraints on the floors' rotation would take, so half of that is added to the accidental part.
     */
    @Override
    public List<double[]> torques(Point direction, double[] forces, double[] widths) {
        Solution solution = procedure().solution();
        double[] restraint = solution.restrainingTorques(Arrays.stream(forces)
                .mapToObj(force -> new FloorLoad(direction.times(force), 0))
                .toList());
        return DoubleStream.of(1, -1)
                .mapToObj(sense -> {
                    double[] torques = new double[forces.length];
                    double shear = 0;
                    double above = 0;
                    for (int k = forces.length - 1; k >= solution.base(); k--) {
                        shear += forces[k];
                        double accidental = sense * 1.5 * 0.033 * widths[k] * shear;
                        torques[k] = accidental - above - 0.5 * restraint[k];
                        above = accidental;
                    }
                    return torques;
                })
                .toList();
    }

    @Override
    public Optional<CodeValue> eccentricity(int story, CodeValue width, Clause clause) {
        return Optional.empty();
    }

    @Override
    public List<CodeValue> separations(Values values, CodeValue elevation, CodeValue displacement) {
        return List.of(Terms.SEPARATION.computed(Clause.reported("separations"), "3 * δ", displacement));
    }

    @Override
    public void review(List<DesignResponse> responses, Findings findings) {
        CommonChecks.showDrift(responses, Terms.DRIFT, clause(Step.DRIFT), findings);
        Clause torsion = clause(Step.MODAL_TORSION);
        if (torsion() == Torsion.NONE) {
            findings.add(
                    Check.of(
                            torsion,
                            Texts.format("Accidental torsion"),
                            Check.Status.NOT_EVALUATED,
                            Texts.format(
                                    "The rule of 1972 is not known, so these results have no accidental torsion. The option torsionRule=1968 applies the earlier one.")));
        } else {
            findings.remind(
                    torsion,
                    "No member takes more force from torsion than from the story shear. The added torsion is never counted as a relief here.");
        }
        if (subject().settings().getMethod() == Method.MODAL) {
            responses.forEach(response -> findings.add(checkAgainstStatic(response.demand())));
        } else {
            findings.add(Check.of(
                    clause(Step.STATIC_SHEAR),
                    Texts.format("Static method allowed"),
                    Check.Status.NOT_EVALUATED,
                    Texts.format("This edition's rule is not known.")));
        }
        CommonChecks.checkGaps(this, responses, CommonChecks::separationFor, Clause.of("separations"), findings);
        CommonChecks.skipAppendages(subject().building(), findings);
        findings.remind(
                Clause.reported("stiffness"),
                "Concrete is taken uncracked, with E = 19000·√R28 in kgf/cm², where R28 is the cube strength. The model's own E is used here.");
        findings.remind(Clause.reported("diaphragms"), "Floors are stiff and strong enough to act as diaphragms.");
    }

    @Override
    public void reviewTable(Findings findings) {
        if (Of72Edition.FORM.in(subject().building()).equals("auto")
                && subject().stories().isEmpty()) {
            findings.warn(
                    Place.SETTINGS,
                    "K2 = %s assumes %s. Set the option %s if that is not so.",
                    form().value(),
                    form().source(),
                    Of72Edition.FORM.key());
        }
        findings.warn(
                Place.BUILDING,
                "the least shear and moment of each story, 60%% of the static ones, cannot be checked from a table of modes.");
    }

    /** No story may get less than 60% of the static method's shear or moment. */
    private Check checkAgainstStatic(Demand demand) {
        Clause clause = clause(Step.MIN_SHEAR);
        Point direction = demand.direction();
        Response statical = procedure()
                .staticShape(direction, procedure().staticBaseShear(direction).value());
        List<Check> checks = new ArrayList<>();
        for (int k = procedure().solution().base(); k < demand.stories().size(); k++) {
            Demand.StoryDemand story = demand.stories().get(k);
            for (Term term : List.of(Terms.SHEAR, Terms.OVERTURNING)) {
                CodeValue reference = Term.of("Xs", term.name(), term.measure())
                        .given(
                                clause(Step.STATIC_SHEAR),
                                term == Terms.SHEAR
                                        ? statical.shear(k, direction)
                                        : statical.overturningMoment(k, direction),
                                Texts.format("under the static forces"));
                checks.add(Check.atLeast(
                                clause,
                                Texts.format("At least 60%% of the static actions"),
                                story.values().get(term),
                                Term.of("limit", "Least value", term.measure()).computed(clause, "0.6 * Xs", reference))
                        .at(Check.Scope.of(demand.id(), story.id()))
                        .advising(Texts.format("Design this story for the least value.")));
            }
        }
        return Collections.max(
                checks, Comparator.comparingDouble(check -> check.utilization().orElse(0)));
    }

    private CodeValue use() {
        return subject()
                .tabulated(USE.given(
                        FACTORS,
                        new double[] {0.8, 1.0, 1.2, 1.2}[subject().category().getValue()],
                        Texts.format("group %s", subject().categoryLabel())));
    }

    private CodeValue form() {
        String form = Of72Edition.FORM.in(subject().building());
        if (form.equals("auto")) {
            boolean rigid = subject().hasRigidFloors();
            boolean walls = subject().stories().stream()
                    .map(Buildings::plan)
                    .anyMatch(plan ->
                            !plan.getWalls().isEmpty() || !plan.getBraces().isEmpty());
            form = !rigid
                    ? "general"
                    : !walls
                                    && Set.of("rc-frames", "steel-smf")
                                            .containsAll(subject().systems())
                            ? "frames"
                            : "diaphragms";
        }
        return subject()
                .tabulated(
                        switch (form) {
                            case "general" -> FORM.given(FACTORS, 1.2, Texts.format("any building"));
                            case "frames" ->
                                FORM.given(FACTORS, 0.8, Texts.format("rigid floors and ductile frames alone"));
                            default -> FORM.given(FACTORS, 1.0, Texts.format("rigid floors"));
                        });
    }

    private CodeValue soilPeriod() {
        double rock = Of72Edition.SOIL_PERIOD.in(subject().building()).equals("1968") ? 0.15 : 0.20;
        return subject()
                .tabulated(Terms.SOIL_PERIOD.given(
                        FACTORS,
                        Map.of("I", rock, "II", 0.30, "III", 0.90).get(subject().soil()),
                        Texts.format("soil %s", subject().soil())));
    }
}
