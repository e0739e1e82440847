package cl.nazca.ui.results.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A drop-down list of things that come and go. It goes back to the engineer's choice whenever that is on offer. */
final class Chooser {
    private final Combo combo;
    private List<String> keys = List.of();
    private String wanted = "";

    Chooser(Composite parent, Runnable changed) {
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setVisibleItemCount(20);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                wanted = keys.get(combo.getSelectionIndex());
                changed.run();
            }
        });
    }

    Control control() {
        return combo;
    }

    /** Offers some things, and returns the chosen one, or else the first. */
    <T> Optional<T> offer(List<T> things, Function<T, String> key, Function<T, String> title) {
        if (things.isEmpty() && combo.isFocusControl()) {
            combo.getParent().forceFocus();
        }
        combo.setEnabled(!things.isEmpty());
        if (things.isEmpty()) {
            return Optional.empty();
        }
        keys = things.stream().map(key).toList();
        String[] titles = things.stream().map(title).toArray(String[]::new);
        if (!Arrays.equals(titles, combo.getItems())) {
            combo.setItems(titles);
        }
        int index = Math.max(0, keys.indexOf(wanted));
        if (combo.getSelectionIndex() != index) {
            combo.select(index);
        }
        combo.setToolTipText(titles[index]);
        return Optional.of(things.get(index));
    }
}
