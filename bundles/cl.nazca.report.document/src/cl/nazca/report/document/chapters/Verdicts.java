package cl.nazca.report.document.chapters;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.ImportNote;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.model.Tone;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The first page, and the chapters of checks. */
final class Verdicts {
    private static final int MOST_WARNINGS = 3;
    private static final Set<Term> HEADLINE = Set.of(
            Terms.PERIOD_STAR,
            Terms.REDUCTION,
            Terms.SEISMIC_COEFFICIENT,
            Terms.MIN_BASE_SHEAR,
            Terms.MAX_BASE_SHEAR,
            Terms.BASE_SHEAR,
            Terms.OVERTURNING,
            Terms.DISPLACEMENT,
            Terms.DRIFT,
            Terms.ROOF_DISPLACEMENT);

    private Verdicts() {}

    static void summary(Run run, Draft draft) {
        Evaluation evaluation = run.evaluation();
        Solution solution = run.solution();
        UnitSystem units = draft.units();
        List<ImportNote> pending = ImportNotes.pending(run.building());
        if (!pending.isEmpty()) {
            draft.notice(
                    Tone.DOUBT,
                    Texts.format("PROVISIONAL RESULTS"),
                    Stream.concat(
                                    Stream.of(
                                            Texts.format(
                                                    "The import left out things that bear on stiffness or mass, and the engineer has not accepted that:")),
                                    pending.stream().map(ImportNotes::describe))
                            .toList());
        }
        draft.notice(
                !evaluation.passes() ? Tone.BAD : evaluation.isComplete() && pending.isEmpty() ? Tone.GOOD : Tone.DOUBT,
                Wording.verdict(evaluation),
                List.of(
                        evaluation.edition().title() + ": "
                                + Wording.basis(run.assessment().basis()) + ".",
                        Wording.method(run.assessment()) + ".",
                        Texts.format(
                                "Stories: %s. Height: %s. Seismic weight: %s.",
                                solution.floors().size(),
                                units.show(solution.height(), Measure.LENGTH),
                                units.show(solution.weight(), Measure.FORCE))));
        draft.table(CheckTables.worst(
                Texts.format("Checks that fail"),
                evaluation.checks().stream()
                        .filter(check -> check.status().isFailure())
                        .toList()));
        draft.table(
                CheckTables.worst(Texts.format("Checks that apply and were not evaluated"), evaluation.openChecks()));
        Set<Term> checked = own(run).stream()
                .flatMap(check -> check.value().stream().map(CodeValue::term))
                .collect(Collectors.toSet());
        draft.table(ResultTables.summary(
                run.assessment(),
                term -> HEADLINE.contains(term) || term.measure() == Measure.DRIFT && checked.contains(term)));

        List<String> doubts = new ArrayList<>(Wording.caveats(evaluation.caveats()));
        run.warnings().stream().limit(MOST_WARNINGS).map(Wording::sentence).forEach(doubts::add);
        if (!doubts.isEmpty()) {
            draft.paragraph(Texts.format("Read these results with the following in mind:"));
            draft.list(doubts);
        }
        draft.paragraph(Texts.format(
                "The verdict covers only what Nazca checks. Warnings: %s. Requirements left to the engineer: %s. They are listed under \"%s\".",
                run.warnings().size(), evaluation.checklist().size(), Topic.OPEN.title()));
    }

    static void checks(Run run, Draft draft) {
        draft.paragraph(Wording.verdict(run.evaluation()));
        draft.worstChecks(Texts.format("The worst case of each check"), own(run));
    }

    /** What each provider of checks finds, in the order in which it looked. */
    static void reviews(Run run, Draft draft) {
        for (Evaluation.Review review :
                run.evaluation().reviews().stream().skip(1).toList()) {
            draft.heading(review.source().title());
            draft.checks(review.source().title(), review.findings().checks());
        }
    }

    static void everyCheck(Run run, Draft draft) {
        // Checks that repeat over the stories stand apart, without the advice that they share, so that each takes a
        // line.
        List<Check> single = new ArrayList<>();
        List<Check> repeated = new ArrayList<>();
        for (List<Check> kind : CheckTables.kinds(own(run))) {
            if (kind.size() > 1
                    && kind.stream()
                            .allMatch(check -> check.utilization().isPresent()
                                    && check.message().equals(kind.get(0).message()))) {
                kind.forEach(check -> repeated.add(check.saying("")));
            } else {
                single.addAll(kind);
            }
        }
        draft.checks(Texts.format("Checks of the building and of single elements"), single);
        draft.checks(Texts.format("Checks that repeat"), repeated);
    }

    static List<Check> own(Run run) {
        return run.assessment().findings().checks();
    }
}
