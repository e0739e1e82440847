package cl.nazca.ui.results.internal;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A verdict in large type, with its icon, on a tint. It keeps the room of two lines, so that little moves below it. */
final class Banner {
    private final Composite area;
    private final Label icon;
    private final Label words;

    /** The parent has a grid layout. */
    Banner(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 3)
                .spacing(8, 0)
                .applyTo(area);
        icon = new Label(area, SWT.NONE);
        words = new Label(area, SWT.WRAP);
        words.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        words.setText("\n");
        GridDataFactory.swtDefaults()
                .hint(16, words.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(icon);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .hint(100, SWT.DEFAULT)
                .applyTo(words);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(area);
    }

    void say(String sign, Color ground, String text) {
        icon.setImage(Signs.icon(sign));
        words.setText(text.replace("&", "&&"));
        words.setForeground(Signs.INK);
        Stream.of(area, icon, words).forEach(control -> control.setBackground(ground));
    }
}
