package cl.nazca.codes.nch2369;

import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Superposition;
import cl.nazca.codes.Check;
import cl.nazca.codes.Findings;
import cl.nazca.codes.nch433.Zoning;
import cl.nazca.codes.nch433.procedure.CommonChecks;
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
import cl.nazca.model.Gap;
import cl.nazca.model.Method;
import cl.nazca.model.Settings;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What the editions of NCh2369 share. Their clause numbers are not known, so clauses go by their subjects. */
public abstract class IndustrialRules extends Rules {
    protected static final Clause SPECTRUM = Clause.reported("design spectrum");
    protected static final Clause SOILS = Clause.reported("soil table");
    protected static final Clause FACTORS = Clause.reported("tables of I, R and damping");
    protected static final Term REFERENCE = new Term("reference", "SaH", "Reference spectrum", Measure.ACCELERATION);
    protected static final Term VERTICAL_REFERENCE =
            new Term("verticalReference", "SaV", "Vertical reference spectrum", Measure.ACCELERATION);
    protected static final Term VERTICAL = new Term("vertical", "Sv", "Vertical design spectrum", Measure.ACCELERATION);
    protected static final Term DRIFT_LIMIT = Term.of("limit", "Drift limit", Measure.DRIFT);

    private static final Term DAMPING = Term.of("ξ", "Damping", Measure.SHARE);

    private final IndustrialSystem system;

    protected IndustrialRules(Subject subject, List<IndustrialSystem> table) {
        super(subject);
        system = table.stream()
                .filter(row -> subject.systems().contains(row.id()))
                .min(Comparator.comparingDouble(IndustrialSystem::r))
                .orElseThrow();
        Settings settings = subject.settings();
        if (!settings.isSetResponseFactor() && !system.assumption().isEmpty()) {
            subject.findings()
                    .warn(
                            Place.BUILDING,
                            "R = %s for %s assumes %s. Give R (--r) to set it.",
                            system.r(),
                            system.id(),
                            Texts.format(system.assumption()));
        }
        if (settings.isSetResponseFactor() && (settings.getResponseFactor() < 1 || settings.getResponseFactor() > 5)) {
            throw new InputException(
                    Place.SETTINGS,
                    "R = %s is outside this edition's range. Give 1 to 5.",
                    settings.getResponseFactor());
        }
        if (settings.isSetDamping() && (settings.getDamping() < 0.02 || settings.getDamping() > 0.05)) {
            throw new InputException(
                    Place.SETTINGS,
                    "a damping of %s is outside this edition's range. Give 0.02 to 0.05.",
                    settings.getDamping());
        }
    }

    @Override
    public Clause clause(Step step) {
        return switch (step) {
            case DISTRIBUTION, MODAL_TORSION, STATIC_TORSION -> step.borrowed();
            default -> Clause.reported(step.subject());
        };
    }

    @Override
    public final String system() {
        return system.id();
    }

    protected final CodeValue groundAcceleration() {
        return subject().tabulated(Zoning.groundAcceleration(subject().zone(), Clause.reported("zones")));
    }

    @Override
    public CodeValue importance() {
        return subject()
                .tabulated(Terms.IMPORTANCE.given(
                        FACTORS,
                        new double[] {0.8, 1.0, 1.2, 1.2}[subject().category().getValue()],
                        Texts.format("category %s", subject().categoryLabel())));
    }

    protected final CodeValue responseFactor() {
        Settings settings = subject().settings();
        return settings.isSetResponseFactor()
                ? Terms.RESPONSE_FACTOR.given(FACTORS, settings.getResponseFactor(), Texts.format("given"))
                : Terms.RESPONSE_FACTOR.given(FACTORS, system.r(), subject().systemTitle(system.id()));
    }

    protected final CodeValue damping() {
        if (subject().settings().isSetDamping()) {
            return DAMPING.given(FACTORS, subject().settings().getDamping(), Texts.format("given"));
        }
        if (system.damping() > 0) {
            return DAMPING.given(FACTORS, system.damping(), subject().systemTitle(system.id()));
        }
        boolean welded = IndustrialEdition.CONNECTIONS.in(subject().building()).equals("welded");
        return DAMPING.given(
                FACTORS, welded ? 0.02 : 0.03, welded ? Texts.format("welded steel") : Texts.format("bolted steel"));
    }

