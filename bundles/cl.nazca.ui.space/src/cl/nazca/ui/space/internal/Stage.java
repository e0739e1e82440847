package cl.nazca.ui.space.internal;

import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Containers;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.space.Projection;
import cl.nazca.report.space.Scene;
import cl.nazca.report.space.Solid;
import cl.nazca.report.space.Sway;
import cl.nazca.report.space.Tints;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.widgets.PictureFiles;
import cl.nazca.ui.widgets.SwtPen;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * A canvas that shows a building, with its selection and its mode shape. What it needs of the building is made when it
 * is painted, so a hidden one costs nothing.
 */
public abstract class Stage {
    /** The time of one swing of any mode, and the least between two frames, in milliseconds. */
    private static final double SWING = 2000;

    private static final int FRAME = 33;
    private static final double CAPTION_LINE = 16;

    /** The longer side of an exported picture, at least. */
    private static final double EXPORTED = 1000;

    final Canvas canvas;
    private Optional<BuildingDocument> document = Optional.empty();
    private Optional<Scene> scene = Optional.empty();
    private Optional<ModeShape> shape = Optional.empty();
    private Sway sway = Sway.NONE;
    private Sway posed = Sway.NONE;
    private long swingStart;
    private Runnable leave = () -> {};
    private Runnable observer = () -> {};
    private final Runnable nextFrame = this::redraw;

