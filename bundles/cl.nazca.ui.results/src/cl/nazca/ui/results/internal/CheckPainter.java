package cl.nazca.ui.results.internal;

import cl.nazca.codes.Check;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;

/** Paints the icon of a check, and its utilization as a bar, in the cells of a table. */
final class CheckPainter {
    /** The room that a bar takes in its column. */
    static final int BAR = 64;

    /** The utilization at which a bar is full. */
    private static final double FULL = 1.5;

    private static final int THICKNESS = 9;

    private CheckPainter() {}

    static void icon(GC gc, Rectangle cell, Check check, boolean stale) {
        Image icon = stale ? Signs.icon("stale") : Signs.icon(check.status());
        gc.drawImage(icon, cell.x + 2, cell.y + (cell.height - icon.getBounds().height) / 2);
    }

    /** A tick stands at the limit, which the bar of a failing check runs past. */
    static void bar(GC gc, Rectangle cell, Check check, boolean stale) {
        if (check.utilization().isEmpty()) {
            return;
        }
        int left = cell.x + 2;
        int top = cell.y + (cell.height - THICKNESS) / 2;
        int length = BAR - 6;
        int limit = left + (int) Math.round(length / FULL);
        Color ink = gc.getForeground();
        Color ground = gc.getBackground();
        gc.setBackground(Signs.NEUTRAL_GROUND);
        gc.fillRectangle(left - 1, top - 1, length + 2, THICKNESS + 2);
        gc.setBackground(stale ? Signs.FADED : Signs.color(check.status()));
        double share = Math.max(0, Math.min(1, check.utilization().getAsDouble() / FULL));
        gc.fillRectangle(left, top, (int) Math.round(length * share), THICKNESS);
        gc.setBackground(Signs.INK);
        gc.fillRectangle(limit, top - 3, 1, THICKNESS + 6);
        gc.setForeground(ink);
        gc.setBackground(ground);
    }
}
