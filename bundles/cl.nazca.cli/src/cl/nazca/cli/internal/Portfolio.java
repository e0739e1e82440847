package cl.nazca.cli.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Comparison;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.TableText;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs many files, one after another, and prints one row for each. A file that fails gets its row, and the rest run. */
final class Portfolio {
    private final Terminal terminal;
    private final OutputOptions output;
    private final MethodOptions method;
    private final List<InstalledEdition> compared;
    private final List<Screening> rows = new ArrayList<>();
    private int status;

    /** One file, solved and under each edition. */
    record Study(Building building, Solution solution, List<Problem> warnings, Comparison comparison) {}

    /** @param compared the editions that each get columns; none where each file has one edition of its own */
    Portfolio(Terminal terminal, OutputOptions output, MethodOptions method, List<InstalledEdition> compared) {
        this.terminal = terminal;
        this.output = output;
        this.method = method;
        this.compared = compared;
    }

    /** Returns the gravest exit status of any file. */
    int screen(List<String> files, Function<String, Study> work) {
        String format = output.format();
        if (format.equals("csv")) {
            terminal.out().print(String.join(",", keys()) + "\n");
        }
        for (String file : files) {
            Screening row = screen(file, work);
            rows.add(row);
            if (format.equals("csv")) {
                // At once, so that a job that is cut short leaves what it has done.
                String csv = TableText.csv(new Table(
                        "",
                        keys().stream().map(key -> Table.Column.of(key, key)).toList(),
                        List.of(Table.Row.of(keys().stream()
                                .map(key -> row.cell(key, Measure.NONE))
                                .toList()))));
                terminal.out().print(csv.substring(csv.indexOf('\n') + 1));
                terminal.out().flush();
            }
        }
        if (format.equals("json")) {
            terminal.out()
                    .print(ResultJson.write(ResultJson.object(
                            "files",
                            ResultJson.array(
                                    rows.stream(),
                                    row -> ResultJson.object(keys().stream()
                                            .<Object>flatMap(key ->
                                                    Stream.of(key, row.values().getOrDefault(key, "")))
                                            .toArray())))));
        } else if (format.equals("text")) {
            printText();
        }
        return status;
    }

    private List<String> keys() {
        return Stream.of(
                        Stream.of("file", "result"),
                        compared.isEmpty() ? Stream.of("edition") : Stream.<String>empty(),
                        Screening.OF_BUILDING.stream(),
                        compared.isEmpty()
                                ? Screening.OF_EDITION.stream()
                                : compared.stream()
                                        .flatMap(edition ->
                                                Screening.OF_EDITION.stream().map(key -> edition.id() + "." + key)),
                        Stream.of("error", "bundles"))
                .<String>flatMap(keys -> keys)
                .distinct()
                .toList();
    }

    private Screening screen(String file, Function<String, Study> work) {
        Screening row = new Screening();
        row.values().put("file", file);
        try {
            fill(row, work.apply(file));
        } catch (InputException e) {
            fail(row, NazcaCommand.BAD_INPUT, e.problems());
        } catch (InvalidPathException e) {
            fail(
                    row,
                    NazcaCommand.BAD_INPUT,
                    List.of(Problem.error(Place.BUILDING, "this is not a file name on this system. Rename the file.")));
        } catch (OutOfMemoryError e) {
            fail(
                    row,
                    NazcaCommand.BROKE_DOWN,
                    List.of(
                            Problem.error(
                                    Place.BUILDING,
                                    "there is not enough memory. Use a coarser --mesh, or allow more with NAZCA_JAVA_OPTIONS=-Xmx8g.")));
        } catch (RuntimeException | StackOverflowError e) {
            fail(
                    row,
                    NazcaCommand.BROKE_DOWN,
                    List.of(Problem.error(
                            Place.BUILDING,
                            "Nazca broke down, and gives no result. Please report this, with the file: %s",
                            e.toString())));
        }
        return row;
    }

