package cl.nazca.cli.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.io.Imported;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.ResultTables;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code nazca modes}. */
@Command(name = "modes", description = "Weights and modes of a building. It needs no site.")
final class ModesCommand extends Subcommand {
    private static final int SHOWN = 12;

    @Mixin
    final StructureOptions structure = new StructureOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    ModesCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        boolean text = output.format().equals("text");
        Imported imported = read(structure.file);
        List<Problem> warnings = structure.apply(imported);
        Solution solution = Solution.of(imported.building(), terminal.progress(subject));
        warnings.addAll(solution.warnings());
        terminal.report(subject, warnings, structure.details);
        if (!text) {
            output.print(terminal, ResultTables.modes(solution, mode -> true), () -> ResultJson.of(solution));
            return 0;
        }
        terminal.line(Objects.requireNonNullElse(imported.building().getName(), subject));
        terminal.line(Texts.format(
                "Seismic weight: %s. Freedoms: %s. Modes: %s.",
                output.units.show(solution.weight(), Measure.FORCE),
                solution.freedoms(),
                solution.modes().all().size()));
        if (solution.modes().exact() < solution.modes().all().size()) {
            terminal.line(Texts.format(
                    "The first %s are true modes. The others are residual ones, which stand for the rest of the mass.",
                    solution.modes().exact()));
        }
        terminal.table(ResultTables.modes(solution, mode -> structure.details || mode < SHOWN), output.units);
        terminal.table(ResultTables.floors(solution), output.units);
        return 0;
    }
}
