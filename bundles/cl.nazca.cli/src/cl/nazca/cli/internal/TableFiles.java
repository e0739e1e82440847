package cl.nazca.cli.internal;

import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.tables.exchange.TableFile;
import cl.nazca.tables.fields.Batch;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads the tables that options name into a building. */
final class TableFiles {
    private TableFiles() {}

    /** Returns what the engineer should know of it. Every problem names the file. */
    static List<Problem> read(String table, String file, Building building) {
        try {
            TableFile rows = new TableFile(TableFile.named(table), Storage.read(Path.of(file)));
            Batch batch = new Batch(building);
            rows.into(building, batch);
            return in(
                    file,
                    Stream.concat(
                                    rows.warnings().stream(),
                                    batch.losses().stream().map(loss -> Problem.warning(Place.BUILDING, "%s", loss)))
                            .toList());
        } catch (InputException e) {
            throw new InputException(in(file, e.problems()));
        }
    }

    private static List<Problem> in(String file, List<Problem> problems) {
        return problems.stream()
                .map(problem -> new Problem(
                        problem.severity(),
                        problem.place().parts().isEmpty()
                                ? Place.named(file)
                                : Place.named(file).part(problem.place().description()),
                        problem.phrase()))
                .toList();
    }
}
