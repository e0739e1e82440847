package cl.nazca.cli.internal;

import cl.nazca.model.Category;
import cl.nazca.model.Combination;
import cl.nazca.model.Method;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.model.platform.InstalledBundles;
import cl.nazca.study.Rod;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line as a whole. */
@Command(
        name = "nazca",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        versionProvider = NazcaCommand.VersionLine.class,
        description =
                "Seismic analysis of buildings under NCh433. With no command, or with only a file, it opens the workbench.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The job ran.",
            "1:A check fails, and --strict was given.",
            "2:Bad input or usage.",
            "3:Nazca broke down or ran out of memory."
        })
final class NazcaCommand {
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int BROKE_DOWN = 3;

    private NazcaCommand() {}

    /** Runs one command and returns its exit status. */
    static int run(Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new NazcaCommand());
        needed(subcommands(terminal), arguments).forEach(line::addSubcommand);
        line.registerConverter(Double.class, NazcaCommand::number)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((error, given) -> {
                    terminal.err().println(error.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(error, terminal.err());
                    terminal.err()
                            .println(Texts.format(
                                    "See \"%s --help\".",
                                    error.getCommandLine().getCommandSpec().qualifiedName()));
                    return BAD_INPUT;
                });
        for (Class<? extends Enum<?>> type : List.<Class<? extends Enum<?>>>of(
                Method.class, Torsion.class, Combination.class, Category.class, UnitSystem.class, Rod.class)) {
            registerChoices(line, type);
        }
        int status = line.execute(arguments);
        terminal.out().flush();
        return status;
    }

    private static List<Object> subcommands(Terminal terminal) {
        return List.of(
                new AnalyzeCommand(terminal),
                new CompareCommand(terminal),
                new ReportCommand(terminal),
                new StiffenCommand(terminal),
                new MeshCheckCommand(terminal),
                new ModesCommand(terminal),
                new SpectrumCommand(terminal),
                new ShearsCommand(terminal),
                new StudyCommand(terminal),
                new RecordsCommand(terminal),
                new ConvertCommand(terminal),
                new EditionsCommand(terminal),
                new CommunesCommand(terminal),
                PluginsCommand.of(terminal),
                new SetupCommands.Desktop(terminal),
                new SetupCommands.Completion(terminal),
                new SetupCommands.Licences(terminal));
    }

    /** Reading the options of every command takes long, so a command that needs no other is added alone. */
    private static List<Object> needed(List<Object> all, String[] arguments) {
        return all.stream()
                .filter(command -> arguments.length > 0
                        && !(command instanceof SetupCommands.Completion)
                        && !(command instanceof SetupCommands.Desktop))
                .filter(command -> Optional.ofNullable(command.getClass().getAnnotation(Command.class))
                        .filter(known -> known.name().equals(arguments[0]))
                        .isPresent())
                .findFirst()
                .map(List::of)
                .orElse(all);
    }

    /** Makes an option take the names of an enumeration in any case, and list them when it is given another. */
    private static <T> void registerChoices(CommandLine line, Class<T> type) {
        List<T> choices = List.of(type.getEnumConstants());
        line.registerConverter(
                type,
                word -> choices.stream()
                        .filter(choice -> choice.toString().equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(() -> new CommandLine.TypeConversionException(Texts.format(
                                "\"%s\" is not one of %s",
                                word,
                                Texts.choices(choices.stream()
                                        .map(choice -> type == Category.class
                                                ? choice.toString()
                                                : choice.toString().toLowerCase(Locale.ROOT))
                                        .toList())))));
    }

    private static Double number(String text) {
        if (!text.strip().matches("-?(\\d{1,9}\\.?\\d*|\\.\\d+)([eE]-\\d{1,2})?")) {
            throw new CommandLine.TypeConversionException(
                    Texts.format("\"%s\" is not a number. Write it with a decimal point, as in 0.5", text));
        }
        return Double.valueOf(text);
    }

    /** Answers {@code --version}. */
    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Nazca " + InstalledBundles.version("cl.nazca.cli")};
        }
    }
}
