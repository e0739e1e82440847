package cl.nazca.cli.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.TableText;
import com.google.gson.JsonElement;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** How results are printed. */
final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 50,
            description = "text (default), json or csv. JSON and CSV are in m, kN and s.")
    String format = "text";

    @Option(
            names = "--units",
            paramLabel = "UNITS",
            order = 51,
            description = "Of text: si (default), or technical for tonf and cm.")
    UnitSystem units = UnitSystem.SI;

    /** The format, which must be one of the three or of some more. */
    String format(String... more) {
        List<String> known =
                Stream.concat(Stream.of("text", "json", "csv"), Stream.of(more)).toList();
        return known.stream()
                .filter(format::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.named("--format"),
                        "\"%s\" is not a format of this command. Give %s.",
                        format,
                        Texts.choices(known)));
    }

    /** Prints a result whose text and CSV are one table. */
    void print(Terminal terminal, Table table, Supplier<JsonElement> json) {
        terminal.out()
                .print(
                        switch (format()) {
                            case "json" -> ResultJson.write(json.get());
                            case "csv" -> TableText.csv(table);
                            default -> TableText.aligned(table, units);
                        });
    }
}
