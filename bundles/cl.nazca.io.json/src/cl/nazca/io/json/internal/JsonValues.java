package cl.nazca.io.json.internal;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.reading.Features;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;

/** Converts the value of one attribute from and to JSON. */
final class JsonValues {
    /** A surrogate without its pair, which UTF-8 cannot hold. */
    private static final Pattern HALF_CHARACTER = Pattern.compile("\\p{Cs}");

    /** JSON has no such numbers, so they are saved as texts. They make the building invalid. */
    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    private JsonValues() {}

    /** The value that some JSON stands for, if it has the right form. */
    static Optional<?> read(EDataType type, JsonElement json) {
        Class<?> javaType = type.getInstanceClass();
        if (javaType == Point.class) {
            return json instanceof JsonArray pair && pair.size() == 2
                    ? number(pair.get(0)).flatMap(x -> number(pair.get(1)).map(y -> new Point(x, y)))
                    : Optional.empty();
        }
        if (javaType == double.class) {
            return number(json);
        }
        if (javaType == int.class) {
            return number(json).filter(value -> value == value.intValue()).map(Double::intValue);
        }
        if (javaType == boolean.class) {
            return json instanceof JsonPrimitive flag && flag.isBoolean()
                    ? Optional.of(flag.getAsBoolean())
                    : Optional.empty();
        }
        if (type instanceof EEnum choice) {
            return text(json).flatMap(word -> Features.literal(choice, word));
        }
        return text(json);
    }

    /** The form that {@link #read} wants, in words. */
    static String expected(EDataType type) {
        Class<?> javaType = type.getInstanceClass();
        if (type instanceof EEnum choice) {
            return Texts.choices(choice.getELiterals().stream()
                    .map(literal -> '"' + literal.getLiteral() + '"')
                    .toList());
        }
        return Texts.format(
                javaType == Point.class
                        ? "a point, as [x, y]"
                        : javaType == double.class
                                ? "a number, without quotes"
                                : javaType == int.class
                                        ? "a whole number, without quotes"
                                        : javaType == boolean.class ? "true or false" : "a text in quotes");
    }

    static String write(Object value) {
        if (value instanceof Point point) {
            return "[" + write(point.x()) + ", " + write(point.y()) + "]";
        }
        if (value instanceof Double number) {
            String text = number.toString();
            return Double.isFinite(number)
                    ? (text.endsWith(".0") ? text.substring(0, text.length() - 2) : text)
                            .replace(".0E", "E")
                            .replace('E', 'e')
                    : write(text);
        }
        return value instanceof Integer || value instanceof Boolean
                ? value.toString()
                : HALF_CHARACTER
                        .matcher(new JsonPrimitive(value.toString()).toString())
                        .replaceAll(half ->
                                "\\\\u" + Integer.toHexString(half.group().charAt(0)));
    }

    /** An id may be written as a number. */
    static Optional<String> text(JsonElement json) {
        return json instanceof JsonPrimitive text && !text.isBoolean()
                ? Optional.of(text.getAsString())
                : Optional.empty();
    }

    private static Optional<Double> number(JsonElement json) {
        return json instanceof JsonPrimitive number && number.isNumber()
                ? Optional.of(number.getAsDouble()).filter(Double::isFinite)
                : text(json).filter(NOT_FINITE::contains).map(Double::valueOf);
    }
}
