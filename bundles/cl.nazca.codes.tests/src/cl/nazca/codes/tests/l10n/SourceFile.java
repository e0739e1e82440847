package cl.nazca.codes.tests.l10n;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The texts that a Java file shows to users. A text is a literal that reaches {@code Texts.format}, directly or through
 * the parameters of other methods and constructors, or any other literal that reads as English prose.
 */
final class SourceFile {
    private static final Pattern WORD = Pattern.compile("\\p{L}\\p{Ll}|\\p{Lu}{4}");
    private static final Pattern PROSE =
            Pattern.compile("(?s)(?=[^<>{}=\\\\|*_#@$]*$)(?=.*(?<![\\w.:/-])[A-Za-z][a-z]+,? [a-z]{2,}(?![\\w(])).*");
    private static final String[] KEYWORDS = {"if", "while", "for", "switch", "return", "yield", "catch", "else"};

    private final String type;
    private final List<Token> tokens;
    private final int[] closing;
    private final List<Call> calls = new ArrayList<>();
    private final Set<String> texts = new LinkedHashSet<>();

    /** The parameter of a method or constructor that is translated. Its owner is empty for a method of an object. */
    record Sink(String owner, String name, int position, int count) {}

    /** A name with a list in parentheses, which may be a declaration. Each item is a range of tokens. */
    private record Call(int at, String name, List<int[]> items) {}

    SourceFile(String type, String source) {
        this.type = type;
        tokens = Token.read(source);
        closing = new int[tokens.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (token(i).is("(", "{", "[")) {
                open.push(i);
            } else if (token(i).is(")", "}", "]")) {
                closing[open.pop()] = i;
            }
        }
        for (int i = 0; i < tokens.size(); i++) {
            if (token(i).isName() && token(i + 1).is("(") && !token(i).is(KEYWORDS)) {
                calls.add(new Call(i, token(i).text(), items(i + 1)));
            }
        }
    }

    /** Follows the known sinks one step back, and says whether that found new ones. */
    boolean trace(Set<Sink> sinks) {
        Set<Sink> found = new HashSet<>();
        Map<String, List<Sink>> byName = sinks.stream().collect(Collectors.groupingBy(Sink::name));
        for (Call call : calls) {
            for (Sink sink : byName.getOrDefault(callee(call), List.of())) {
                if (reaches(call, sink)) {
                    int[] argument = call.items.get(sink.position);
                    collect(argument[0], argument[1], found, true);
                }
            }
        }
        return sinks.addAll(found);
    }

    /** What {@link #trace} found, and the prose outside exceptions for programmers and annotations. */
    Set<String> texts() {
        Set<String> all = new LinkedHashSet<>(texts);
        for (int i = 0; i < tokens.size(); i++) {
            Token token = token(i);
            if (token.isName()
                    && token(i + 1).is("(")
                    && (token(i - 1).is("@")
                            || token.is("super") && type.endsWith("Exception")
                            || token.is("log", "requireNonNull", "compile", "matches", "replaceAll")
                            || token.text().matches("(?!Input)\\w+(Exception|Error)")
                                    && token(i - 1).is("new"))) {
                i = closing[i + 1];
            } else if (token.isLiteral()
                    && !token.exempt()
                    && PROSE.matcher(token.text()).matches()) {
                all.add(token.text());
            }
        }
        return all;
    }

    /** Words that go straight to a widget, so that no catalog can reach them. */
    List<String> bypasses() {
        return calls.stream()
                .filter(call -> call.name.matches("set(Text|ToolTipText|Message|Title|PartName|Description|Label)"))
                .map(call -> token(call.at + 2))
                .filter(first ->
                        first.isLiteral() && !first.exempt() && first.text().matches("(?s).*\\p{Ll}{3}.*"))
                .map(first -> type + ": " + first.text())
                .toList();
    }

    Stream<String> literals() {
        return tokens.stream().filter(Token::isLiteral).map(Token::text);
    }

    private String callee(Call call) {
        boolean constant =
                call.name.matches("[A-Z][A-Z\\d_]*") && token(call.at - 1).is("{", ",");
        return call.name.equals("this") || constant ? enclosingType(call.at) : call.name;
    }

