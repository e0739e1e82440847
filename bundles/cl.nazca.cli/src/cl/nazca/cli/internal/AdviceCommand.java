package cl.nazca.cli.internal;

import cl.nazca.advice.Advice;
import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.model.Building;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.NamedTable;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import picocli.CommandLine.Mixin;

/** What the commands that give {@link Advice} share: the options of an analysis, and the three formats. */
abstract class AdviceCommand extends Subcommand {
    /** The rows of a table that the text shows, unless all are asked for. */
    private static final int SHOWN = 20;

    @Mixin
    final StructureOptions structure = new StructureOptions();

    @Mixin
    final SiteOptions site = new SiteOptions();

    @Mixin
    final MethodOptions method = new MethodOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    /**
     * Some advice, with what it rests on.
     *
     * @param figures its own keys in JSON, beside its tables
     * @param brief the keys of the tables that the text shows
     */
    record Given(Advice advice, Optional<Evaluation> evaluation, JsonObject figures, List<String> brief) {}

    AdviceCommand(Terminal terminal) {
        super(terminal);
    }

    /** Analyzes a building, and adds to its warnings. */
    abstract Given advise(Building building, List<Problem> warnings);

    /** Runs the command, for the table and the file that were asked for. */
    final int run(List<String> keys, Optional<String> table, Optional<String> save) {
        String format = output.format();
        String key = table.orElse(keys.get(0));
        if (!keys.contains(key)) {
            throw new InputException(
                    Place.named("--table"), "there is no table \"%s\". Give %s.", key, Texts.choices(keys));
        }
        registry();
        Imported imported = read(structure.file);
        Building building = imported.building();
        List<Problem> warnings = structure.apply(imported);
        site.apply(building, terminal);
        method.apply(building);
        Given given = advise(building, warnings);
        Advice advice = given.advice;
        terminal.report(subject, warnings, structure.details);
        if (format.equals("csv") || table.isPresent()) {
            Table chosen = advice.tables().stream()
                    .filter(named -> named.key().equals(key))
                    .findFirst()
                    .orElseThrow()
                    .table()
                    .get();
            output.print(terminal, chosen, () -> ResultJson.rows(chosen));
            terminal.err().println(advice.verdict());
        } else if (format.equals("json")) {
            JsonObject json = ResultJson.object(
                    "edition",
                    given.evaluation.map(known -> known.edition().id()),
                    "provisional",
                    !ImportNotes.pending(building).isEmpty(),
                    "status",
                    advice.status().id(),
                    "verdict",
                    advice.verdict());
            given.figures.asMap().forEach(json::add);
            advice.tables()
                    .forEach(named ->
                            json.add(named.key(), ResultJson.rows(named.table().get())));
            terminal.out().print(ResultJson.write(json));
        } else {
            print(building, given);
        }
        save.ifPresent(file -> save(building, advice, file));
        return method.strict && advice.status() != Check.Status.PASS ? NazcaCommand.CHECK_FAILED : 0;
    }

    private void print(Building building, Given given) {
        terminal.line(Objects.requireNonNullElse(building.getName(), subject));
        given.evaluation.ifPresent(known -> {
            terminal.line(known.edition().title() + ": "
                    + Wording.basis(known.assessment().basis()));
            terminal.line(Wording.method(known.assessment()));
        });
        terminal.line("");
        if (!ImportNotes.pending(building).isEmpty()) {
            terminal.line(Wording.provisional());
        }
        terminal.paragraph("", given.advice.verdict());
        given.evaluation.ifPresent(
                known -> Wording.caveats(known.caveats()).forEach(caveat -> terminal.paragraph("", caveat)));
        for (NamedTable named : given.advice.tables()) {
            Table whole = named.table().get();
            int count = whole.rows().size();
            int shown = structure.details ? count : given.brief.contains(named.key()) ? Math.min(SHOWN, count) : 0;
            if (shown > 0) {
                terminal.table(
                        new Table(whole.title(), whole.columns(), whole.rows().subList(0, shown)), output.units);
                if (shown < count) {
                    terminal.line("  " + Texts.format("… and %s more. Add --details to see them all.", count - shown));
                }
            }
        }
    }

    private void save(Building building, Advice advice, String file) {
        advice.edit()
                .ifPresentOrElse(
                        edit -> {
                            subject = file;
                            Building copy = EcoreUtil.copy(building);
                            edit.accept(copy);
                            BuildingFiles.write(copy, Path.of(file));
                        },
                        () -> terminal.report(
                                file,
                                List.of(Problem.warning(
                                        Place.BUILDING, "it was not written, as no change is proposed.")),
                                true));
    }
}
