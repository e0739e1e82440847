package cl.nazca.ui.space.internal;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.space.Solid;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** What the mouse and the keys do on a stage. */
final class Gestures {
    /** A press is a click until the pointer has gone this many pixels. */
    private static final double SLACK = 4;

    private static final double DEGREES_PER_PIXEL = 0.5;
    private static final double ZOOM_STEP = 1.25;

    /** What an arrow key does, as the pixels of a drag. */
    private static final double NUDGE = 20;

    private final Stage stage;
    private Point last = Point.ORIGIN;
    private int button;
    private boolean dragged;

    Gestures(Stage stage) {
        this.stage = stage;
        Canvas canvas = stage.canvas;
        canvas.addListener(SWT.MouseDown, this::pressed);
        canvas.addListener(SWT.MouseMove, this::moved);
        canvas.addListener(SWT.MouseUp, this::released);
        canvas.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            zoom(place(event), Math.signum(event.count));
        });
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 2
                    || event.button == 1 && stage.pick(place(event)).isEmpty()) {
                stage.fit();
            }
        });
        canvas.addListener(SWT.KeyDown, this::typed);
        // The right button pans, as on the plan, so its menu waits for the release.
        canvas.addListener(SWT.MenuDetect, event -> event.doit = event.detail == SWT.MENU_KEYBOARD);
        // Each of these may put another member under the pointer.
        IntStream.of(SWT.MouseDown, SWT.MouseWheel, SWT.KeyDown, SWT.Resize)
                .forEach(type -> canvas.addListener(type, event -> canvas.setToolTipText("")));
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private void pressed(Event event) {
        stage.canvas.setFocus();
        button = event.button <= 3 ? event.button : 0;
        last = place(event);
        dragged = false;
    }

    private void moved(Event event) {
        Point place = place(event);
        if (button == 0 || (event.stateMask & SWT.BUTTON_MASK) == 0) {
            String name = stage.pick(place).map(this::name).orElse("");
            if (!name.equals(stage.canvas.getToolTipText())) {
                stage.canvas.setToolTipText(name);
            }
        } else if (dragged || place.distance(last) >= SLACK) {
            dragged = true;
            drag(place.minus(last), button != 1 || (event.stateMask & SWT.SHIFT) != 0);
            last = place;
        }
    }

    private void released(Event event) {
        if (button == 1 && !dragged) {
            stage.choose(stage.pick(last), (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
        } else if (button == 3 && !dragged) {
            stage.canvas.getMenu().setVisible(true);
        }
        button = 0;
    }

    private void typed(Event event) {
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
            return;
        }
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> drag(new Point(-NUDGE, 0), shift);
            case SWT.ARROW_RIGHT -> drag(new Point(NUDGE, 0), shift);
            case SWT.ARROW_UP -> drag(new Point(0, -NUDGE), shift);
            case SWT.ARROW_DOWN -> drag(new Point(0, NUDGE), shift);
            case SWT.PAGE_UP -> stage.step(1);
            case SWT.PAGE_DOWN -> stage.step(-1);
            case SWT.HOME, 'f' -> stage.fit();
            case SWT.ESC -> stage.choose(Optional.empty(), false);
            default -> {
                if (event.character == '+' || event.character == '-') {
                    zoom(stage.size().times(0.5), event.character == '+' ? 1 : -1);
                }
            }
        }
    }

    private void drag(Point way, boolean panning) {
        if (panning || !stage.orbit(-way.x() * DEGREES_PER_PIXEL, way.y() * DEGREES_PER_PIXEL)) {
            stage.move(view -> view.panned(way));
        }
    }

    private void zoom(Point place, double steps) {
        stage.move(view -> view.zoomed(place, Math.pow(ZOOM_STEP, steps)));
    }

    private String name(Solid solid) {
        String member = Sightline.name(solid.member());
        return (solid.story() < 0
                        ? member
                        : Texts.format(
                                "%s, story %s",
                                member,
                                stage.scene().levels().get(solid.story() + 1).name()))
                .replace("&", "&&");
    }

    private static Point place(Event event) {
        return new Point(event.x, event.y);
    }
}
