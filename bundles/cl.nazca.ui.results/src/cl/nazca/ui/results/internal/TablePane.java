package cl.nazca.ui.results.internal;

import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import cl.nazca.ui.document.DisplayUnits;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;

/** Shows a table of results. Rows are made only as they come into view. */
final class TablePane {
    /** The color of what fails. Its words say so too. */
    static final Color FAILING = new Color(178, 34, 34);

    private static final int SAMPLE = 300;
    private static final int PADDING = 20;

    private final TableViewer viewer;

    TablePane(Composite parent, Consumer<Table.Row> chosen) {
        viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setComparer(new IElementComparer() {
            @Override
            public boolean equals(@Nullable Object a, @Nullable Object b) {
                return a == b;
            }

            @Override
            public int hashCode(@Nullable Object element) {
                return System.identityHashCode(element);
            }
        });
        viewer.setUseHashlookup(true);
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        viewer.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Table.Row row) {
                chosen.accept(row);
            }
        });
    }

    Control control() {
        return viewer.getControl();
    }

    /** Shows a table without its empty columns, or nothing. */
    void show(Optional<Table> shown) {
        viewer.setInput(List.of());
        Stream.of(viewer.getTable().getColumns()).forEach(TableColumn::dispose);
        shown.ifPresent(table -> {
            UnitSystem units = DisplayUnits.get();
            GC measure = new GC(viewer.getTable());
            for (int i = 0; i < table.columns().size(); i++) {
                int index = i;
                if (table.rows().isEmpty()
                        || table.rows().stream()
                                .anyMatch(row -> !row.cells().get(index).equals(Cell.EMPTY))) {
                    addColumn(table, index, units, measure);
                }
            }
            measure.dispose();
            // GTK stretches the last column, which would carry its numbers away from the rest.
            if (table.isNumeric(table.columns().size() - 1)) {
                new TableViewerColumn(viewer, SWT.NONE)
                        .setLabelProvider(ColumnLabelProvider.createTextProvider(row -> ""));
                viewer.getTable()
                        .getColumn(viewer.getTable().getColumnCount() - 1)
                        .setWidth(1);
            }
            viewer.setInput(table.rows());
        });
    }

    private void addColumn(Table table, int index, UnitSystem units, GC measure) {
        String heading = table.columns().get(index).heading(units);
        TableViewerColumn column = new TableViewerColumn(viewer, table.isNumeric(index) ? SWT.RIGHT : SWT.LEFT);
        column.getColumn().setText(heading);
        column.getColumn()
                .setWidth(PADDING
                        + Stream.concat(
                                        Stream.of(heading),
                                        table.rows().stream().limit(SAMPLE).map(row -> table.show(row, index, units)))
                                .distinct()
                                .mapToInt(text -> measure.textExtent(text).x)
                                .max()
                                .orElse(0));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(@Nullable Object element) {
                return element instanceof Table.Row row ? table.show(row, index, units) : "";
            }

            @Override
            public @Nullable Color getForeground(@Nullable Object element) {
                return element instanceof Table.Row row
                                && row.check()
                                        .filter(check -> check.status().isFailure())
                                        .isPresent()
                        ? FAILING
                        : null;
            }
        });
    }
}
