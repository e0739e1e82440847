package cl.nazca.ui.results.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.report.chart.Chart;
import cl.nazca.report.chart.ChartSheet;
import cl.nazca.report.drawing.Pen;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.widgets.PictureFiles;
import cl.nazca.ui.widgets.SwtPen;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Shows one of several charts, and exports it. */
final class ChartPane {
    private final Composite area;
    private final Chooser chooser;
    private final ToolItem button;
    private final ResultFrame frame;
    private final Canvas canvas;
    private List<Offer> offers = List.of();
    private Provenance provenance = Provenance.NONE;
    private Supplier<List<String>> notes = List::of;
    private List<Chart> charts = List.of();
    private String title = "";

    /** Charts that show together, made when they are chosen. */
    record Offer(String key, String title, Supplier<List<Chart>> charts) {}

    ChartPane(Composite parent) {
        this(parent, List::of);
    }

    /** @param commands further entries of its context menu */
    ChartPane(Composite parent, Supplier<List<Command>> commands) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(4, 4, 4, 0)
                .spacing(4, 2)
                .applyTo(area);
        chooser = new Chooser(area, this::choose);
        button = new ToolItem(new ToolBar(area, SWT.FLAT), SWT.PUSH);
        button.setImage(Signs.icon("export"));
        button.setToolTipText(Texts.format("Export as PNG or SVG"));
        button.addListener(SWT.Selection, event -> export());
        frame = new ResultFrame(area);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(frame.control());
        canvas = new Canvas(frame.body(), SWT.DOUBLE_BUFFERED);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> canvas.forceFocus());
        canvas.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = title));
        Editing.EXPORT.handle(area, this::export);
        Editing.addMenu(canvas, commands);
    }

    Control control() {
        return area;
    }

    /** @param footnotes what an export says below the charts */
    void show(List<Offer> all, Provenance from, Supplier<List<String>> footnotes) {
        offers = all;
        provenance = from;
        notes = footnotes;
        frame.reveal();
        choose();
        mark();
    }

    void say(String words) {
        offers = List.of();
        choose();
        frame.say(words);
    }

    /** Brings the mark of stale results up to date. */
    void mark() {
        frame.mark(provenance.isStale());
        canvas.redraw();
    }

    private void choose() {
        Optional<Offer> offer = chooser.offer(offers, Offer::key, Offer::title);
        title = offer.map(Offer::title).orElse("");
        charts = offer.map(chosen -> chosen.charts.get()).orElse(List.of());
        button.setEnabled(!charts.isEmpty());
        canvas.redraw();
    }

    private void paint(GC gc) {
        org.eclipse.swt.graphics.Rectangle size = canvas.getClientArea();
        gc.setBackground(SwtPen.color(0xffffff));
        gc.fillRectangle(size);
        Pen pen = new SwtPen(gc);
        gc.setAlpha(provenance.isStale() ? 110 : 255);
        new ChartSheet("", charts, List.of()).draw(pen, size.width, size.height);
    }

    private void export() {
        if (!charts.isEmpty()) {
            ChartSheet sheet = new ChartSheet(
                    provenance.warning().map(warning -> warning + " ").orElse("") + provenance.title(),
                    charts,
                    notes.get());
            PictureFiles.askAndExport(area.getShell(), title, sheet, sheet.width(), sheet.height());
        }
    }
}