    Stage(Composite parent, String name) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.setData(this);
        canvas.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Dispose, event -> leave.run());
        Editing.EXPORT.handle(canvas, this::export);
        new Gestures(this);
    }

    abstract Framing framing(Outlook outlook);

    /** The projection with which everything shows at a size. */
    abstract Projection fitted(Point size);

    /** Paints the building on the screen. */
    abstract void paint(GC gc, Projection view, Sway pose, Point size);

    /** The building as it is now, for a file. */
    abstract Picture picture(Projection view, Tints tints, Point size);

    /** Goes up or down by some stories or lines. */
    abstract void step(int places);

    /** The solid that shows at a place. */
    public abstract Optional<Solid> pick(Point place);

    /** What the picture is, in a few words. */
    abstract String title();

    /** Turns the building by some degrees, where the view can. Tells whether it did. */
    abstract boolean orbit(double around, double up);

    /** Shows a building from now on, or none. */
    final void show(Optional<BuildingDocument> shown) {
        if (shown.equals(document)) {
            return;
        }
        leave.run();
        document = shown;
        scene = Optional.empty();
        shape = Optional.empty();
        sway = Sway.NONE;
        posed = sway;
        leave = () -> {};
        shown.ifPresent(open -> {
            List<Runnable> both =
                    List.of(open.follow(canvas, this::changed), Outlook.of(open).follow(this::refresh));
            leave = () -> both.forEach(Runnable::run);
        });
        refresh();
    }

    /** Calls back after each change of the building or of how it is looked at. */
    final void observe(Runnable listener) {
        observer = listener;
    }

    /** Where a point of space shows now. */
    public final Projection projection() {
        catchUp();
        Point size = size();
        return framing(outlook()).at(size, () -> fitted(size));
    }

    /** The lines of text that go with the picture. */
    public List<String> caption() {
        List<String> lines = new ArrayList<>();
        document.filter(open -> outlook().modeShown).ifPresent(open -> lines.addAll(ModeShape.caption(open)));
        if (scene().omitted() > 0) {
            lines.add(Texts.format("Unfinished members that are not drawn: %s.", scene().omitted()));
        } else if (document.isPresent() && scene().solids().isEmpty()) {
            lines.add(Texts.format("The building has no members yet."));
        }
        return lines;
    }

    /** Whether the building was last painted in the shape of a mode. */
    public final boolean isDeformed() {
        return posed != Sway.NONE;
    }

    final Optional<BuildingDocument> document() {
        return document;
    }

    final Outlook outlook() {
        return document.map(Outlook::of).orElseGet(Outlook::new);
    }

    final Scene scene() {
        if (scene.isEmpty()) {
            scene = Optional.of(Scene.of(
                    document.map(BuildingDocument::building).orElseGet(ModelFactory.eINSTANCE::createBuilding)));
        }
        return scene.orElseThrow();
    }

    /** The mode shape at the end of its swing. */
    final Sway sway() {
        return sway;
    }

    /** The mode shape as it was last painted. */
    final Sway posed() {
        return posed;
    }

    final boolean isSwinging() {
        return shape.isPresent() && outlook().animated;
    }

    /** The number of the current story, or -1. */
    final int story() {
        return document.flatMap(open -> open.story().map(open.building().getStories()::indexOf))
                .orElse(-1);
    }

    /** A member counts as selected with any of its parts, such as an opening. */
    final Tints tints() {
        Set<EObject> selected = new HashSet<>();
        document.ifPresent(open -> open.selection()
                .forEach(object -> selected.add(Containers.enclosing(object, Member.class)
                        .<EObject>map(member -> member)
                        .orElse(object))));
        return new Tints(selected, story());
    }

    /** The size of the picture, which lies above the caption. */
    final Point size() {
        org.eclipse.swt.graphics.Rectangle area = canvas.getClientArea();
        return new Point(Math.max(1, area.width), Math.max(1, area.height - captionHeight(caption())));
    }

    /** Selects a solid and goes to its story, or adds it to the selection or takes it out. */
    void choose(Optional<Solid> solid, boolean adding) {
        document.ifPresent(open -> {
            List<EObject> chosen = new ArrayList<>(adding ? open.selection() : List.of());
            solid.ifPresent(picked -> {
                if (!chosen.remove(picked.member())) {
                    chosen.add(picked.member());
                }
                if (picked.story() >= 0) {
                    open.showStory(open.building().getStories().get(picked.story()));
                }
            });
            open.select(chosen);
        });
    }

    /** Zooms or pans. */
    void move(UnaryOperator<Projection> motion) {
        projection();
        framing(outlook()).move(motion);
        redraw();
    }

    final void fit() {
        framing(outlook()).fit();
        redraw();
    }

    final void redraw() {
        if (!canvas.isDisposed()) {
            canvas.redraw();
        }
    }

    void changed(BuildingDocument.Change change) {
        if (change == BuildingDocument.Change.MODEL) {
            scene = Optional.empty();
            shape = Optional.empty();
            sway = Sway.NONE;
            framing(outlook()).refit();
        } else if (change == BuildingDocument.Change.MODE && canvas.isVisible()) {
            outlook().change(outlook -> outlook.modeShown = true);
        }
        if (change != BuildingDocument.Change.PROGRESS && change != BuildingDocument.Change.FILE) {
            refresh();
        }
    }

    private void refresh() {
        observer.run();
        redraw();
    }

    private void catchUp() {
        Optional<ModeShape> wanted =
                document.filter(open -> outlook().modeShown).flatMap(ModeShape::of);
        if (!wanted.equals(shape)) {
            shape = wanted;
            sway = wanted.map(mode -> Sway.of(scene(), mode.solution(), mode.number()))
                    .orElse(Sway.NONE);
            swingStart = System.nanoTime();
            framing(outlook()).refit();
        }
    }

    private void paint(GC gc) {
        long start = System.nanoTime();
        Projection view = projection();
        Point size = size();
        posed = isSwinging() ? sway.times(Math.sin(2 * Math.PI * (start - swingStart) / 1e6 / SWING)) : sway;
        paint(gc, view, posed, size);
        drawCaption(new SwtPen(gc), caption(), size);
        if (isSwinging()) {
            // A slow frame is followed by a rest, which leaves the window time for the engineer.
            int spent = (int) ((System.nanoTime() - start) / 1_000_000);
            canvas.getDisplay().timerExec(Math.max(FRAME - spent, spent / 2), nextFrame);
        }
    }

    private static double captionHeight(List<String> lines) {
        return lines.isEmpty() ? 0 : lines.size() * CAPTION_LINE + 8;
    }

    private static void drawCaption(Pen pen, List<String> lines, Point above) {
        pen.fill(List.of(Pen.rectangle(0, above.y(), above.x(), captionHeight(lines))), 0xffffff);
        Lettering lettering = Lettering.of(0x2b3a48, 12);
        for (int i = 0; i < lines.size(); i++) {
            pen.text(
                    new Point(8, above.y() + 4 + (i + 0.5) * CAPTION_LINE),
                    lines.get(i),
                    i == 0 ? lettering.inBold() : lettering);
        }
    }

    /** Exports what shows, at the end of any swing and without the mark of the current story. */
    private void export() {
        document.ifPresent(open -> {
            String name = open.name().replaceAll("\\.[^.]*$", "") + " - " + title();
            double factor = Math.max(1, EXPORTED / Math.max(size().x(), size().y()));
            Point size = size().times(factor);
            Picture building = picture(projection().denser(factor), new Tints(tints().selected(), -1), size);
            List<String> lines =
                    Stream.concat(Stream.of(name), caption().stream()).toList();
            Picture whole = (pen, width, height) -> {
                building.draw(pen, width, height);
                drawCaption(pen, lines, size);
            };
            PictureFiles.askAndExport(
                    canvas.getShell(), name, whole, (int) size.x(), (int) (size.y() + captionHeight(lines)));
        });
    }
}
