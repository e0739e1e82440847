package cl.nazca.report.document.model;

import cl.nazca.codes.value.Formula;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mathematics as it is set on a page. */
public sealed interface Notation {
    /** A letter in italics, or upright words, digits and signs. */
    record Sign(String text, boolean italic) implements Notation {}

    /** Parts side by side. */
    record Row(List<Notation> parts) implements Notation {}

    /** One part over another. */
    record Fraction(Notation above, Notation below) implements Notation {}

    /** A part with an exponent, or else with a subscript. */
    record Script(Notation base, Notation script, boolean raised) implements Notation {}

    /** A square root. */
    record Root(Notation inner) implements Notation {}

    /** A part between parentheses, or else between the bars of an absolute value. */
    record Fence(Notation inner, boolean bars) implements Notation {}

    static Notation upright(String text) {
        return new Sign(text, false);
    }

    static Notation row(Notation... parts) {
        return new Row(List.of(parts));
    }

    /** A symbol of the code, such as Qmin or T*: its first letter in italics, and the others below it. */
    static Notation symbol(String name) {
        int slash = name.indexOf('/');
        if (slash > 0) {
            return row(symbol(name.substring(0, slash)), upright("/"), symbol(name.substring(slash + 1)));
        }
        if (name.length() > 1 && name.startsWith("Σ")) {
            return row(upright("Σ"), symbol(name.substring(1)));
        }
        Matcher parts = Pattern.compile("(\\p{L}'?)([\\p{L}\\d,]*)([*']*)").matcher(name);
        if (name.matches("[a-z]{5,}") || !parts.matches()) {
            return upright(word(name));
        }
        Notation letter = parts.group(1).endsWith("'")
                ? row(new Sign(parts.group(1).replace("'", ""), true), upright("′"))
                : new Sign(parts.group(1), true);
        Notation indexed = parts.group(2).isEmpty() ? letter : new Script(letter, upright(parts.group(2)), false);
        return parts.group(3).isEmpty()
                ? indexed
                : row(indexed, upright(parts.group(3).replace('\'', '′')));
    }

    /** A symbol or a function in the current language, where it is an English word. */
    static String word(String name) {
        return switch (name) {
            case "min" -> Texts.format("min");
            case "max" -> Texts.format("max");
            case "limit" -> Texts.format("limit##a symbol");
            case "share" -> Texts.format("share##a symbol");
            case "change" -> Texts.format("change##a symbol");
            default -> name;
        };
    }

    /** A formula, with each of its symbols as a function sets it. */
    static Notation of(Formula formula, Function<String, Notation> symbols) {
        if (formula instanceof Formula.Constant constant) {
            return constant.value() == Math.PI ? new Sign("π", true) : upright(Texts.number(constant.value()));
        }
        if (formula instanceof Formula.Symbol symbol) {
            return symbols.apply(symbol.name());
        }
        if (formula instanceof Formula.Call call) {
            List<Notation> parts = new ArrayList<>();
            call.arguments().forEach(argument -> parts.addAll(List.of(upright("; "), of(argument, symbols))));
            Notation inner = new Row(parts.subList(1, parts.size()));
            return switch (call.function()) {
                case "sqrt" -> new Root(inner);
                case "abs" -> new Fence(inner, true);
                default -> row(upright(word(call.function())), new Fence(inner, false));
            };
        }
        Formula.Operation operation = (Formula.Operation) formula;
        Formula left = operation.left();
        Formula right = operation.right();
        return switch (operation.operator()) {
            case '/' -> new Fraction(of(left, symbols), of(right, symbols));
            case '^' -> new Script(enclosed(left, symbols, 4), of(right, symbols), true);
            case '*' -> row(enclosed(left, symbols, 2), upright(" · "), enclosed(right, symbols, 2));
            case '-' -> row(of(left, symbols), upright(" − "), enclosed(right, symbols, 2));
            default -> row(of(left, symbols), upright(" + "), of(right, symbols));
        };
    }

    private static Notation enclosed(Formula formula, Function<String, Notation> symbols, int least) {
        boolean quotient = least == 4
                && formula instanceof Formula.Symbol symbol
                && symbol.name().contains("/");
        Notation plain = of(formula, symbols);
        return formula.precedence() < least || quotient ? new Fence(plain, false) : plain;
    }
}
