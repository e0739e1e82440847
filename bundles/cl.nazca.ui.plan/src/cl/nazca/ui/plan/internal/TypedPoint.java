package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.edit.Motion;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads what the engineer types while drawing: a length, coordinates, an offset, or a length and an angle. */
public final class TypedPoint {
    private TypedPoint() {}

    /** Whether a character can be part of it. */
    static boolean takes(char typed) {
        return "0123456789.,; @<-".indexOf(typed) >= 0;
    }

    /** The number, if the text is just one. */
    public static OptionalDouble number(String text) {
        return parts(text).size() == 1 && !text.contains("@") && !text.contains("<")
                ? OptionalDouble.of(parse(text, text.strip()))
                : OptionalDouble.empty();
    }

    /**
     * The point that a text stands for.
     *
     * @param anchor the point before
     * @param cursor it gives the direction of a bare length
     * @throws InputException if the text is none of the forms, or needs an anchor that is missing
     */
    public static Point point(String text, Optional<Point> anchor, Point cursor) {
        String body = text.strip().replaceFirst("^@", "");
        boolean polar = body.contains("<");
        List<Double> numbers = (polar ? List.of(body.split("<", -1)) : parts(body))
                .stream().map(part -> parse(text, part.strip())).toList();
        if (numbers.size() > 2) {
            throw unreadable(text);
        }
        if (numbers.size() == 2 && !polar && !text.contains("@")) {
            return new Point(numbers.get(0), numbers.get(1));
        }
        Point from = anchor.orElseThrow(() -> new InputException(
                Place.BUILDING, "a length needs a point before it. Click one, or type its coordinates as 8;4."));
        if (numbers.size() == 2) {
            return Motion.tidy(from.plus(
                    polar
                            ? Point.direction(numbers.get(1)).times(numbers.get(0))
                            : new Point(numbers.get(0), numbers.get(1))));
        }
        if (from.distance(cursor) == 0) {
            throw new InputException(
                    Place.BUILDING, "a length needs a direction. Move the cursor that way, or add an angle as 4<90.");
        }
        return Motion.tidy(new Segment(from, cursor).at(numbers.get(0)));
    }

    /** A comma parts two numbers only where it is not the decimal mark and nothing else does. */
    private static List<String> parts(String text) {
        String body = text.strip();
        boolean commaParts = Language.current().decimalMark() != ',' && !body.contains(";");
        return List.of(body.split(commaParts ? "\\s*,\\s*|\\s+" : "\\s*;\\s*|\\s+", -1));
    }

    private static double parse(String text, String part) {
        if (!part.matches("-?(\\d{1,7}([.,]\\d*)?|[.,]\\d+)")) {
            throw unreadable(text);
        }
        return Double.parseDouble(part.replace(',', '.'));
    }

    private static InputException unreadable(String text) {
        return new InputException(
                Place.BUILDING, "\"%s\" is no length or point. Type it as 4, 8;4, @4;0 or 4<90.", text);
    }
}
