package cl.nazca.codes.value;

import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * An arithmetic expression. A value is computed by the very formula that explains it, so the two cannot differ.
 *
 * <p>The text has numbers, symbols, {@code + - * / ^}, parentheses, {@code π} and the functions {@code min},
 * {@code max}, {@code sqrt} and {@code abs}. A symbol that is not all letters and digits goes in braces: {@code {T*}}.
 */
public sealed interface Formula {
    /** A number. */
    record Constant(double value) implements Formula {}

    /** An input, by its symbol. */
    record Symbol(String name) implements Formula {}

    /** One of {@code + - * / ^}. */
    record Operation(char operator, Formula left, Formula right) implements Formula {}

    /** A function of some arguments. */
    record Call(String function, List<Formula> arguments) implements Formula {}

    /** Reads a formula, and throws {@link IllegalArgumentException} if it is malformed. */
    static Formula parse(String text) {
        return FormulaParser.parse(text);
    }

    /** How tightly the outermost operator binds: 1 for a sum, 2 for a product, 3 for a power and 4 for none. */
    default int precedence() {
        return this instanceof Operation operation ? "+-*/^".indexOf(operation.operator) / 2 + 1 : 4;
    }

    default double evaluate(ToDoubleFunction<String> symbols) {
        if (this instanceof Constant constant) {
            return constant.value;
        }
        if (this instanceof Symbol symbol) {
            return symbols.applyAsDouble(symbol.name);
        }
        if (this instanceof Call call) {
            DoubleStream values = call.arguments.stream().mapToDouble(argument -> argument.evaluate(symbols));
            return switch (call.function) {
                case "min" -> values.min().orElseThrow();
                case "max" -> values.max().orElseThrow();
                case "abs" -> Math.abs(values.sum());
                default -> Math.sqrt(values.sum());
            };
        }
        Operation operation = (Operation) this;
        double left = operation.left.evaluate(symbols);
        double right = operation.right.evaluate(symbols);
        return switch (operation.operator) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            case '/' -> left / right;
            default -> Math.pow(left, right);
        };
    }

    /** The formula on one line, with each symbol as the given function writes it. */
    default String write(UnaryOperator<String> symbols) {
        if (this instanceof Constant constant) {
            return constant.value == Math.PI ? "π" : Texts.number(constant.value);
        }
        if (this instanceof Symbol symbol) {
            return symbols.apply(symbol.name);
        }
        if (this instanceof Call call) {
            String inner = call.arguments.stream()
                    .map(argument -> argument.write(symbols))
                    .collect(Collectors.joining("; "));
            return call.function.equals("abs")
                    ? "|" + inner + "|"
                    : call.function.replace("sqrt", "√") + "(" + inner + ")";
        }
        Operation operation = (Operation) this;
        char operator = operation.operator;
        boolean power = operator == '^';
        return operation.left.enclosed(symbols, precedence() + (power ? 1 : 0))
                + (operator == '+' ? " + " : operator == '-' ? " − " : operator == '*' ? "·" : String.valueOf(operator))
                + operation.right.enclosed(symbols, precedence() + (operator == '+' || operator == '*' ? 0 : 1));
    }

    private String enclosed(UnaryOperator<String> symbols, int least) {
        return precedence() < least ? "(" + write(symbols) + ")" : write(symbols);
    }
}
