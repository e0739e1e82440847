package cl.nazca.report.chart;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.TableText;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws charts on one SVG page. Curves differ by dash as well as by color. */
public final class SvgCharts {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 340;
    private static final int LEFT = 62;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 38;
    private static final int BOTTOM = HEIGHT - 50;
    private static final int LINE = 18;
    private static final List<String> COLORS =
            List.of("#0072b2", "#d55e00", "#009e73", "#000000", "#cc79a7", "#e69f00", "#56b4e9");
    private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3");

    private final StringBuilder svg = new StringBuilder();

    private SvgCharts() {}

    /** The charts two to a row, with one legend, and notes below it. They all have the same curves. */
    public static String page(String title, List<Chart> charts, List<String> notes) {
        SvgCharts page = new SvgCharts();
        int columns = Math.min(2, charts.size());
        page.text(LEFT, 26, "start", "font-size=\"16\" font-weight=\"bold\"", title);
        for (int i = 0; i < charts.size(); i++) {
            page.svg.append(Texts.format("<g transform=\"translate(%s %s)\">\n", i % 2 * WIDTH, 34 + i / 2 * HEIGHT));
            page.draw(charts.get(i));
            page.svg.append("</g>\n");
        }
        int y = 44 + (charts.size() + 1) / 2 * HEIGHT;
        List<Chart.Curve> curves = charts.get(0).curves();
        for (int i = 0; i < curves.size(); i++) {
            int x = LEFT + i % (2 * columns) * 240;
            int row = y + i / (2 * columns) * LINE;
            page.stroke(i, List.of(new Point(x, row - 4), new Point(x + 36, row - 4)));
            page.text(x + 44, row, "start", "", curves.get(i).name());
        }
        y += (curves.size() + 2 * columns - 1) / (2 * columns) * LINE + 6;
        for (String note : notes) {
            for (String line : Texts.wrap(note, columns * 85)) {
                page.text(LEFT, y, "start", "font-size=\"10\" fill=\"#444\"", line);
                y += 14;
            }
        }
        return Texts.format(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" font-family=\"sans-serif\" font-size=\"12\">\n",
                        columns * WIDTH + 20, y + 6)
                + "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n" + page.svg + "</svg>\n";
    }

    private void draw(Chart chart) {
        List<Point> all = chart.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .toList();
        double[] xTicks = ticks(all.stream().mapToDouble(Point::x).max().orElse(1));
        double[] yTicks = ticks(all.stream().mapToDouble(Point::y).max().orElse(1));
        DoubleUnaryOperator x = value -> LEFT + (RIGHT - LEFT) * value / xTicks[xTicks.length - 1];
        DoubleUnaryOperator y = value -> BOTTOM - (BOTTOM - TOP) * value / yTicks[yTicks.length - 1];
        for (double tick : xTicks) {
            svg.append(Texts.format(
                    "<path d=\"M%s %sV%s\" stroke=\"%s\"/>\n",
                    x.applyAsDouble(tick), TOP, BOTTOM, tick == 0 ? "#444" : "#ddd"));
            text(x.applyAsDouble(tick), BOTTOM + 16, "middle", "", Texts.number(tick));
        }
        for (double tick : yTicks) {
            svg.append(Texts.format(
                    "<path d=\"M%s %sH%s\" stroke=\"%s\"/>\n",
                    LEFT, y.applyAsDouble(tick), RIGHT, tick == 0 ? "#444" : "#ddd"));
            text(LEFT - 6, y.applyAsDouble(tick) + 4, "end", "", Texts.number(tick));
        }
        text(LEFT, TOP - 12, "start", "font-weight=\"bold\"", chart.title());
        text((LEFT + RIGHT) / 2.0, BOTTOM + 34, "middle", "", chart.xLabel());
        text(-(TOP + BOTTOM) / 2.0, 20, "middle", "transform=\"rotate(-90)\"", chart.yLabel());
        for (int i = 0; i < chart.curves().size(); i++) {
            stroke(
                    i,
                    chart.curves().get(i).points().stream()
                            .map(point -> new Point(x.applyAsDouble(point.x()), y.applyAsDouble(point.y())))
                            .toList());
        }
    }

    /** Round values from zero to the first that is no less than the largest. */
    private static double[] ticks(double largest) {
        double span = largest > 0 ? largest : 1;
        double power = Math.pow(10, Math.floor(Math.log10(span / 6)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(size -> size >= span / 6)
                .findFirst()
                .orElse(10 * power);
        return IntStream.rangeClosed(0, (int) Math.ceil(span / step - 1e-9))
                .mapToDouble(i -> i * step)
                .toArray();
    }

    private void stroke(int style, List<Point> points) {
        svg.append(Texts.format(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\"/>\n",
                points.stream()
                        .map(point -> Texts.format("%s,%s", point.x(), point.y()))
                        .collect(Collectors.joining(" ")),
                COLORS.get(style % COLORS.size()),
                DASHES.get(style % DASHES.size())));
    }

    private void text(double x, double y, String anchor, String attributes, String content) {
        svg.append(Texts.format(
                "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" %s>%s</text>\n",
                x,
                y,
                anchor,
                attributes,
                TableText.printable(content)
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")));
    }
}
