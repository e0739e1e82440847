package cl.nazca.ui.results.internal;

import cl.nazca.report.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A table of results with the explanation of the chosen row, and the mark that says when they are stale. */
final class ExplainedTable {
    private final ResultFrame frame;
    private final SashForm sash;
    private final TablePane pane;
    private final Explanation explanation;
    private Consumer<Table.Row> onChoice = row -> {};
    private Provenance provenance = Provenance.NONE;
    private String hint = "";
    private int column = -1;

    /** @param side {@link SWT#HORIZONTAL} for the explanation beside the table, or {@link SWT#VERTICAL} for below */
    ExplainedTable(Composite parent, int side) {
        frame = new ResultFrame(parent);
        sash = new SashForm(frame.body(), side | SWT.SMOOTH);
        pane = new TablePane(sash);
        explanation = new Explanation(sash);
        sash.setWeights(68, 32);
        sash.setMaximizedControl(pane.control());
        pane.onChoice(this::chosen);
        pane.control().addListener(SWT.MouseUp, event -> {
            int clicked = pane.columnAt(event.x, event.y);
            if (clicked != column) {
                column = clicked;
                explain(true);
            }
        });
    }

    Control control() {
        return frame.control();
    }

    TablePane pane() {
        return pane;
    }

    void onChoice(Consumer<Table.Row> listener) {
        onChoice = listener;
    }

    /** Keeps the explanation in view, with some words while no row is chosen. */
    void hint(String words) {
        hint = words;
    }

    /** @param about equal for the same table of the same building, from one analysis to the next */
    void show(Object about, Table table, Provenance from) {
        provenance = from;
        frame.reveal();
        pane.show(about, table, from);
        explain(false);
        mark();
    }

    void filter(Predicate<Table.Row> kept) {
        pane.filter(kept);
        explain(false);
    }

    /** Chooses the first row of some kind, as a click on it does. */
    void choose(Predicate<Table.Row> wanted) {
        pane.select(wanted);
        chosen();
    }

    private void chosen() {
        explain(true);
        List<Table.Row> rows = pane.selection();
        if (rows.size() == 1) {
            onChoice.accept(rows.get(0));
        }
    }

    void say(String words) {
        frame.say(words);
    }

    /** Brings the mark of stale results up to date. */
    void mark() {
        frame.mark(pane.mark());
        explanation.mark(provenance.warning());
    }

    private void explain(boolean fromTheTop) {
        Optional<Table.Row> row = pane.selection().stream().findFirst().filter(Explanation::tellsOf);
        row.ifPresentOrElse(
                known -> explanation.explain(pane.table(), known, column, fromTheTop), () -> explanation.hint(hint));
        sash.setMaximizedControl(row.isPresent() || !hint.isEmpty() ? null : pane.control());
    }
}
