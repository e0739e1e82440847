package cl.nazca.ui.results.internal;

import cl.nazca.codes.Check;
import cl.nazca.codes.Findings;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.DocumentView;
import cl.nazca.ui.document.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The views that are one table each. */
public final class TableViews {
    private TableViews() {}

    /** A table, and beside it the derivation of the chosen row. Choosing a row shows its place on the plan. */
    abstract static class TableView extends DocumentView {
        abstract Optional<Table> table(Outcome outcome);

        @Override
        protected final Runnable create(Composite parent) {
            SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
            AtomicReference<Consumer<Table.Row>> explainer = new AtomicReference<>();
            TablePane pane = new TablePane(sash, row -> explainer.get().accept(row));
            Text detail = new Text(sash, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
            sash.setWeights(62, 38);
            explainer.set(row -> {
                String text = explain(row);
                detail.setText(text);
                sash.setMaximizedControl(text.isEmpty() ? pane.control() : null);
                document().ifPresent(document -> document.focus(row.scope()));
            });
            return () -> {
                sash.setMaximizedControl(pane.control());
                pane.show(document().flatMap(open -> open.analysis().current()).flatMap(this::table));
            };
        }

        String explain(Table.Row row) {
            List<CodeValue> values = row.cells().stream()
                    .flatMap(cell -> cell instanceof Cell.Quantity number ? number.source().stream() : Stream.empty())
                    .toList();
            return row.check()
                            .map(check -> Wording.line(check, DisplayUnits.get()) + "\n\n")
                            .orElse("")
                    + Wording.explain(values, DisplayUnits.get());
        }
    }

    /** Every check, the gravest first. */
    public static final class Checks extends TableView {
        @Override
        Optional<Table> table(Outcome outcome) {
            return outcome.evaluation().map(ResultTables::checks);
        }
    }

    /** Shears, displacements and drifts. */
    public static final class Stories extends TableView {
        @Override
        Optional<Table> table(Outcome outcome) {
            return outcome.evaluation()
                    .map(evaluation -> ResultTables.stories(evaluation.assessment()))
                    .or(() -> outcome.solution().map(ResultTables::floors));
        }
    }

    /** Periods and masses. */
    public static final class ModeList extends TableView {
        @Override
        Optional<Table> table(Outcome outcome) {
            return outcome.solution().map(solution -> ResultTables.modes(solution, mode -> true));
        }
    }

    /** The forces at the foot of columns, walls and braces. */
    public static final class Members extends TableView {
        @Override
        Optional<Table> table(Outcome outcome) {
            return outcome.members();
        }
    }

    /** The edition's parameters, secondary elements and earth pressure. */
    public static final class Calculations extends TableView {
        @Override
        Optional<Table> table(Outcome outcome) {
            return outcome.evaluation()
                    .map(evaluation -> ResultTables.calculations(Stream.concat(
                                    Stream.of(new Findings.Calculation(
                                            Texts.format("Parameters"),
                                            "",
                                            evaluation.assessment().basis().parameters())),
                                    evaluation.calculations().stream())
                            .toList()));
        }
    }

    /** What no analysis can settle. */
    public static final class Reminders extends TableView {
        @Override
        Optional<Table> table(Outcome outcome) {
            return outcome.evaluation().map(ResultTables::checklist);
        }
    }

    /** Errors and warnings. */
    public static final class Messages extends TableView {
        @Override
        Optional<Table> table(Outcome outcome) {
            return Optional.of(new Table(
                    "",
                    List.of(
                            Table.Column.of("severity", Texts.format("Kind")),
                            Table.Column.of("message", Texts.format("Message"))),
                    outcome.problems().stream()
                            .map(problem -> Table.Row.of(
                                    List.of(
                                            Cell.of(
                                                    problem.isError()
                                                            ? Texts.format("Error")
                                                            : Texts.format("Warning")),
                                            Cell.of(Wording.sentence(problem))),
                                    new Check.Scope(
                                            "",
                                            problem.place().story(),
                                            problem.place().member())))
                            .toList()));
        }

        @Override
        String explain(Table.Row row) {
            return ((Cell.Text) row.cells().get(1)).text();
        }
    }
}
