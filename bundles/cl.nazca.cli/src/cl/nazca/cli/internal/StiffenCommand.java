package cl.nazca.cli.internal;

import cl.nazca.advice.Proposal;
import cl.nazca.advice.Stiffening;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Evaluation;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nazca stiffen}. */
@Command(
        name = "stiffen",
        description = "Which walls and columns reduce the drifts most, and sizes that make the drift checks pass.")
final class StiffenCommand extends AdviceCommand {
    @Option(
            names = "--growth",
            paramLabel = "N",
            order = 1,
            description = "How many times its size a wall or column may become: 1 to 5, and 2 by default.")
    Double growth = Stiffening.USUAL_GROWTH;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            order = 53,
            description = "Print one table alone: ranking (default for CSV), proposal or checks.")
    Optional<String> table = Optional.empty();

    @Option(
            names = "--save",
            paramLabel = "OUT",
            order = 55,
            description = "Write the building, with these options and the proposed sizes, to a building file.")
    Optional<String> save = Optional.empty();

    StiffenCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        if (growth < 1 || growth > 5) {
            throw new InputException(Place.named("--growth"), "%s is out of range. Give 1 to 5.", growth);
        }
        return run(List.of("ranking", "proposal", "checks"), table, save);
    }

    @Override
    Given advise(Building building, List<Problem> warnings) {
        Evaluation evaluation =
                site.edition(building).evaluate(building, Solution.of(building, terminal.progress(subject)));
        warnings.addAll(evaluation.warnings());
        Stiffening stiffening = Stiffening.of(evaluation, growth, terminal.progress(subject), ranked -> {});
        return new Given(
                stiffening,
                Optional.of(evaluation),
                ResultJson.object(
                        "growth", growth, "addedVolume", stiffening.offer().map(Proposal::volume)),
                List.of("ranking", "proposal", "checks"));
    }
}
