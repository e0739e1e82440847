package cl.nazca.report.chart;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.table.TableText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Charts in a grid, under a title, with one legend and some notes below them.
 *
 * @param title may be empty
 */
public record ChartSheet(String title, List<Chart> charts, List<String> notes) implements Picture {
    private static final int CELL_WIDTH = 520;
    private static final int CELL_HEIGHT = 340;
    private static final double TITLE = 14;
    private static final Lettering NOTE = Lettering.of(0x444444, 10);
    private static final double NOTE_LINE = 14;

    /** A width at which it reads well in a file. */
    public int width() {
        return charts.size() > 1 ? 2 * CELL_WIDTH : CELL_WIDTH * 4 / 3;
    }

    /** The height that goes with {@link #width}. */
    public int height() {
        int noteLines = notes.stream()
                .mapToInt(note -> Texts.wrap(note, (int) (width() / (0.6 * NOTE.size())) - 3)
                        .size())
                .sum();
        return 80
                + (charts.size() > 1 ? (charts.size() + 1) / 2 * CELL_HEIGHT : CELL_HEIGHT * 4 / 3)
                + (int) (noteLines * NOTE_LINE);
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        double room = width - 2 * Plot.MARGIN;
        double top = 2;
        Lettering heading = Lettering.of(Plot.INK, TITLE).inBold();
        for (String line : wrap(pen, title, heading, room)) {
            pen.text(new Point(Plot.MARGIN, top + 4 + TITLE / 2), line, heading);
            top += TITLE + 8;
        }
        List<String> lines = notes.stream()
                .flatMap(note -> wrap(pen, note, NOTE, room).stream())
                .toList();
        double bottom = height - 2 - lines.size() * NOTE_LINE;
        for (int i = 0; i < lines.size(); i++) {
            pen.text(new Point(Plot.MARGIN, bottom + (i + 0.5) * NOTE_LINE), lines.get(i), NOTE);
        }
        int columns = columns(width, bottom - top);
        int rows = Math.max(1, (charts.size() + columns - 1) / columns);
        double size = Plot.typeSize(width / columns, (bottom - top) / rows);
        Legend legend = new Legend(pen, charts, size, room);
        bottom -= legend.height() + (lines.isEmpty() ? 0 : 4);
        legend.draw(Plot.MARGIN, bottom);
        double across = width / columns;
        double down = (bottom - top) / rows;
        for (int i = 0; i < charts.size(); i++) {
            int row = i / columns;
            new Plot(charts.get(i), pen, size).draw(i % columns * across, top + row * down, across, down);
        }
    }

    /** The count of columns that gives the largest cells of a fair shape. */
    private int columns(double width, double height) {
        return IntStream.rangeClosed(1, charts.size())
                .boxed()
                .max(Comparator.comparingDouble(columns ->
                        Math.min(width / columns / 1.2, height / Math.ceil((double) charts.size() / columns))))
                .orElse(1);
    }

    private static List<String> wrap(Pen pen, String text, Lettering lettering, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : TableText.printable(text).strip().split(" +")) {
            if (!line.isEmpty() && pen.width(line + " " + word, lettering) > width) {
                lines.add(line);
                line = word;
            } else {
                line = line.isEmpty() ? word : line + " " + word;
            }
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }
}
