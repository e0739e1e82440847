package cl.nazca.report.document.chapters;

import cl.nazca.codes.Check;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.Content;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.document.model.Tone;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A chapter that is being written. It numbers its parts, tables and figures, and leaves out what would be empty. */
public final class Draft implements Content {
    /** A paragraph of fewer letters than this stays with the table, figure or box that follows it. */
    private static final int LONGEST_LEAD = 400;

    private final String number;
    private final UnitSystem units;
    private final List<Block> earlier;
    private final List<Block> blocks = new ArrayList<>();
    private final Set<Known> shown = new HashSet<>();

    private record Known(Term term, double value) {
        Known(CodeValue value) {
            this(value.term(), value.value());
        }
    }

    /** @param earlier the blocks of the chapters before it */
    public Draft(String number, UnitSystem units, List<Block> earlier) {
        this.number = number;
        this.units = units;
        this.earlier = List.copyOf(earlier);
        earlier.forEach(this::note);
    }

    public List<Block> blocks() {
        dropEmptyPart();
        return List.copyOf(blocks);
    }

    @Override
    public UnitSystem units() {
        return units;
    }

    @Override
    public void heading(String text) {
        dropEmptyPart();
        long count = blocks.stream().filter(Block.Heading.class::isInstance).count();
        add(new Block.Heading(number + "." + (count + 1), Objects.requireNonNull(text)));
    }

    @Override
    public void paragraph(String text) {
        text.lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> add(new Block.Paragraph(line.strip(), line.endsWith(":"))));
    }

    @Override
    public void list(List<String> items) {
        if (!items.isEmpty()) {
            add(new Block.Bullets(List.copyOf(items)));
        }
    }

    public void notice(Tone tone, String title, List<String> lines) {
        add(new Block.Notice(title, List.copyOf(lines), tone));
    }

    @Override
    public void figure(String caption, Picture picture, double shape) {
        double height = Math.max(0.1, Math.min(1.15, shape));
        add(new Block.Figure(next(Block.Figure.class), Objects.requireNonNull(caption), picture, height));
    }

    @Override
    public void table(String caption, List<String> headings, List<List<String>> rows) {
        if (rows.stream().anyMatch(row -> row.size() != headings.size())) {
            throw new IllegalArgumentException("each row of a table needs a cell for each heading");
        }
        table(new Table(
                caption,
                headings.stream()
                        .map(heading -> Table.Column.of("", Objects.requireNonNull(heading)))
                        .toList(),
                rows.stream()
                        .map(row -> Table.Row.of(row.stream().map(Cell::of).toList()))
                        .toList()));
    }

    @Override
    public void table(String caption, String heading, Map<String, Values> rows) {
        List<Term> terms = rows.values().stream()
                .flatMap(values -> values.all().stream().map(CodeValue::term))
                .distinct()
                .toList();
        Tabulation table = new Tabulation(caption).words(heading);
        terms.forEach(term -> table.numbers(term.title(), term.measure()));
        rows.forEach((name, values) -> table.row(
                Stream.concat(Stream.of(name), terms.stream().map(values::find)).toArray()));
        table(table.table());
    }

    @Override
    public void checks(String caption, List<Check> checks) {
        table(CheckTables.each(caption, checks));
        caveats(checks);
    }

    /** Adds the worst check of each kind. */
    void worstChecks(String caption, List<Check> checks) {
        table(CheckTables.worst(caption, checks));
        caveats(checks);
    }

    private void caveats(List<Check> checks) {
        Wording.caveats(checks.stream()
                        .map(Check::clause)
                        .filter(clause -> !clause.isCertain())
                        .collect(Collectors.toSet()))
                .forEach(this::paragraph);
    }

    void table(Table table) {
        table(table, Block.Role.RESULTS);
    }

    /** Adds a table, less its empty columns. */
    void table(Table table, Block.Role role) {
        Table filled = Tabulation.keeping(
                Tabulation.withCapitalDirections(table),
                i -> table.rows().stream().anyMatch(row -> !row.cells().get(i).equals(Cell.EMPTY)));
        if (!filled.columns().isEmpty()) {
            add(new Block.Grid(next(Block.Grid.class), filled, role));
        }
    }

    @Override
    public void derivation(List<CodeValue> values) {
        derivation("", values);
    }

    /** Shows some values, each after those of its inputs that the report has not shown yet. */
    void derivation(String direction, List<CodeValue> values) {
        Set<Known> asked = values.stream().map(Known::new).collect(Collectors.toSet());
        Map<Known, CodeValue> steps = new LinkedHashMap<>();
        values.forEach(value -> visit(value, asked, steps));
        if (!steps.isEmpty()) {
            add(new Block.Steps(direction, List.copyOf(steps.values())));
        }
    }

    private void visit(CodeValue value, Set<Known> asked, Map<Known, CodeValue> steps) {
        Known key = new Known(value);
        if (steps.containsKey(key) || shown.contains(key) && !asked.contains(key)) {
            return;
        }
        // The inputs of the combined base shear are ordinates of the spectrum, which has a chapter of its own.
        if (value.formula().isPresent() || !value.term().equals(Terms.SPECTRAL_BASE_SHEAR)) {
            value.inputs().forEach(input -> visit(input, asked, steps));
        }
        steps.put(key, value);
    }

    private void add(Block block) {
        int last = blocks.size() - 1;
        if (last >= 0
                && blocks.get(last) instanceof Block.Paragraph before
                && before.text().length() < LONGEST_LEAD
                && (block instanceof Block.Grid || block instanceof Block.Figure || block instanceof Block.Notice)) {
            blocks.set(last, new Block.Paragraph(before.text(), true));
        }
        blocks.add(block);
        note(block);
    }

    private void note(Block block) {
        if (block instanceof Block.Steps steps) {
            steps.values().forEach(value -> shown.add(new Known(value)));
        } else if (block instanceof Block.Grid grid && grid.role() == Block.Role.INPUTS) {
            grid.table().rows().stream()
                    .flatMap(row -> row.cells().stream())
                    .flatMap(cell ->
                            cell instanceof Cell.Quantity quantity ? quantity.source().stream() : Stream.empty())
                    .forEach(value -> shown.add(new Known(value)));
        }
    }

    private int next(Class<? extends Block> kind) {
        return 1
                + (int) Stream.concat(earlier.stream(), blocks.stream())
                        .filter(kind::isInstance)
                        .count();
    }

    private void dropEmptyPart() {
        if (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Block.Heading) {
            blocks.remove(blocks.size() - 1);
        }
    }
}
