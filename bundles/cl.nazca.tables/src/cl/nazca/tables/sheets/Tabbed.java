package cl.nazca.tables.sheets;

import cl.nazca.tables.files.Delimited;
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

        private String inert() {
            return number.isPresent() ? text : Delimited.inert(text);
        }
    }

    /** Reads lines of cells between tabs. A cell in quotes may hold tabs, line breaks and doubled quotes. */
    public static List<List<String>> read(String block) {
        return Delimited.lines(block, '\t');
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
}