    private String enclosingType(int at) {
        for (int i = at; i > 0; i--) {
            if (token(i).is("class", "enum", "record")
                    && token(i + 1).isName()
                    && !token(i - 1).is(".")) {
                int body = i;
                while (body < at && !token(body).is("{")) {
                    body++;
                }
                if (closing[body] > at) {
                    return token(i + 1).text();
                }
            }
        }
        return type;
    }

    private boolean reaches(Call call, Sink sink) {
        int count = call.items.size();
        if (count <= sink.position || sink.count >= 0 && sink.count != count || isDeclaration(call)) {
            return false;
        }
        boolean qualified = token(call.at - 1).is(".");
        if (sink.owner.isEmpty()) {
            return !qualified || !token(call.at - 2).text().matches("[A-Z]\\w*[a-z]\\w*");
        }
        if (sink.owner.equals(sink.name)) {
            return true;
        }
        return qualified
                ? token(call.at - 2).is(sink.owner)
                        || type.equals(sink.owner)
                                && token(call.at - 2).text().matches("[a-z]\\w*")
                                && !sink.name.equals("of")
                : type.equals(sink.owner);
    }

    /** Takes the literals of an expression, and the sources of its variables. */
    private void collect(int from, int to, Set<Sink> found, boolean followLocals) {
        for (int i = from; i < to; i++) {
            Token token = token(i);
            boolean whole = (i == from || token(i - 1).is("?", ":", "->", "(", "yield"))
                    && (i + 1 == to || token(i + 1).is(":", ";", ")"));
            if (token.is("(") && i > from && token(i - 1).isName()) {
                i = closing[i];
            } else if (token.isLiteral() && whole && !token.exempt()) {
                if (WORD.matcher(token.text().replaceAll("%[\\d$.]*[sdfn]", " "))
                        .find()) {
                    texts.add(token.text());
                }
            } else if (token.isName() && (whole || i + 1 == to && token(i - 1).is("."))) {
                follow(i, found, followLocals);
            }
        }
    }

    private void follow(int use, Set<Sink> found, boolean followLocals) {
        String name = token(use).text();
        for (Call call : calls) {
            for (int position = 0; position < call.items.size(); position++) {
                int end = call.items.get(position)[1];
                if (token(end - 1).is(name) && token(end - 2).is("String") && covers(call, use)) {
                    boolean open =
                            token(call.items.get(call.items.size() - 1)[1] - 2).is(".");
                    found.add(new Sink(owner(call), call.name, position, open ? -1 : call.items.size()));
                }
            }
        }
        for (int i = use; followLocals && i > 0; i--) {
            if (token(i).is(name) && token(i - 1).is("String")) {
                int end = i;
                while (token(i + 1).is("=") && !token(end).is(";")) {
                    end = Math.max(end, closing[end]) + 1;
                }
                collect(i + 2, end, found, false);
                return;
            }
        }
    }

    /** A method's parameters reach its body, and a constructor's reach the whole of its type. */
    private boolean covers(Call declaration, int use) {
        int body = closing[declaration.at + 1];
        while (!token(body).is("{", ";")) {
            body++;
        }
        return body < use && use < closing[body] || declaration.name.equals(enclosingType(use));
    }

    private String owner(Call declaration) {
        if (Character.isUpperCase(declaration.name.charAt(0))) {
            return declaration.name;
        }
        for (int i = declaration.at; !token(i).is(";", "{", "}"); i--) {
            if (token(i).is("static", "private")) {
                return type;
            }
        }
        return "";
    }

    private boolean isDeclaration(Call call) {
        return call.items.stream()
                .anyMatch(item ->
                        token(item[1] - 2).is("String") && token(item[1] - 1).isName());
    }

    private List<int[]> items(int open) {
        List<int[]> items = new ArrayList<>();
        int start = open + 1;
        int generic = 0;
        for (int i = start; i <= closing[open] && closing[open] > open + 1; i = Math.max(i, closing[i]) + 1) {
            if (token(i).is("<") && token(i - 1).text().matches("[A-Z]\\w*[a-z]\\w*")) {
                generic++;
            } else if (token(i).is(">") && generic > 0) {
                generic--;
            } else if (token(i).is(",") && generic == 0 || i == closing[open]) {
                items.add(new int[] {start, i});
                start = i + 1;
            }
        }
        return items;
    }

    private Token token(int index) {
        return index < 0 || index >= tokens.size() ? new Token(";", false, false) : tokens.get(index);
    }
}
