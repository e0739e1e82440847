package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.GravityPattern;
import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Superposition;
import cl.nazca.codes.Findings;
import cl.nazca.codes.LoadCombination;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.LoadKind;
import cl.nazca.model.Method;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What an edition says about one building. The {@link Procedure} asks for each value as it needs it. Methods that are
 * not abstract answer as NCh433 does. Accelerations are in g.
 */
public abstract class Rules {
    /** The height of a floor above the base. */
    public static final Term ELEVATION = Term.of("Zk", "Height of the floor above the base", Measure.LENGTH);

    /** The height of the building. */
    public static final Term HEIGHT = Term.of("H", "Height of the building", Measure.LENGTH);

    /** The accidental eccentricity of a floor. */
    protected static final Term ECCENTRICITY = new Term("eccentricity", "e", "Accidental eccentricity", Measure.LENGTH);

    private final Subject subject;
    private @Nullable Procedure procedure;

    protected Rules(Subject subject) {
        this.subject = subject;
    }

    public final Subject subject() {
        return subject;
    }

    /** The procedures under these rules. They need a solved structure. */
    public final Procedure procedure() {
        Procedure known = procedure;
        if (known == null) {
            known = new Procedure(this, subject.solution().orElseThrow());
            procedure = known;
        }
        return known;
    }

    /** A period at which a spectrum is read. */
    public final CodeValue period(double seconds) {
        return Terms.PERIOD.given(clause(Step.MODES), seconds, Texts.format("period of the ordinate"));
    }

    /** The edition's clause for a step. */
    public abstract Clause clause(Step step);

    /** The values of its tables that hold for this site and building. */
    public abstract List<CodeValue> parameters();

    /** The factor that its bounds and its seismic coefficient are multiplied by, under the term I. */
    public abstract CodeValue importance();

    /** The elastic ordinate at a period T, without I or R*. */
    public abstract CodeValue elastic(CodeValue period);

    /** R* for a period T*. */
    public abstract CodeValue reduction(CodeValue periodStar);

    /** The seismic coefficient C of the static method, within its bounds and without I. */
    public abstract CodeValue seismicCoefficient(CodeValue periodStar);

    public abstract CodeValue minCoefficient();

    /** Cmax, where the edition has one. */
    public abstract Optional<CodeValue> maxCoefficient();

    /** The design ordinate at a period T. */
    public abstract CodeValue design(CodeValue period, CodeValue reduction);

    /** Adds its checks, side calculations and reminders, given the response in each direction. */
    public abstract void review(List<DesignResponse> responses, Findings findings);

    /** Warns of what it could not apply, or had to assume, with only a table of modes. */
    public void reviewTable(Findings findings) {
        // Most rules need nothing of the structure but its modes and its weight.
    }

    /** The id of the system that governs. */
    public String system() {
        return subject.systems().get(0);
    }

    /** The ordinates of its other spectra at a period T, as far as they are defined there. */
    public List<CodeValue> otherOrdinates(CodeValue period) {
        return List.of();
    }

    /** Whether forces above the maximum base shear are scaled down to it. */
    public boolean capsBaseShear() {
        return true;
    }

    /** Other rules whose design base shear is a further minimum. */
    public Optional<Rules> rival() {
        return Optional.empty();
    }

    /** The rule that combines the modes. */
    public Superposition superposition(List<Mode> modes) {
        return Superposition.quadratic(modes, (longer, shorter) -> Correlation.cqc(longer, shorter, 0.05));
    }

    /** The name of that rule. */
    public String combination() {
        return "CQC";
    }

    /** How accidental torsion is applied. The static method has only moments. */
    public Torsion torsion() {
        Torsion asked = subject.settings().getTorsion();
        return asked == Torsion.SHIFT && subject.settings().getMethod() == Method.STATIC ? Torsion.MOMENTS : asked;
    }

    /**
     * The sets of floor torques of accidental torsion. The size of the effect of each is added to the response, and
     * the worst counts.
     *
     * @param forces the force on each floor: the change in story shear
     * @param widths b for each floor
     */
    public List<double[]> torques(Point direction, double[] forces, double[] widths) {
        Clause clause = clause(Step.MODAL_TORSION);
        double[] torques = new double[forces.length];
        for (int k = procedure().solution().base(); k < forces.length; k++) {
            CodeValue width =
                    Term.of("b", "Width across the action", Measure.LENGTH).given(clause, widths[k], "");
            torques[k] =
                    forces[k] * eccentricity(k, width, clause).orElseThrow().value();
        }
        return List.of(torques);
    }

