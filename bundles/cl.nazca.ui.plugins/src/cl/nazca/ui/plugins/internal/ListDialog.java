package cl.nazca.ui.plugins.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A dialog with a heading, a table of some items, and the details of the one that is selected. */
abstract class ListDialog<T> extends Dialog {
    private final String title;
    private List<T> items = List.of();
    private @Nullable Table table;
    private @Nullable Text details;

    ListDialog(Shell parent, String title) {
        super(parent);
        this.title = title;
    }

    abstract void createHeading(Composite parent);

    abstract List<String> headings();

    abstract List<T> items();

    abstract Function<T, List<String>> cells();

    /** The text under the table. It is also the moment to turn buttons on or off. */
    abstract String describe(Optional<T> item);

    /** How many lines that text gets. */
    abstract int detailLines();

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(@Nullable Shell shell) {
        super.configureShell(shell);
        Objects.requireNonNull(shell).setText(title);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        createHeading(area);
        Table list = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        list.setHeaderVisible(true);
        headings().forEach(heading -> new TableColumn(list, SWT.NONE).setText(heading));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(135), convertHeightInCharsToPixels(10))
                .applyTo(list);
        list.addListener(SWT.Selection, event -> showDetails());
        table = list;
        Text text = new Text(area, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.addListener(SWT.Traverse, event -> event.doit = true);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(detailLines()))
                .applyTo(text);
        details = text;
        return area;
    }

    @Override
    protected Control createContents(@Nullable Composite parent) {
        Control contents = super.createContents(parent);
        refill(item -> false);
        return contents;
    }

    /** Reads the items again, and selects one that is wanted, or else the first. */
    final void refill(Predicate<T> wanted) {
        Table list = Objects.requireNonNull(table);
        items = items();
        list.removeAll();
        items.forEach(item ->
                new TableItem(list, SWT.NONE).setText(cells().apply(item).toArray(String[]::new)));
        for (TableColumn column : list.getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + convertWidthInCharsToPixels(2));
        }
        list.setSelection(IntStream.range(0, items.size())
                .filter(i -> wanted.test(items.get(i)))
                .findFirst()
                .orElse(0));
        showDetails();
    }

    final Optional<T> selected() {
        int index = Objects.requireNonNull(table).getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(items.get(index));
    }

    private void showDetails() {
        Objects.requireNonNull(details).setText(describe(selected()));
    }
}
