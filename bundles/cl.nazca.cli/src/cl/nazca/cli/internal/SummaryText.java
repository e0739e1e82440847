package cl.nazca.cli.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Wording;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The results of one edition on one screen, with failed checks first. */
record SummaryText(Terminal terminal, Evaluation evaluation, UnitSystem units) {
    private static final Set<Term> DETAIL =
            Set.of(Terms.ELASTIC_BASE_SHEAR, Terms.EFFECTIVE_REDUCTION, Terms.OVERTURNING, Terms.BODY_SEPARATION);

    void print(String file, int warnings) {
        Assessment assessment = evaluation.assessment();
        Solution solution = evaluation.solution();
        terminal.line(Objects.requireNonNullElse(evaluation.building().getName(), file));
        terminal.line(evaluation.edition().title() + ": " + Wording.basis(assessment.basis()));
        terminal.line(Wording.method(assessment));
        terminal.line(Texts.format(
                "Stories: %s. Height: %s. Seismic weight: %s.",
                solution.floors().size() - solution.base(),
                units.show(solution.height(), Measure.LENGTH),
                units.show(solution.weight(), Measure.FORCE)));
        if (solution.base() > 0) {
            terminal.line(Texts.format(
                    "The base level is the top of story %s, and these count from there.",
                    solution.floors().get(solution.base() - 1).id()));
        }
        terminal.line("");
        if (!ImportNotes.pending(evaluation.building()).isEmpty()) {
            terminal.paragraph(
                    "",
                    Texts.format(
                            "PROVISIONAL. The import left out something that bears on stiffness or mass. Read the warning, and add --accept."));
        }
        terminal.line(Wording.verdict(evaluation));
        printOpenChecks();
        Wording.caveats(evaluation.caveats()).forEach(caveat -> terminal.paragraph("", caveat));

        Set<Integer> shown = new HashSet<>(List.of(0, 1, 2));
        assessment.directions().forEach(demand -> shown.add(solution.modes().dominant(demand.direction())));
        terminal.table(ResultTables.modes(solution, shown::contains), units);
        boolean industrial = evaluation.checks().stream()
                .flatMap(check -> check.value().stream())
                .anyMatch(value -> value.term().equals(Terms.LARGEST_DRIFT));
        terminal.table(
                ResultTables.summary(
                        assessment,
                        term -> !DETAIL.contains(term)
                                && !term.equals(industrial ? Terms.EXCESS_DRIFT : Terms.LARGEST_DRIFT)),
                units);
        terminal.line("");
        for (Evaluation.Review review :
                evaluation.reviews().subList(1, evaluation.reviews().size())) {
            List<Check> checks = review.findings().checks();
            if (checks.isEmpty()) {
                continue;
            }
            terminal.line(Texts.format(
                    "%s: %s of %s pass.",
                    review.source().title(),
                    checks.stream()
                            .filter(check -> check.status() == Check.Status.PASS)
                            .count(),
                    checks.stream()
                            .filter(check -> check.status() != Check.Status.NOT_EVALUATED
                                    && check.status() != Check.Status.NOT_APPLICABLE)
                            .count()));
        }
        terminal.line(Texts.format(
                "Warnings: %s. Left to the engineer: %s. Add --details for every table, or --explain for the formulas.",
                warnings, evaluation.checklist().size()));
    }

    /** The worst of each kind of check that does not pass, with the count of the rest. */
    void printOpenChecks() {
        for (List<Check> kind : Wording.kinds(Stream.concat(
                evaluation.checks().stream().filter(check -> check.status().isFailure()),
                evaluation.openChecks().stream()))) {
            terminal.paragraph(
                    "  ",
                    Wording.status(kind.get(0).status()) + "  " + Wording.line(kind.get(0), units)
                            + (kind.size() > 1 ? Texts.format(" (The worst of %s.)", kind.size()) : ""));
        }
    }

    void explain() {
        Assessment assessment = evaluation.assessment();
        terminal.line("");
        terminal.paragraph(
                "",
                Texts.format(
                        "Soil %s: %s Formulas take m, kN, s and g.",
                        assessment.basis().soil(), assessment.basis().soilReason()));
        for (Demand demand : assessment.directions()) {
            explain(
                    Texts.format("Direction %s", Wording.direction(demand)),
                    demand.values().all());
        }
        for (List<Check> kind : Wording.kinds(assessment.findings().checks().stream()
                .filter(check -> check.utilization().isPresent()))) {
            explain(
                    Wording.status(kind.get(0).status()) + "  " + Wording.line(kind.get(0), units),
                    kind.get(0).values().stream()
                            .map(SummaryText::withoutScales)
                            .toList());
        }
        evaluation
                .calculations()
                .forEach(calculation -> explain(
                        calculation.topic() + ": " + calculation.subject(),
                        calculation.values().all().stream()
                                .map(SummaryText::withoutScales)
                                .toList()));
    }

    /** The scales and factors of each direction were explained once, above. */
    private static CodeValue withoutScales(CodeValue value) {
        boolean known = Set.of(Terms.FORCE_SCALE, Terms.DISPLACEMENT_SCALE, Terms.EFFECTIVE_REDUCTION)
                .contains(value.term());
        return known
                ? value.term().given(value.clause(), value.value(), Texts.format("see above"))
                : new CodeValue(
                        value.term(),
                        value.value(),
                        value.clause(),
                        value.formula(),
                        value.source(),
                        value.inputs().stream().map(SummaryText::withoutScales).toList());
    }

    private void explain(String heading, List<CodeValue> values) {
        terminal.line("");
        terminal.paragraph("", heading);
        Wording.explain(values, units).lines().forEach(line -> terminal.line("  " + line));
    }
}