    /** 6.2.8 and 6.3.4 b): the eccentricity of the force on a floor of width b, where the torques come from one. */
    public Optional<CodeValue> eccentricity(int story, CodeValue width, Clause clause) {
        Floor floor = procedure().solution().floors().get(story);
        return Optional.of(ECCENTRICITY.computed(
                clause,
                "0.10 * b * Zk / H",
                width,
                ELEVATION.given(clause(Step.WEIGHT), floor.elevation(), Texts.format("story %s", floor.id())),
                procedure().height()));
    }

    /** Its load combinations, where they are known, for a building with some kinds of gravity load. */
    public List<LoadCombination> combinations(Set<LoadKind> kinds) {
        return List.of();
    }

    /** The combinations with nothing in them that the building lacks. */
    public final List<LoadCombination> combinations() {
        Set<LoadKind> kinds = procedure().solution().patterns().stream()
                .map(GravityPattern::kind)
                .collect(Collectors.toSet());
        return combinations(kinds).stream()
                .map(combination -> combination.keeping(kinds))
                .distinct()
                .sorted(Comparator.comparing(LoadCombination::design))
                .toList();
    }

    /** A response of a story's members, times the story's {@link #memberFactor}. */
    public final CodeValue raised(int story, CodeValue response) {
        return memberFactor(story)
                .map(by -> response.term()
                        .computed(
                                by.clause(),
                                by.term().symbol() + " * F",
                                by,
                                response.as(Term.of(
                                        "F",
                                        "Result of the analysis",
                                        response.term().measure()))))
                .orElse(response);
    }

    /** A further factor on the forces in the members of a story, counted from 0. */
    public Optional<CodeValue> memberFactor(int story) {
        return Optional.empty();
    }

    /** Whether member forces may go without accidental torsion. */
    public boolean waivesTorsionInMembers() {
        return false;
    }

    /**
     * Adds the scale on displacements to the values that led to the design base shear, and whatever else follows from
     * them. Under the static method those have no spectral base shear.
     */
    public Values complete(Values values) {
        Optional<CodeValue> spectral = values.find(Terms.SPECTRAL_BASE_SHEAR);
        return values.with(
                spectral.isPresent()
                        ? Terms.DISPLACEMENT_SCALE.computed(
                                clause(Step.MIN_SHEAR),
                                "max(1, " + least(values).term().symbol() + " / Q0)",
                                least(values),
                                spectral.get())
                        : values.get(Terms.FORCE_SCALE).as(Terms.DISPLACEMENT_SCALE));
    }

    /**
     * The separations that a floor needs, as far as the edition defines them.
     *
     * @param values those that {@link #complete} gave
     * @param displacement the largest design displacement of the floor, under the term δ
     */
    public List<CodeValue> separations(Values values, CodeValue elevation, CodeValue displacement) {
        return List.of();
    }

    /** The least base shear of the modal method: the minimum, or that of the {@link #rival} where it is larger. */
    protected static CodeValue least(Values values) {
        CodeValue minimum = values.get(Terms.MIN_BASE_SHEAR);
        return values.find(ModalShear.RIVAL_SHEAR)
                .filter(rival -> rival.value() > minimum.value())
                .orElse(minimum);
    }

    /** The site's own elastic ordinate at a period, where the engineer gave a table. It is linear between points. */
    protected final Optional<CodeValue> siteOrdinate(CodeValue period, Clause clause) {
        return subject.siteSpectrum()
                .map(spectrum -> Term.of("Sloc", "Site spectrum", Measure.ACCELERATION)
                        .given(
                                clause,
                                Buildings.ordinate(spectrum, period.value())
                                        .orElseThrow(() -> new InputException(
                                                Buildings.place(spectrum),
                                                "it ends before %s s, where an ordinate is needed. Add points up to there.",
                                                period.value())),
                                Texts.format("the site's table"),
                                period));
    }
}
