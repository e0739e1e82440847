package cl.nazca.cli.internal;

import cl.nazca.codes.Evaluation;
import cl.nazca.model.Building;
import cl.nazca.model.Combination;
import cl.nazca.model.Method;
import cl.nazca.model.Settings;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The options that choose how the earthquake is applied, and what a failed check does. */
final class MethodOptions {
    @Option(names = "--method", paramLabel = "METHOD", order = 30, description = "modal (default) or static.")
    @Nullable
    Method method;

    @Option(
            names = "--torsion",
            paramLabel = "WAY",
            order = 31,
            description = "Accidental torsion: moments (default), shift or none.")
    @Nullable
    Torsion torsion;

    @Option(names = "--combination", paramLabel = "RULE", order = 32, description = "cqc (default) or filtered.")
    @Nullable
    Combination combination;

    @Option(
            names = "--directions",
            paramLabel = "DEGREES",
            order = 33,
            split = ",",
            description = "Angles from X of the two directions of analysis. One angle turns both.")
    List<Double> directions = new ArrayList<>();

    @Option(names = "--strict", order = 60, description = "Exit with status 1 if a check fails.")
    boolean strict;

    void apply(Building building) {
        Settings settings = Buildings.ownSettings(building);
        Optional.ofNullable(method).ifPresent(settings::setMethod);
        Optional.ofNullable(torsion).ifPresent(settings::setTorsion);
        Optional.ofNullable(combination).ifPresent(settings::setCombination);
        if (directions.size() > 2) {
            throw new InputException(
                    Place.named("--directions"), "there are two directions of analysis. Give one angle or two.");
        }
        if (!directions.isEmpty()) {
            settings.setAngleX(directions.get(0));
            settings.setAngleY(directions.size() == 2 ? directions.get(1) : directions.get(0) + 90);
        }
    }

    int status(List<Evaluation> evaluations) {
        return strict && !evaluations.stream().allMatch(Evaluation::passes) ? NazcaCommand.CHECK_FAILED : 0;
    }
}
