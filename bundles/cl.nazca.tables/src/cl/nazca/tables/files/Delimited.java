package cl.nazca.tables.files;

import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import cl.nazca.report.table.TableText;
import cl.nazca.tables.numbers.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Lines of cells between separators. A cell in quotes may hold separators, line breaks and doubled quotes. */
public final class Delimited {
    /** In the order in which they are preferred. A space stands for any run of spaces and tabs. */
    private static final String SEPARATORS = "\t;,| ";
    /** How much of a text is tried with each of them. */
    private static final int SAMPLE = 1 << 16;

    private final String text;
    private final char separator;
    private int at;
    private int line = 1;
    private int cells;

    private Delimited(String text, char separator) {
        this.text = text.replace("\r\n", "\n").replace('\r', '\n').replace("\ufeff", "");
        this.separator = separator;
    }

    /** Every line, empty ones included. */
    public static List<List<String>> lines(String text, char separator) {
        Delimited reader = new Delimited(text, separator);
        List<List<String>> lines = new ArrayList<>();
        while (reader.at < reader.text.length()) {
            lines.add(reader.nextLine());
        }
        return lines;
    }

    /** The text with the apostrophe that keeps a spreadsheet from running it, or from dropping its own. */
    public static String inert(String text) {
        if (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0))) {
            return text;
        }
        return text.startsWith("'") ? "'" + text : TableText.inert(text);
    }

    /** Reads a text with the separator under which it fits best what is looked for. */
    static Grid read(String text, ToIntFunction<Grid> fit) {
        String sample = text.substring(0, Math.min(SAMPLE, text.length()));
        char best = '\t';
        int most = Integer.MIN_VALUE;
        for (char separator : SEPARATORS.toCharArray()) {
            int score = fit.applyAsInt(new Delimited(sample, separator).grid());
            if (score > most) {
                most = score;
                best = separator;
            }
        }
        return new Delimited(text, best).grid();
    }

    private Grid grid() {
        List<Grid.Row> rows = new ArrayList<>();
        while (at < text.length()) {
            Grid.Row row = new Grid.Row(
                    line,
                    nextLine().stream()
                            .map(cell -> cell.isEmpty() ? Value.EMPTY : Value.of(cell))
                            .toList());
            if (row.filled().findAny().isPresent()) {
                rows.add(row);
            }
        }
        return Grid.ofText(rows);
    }

    private List<String> nextLine() {
        Limit.ROWS.check(line, Place.BUILDING);
        List<String> row = new ArrayList<>();
        do {
            String cell = revived(nextCell());
            if (separator == ' '
                    && !row.isEmpty()
                    && (cell.startsWith("(") || cell.startsWith("["))
                    && row.get(row.size() - 1).length() < Figures.LONGEST) {
                row.set(row.size() - 1, row.get(row.size() - 1) + " " + cell);
            } else {
                row.add(cell);
            }
            Limit.CELLS.check(++cells, Place.BUILDING);
        } while (at <= text.length() && text.charAt(at - 1) != '\n');
        line++;
        return row;
    }

    private String nextCell() {
        int start = separator == '\t' ? at : afterSpaces(at);
        int quoted = quotedEnd(start);
        int end = quoted > 0 ? quoted : start;
        while (!endsCell(end)) {
            end++;
        }
        at = end + 1;
        if (quoted == 0) {
            return text.substring(start, end);
        }
        String cell = text.substring(start + 1, quoted - 1);
        line += (int) cell.chars().filter(letter -> letter == '\n').count();
        return cell.replace("\"\"", "\"");
    }

    /** Where a cell that is wholly in quotes ends, or 0 for any other. */
    private int quotedEnd(int start) {
        if (!text.startsWith("\"", start)) {
            return 0;
        }
        int quote = text.indexOf('"', start + 1);
        while (quote > 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote > 0 && (endsCell(quote + 1) || endsCell(afterSpaces(quote + 1))) ? quote + 1 : 0;
    }

    private int afterSpaces(int start) {
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return end;
    }

    private boolean endsCell(int index) {
        return index == text.length()
                || text.charAt(index) == separator
                || text.charAt(index) == '\n'
                || separator == ' ' && text.charAt(index) == '\t';
    }

    private static String revived(String text) {
        return text.startsWith("'") && inert(text.substring(1)).equals(text) ? text.substring(1) : text;
    }
}
