package cl.nazca.report.document.pdf;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.document.model.Document;
import cl.nazca.report.document.model.Equation;
import cl.nazca.report.document.model.Notation;
import cl.nazca.report.document.model.Paper;
import cl.nazca.report.document.model.Tone;
import cl.nazca.report.document.type.Columns;
import cl.nazca.report.document.type.Face;
import cl.nazca.report.document.type.MathBox;
import cl.nazca.report.drawing.Lettering;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sets the blocks of a chapter as strips. */
record Typesetter(double width, UnitSystem units) {
    private static final double LEFT = Paper.SIDE;
    private static final Lettering BODY = Lettering.of(Tone.INK, 9.5);
    private static final Lettering CAPTION = Lettering.of(Tone.PLAIN.ink(), 8.5).inBold();
    private static final double MATH_SIZE = 10;
    private static final double MATH_INDENT = 18;
    /** A row with more lines than this is set in several strips, so that it can pass to the next page. */
    private static final int MOST_LINES = 24;

    List<Strip> title(Document.Chapter chapter) {
        List<Strip> strips = numbered(chapter.label(), chapter.title(), 14, 24);
        strips.add(Strip.of(5, (pen, top) -> pen.rule(LEFT, top + 2, width, Tone.PLAIN.ink(), 0.8)));
        return Strip.held(strips);
    }

    List<Strip> set(Block block) {
        if (block instanceof Block.Heading heading) {
            return Strip.held(numbered(heading.number(), heading.text(), 11, 14));
        }
        if (block instanceof Block.Paragraph paragraph) {
            List<Strip> lines = Strip.lines(paragraph.text(), BODY, LEFT, width, 7);
            return paragraph.held() ? Strip.held(lines) : lines;
        }
        if (block instanceof Block.Bullets bullets) {
            return bullets.items().stream()
                    .flatMap(item -> bullet(item).stream())
                    .toList();
        }
        if (block instanceof Block.Notice notice) {
            return notice(notice);
        }
        if (block instanceof Block.Figure figure) {
            double height = figure.shape() * width;
            List<Strip> strips = new ArrayList<>();
            strips.add(new Strip(
                    10,
                    height,
                    true,
                    List.of(),
                    (pen, top) -> pen.picture(figure.picture(), LEFT, top, width, height)));
            strips.addAll(Strip.lines(
                    Texts.format("Figure") + " " + figure.number() + ". " + figure.caption(), CAPTION, LEFT, width, 3));
            return strips;
        }
        if (block instanceof Block.Grid grid) {
            return table(grid);
        }
        return ((Block.Steps) block)
                .values().stream()
                        .flatMap(value -> step(new Equation(value, units)).stream())
                        .toList();
    }

    private List<Strip> numbered(String number, String text, double size, double gap) {
        Lettering lettering = Lettering.of(Tone.PLAIN.ink(), size).inBold();
        double indent = Face.BOLD.width(number, size) + 0.7 * size;
        return led(number, lettering, LEFT, Strip.lines(text, lettering, LEFT + indent, width - indent, gap));
    }

    private List<Strip> bullet(String item) {
        return led("•", BODY, LEFT + 5, Strip.lines(item, BODY, LEFT + 16, width - 16, 3.5));
    }

    private static List<Strip> led(String mark, Lettering lettering, double x, List<Strip> lines) {
        List<Strip> strips = new ArrayList<>(lines);
        Strip first = lines.get(0);
        strips.set(0, first.over((pen, top) -> pen.text(new Point(x, top + first.height() / 2), mark, lettering)));
        return strips;
    }

    private List<Strip> notice(Block.Notice notice) {
        Tone tone = notice.tone();
        List<Strip> inner = new ArrayList<>();
        inner.add(Strip.of(8, (pen, top) -> {}));
        inner.addAll(Strip.lines(notice.title(), Lettering.of(tone.ink(), 11).inBold(), LEFT + 13, width - 24, 0));
        for (String line : notice.lines()) {
            inner.add(Strip.of(3, (pen, top) -> {}));
            inner.addAll(Strip.lines(line, BODY, LEFT + 13, width - 24, 0));
        }
        inner.add(Strip.of(8, (pen, top) -> {}));
        // The ground of each strip reaches into the next, so that no seam shows between them.
        return IntStream.range(0, inner.size())
                .mapToObj(i -> inner.get(i)
                        .over((pen, top) -> {
                            double height = inner.get(i).height() + 1;
                            pen.box(LEFT, top, width, height, tone.ground());
                            pen.box(LEFT, top, 3, height, tone.ink());
                        })
                        .holding(i < inner.size() - 1)
                        .after(i == 0 ? 10 : 0))
                .toList();
    }

