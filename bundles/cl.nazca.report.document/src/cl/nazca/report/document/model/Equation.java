package cl.nazca.report.document.model;

import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Formula;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A value as an equation: its symbol, its formula, the numbers put into it, and its result. */
public record Equation(CodeValue value, UnitSystem units) {
    private static final Notation EQUALS = Notation.upright(" = ");

    /** What it is and, where that is said, where it comes from. */
    public String title() {
        return value.term().title() + (value.source().isEmpty() ? "" : ": " + value.source());
    }

    /** A clause, with a mark where it was not read in the code's own text. */
    public static String cite(Clause clause) {
        return clause.isCertain() ? clause.toString() : Texts.format("%s (to confirm)", clause);
    }

    /** The equation on one line or, if that does not fit, with its symbols, its numbers and its result apart. */
    public List<Notation> lines(Predicate<Notation> fits) {
        Notation symbol = Notation.symbol(value.term().symbol());
        Measure measure = value.term().measure();
        Notation result = Notation.upright(amount(
                value.value() * units.of(measure).factor(), units.of(measure).symbol()));
        if (value.formula()
                .filter(known -> !(known instanceof Formula.Constant)
                        || units.of(measure).factor() != 1)
                .isEmpty()) {
            return List.of(chain(symbol, result));
        }
        Formula formula = value.formula().get();
        Notation letters = Notation.of(formula, Notation::symbol);
        if (formula instanceof Formula.Symbol) {
            return List.of(chain(symbol, letters, result));
        }
        boolean shown = holds(value, this::factor);
        Notation numbers = Notation.of(formula, name -> {
            CodeValue input = input(value, name);
            double number = input.value() * (shown ? factor(input.term().measure()) : 1);
            Notation digits = Notation.upright(amount(number, ""));
            return number < 0 ? new Notation.Fence(digits, false) : digits;
        });
        if (units.of(measure).factor() != (shown ? factor(measure) : 1)) {
            result = chain(Notation.upright(amount(value.value(), internalUnit(measure))), result);
        }
        Notation whole = chain(symbol, letters, numbers, result);
        Notation worked = chain(symbol, numbers, result);
        return fits.test(whole)
                ? List.of(whole)
                : fits.test(worked)
                        ? List.of(chain(symbol, letters), worked)
                        : List.of(chain(symbol, letters), chain(symbol, numbers), chain(symbol, result));
    }

    /** The input that a value's formula calls by a symbol. */
    public static CodeValue input(CodeValue value, String symbol) {
        return value.inputs().stream()
                .filter(input -> input.term().symbol().equals(symbol))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Whether a value's formula holds, whatever the numbers, when each quantity is multiplied by the factor of its
     * measure. One with a constant in metres, or with gravity in it, holds only in internal units.
     */
    public static boolean holds(CodeValue value, ToDoubleFunction<Measure> factors) {
        double scale = scale(
                value.formula().orElseThrow(),
                name -> factors.applyAsDouble(input(value, name).term().measure()));
        return same(scale, factors.applyAsDouble(value.term().measure()));
    }

    /** By how much a formula grows when its symbols do; not a number where its parts disagree. */
    private static double scale(Formula formula, ToDoubleFunction<String> symbols) {
        if (formula instanceof Formula.Symbol symbol) {
            return symbols.applyAsDouble(symbol.name());
        }
        if (formula instanceof Formula.Call call) {
            double common = call.arguments().stream()
                    .mapToDouble(argument -> scale(argument, symbols))
                    .reduce(Equation::common)
                    .orElseThrow();
            return switch (call.function()) {
                case "min", "max", "abs" -> common;
                case "sqrt" -> Math.sqrt(common);
                default -> common(common, 1);
            };
        }
        if (formula instanceof Formula.Operation operation) {
            double left = scale(operation.left(), symbols);
            double right = scale(operation.right(), symbols);
            return switch (operation.operator()) {
                case '*' -> left * right;
                case '/' -> left / right;
                case '^' ->
                    operation.right() instanceof Formula.Constant power
                            ? Math.pow(left, power.value())
                            : common(common(left, right), 1);
                default -> common(left, right);
            };
        }
        return 1;
    }

    private static double common(double first, double second) {
        return same(first, second) ? first : Double.NaN;
    }

    private static boolean same(double first, double second) {
        return Math.abs(first / second - 1) < 1e-12;
    }

    /** Shares and drifts go into formulas as plain ratios. */
    private double factor(Measure measure) {
        return measure == Measure.SHARE || measure == Measure.DRIFT
                ? 1
                : units.of(measure).factor();
    }

    private static String internalUnit(Measure measure) {
        return switch (measure) {
            case SHARE, DRIFT -> "";
            case DISPLACEMENT -> "m";
            default -> UnitSystem.SI.of(measure).symbol();
        };
    }

    private static String amount(double number, String unit) {
        return (Texts.number(number).replace('-', '−') + " " + unit).strip();
    }

    private static Notation chain(Notation... sides) {
        return new Notation.Row(Stream.of(sides)
                .flatMap(side -> Stream.of(EQUALS, side))
                .skip(1)
                .toList());
    }
}
