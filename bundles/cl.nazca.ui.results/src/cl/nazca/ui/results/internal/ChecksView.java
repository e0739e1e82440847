package cl.nazca.ui.results.internal;

import cl.nazca.codes.Check;
import cl.nazca.codes.value.Clause;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.NamedTable;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Outcome;
import cl.nazca.ui.document.Parts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.ui.IWorkbenchWindow;

/** Every check with its utilization, and among them the errors and warnings of the model. */
public final class ChecksView extends TableView {
    static final String ID = "cl.nazca.ui.results.checks";

    private Consumer<Check> revealer = check -> {};

    /** Brings the view to the front, with one check chosen. */
    static void reveal(IWorkbenchWindow window, Check check) {
        Parts.showView(window, ID);
        // Later, so that the view has been filled.
        window.getShell().getDisplay().asyncExec(() -> {
            if (window.getActivePage().findView(ID) instanceof ChecksView view) {
                view.revealer.accept(check);
            }
        });
    }

    /** A problem of the model as a check without a clause. */
    static Check asCheck(Problem problem) {
        return Check.of(
                        Clause.of(""),
                        Wording.sentence(problem),
                        problem.isError() ? Check.Status.ERROR : Check.Status.WARNING,
                        "")
                .at(new Check.Scope("", problem.place().story(), problem.place().member()));
    }

    @Override
    List<NamedTable> tables(BuildingDocument document, Outcome outcome) {
        return outcome.evaluation().isEmpty() && outcome.problems().isEmpty()
                ? List.of()
                : List.of(quick("checks", "", () -> table(outcome)));
    }

    @Override
    boolean hasChooser() {
        return false;
    }

    @Override
    Runnable extend(Content content) {
        content.table.pane().squeeze("title");
        content.table.hint(Texts.format("Choose a check to see its clause, its formula and the numbers put into it."));
        revealer = wanted -> content.table.choose(row -> row.check()
                .filter(check ->
                        check.title().equals(wanted.title()) && check.scope().equals(wanted.scope()))
                .isPresent());
        return () -> {};
    }

    /** Errors first, then failures, then the model's warnings, then the other checks. */
    private static Table table(Outcome outcome) {
        Table checks = outcome.evaluation()
                .map(ResultTables::checks)
                .orElseGet(() -> new Table(
                        "",
                        List.of(
                                Table.Column.of(Rows.STATUS, Texts.format("Result")),
                                Table.Column.of("title", Texts.format("Message"))),
                        List.of()));
        List<Table.Row> rows = new ArrayList<>();
        outcome.problems().forEach(problem -> rows.add(row(checks, asCheck(problem))));
        rows.addAll(checks.rows());
        rows.sort(Comparator.comparing(
                row -> row.check().filter(check -> check.status().isFailure()).isEmpty()));
        List<String> first = List.of(TableColumns.UTILIZATION, Rows.STATUS);
        return Rows.withColumns(
                new Table(checks.title(), checks.columns(), rows),
                IntStream.range(0, checks.columns().size())
                        .boxed()
                        .sorted(Comparator.comparing(column ->
                                -first.indexOf(checks.columns().get(column).key())))
                        .toList());
    }

    private static Table.Row row(Table checks, Check check) {
        return new Table.Row(
                checks.columns().stream()
                        .map(column -> switch (column.key()) {
                            case Rows.STATUS -> Cell.of(Wording.status(check.status()));
                            case "title" -> Cell.of(check.title());
                            case "story" -> Cell.of(check.scope().story());
                            case "element" -> Cell.of(check.scope().member());
                            default -> Cell.EMPTY;
                        })
                        .toList(),
                check.scope(),
                Optional.of(check));
    }
}