    private List<Strip> table(Block.Grid grid) {
        Columns columns = Columns.of(grid.table(), units, width, 1);
        String caption = Texts.format("Table") + " " + grid.number() + ". "
                + grid.table().title();
        List<Strip> headings = row(columns, columns.headings(), Tone.PLAIN, true);
        List<Strip> repeated =
                new ArrayList<>(Strip.lines(Texts.format("%s (continued)", caption), CAPTION, LEFT, width, 0));
        List<Strip> strips = new ArrayList<>(Strip.held(Strip.lines(caption, CAPTION, LEFT, width, 11)));
        for (Strip heading : headings) {
            repeated.add(heading.after(3));
            strips.add(heading.after(3).holding(true));
        }
        int count = columns.rows().size();
        for (int i = 0; i < count; i++) {
            boolean held = columns.holds(i);
            for (Strip strip : row(
                    columns, columns.rows().get(i), Tone.of(grid.table().rows().get(i)), false)) {
                strips.add(new Strip(0, strip.height(), held, repeated, strip.painter()));
            }
        }
        return strips;
    }

    private List<Strip> row(Columns columns, List<String> cells, Tone tone, boolean heading) {
        double leading = 1.25 * columns.size();
        List<List<String>> wrapped = IntStream.range(0, cells.size())
                .mapToObj(i -> Face.of(heading)
                        .wrap(
                                cells.get(i),
                                columns.size(),
                                columns.widths()[i] - 2 * Columns.PADDING - columns.indent(i)))
                .toList();
        int lines = wrapped.stream().mapToInt(List::size).max().orElse(1);
        Lettering lettering =
                new Lettering(heading ? tone.ink() : Tone.INK, columns.size(), heading, Lettering.Anchor.START, false);
        List<Strip> strips = new ArrayList<>();
        for (int start = 0; start < lines; start += MOST_LINES) {
            int first = start;
            int last = Math.min(lines, first + MOST_LINES);
            double height = (last - first) * leading + 4;
            strips.add(Strip.of(height, (pen, top) -> {
                if (heading || tone != Tone.PLAIN) {
                    pen.box(LEFT, top + 0.2, width, height - 0.2, tone.ground());
                }
                double x = LEFT;
                for (int i = 0; i < cells.size(); i++) {
                    boolean right = columns.flushRight().get(i);
                    double at =
                            x + (right ? columns.widths()[i] - Columns.PADDING : Columns.PADDING + columns.indent(i));
                    for (int line = first; line < Math.min(last, wrapped.get(i).size()); line++) {
                        pen.text(
                                new Point(at, top + 2 + (line - first + 0.5) * leading),
                                wrapped.get(i).get(line),
                                right ? lettering.at(Lettering.Anchor.END) : lettering);
                    }
                    x += columns.widths()[i];
                }
                pen.rule(LEFT, top + height, width, heading ? tone.ink() : Tone.RULE, heading ? 0.7 : 0.35);
            }));
        }
        return strips;
    }

    private List<Strip> step(Equation equation) {
        Lettering remark = Lettering.of(Tone.GREY, 8.5);
        String clause = Face.REGULAR.shorten(Equation.cite(equation.value().clause()), 8.5, width / 2);
        List<Strip> strips = new ArrayList<>(Strip.held(led(
                clause,
                remark.at(Lettering.Anchor.END),
                LEFT + width,
                Strip.lines(equation.title(), remark, LEFT, width - Face.REGULAR.width(clause, 8.5) - 14, 7))));
        double room = width - MATH_INDENT;
        List<Notation> lines =
                equation.lines(line -> MathBox.of(line, MATH_SIZE).width() <= room);
        for (Notation line : lines) {
            double size = MATH_SIZE;
            while (size > 2 && MathBox.of(line, size).width() > room) {
                size -= 0.25;
            }
            MathBox box = MathBox.of(line, size);
            strips.add(new Strip(
                    3,
                    box.height() + 1,
                    line != lines.get(lines.size() - 1),
                    List.of(),
                    (pen, top) -> pen.math(box, new Point(LEFT + MATH_INDENT, top + box.ascent()))));
        }
        return strips;
    }
}
