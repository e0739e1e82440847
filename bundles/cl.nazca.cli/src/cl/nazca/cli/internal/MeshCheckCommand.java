package cl.nazca.cli.internal;

import cl.nazca.advice.MeshCheck;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nazca mesh-check}. */
@Command(name = "mesh-check", description = "How far periods and drifts move when the mesh is refined.")
final class MeshCheckCommand extends AdviceCommand {
    @Option(
            names = "--factor",
            paramLabel = "N",
            order = 1,
            description = "What the sides of the elements are divided by: 1.25 to 8, and 2 by default.")
    Double factor = MeshCheck.USUAL_FACTOR;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            order = 53,
            description = "Print one table alone: summary (default for CSV), stories or checks.")
    Optional<String> table = Optional.empty();

    @Option(
            names = "--save",
            paramLabel = "OUT",
            order = 55,
            description = "Write the building, with these options and the finer mesh, to a building file.")
    Optional<String> save = Optional.empty();

    MeshCheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        if (factor < 1.25 || factor > 8) {
            throw new InputException(Place.named("--factor"), "%s is out of range. Give 1.25 to 8.", factor);
        }
        return run(List.of("summary", "stories", "checks"), table, save);
    }

    @Override
    Given advise(Building building, List<Problem> warnings) {
        Optional<InstalledEdition> edition = building.getSite() == null && site.soils.isEmpty()
                ? Optional.empty()
                : Optional.of(site.edition(building));
        Solution solution = Solution.of(building, terminal.progress(subject));
        Optional<Evaluation> evaluation = edition.map(known -> known.evaluate(building, solution));
        warnings.addAll(evaluation.map(Evaluation::warnings).orElseGet(solution::warnings));
        MeshCheck check = MeshCheck.of(building, solution, evaluation, factor, terminal.progress(subject));
        return new Given(
                check,
                evaluation,
                ResultJson.object(
                        "factor",
                        factor,
                        "freedoms",
                        check.freedoms(),
                        "refinedFreedoms",
                        check.refinedFreedoms(),
                        "periodChange",
                        check.periodChange(),
                        "driftChange",
                        check.driftChange()),
                List.of("summary", "checks"));
    }
}
