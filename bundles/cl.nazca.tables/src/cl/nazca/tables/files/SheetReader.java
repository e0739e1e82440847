package cl.nazca.tables.files;

import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers the cells of one sheet of a workbook. A formula gives the value that was saved with it, and is never run. */
final class SheetReader implements Archive.Visitor {
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

    private final Xlsx book;
    private final NavigableMap<Integer, List<Value>> rows = new TreeMap<>();
    private final RichText runs = new RichText();
    private int row;
    private int column;
    private String type = "";
    private String style = "";
    private Optional<String> value = Optional.empty();
    private boolean formula;

    private record Address(int row, int column) {
        static Address of(String text) {
            Matcher parts = ADDRESS.matcher(text);
            if (!parts.matches()) {
                throw Archive.damaged();
            }
            return new Address(
                    Integer.parseInt(parts.group(2)),
                    parts.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1);
        }
    }

    SheetReader(Xlsx book) {
        this.book = book;
    }

    List<Grid.Row> rows() {
        return rows.entrySet().stream()
                .map(entry -> new Grid.Row(entry.getKey(), entry.getValue()))
                .filter(line -> line.filled().findAny().isPresent())
                .toList();
    }

    @Override
    public void start(String element, UnaryOperator<String> attributes) {
        if (element.equals("row")) {
            String number = attributes.apply("r");
            row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
            Limit.ROWS.check(row, Place.BUILDING);
            column = -1;
        } else if (element.equals("c")) {
            String address = attributes.apply("r");
            column = address.isEmpty() ? column + 1 : Address.of(address).column;
            type = attributes.apply("t");
            style = attributes.apply("s");
            value = Optional.empty();
            formula = false;
        } else if (element.equals("mergeCell")) {
            String[] corners = attributes.apply("ref").split(":", 2);
            fillDown(Address.of(corners[0]), Address.of(corners[corners.length - 1]).row);
        }
    }

    @Override
    public void end(String element, String text) {
        switch (element) {
            case "v" -> value = Optional.of(text);
            case "f" -> formula = true;
            case "c" -> put(row, column, content());
            default -> runs.add(element, text);
        }
    }

    private Value content() {
        String inline = runs.take();
        String text = value.orElse("").strip();
        if (type.equals("inlineStr")) {
            return Value.of(inline);
        }
        if (type.equals("str") && value.isPresent()) {
            return Value.of(RichText.unescaped(value.get()));
        }
        if (text.isEmpty()) {
            return formula ? new Value(Value.Kind.ERROR, "") : Value.EMPTY;
        }
        return switch (type) {
            case "s" -> book.string(Integer.parseInt(text));
            case "b" -> Value.of(Boolean.toString(text.equals("1") || text.equals("true")));
            case "e" -> new Value(Value.Kind.ERROR, text);
            case "d" -> new Value(Value.Kind.DATE, text);
            default -> number(text);
        };
    }

    private Value number(String text) {
        if (!Double.isFinite(Double.parseDouble(text))) {
            throw Archive.damaged();
        }
        return new Value(book.kind(style.isEmpty() ? 0 : Integer.parseInt(style)), text);
    }

    /** A cell that is merged over several rows holds for each of them, as it looks. */
    private void fillDown(Address first, int lastRow) {
        Value merged = new Grid.Row(first.row, rows.getOrDefault(first.row, List.of())).cell(first.column);
        for (int below : List.copyOf(rows.subMap(first.row, false, Math.max(first.row, lastRow), true)
                .keySet())) {
            book.count(1);
            put(below, first.column, merged);
        }
    }

    private void put(int number, int at, Value content) {
        if (at < 0) {
            throw Archive.damaged();
        }
        if (!content.equals(Value.EMPTY)) {
            List<Value> cells = rows.computeIfAbsent(number, any -> new ArrayList<>());
            int more = Math.max(0, at + 1 - cells.size());
            book.count(more);
            book.count(content);
            cells.addAll(Collections.nCopies(more, Value.EMPTY));
            cells.set(at, content);
        }
    }
}
