package cl.nazca.ui.tables.internal.grid;

import cl.nazca.report.table.TableText;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;

/** Draws the cells of a grid, as the system knows only of selected rows. */
final class CellPainter {
    /** The width of the button that opens a drop-down. */
    static final int ARROW = 16;

    private static final int PAD = 5;
    private static final int MARK = 14;
    private static final int SAMPLE = 40;
    private static final int WIDEST = 260;
    private static final RGB ACCENT = new RGB(0x1f, 0x6f, 0xc4);
    private static final RGB ERROR = new RGB(0xd0, 0x30, 0x30);
    private static final RGB WARNING = new RGB(0xe8, 0xa3, 0x17);
    private final CellGrid grid;
    private final Table table;

    CellPainter(CellGrid grid) {
        this.grid = grid;
        table = grid.table();
        table.addListener(
                SWT.EraseItem,
                event -> event.detail &= ~(SWT.FOREGROUND | SWT.BACKGROUND | SWT.SELECTED | SWT.HOT | SWT.FOCUSED));
        table.addListener(SWT.EraseItem, this::paint);
    }

    int widthFor(int column, String heading) {
        GC gc = new GC(table);
        int cells = IntStream.range(0, Math.min(SAMPLE, table.getItemCount()))
                .map(row -> gc.stringExtent(grid.look(row, column).text()).x
                        + (column >= 0 && grid.cells().hasChoices(row, column) ? ARROW : 0))
                .max()
                .orElse(0);
        int width = Math.max(gc.stringExtent(heading).x + 3 * PAD, Math.min(WIDEST, cells + 2 * PAD + 4));
        gc.dispose();
        return width;
    }

    private void paint(Event event) {
        if (!(event.item.getData() instanceof Integer row)
                || event.index > grid.cells().columnCount()) {
            return;
        }
        int column = event.index - 1;
        Cells.Face look = grid.look(row, column);
        CellSelection selection = grid.selection();
        Rectangle box = new Rectangle(
                event.x,
                event.y,
                Math.min(event.width, table.getColumn(event.index).getWidth()),
                event.height);
        boolean cursor = row == selection.row() && column == selection.column();
        GC gc = event.gc;
        RGB paper = paper(look, row, column);
        gc.setBackground(new Color(paper));
        gc.fillRectangle(box);
        gc.setForeground(new Color(mix(paper, ink(), 0.13)));
        gc.drawLine(box.x, box.y + box.height - 1, box.x + box.width, box.y + box.height - 1);
        if (look.tone() != Cells.Tone.GROUP) {
            gc.drawLine(box.x + box.width - 1, box.y, box.x + box.width - 1, box.y + box.height);
        }
        int left = box.x + PAD;
        int right = box.x + box.width - PAD;
        if (look.fault().isPresent()) {
            gc.drawImage(Footnote.icon(look.fault().orElseThrow()), box.x + 1, box.y + (box.height - 16) / 2);
            left += MARK;
        }
        if (cursor && row < table.getItemCount() && grid.cells().hasChoices(row, column)) {
            right -= ARROW - PAD;
            int x = box.x + box.width - ARROW / 2 - 2;
            int y = box.y + box.height / 2;
            gc.setBackground(new Color(ink()));
            gc.fillPolygon(new int[] {x - 4, y - 2, x + 4, y - 2, x, y + 3});
        }
        write(gc, look, new Rectangle(left, box.y, right - left, box.height));
        if (cursor) {
            gc.setForeground(new Color(table.isFocusControl() ? ACCENT : mix(paper, ink(), 0.4)));
            gc.drawRectangle(box.x, box.y, box.width - 1, box.height - 1);
            gc.drawRectangle(box.x + 1, box.y + 1, box.width - 3, box.height - 3);
        }
    }

    private void write(GC gc, Cells.Face look, Rectangle room) {
        if (look.text().isEmpty()) {
            return;
        }
        FontRegistry fonts = JFaceResources.getFontRegistry();
        gc.setFont(
                switch (look.tone()) {
                    case FAINT -> fonts.getItalic(JFaceResources.DEFAULT_FONT);
                    case GROUP -> fonts.getBold(JFaceResources.DEFAULT_FONT);
                    default -> table.getFont();
                });
        gc.setForeground(new Color(
                switch (look.tone()) {
                    case FAINT -> mix(ink(), table.getBackground().getRGB(), 0.45);
                    case LINK -> ACCENT;
                    default -> ink();
                }));
        String text = TableText.printable(look.text());
        Point size = gc.stringExtent(text);
        // A text that does not fit ends in an ellipsis, so that part of a number never passes for all of it.
        for (int length = Math.min(text.length(), room.width / 2); size.x > room.width && length >= 0; length--) {
            text = text.substring(0, length) + "…";
            size = gc.stringExtent(text);
        }
        gc.drawString(
                text, look.right() ? room.x + room.width - size.x : room.x, room.y + (room.height - size.y) / 2, true);
        gc.setFont(table.getFont());
    }

    private RGB paper(Cells.Face look, int row, int column) {
        RGB paper = mix(
                table.getBackground().getRGB(),
                ink(),
                switch (look.tone()) {
                    case HEADER, COMPUTED -> 0.045;
                    case ABSENT, GROUP -> 0.11;
                    default -> 0;
                });
        if (look.fault().isPresent() && column >= 0) {
            paper = mix(paper, look.fault().orElseThrow().isError() ? ERROR : WARNING, 0.18);
        }
        CellSelection selection = grid.selection();
        if (!selection.hasRow(row)) {
            return paper;
        }
        boolean cursor = row == selection.row() && column == selection.column();
        return mix(paper, ACCENT, cursor ? 0 : column < 0 || selection.hasColumn(column) ? 0.22 : 0.06);
    }

    private RGB ink() {
        return table.getForeground().getRGB();
    }

    private static RGB mix(RGB base, RGB tint, double share) {
        return new RGB(
                (int) Math.round(base.red + (tint.red - base.red) * share),
                (int) Math.round(base.green + (tint.green - base.green) * share),
                (int) Math.round(base.blue + (tint.blue - base.blue) * share));
    }
}
