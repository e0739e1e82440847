package cl.nazca.report.document.chapters;

import cl.nazca.codes.Comparison;
import cl.nazca.model.base.Texts;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.table.ComparisonTables;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The building under several editions, side by side. */
final class Editions {
    /** How many editions fit across a page. */
    private static final int ACROSS = 5;

    private Editions() {}

    static void compare(Run run, Draft draft) {
        List<Comparison.Entry> entries = run.comparison().entries();
        if (entries.size() < 2) {
            return;
        }
        draft.paragraph(
                Texts.format(
                        "The same model is evaluated under each of these editions. The rest of this report follows the first:"));
        draft.list(entries.stream()
                .map(entry -> entry.edition().id() + ": " + entry.edition().title())
                .toList());
        Figures.editions(run, draft);
        int tables = run.paged() ? (entries.size() + ACROSS - 1) / ACROSS : 1;
        for (int i = 0; i < tables; i++) {
            Comparison some =
                    new Comparison(entries.subList(i * entries.size() / tables, (i + 1) * entries.size() / tables));
            draft.table(
                    Tabulation.titled(
                            Texts.format("Results under each edition"),
                            ComparisonTables.building(
                                    some, Optional.of(run.evaluation()), entry -> Texts.format("Not applicable"))),
                    Block.Role.COUNTS);
        }
        List<String> notes = new ArrayList<>();
        for (Comparison.Entry entry : entries.subList(1, entries.size())) {
            Stream.of(
                            entry.reasons().stream().map(Wording::sentence),
                            entry.evaluation().stream().flatMap(other -> Wording.caveats(other.caveats()).stream()),
                            entry.evaluation().stream()
                                    .flatMap(other -> other.warnings().stream())
                                    .map(Wording::sentence)
                                    .filter(warning -> run.warnings().stream()
                                            .map(Wording::sentence)
                                            .noneMatch(warning::equals)),
                            entry.evaluation().stream()
                                    .flatMap(other -> CheckTables.kinds(other.checks().stream()
                                                    .filter(check ->
                                                            check.status().isFailure())
                                                    .toList())
                                            .stream())
                                    .map(kind -> Wording.status(kind.get(0).status()) + ". "
                                            + Wording.line(kind.get(0), draft.units())))
                    .flatMap(lines -> lines)
                    .forEach(note -> notes.add(entry.edition().id() + ": " + note.strip()));
        }
        draft.heading(Texts.format("Notes on the other editions"));
        draft.list(notes);
    }
}
