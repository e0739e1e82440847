package cl.nazca.tables.sheets;

import cl.nazca.report.table.TableText;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Blocks of cells as spreadsheets put them on the clipboard. */
public final class Tabbed {
    private static final Pattern SPECIAL = Pattern.compile("[\"\t\r\n]");

    private Tabbed() {}

    /** One cell to copy: its text, and its value if it is a number. */
    public record Value(String text, OptionalDouble number) {
        public static Value of(String text) {
            return new Value(text, OptionalDouble.empty());
        }

        /** The text with the apostrophe that keeps a spreadsheet from running it, or from dropping its own. */
        private String inert() {
            if (number.isPresent() || text.isEmpty() || Character.isLetterOrDigit(text.charAt(0))) {
                return text;
            }
            return text.startsWith("'") ? "'" + text : TableText.inert(text);
        }
    }

    /** Reads lines of cells between tabs. A cell in quotes may hold tabs, line breaks and doubled quotes. */
    public static List<List<String>> read(String block) {
        String text = block.replace("\r\n", "\n").replace('\r', '\n').replace("\ufeff", "");
        List<List<String>> rows = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            List<String> row = new ArrayList<>();
            do {
                int end = quotedEnd(text, at);
                if (end > 0) {
                    row.add(revived(text.substring(at + 1, end - 1).replace("\"\"", "\"")));
                } else {
                    end = at;
                    while (!endsCell(text, end)) {
                        end++;
                    }
                    row.add(revived(text.substring(at, end)));
                }
                at = end + 1;
            } while (at <= text.length() && text.charAt(at - 1) == '\t');
            rows.add(row);
        }
        return rows;
    }

    public static String write(List<List<Value>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(Value::inert)
                        .map(text -> !text.isEmpty() && SPECIAL.matcher(text).find()
                                ? '"' + text.replace("\"", "\"\"") + '"'
                                : text)
                        .collect(Collectors.joining("\t", "", "\r\n")))
                .collect(Collectors.joining());
    }

    /**
     * The same block as HTML, which spreadsheets prefer. It tells Excel and LibreOffice which cells are text, so that
     * an id such as 1-2 does not become a date, and gives numbers apart from their decimal mark.
     */
    public static String html(List<List<Value>> rows) {
        // NON-NLS
        StringBuilder html =
                new StringBuilder("<html xmlns:x=\"urn:schemas-microsoft-com:office:excel\"><body><table>");
        for (List<Value> row : rows) {
            html.append("<tr>");
            for (Value cell : row) {
                if (cell.number.isPresent()) {
                    String number = cell.text.replace(',', '.');
                    html.append("<td x:num=\"")
                            .append(number)
                            .append("\" sdval=\"")
                            .append(number)
                            .append("\" sdnum=\"1033;\">");
                } else {
                    html.append(
                            cell.text.isEmpty() ? "<td>" : "<td style='mso-number-format:\"\\@\"' sdnum=\"1033;0;@\">");
                }
                cell.inert()
                        .codePoints()
                        .forEach(letter -> html.append(
                                letter > '~' || "<>&".indexOf(letter) >= 0
                                        ? "&#" + letter + ";"
                                        : Character.toString(letter)));
                html.append("</td>");
            }
            html.append("</tr>");
        }
        return html.append("</table></body></html>").toString();
    }

    /** Where a cell that is wholly in quotes ends, or 0 for any other. */
    private static int quotedEnd(String text, int start) {
        if (!text.startsWith("\"", start)) {
            return 0;
        }
        int quote = text.indexOf('"', start + 1);
        while (quote > 0 && text.startsWith("\"\"", quote)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote > 0 && endsCell(text, quote + 1) ? quote + 1 : 0;
    }

    private static boolean endsCell(String text, int at) {
        return at == text.length() || text.charAt(at) == '\t' || text.charAt(at) == '\n';
    }

    private static String revived(String text) {
        return text.startsWith("'") && Value.of(text.substring(1)).inert().equals(text) ? text.substring(1) : text;
    }
}