    /** η for the structure's damping. */
    protected final CodeValue dampingFactor() {
        return dampingFactor(damping());
    }

    /** η for the 3% of the vertical spectrum. */
    protected final CodeValue verticalDampingFactor() {
        return dampingFactor(DAMPING.given(SPECTRUM, 0.03, Texts.format("vertical")));
    }

    protected final CodeValue ofSoil(String symbol, String name, Measure measure, double value) {
        return subject()
                .tabulated(Term.of(symbol, name, measure)
                        .given(SOILS, value, Texts.format("soil %s", subject().soil())));
    }

    /** A period 1.7 times as long, at which the vertical spectrum reads the horizontal one. */
    protected final CodeValue stretched(CodeValue period) {
        return Terms.PERIOD.computed(SPECTRUM, "1.7 * Tv", period.as(Term.of("Tv", "Vertical period", Measure.PERIOD)));
    }

    /** The scale that takes displacements to a spectrum that is some factor above the design one. */
    protected final CodeValue unreduced(Values values, CodeValue factor) {
        Clause clause = clause(Step.DISPLACEMENT);
        CodeValue ratio = factor.as(Term.of("u", "Unreduced over design spectrum"));
        if (values.find(Terms.SPECTRAL_BASE_SHEAR).isPresent()) {
            return Terms.DISPLACEMENT_SCALE.computed(clause, "u", ratio);
        }
        CodeValue star = values.get(Terms.PERIOD_STAR);
        return Terms.DISPLACEMENT_SCALE.computed(
                clause,
                "u * Sa * P / Q",
                ratio,
                design(star.as(Terms.PERIOD), reduction(star)),
                procedure().weight(),
                values.get(Terms.BASE_SHEAR));
    }

    @Override
    public Superposition superposition(List<Mode> modes) {
        double damping = damping().value();
        return Superposition.quadratic(modes, (longer, shorter) -> Correlation.cqc(longer, shorter, damping));
    }

    /** The check of whether the static method may be used. */
    protected Check staticMethod() {
        return Check.of(
                clause(Step.STATIC_SHEAR),
                Texts.format("Static method allowed"),
                Check.Status.NOT_EVALUATED,
                Texts.format("This edition's rule is not known."));
    }

    /** What a gap needs at a story, where the edition's rule is known. */
    protected Optional<CodeValue> separationFor(Gap gap, Values story) {
        return Optional.empty();
    }

    @Override
    public void review(List<DesignResponse> responses, Findings findings) {
        if (subject().settings().getMethod() == Method.STATIC) {
            findings.add(staticMethod());
        } else if (subject().settings().getCombination() == Combination.FILTERED) {
            findings.warn(Place.SETTINGS, "this edition has no combination with filtered noise, so CQC is used.");
        }
        findings.add(Check.of(
                clause(Step.MODAL_TORSION),
                Texts.format("Accidental torsion"),
                Check.Status.NOT_EVALUATED,
                torsion() == Torsion.NONE
                        ? Texts.format("This edition's rule is not known, and none is applied.")
                        : Texts.format("This edition's rule is not known, and that of NCh433 is applied.")));
        CommonChecks.checkGaps(this, responses, this::separationFor, Clause.of("separations"), findings);
        CommonChecks.skipAppendages(subject().building(), findings);
        findings.remind(
                FACTORS,
                "The structure's category, R and damping are those of the code's own tables, with the detailing that R supposes.");
        findings.remind(
                Clause.reported("vertical earthquake"),
                "The vertical earthquake is applied where the code asks for it. These results are horizontal only.");
    }

    private static CodeValue dampingFactor(CodeValue damping) {
        return Term.of("η", "Damping factor").computed(SPECTRUM, "(0.05 / ξ)^0.4", damping);
    }
}
