package cl.nazca.io.dxf.drawing;

import cl.nazca.model.UnderlayLayer;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.StringTokenizer;

/**
 * The text in which a building keeps a layer. Semicolons part its figures. "L x y dx dy …" is a figure from a point, by
 * steps; "B bulge" before a step bends it, and "W width" makes the figure wide. "T x y height words" is a caption, whose
 * words are encoded as in a URL. Numbers have at most six decimals.
 */
final class LayerText {
    private static final int DECIMALS = 6;
    private static final double PARTS = Math.pow(10, DECIMALS);

    private LayerText() {}

    static String write(Layer layer) {
        StringBuilder text = new StringBuilder();
        for (Figure figure : layer.figures()) {
            Point last = figure.start();
            add(text.append(";L"), parts(last.x()), parts(last.y()));
            if (figure.width() > 0) {
                add(text.append(" W"), parts(figure.width()));
            }
            for (Edge edge : figure.edges()) {
                if (!edge.isStraight()) {
                    add(text.append(" B"), parts(edge.bulge()));
                }
                Point to = edge.chord().to();
                add(text, parts(to.x()) - parts(last.x()), parts(to.y()) - parts(last.y()));
                last = to;
            }
        }
        for (Caption caption : layer.captions()) {
            add(text.append(";T"), parts(caption.at().x()), parts(caption.at().y()), parts(caption.height()));
            text.append(' ').append(URLEncoder.encode(caption.words(), StandardCharsets.UTF_8));
        }
        return text.substring(Math.min(1, text.length()));
    }

    static Layer read(UnderlayLayer kept) {
        List<Figure> figures = new ArrayList<>();
        List<Caption> captions = new ArrayList<>();
        int count = 0;
        for (StringTokenizer items = new StringTokenizer(Objects.requireNonNullElse(kept.getFigures(), ""), ";");
                items.hasMoreTokens(); ) {
            String item = items.nextToken();
            StringTokenizer words = new StringTokenizer(item);
            count += words.countTokens();
            Limit.ENTITIES.check(count / 8.0, Buildings.place(kept));
            try {
                switch (words.nextToken()) {
                    case "L" -> figure(words).ifPresent(figures::add);
                    case "T" ->
                        captions.add(new Caption(
                                new Point(number(words), number(words)),
                                number(words),
                                URLDecoder.decode(words.nextToken(), StandardCharsets.UTF_8)));
                    default -> throw new IllegalArgumentException();
                }
            } catch (IllegalArgumentException | NoSuchElementException e) {
                throw new InputException(
                        Buildings.place(kept),
                        "the drawing is damaged at \"%s\". Remove it, and lay its file under the story again.",
                        Texts.excerpt(item));
            }
        }
        return new Layer(Objects.requireNonNullElse(kept.getName(), ""), kept.isHidden(), figures, captions);
    }

    private static Optional<Figure> figure(StringTokenizer words) {
        long x = parts(number(words));
        long y = parts(number(words));
        double width = 0;
        List<Point> points = new ArrayList<>(List.of(new Point(x / PARTS, y / PARTS)));
        List<Double> bulges = new ArrayList<>(List.of(0.0));
        while (words.hasMoreTokens()) {
            String word = words.nextToken();
            if (word.equals("W")) {
                width = number(words);
            } else if (word.equals("B")) {
                bulges.set(bulges.size() - 1, number(words));
            } else {
                x += parts(number(word));
                y += parts(number(words));
                points.add(new Point(x / PARTS, y / PARTS));
                bulges.add(0.0);
            }
        }
        return Optional.of(Figure.of(points, bulges, false, width))
                .filter(figure -> !figure.edges().isEmpty());
    }

    private static double number(StringTokenizer words) {
        return number(words.nextToken());
    }

    private static double number(String word) {
        double value = Double.parseDouble(word);
        if (!(Math.abs(value) <= 4 * Underlays.FARTHEST)) {
            throw new IllegalArgumentException();
        }
        return value;
    }

    private static long parts(double value) {
        return Math.round(value * PARTS);
    }

    private static void add(StringBuilder text, long... numbers) {
        for (long number : numbers) {
            text.append(' ')
                    .append(BigDecimal.valueOf(number, DECIMALS)
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }
}
