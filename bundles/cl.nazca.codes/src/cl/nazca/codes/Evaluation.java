package cl.nazca.codes;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.Building;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A building under one edition, with all the checks that are installed.
 *
 * @param building the building as it was analyzed, which nobody changes any more
 * @param reviews the edition's own findings, then those of each provider of checks
 * @param language that of its texts
 */
public record Evaluation(
        InstalledEdition edition,
        Building building,
        Solution solution,
        Assessment assessment,
        List<Review> reviews,
        Language language) {
    /** An evaluation that was just made, in the current language. */
    public Evaluation(
            InstalledEdition edition,
            Building building,
            Solution solution,
            Assessment assessment,
            List<Review> reviews) {
        this(edition, building, solution, assessment, reviews, Language.current());
    }

    /**
     * The same results with their texts in a language. The structure is not solved again. Terms, clauses and tables are
     * worded when they are read, so read them during that language too.
     */
    public Evaluation in(Language other) {
        return other == language ? this : other.during(() -> edition.evaluate(building, solution));
    }
    /** The findings of one bundle. */
    public record Review(Contribution source, Findings findings) {}

    /** All the checks, in the order in which they were made. */
    public List<Check> checks() {
        return gather(Findings::checks);
    }

    public List<Findings.Calculation> calculations() {
        return gather(Findings::calculations);
    }

    public List<Findings.Reminder> checklist() {
        return gather(Findings::checklist);
    }

    /** What is doubtful or assumed, in the structure or under the edition. */
    public List<Problem> warnings() {
        return Stream.concat(gather(Findings::warnings).stream(), solution.warnings().stream())
                .toList();
    }

    /** Whether no check fails or broke down. */
    public boolean passes() {
        return checks().stream().noneMatch(check -> check.status().isFailure());
    }

    /**
     * The checks that apply and could not be evaluated: the edition's, and those that other bundles make of one element,
     * such as a wall section. What they cannot say of the building as a whole is only advice.
     */
    public List<Check> openChecks() {
        return reviews.stream()
                .flatMap(review -> review.findings.checks().stream()
                        .filter(check -> review.findings == assessment.findings()
                                || !check.scope().member().isEmpty()))
                .filter(check -> check.status() == Check.Status.NOT_EVALUATED)
                .toList();
    }

    /** Whether there are no {@link #openChecks}. */
    public boolean isComplete() {
        return openChecks().isEmpty();
    }

    /** The edition's clauses that these results rest on and that were not read in its own text. */
    public Set<Clause> caveats() {
        Findings findings = assessment.findings();
        List<CodeValue> values = new ArrayList<>(assessment.basis().parameters().all());
        for (Demand demand : assessment.directions()) {
            values.addAll(demand.values().all());
            demand.stories().forEach(story -> values.addAll(story.values().all()));
        }
        findings.checks().forEach(check -> values.addAll(check.values()));
        findings.calculations()
                .forEach(calculation -> values.addAll(calculation.values().all()));
        Set<Clause> caveats = CodeValue.caveats(values);
        findings.checks().stream()
                .filter(check -> !check.clause().isCertain()
                        && check.status() != Check.Status.NOT_APPLICABLE
                        && check.status() != Check.Status.NOT_EVALUATED)
                .forEach(check -> caveats.add(check.clause()));
        assessment.combinations().stream()
                .map(LoadCombination::clause)
                .filter(clause -> !clause.isCertain())
                .forEach(caveats::add);
        return caveats;
    }

    private <T> List<T> gather(Function<Findings, List<T>> part) {
        return reviews.stream()
                .flatMap(review -> part.apply(review.findings).stream())
                .toList();
    }
}
