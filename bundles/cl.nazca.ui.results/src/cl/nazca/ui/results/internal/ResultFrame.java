package cl.nazca.ui.results.internal;

import cl.nazca.model.base.Texts;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.FormAttachment;
import org.eclipse.swt.layout.FormData;
import org.eclipse.swt.layout.FormLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Holds some results, or a message in their place. The mark of stale ones floats over them, so that nothing moves. */
final class ResultFrame {
    private final Composite area;
    private final CLabel badge;
    private final Label message;
    private final Composite body;

    ResultFrame(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        area.setLayout(new FormLayout());
        badge = new CLabel(area, SWT.SHADOW_OUT);
        badge.setText(Texts.format("Out of date"));
        badge.setToolTipText(Texts.format("The building has changed since these results."));
        badge.setImage(Signs.icon("stale"));
        badge.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        badge.setMargins(6, 2, 8, 2);
        badge.addListener(SWT.Paint, event -> keepColors());
        keepColors();
        badge.setVisible(false);
        FormData corner = new FormData();
        corner.top = new FormAttachment(0, 1);
        corner.right = new FormAttachment(100, -2);
        badge.setLayoutData(corner);
        message = new Label(area, SWT.WRAP | SWT.CENTER);
        message.setLayoutData(filling(24));
        message.setVisible(false);
        body = new Composite(area, SWT.NONE);
        body.setLayout(new FillLayout());
        body.setLayoutData(filling(0));
        badge.moveAbove(null);
    }

    Control control() {
        return area;
    }

    /** The parent of the one control that shows the results. */
    Composite body() {
        return body;
    }

    /** Shows the results. */
    void reveal() {
        message.setVisible(false);
        body.setVisible(true);
    }

    /** Shows some words in place of the results. */
    void say(String words) {
        body.setVisible(false);
        badge.setVisible(false);
        message.setText(words.replace("&", "&&"));
        message.setVisible(true);
    }

    void mark(boolean stale) {
        badge.setVisible(stale && body.getVisible());
    }

    /** The workbench's theme paints over the colors of a label when it first shows. */
    private void keepColors() {
        if (!Signs.DOUBTFUL_GROUND.equals(badge.getBackground())) {
            badge.setBackground(Signs.DOUBTFUL_GROUND);
            badge.setForeground(Signs.INK);
        }
    }

    private static FormData filling(int margin) {
        FormData data = new FormData(1, 1);
        data.left = new FormAttachment(0, margin);
        data.top = new FormAttachment(0, margin);
        data.right = new FormAttachment(100, -margin);
        data.bottom = new FormAttachment(100, 0);
        return data;
    }
}
