package cl.nazca.ui.results.internal;

import cl.nazca.codes.Check;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.DisplayUnits;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;

/** Tells how a check or a number comes about: its clause, its formula and the numbers put into it. */
final class Explanation {
    /** About how wide a space is, and how far the rest of a wrapped line is indented at most. */
    private static final int SPACE = 4;

    private static final int DEEPEST = 120;

    private final StyledText text;
    private String words = "";
    private Optional<Color> headColor = Optional.empty();
    private Optional<String> warning = Optional.empty();

    Explanation(Composite parent) {
        text = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
        text.setMargins(8, 4, 8, 4);

        text.setAlwaysShowScrollBars(false);
        Editing.COPY.handle(text, this::copy);
        Editing.SELECT_ALL.handle(text, text::selectAll);
        Editing.addMenu(text, List::of);
    }

    /** Whether a row has more to tell than its cells do. */
    static boolean tellsOf(Table.Row row) {
        return row.check().isPresent() || !sources(row.cells()).isEmpty();
    }

    /** Explains the check of a row, or else the number in one column, or else all its numbers. */
    void explain(Table table, Table.Row row, int column, boolean fromTheTop) {
        UnitSystem units = DisplayUnits.get();
        headColor = row.check().map(check -> Signs.color(check.status()));
        show(
                row.check().map(check -> describe(check, units)).orElseGet(() -> derive(table, row, column, units)),
                fromTheTop);
    }

    /** Where the columns are cases of one quantity, such as editions or extremes, each derivation has their heading. */
    private static String derive(Table table, Table.Row row, int column, UnitSystem units) {
        List<Integer> derived = IntStream.range(0, row.cells().size())
                .filter(i -> !sources(List.of(row.cells().get(i))).isEmpty())
                .boxed()
                .toList();
        List<Integer> wanted = derived.contains(column) ? List.of(column) : derived;
        long terms =
                sources(row.cells()).stream().map(CodeValue::term).distinct().count();
        if (terms == derived.size()
                && derived.stream()
                        .allMatch(i -> table.columns().get(i).measure().isPresent())) {
            return Wording.explain(sources(wanted.stream().map(row.cells()::get).toList()), units);
        }
        return wanted.stream()
                .map(i -> table.columns().get(i).heading() + "\n"
                        + Wording.explain(sources(List.of(row.cells().get(i))), units))
                .collect(Collectors.joining("\n"));
    }

    /** Shows a hint in place of an explanation. */
    void hint(String hint) {
        headColor = Optional.of(Signs.FADED);
        show(hint, true);
    }

    /** @param stale what a copy must say first, if the numbers are stale */
    void mark(Optional<String> stale) {
        if (!stale.equals(warning)) {
            warning = stale;
            style();
        }
    }

    private void show(String next, boolean fromTheTop) {
        int top = fromTheTop ? 0 : text.getTopPixel();
        words = next.stripTrailing();
        text.setText(words);
        for (int line = 0; line < text.getLineCount(); line++) {
            String content = text.getLine(line);
            int depth = content.length() - content.stripLeading().length();
            text.setLineWrapIndent(line, 1, depth == 0 ? 0 : Math.min(DEEPEST, SPACE * (depth + 3)));
        }
        style();
        text.setTopPixel(top);
    }

    private void style() {
        int head = words.contains("\n") ? words.indexOf('\n') : words.length();
        Color faded = warning.isPresent() ? Signs.FADED : null;
        text.setStyleRanges(new StyleRange[] {
            new StyleRange(
                    0,
                    head,
                    warning.isPresent() ? faded : headColor.orElse(null),
                    null,
                    head < words.length() ? SWT.BOLD : SWT.NORMAL),
            new StyleRange(head, words.length() - head, faded, null)
        });
    }

    private void copy() {
        String copied = warning.map(line -> line + "\n").orElse("")
                + (text.getSelectionCount() > 0 ? text.getSelectionText() : words);
        if (!copied.isEmpty()) {
            Clipboard clipboard = new Clipboard(text.getDisplay());
            clipboard.setContents(new Object[] {copied}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    private static String describe(Check check, UnitSystem units) {
        String head = Wording.status(check.status());
        if (check.clause().name().isEmpty()) {
            return head + "\n" + check.title();
        }
        if (check.utilization().isPresent()) {
            head = Texts.format(
                    "%s, at %s of the limit",
                    head, units.show(check.utilization().getAsDouble(), Measure.SHARE));
        }
        String doubt =
                check.clause().isCertain() ? "" : String.join(" ", Wording.caveats(Set.of(check.clause()))) + "\n";
        return head + "\n" + Wording.line(check, units).strip() + "\n" + doubt + Wording.explain(check.values(), units);
    }

    private static List<CodeValue> sources(List<Cell> cells) {
        return cells.stream()
                .flatMap(cell -> cell instanceof Cell.Quantity number ? number.source().stream() : Stream.empty())
                .toList();
    }
}
