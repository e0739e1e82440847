package cl.nazca.ui.results.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A few pages under tabs, which fill a grid layout. */
final class Tabs {
    private final CTabFolder folder;

    Tabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(folder);
    }

    /** The parent of the pages. */
    CTabFolder folder() {
        return folder;
    }

    CTabItem add(String title, Control page) {
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setText(title);
        tab.setControl(page);
        folder.setSelection(0);
        return tab;
    }
}
