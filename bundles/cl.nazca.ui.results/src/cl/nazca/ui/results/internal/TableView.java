package cl.nazca.ui.results.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.NamedTable;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.DocumentView;
import cl.nazca.ui.document.Outcome;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A view of one table of the latest results at a time. Long tables are worked out in the background. */
abstract class TableView extends DocumentView {
    private static final int SIDE = 190;

    private BooleanSupplier focus = () -> false;

    /** The tables that the view offers for some results; none where it has nothing to show. */
    abstract List<NamedTable> tables(BuildingDocument document, Outcome outcome);

    /** Whether it has a list of its tables and a filter beside them. */
    boolean hasChooser() {
        return true;
    }

    /** Adds what a view has of its own, and returns what brings that up to date after the table is. */
    Runnable extend(Content content) {
        return () -> {};
    }

    /** Shows the place of the building that a row is about. */
    void chosen(BuildingDocument document, Table.Row row) {
        if (!row.scope().story().isEmpty() || !row.scope().member().isEmpty()) {
            document.focus(row.scope());
        }
    }

    /** Why it has no table. */
    String absence() {
        return Provenance.absence(document());
    }

    static NamedTable quick(String key, String title, Supplier<Table> table) {
        return new NamedTable(key, title, true, false, table);
    }

    /** The tables of an evaluation that meet a condition. */
    static Stream<NamedTable> of(Outcome outcome, Predicate<NamedTable> wanted) {
        return outcome.evaluation().stream()
                .flatMap(evaluation -> ResultTables.all(evaluation).stream())
                .filter(wanted);
    }

    @Override
    protected final Runnable create(Composite parent) {
        Content content = new Content(parent);
        focus = () -> Stream.of(content.side.getChildren()).anyMatch(Control::isFocusControl)
                || content.table.pane().control().setFocus();
        return content::refresh;
    }

    @Override
    public final void setFocus() {
        if (!focus.getAsBoolean()) {
            super.setFocus();
        }
    }

    /** The widgets of the view. */
    final class Content {
        final Composite side;
        final ExplainedTable table;

        private final Chooser chooser;
        private final Text search;
        private final Label count;
        private final Background background;
        private final Runnable extension;
        private Predicate<Table.Row> narrowing = row -> true;
        private Reference<Outcome> source = new WeakReference<>(null);
        private List<Object> subject = List.of();
        private UnitSystem units = DisplayUnits.get();
        private int total;

        private Content(Composite parent) {
            GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
            side = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().margins(5, 4).spacing(0, 4).applyTo(side);
            GridDataFactory.fillDefaults().hint(SIDE, 1).exclude(!hasChooser()).applyTo(side);
            side.setVisible(hasChooser());
            chooser = new Chooser(side, this::refresh);
            search = new Text(side, SWT.SEARCH | SWT.ICON_CANCEL);
            search.setMessage(Texts.format("Filter"));
            GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(search);
            search.addListener(SWT.Modify, event -> narrow(narrowing));
            table = new ExplainedTable(parent, SWT.HORIZONTAL);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
            table.onChoice(row -> document().ifPresent(document -> chosen(document, row)));
            background = new Background(parent, table::say);
            extension = extend(this);
            count = new Label(side, SWT.NONE);
            GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(count);
        }

        /** Shows only the rows that meet a condition, beside that of the filter. */
        void narrow(Predicate<Table.Row> kept) {
            narrowing = kept;
            table.filter(kept.and(Rows.holding(search.getText())));
            count();
        }

        /** Works out the table again, though the results are the same. */
        void reload() {
            subject = List.of();
            refresh();
        }

        private void refresh() {
            Optional<Outcome> latest = document().map(open -> open.analysis().latest());
            Optional<NamedTable> named = chooser.offer(
                    latest.map(outcome -> tables(document().orElseThrow(), outcome))
                            .orElse(List.of()),
                    NamedTable::key,
                    NamedTable::title);
            if (named.isEmpty()) {
                background.cancel();
                subject = List.of();
                say(absence());
            } else {
                load(document().orElseThrow(), latest.orElseThrow(), named.get());
            }
            table.mark();
            extension.run();
        }

        private void load(BuildingDocument document, Outcome outcome, NamedTable named) {
            List<Object> about = List.of(Provenance.identity(document), named.key());
            boolean same = about.equals(subject);
            if (same && source.refersTo(outcome) && units == DisplayUnits.get()) {
                return;
            }
            subject = about;
            source = new WeakReference<>(outcome);
            units = DisplayUnits.get();
            Consumer<Table> show = made -> {
                total = made.rows().size();
                table.show(about, made, Provenance.of(document, outcome));
                count();
                if (total == 0) {
                    say(Texts.format("This table has no rows for this building."));
                }
            };
            background.cancel();
            if (named.basic() && !named.perMember()) {
                show.accept(named.table().get());
            } else {
                if (!same) {
                    say(Texts.format("Working…"));
                }
                background.start(named.table(), show);
            }
        }

        private void say(String words) {
            total = 0;
            table.say(words);
            count();
        }

        private void count() {
            int shown = table.pane().control().getItemCount();
            count.setText(
                    total == 0
                            ? ""
                            : shown == total
                                    ? Texts.format("Rows: %s", total)
                                    : Texts.format("Rows: %s of %s", shown, total));
        }
    }
}