    private void fill(Screening row, Study study) {
        row.add(study.building, study.solution);
        for (Comparison.Entry entry : study.comparison.entries()) {
            String prefix = compared.isEmpty() ? "" : entry.edition().id() + ".";
            row.values().put("edition", entry.edition().id());
            entry.evaluation()
                    .ifPresentOrElse(
                            evaluation -> row.add(prefix, evaluation, study.warnings.size()),
                            () -> row.refuse(prefix, "not-applicable", entry.reasons()));
        }
        if (study.comparison.evaluations().isEmpty()) {
            throw new InputException(study.comparison.entries().stream()
                    .flatMap(entry -> entry.reasons().stream())
                    .distinct()
                    .toList());
        }
        Stream.of("fail", "error", "incomplete", "pass")
                .filter(result -> compared.stream()
                        .anyMatch(edition -> row.text(edition.id() + ".result").equals(result)))
                .findFirst()
                .ifPresent(gravest -> row.values().put("result", gravest));
        status = Math.max(status, method.status(study.comparison.evaluations()));
    }

    private void fail(Screening row, int cause, List<Problem> problems) {
        row.refuse("", "error", problems);
        terminal.report(row.text("file"), problems.stream().limit(3).toList(), true);
        status = Math.max(status, cause);
    }

    private void printText() {
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of("file", Texts.format("File"))));
        if (compared.isEmpty()) {
            columns.addAll(List.of(
                    Table.Column.of("result", Texts.format("Result")),
                    Table.Column.of("edition", Texts.format("Edition")),
                    Table.Column.of("weight", "P", Measure.FORCE),
                    Table.Column.of("periodX", "T* X", Measure.PERIOD),
                    Table.Column.of("periodY", "T* Y", Measure.PERIOD),
                    Table.Column.of("baseShearX", "Q X", Measure.FORCE),
                    Table.Column.of("baseShearY", "Q Y", Measure.FORCE),
                    Table.Column.of("drift", Texts.format("Drift"), Measure.DRIFT),
                    Table.Column.of("warnings", Texts.format("Warnings"))));
        } else {
            terminal.line(Texts.format("Each edition's result, and its larger base shear as a share of the weight."));
            compared.forEach(edition -> columns.add(Table.Column.of(edition.id() + ".", edition.id())));
        }
        terminal.out()
                .print(TableText.aligned(
                        new Table(
                                "",
                                columns,
                                rows.stream()
                                        .map(row -> Table.Row.of(columns.stream()
                                                .map(column -> column.key().endsWith(".")
                                                        ? Cell.of(brief(row, column.key()))
                                                        : row.cell(
                                                                column.key(),
                                                                column.measure().orElse(Measure.NONE)))
                                                .toList()))
                                        .toList()),
                        output.units));
        for (Screening row : rows) {
            if (row.text("provisional").equals("true")) {
                terminal.paragraph(
                        "",
                        Texts.format(
                                "%s: its results are provisional, as the import left something out. Analyze it alone to see what.",
                                row.text("file")));
            }
            Stream.of("worst", "error")
                    .map(row::text)
                    .filter(note -> !note.isEmpty())
                    .forEach(note -> terminal.paragraph("", row.text("file") + ": " + note));
        }
        if (rows.stream()
                .flatMap(row -> row.values().entrySet().stream())
                .anyMatch(value -> value.getKey().endsWith("unconfirmed")
                        && !value.getValue().equals(0))) {
            terminal.line(Texts.format("Some results rest on clauses to confirm. Analyze a file alone to see them."));
        }
    }

    private static String brief(Screening row, String prefix) {
        if (row.values().get("weight") instanceof Double weight
                && row.values().get(prefix + "baseShearX") instanceof Double x
                && row.values().get(prefix + "baseShearY") instanceof Double y) {
            return row.text(prefix + "result") + " " + Texts.fixed(100 * Math.max(x, y) / weight, 1) + "%";
        }
        return row.text("error").isEmpty() ? row.text(prefix + "result").replace("not-applicable", "n/a") : "error";
    }
}
