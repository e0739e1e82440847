package cl.nazca.codes.value;

import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Texts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the text of a formula by recursive descent. */
final class FormulaParser {
    private static final Pattern TOKEN = Pattern.compile("\\{[^}]+}|[0-9.]+|[\\p{L}][\\p{L}0-9]*|\\S");
    private static final Map<String, Formula> PARSED = new ConcurrentHashMap<>();

    private static final int LONGEST = 4000;

    private final String text;
    private final Deque<String> tokens;
    private int depth;

    private FormulaParser(String text) {
        this.text = text;
        require(text.length() <= LONGEST);
        tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
    }

    static Formula parse(String text) {
        return PARSED.computeIfAbsent(text, key -> {
            FormulaParser parser = new FormulaParser(key);
            Formula formula = parser.chain("+-");
            parser.require(parser.tokens.isEmpty());
            return formula;
        });
    }

    private Formula chain(String operators) {
        Supplier<Formula> operand = operators.equals("+-") ? () -> chain("*/") : this::power;
        Formula formula = operand.get();
        while (!tokens.isEmpty() && operators.contains(tokens.peek())) {
            formula = new Formula.Operation(tokens.pop().charAt(0), formula, operand.get());
        }
        return formula;
    }

    private Formula power() {
        depth++;
        require(depth <= Limit.NESTING.most());
        Formula base = atom();
        Formula power = accept("^") ? new Formula.Operation('^', base, power()) : base;
        depth--;
        return power;
    }

    private Formula atom() {
        require(!tokens.isEmpty());
        String token = tokens.pop();
        if (token.equals("(")) {
            Formula inner = chain("+-");
            require(accept(")"));
            return inner;
        }
        if (token.equals("π") || Character.isDigit(token.charAt(0))) {
            require(token.matches("π|\\d{1,30}(\\.\\d*)?"));
            return new Formula.Constant(token.equals("π") ? Math.PI : Double.parseDouble(token));
        }
        if (Set.of("min", "max", "sqrt", "abs").contains(token)) {
            require(accept("("));
            List<Formula> arguments = new ArrayList<>();
            do {
                arguments.add(chain("+-"));
            } while (token.startsWith("m") && accept(","));
            require(accept(")"));
            return new Formula.Call(token, List.copyOf(arguments));
        }
        require(token.length() > 2 && token.startsWith("{") || Character.isLetter(token.charAt(0)));
        return new Formula.Symbol(token.startsWith("{") ? token.substring(1, token.length() - 1) : token);
    }

    private boolean accept(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("malformed formula: " + Texts.excerpt(text));
        }
    }
}
