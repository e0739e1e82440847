package cl.nazca.io;

import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.model.validation.Validation;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Reads and writes buildings in the format that a file's extension names. Every failure is an {@link InputException}. */
public final class BuildingFiles {
    private static final String IMPORTERS = "cl.nazca.io.importers";
    private static final String EXPORTERS = "cl.nazca.io.exporters";

    private BuildingFiles() {}

    public static List<FileFormat> importFormats() {
        return contributions(IMPORTERS).map(BuildingFiles::format).toList();
    }

    public static List<FileFormat> exportFormats() {
        return contributions(EXPORTERS).map(BuildingFiles::format).toList();
    }

    public static Imported read(Path file) {
        byte[] content = Storage.read(file);
        return read(String.valueOf(file.getFileName()), content);
    }

    /** Reads the content of a file with a given name. */
    public static Imported read(String name, byte[] content) {
        IConfigurationElement format = find(IMPORTERS, name)
                .orElseThrow(() -> new InputException(
                        Place.BUILDING, "Nazca cannot read this kind of file. It reads %s.", known(IMPORTERS)));
        if (content.length == 0) {
            throw new InputException(Place.BUILDING, "the file is empty. Save it again from the program that made it.");
        }
        Imported imported = call(format, Importer.class, importer -> importer.read(content));
        InputException.throwErrors(Validation.ofSize(imported.building()));
        return imported;
    }

    /** Writes a building. A file that was there is kept as {@link Storage#save} does, or left whole if that fails. */
    public static void write(Building building, Path file) {
        IConfigurationElement format = find(EXPORTERS, String.valueOf(file.getFileName()))
                .orElseThrow(() -> new InputException(
                        Place.BUILDING, "Nazca cannot write this kind of file. It writes %s.", known(EXPORTERS)));
        Storage.save(file, call(format, Exporter.class, exporter -> exporter.write(building)));
    }

    private static Optional<IConfigurationElement> find(String point, String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return contributions(point)
                .filter(candidate -> format(candidate).extensions().contains(extension))
                .findFirst();
    }

    private static String known(String point) {
        return Texts.choices(contributions(point)
                .flatMap(candidate -> format(candidate).extensions().stream())
                .map(known -> "." + known)
                .toList());
    }

    /** Whatever goes wrong in a contributed format is reported under the name of its bundle. */
    private static <T, R> R call(IConfigurationElement element, Class<T> type, Function<T, R> job) {
        try {
            return Objects.requireNonNull(
                    job.apply(type.cast(element.createExecutableExtension("class"))), "no result");
        } catch (InputException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    Place.BUILDING,
                    "there is not enough memory for this file. Allow more with NAZCA_JAVA_OPTIONS=-Xmx8g.");
        } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new InputException(
                    Place.BUILDING,
                    "the bundle %s, which handles this kind of file, failed (%s). Reinstall or remove it, or report this to its author.",
                    element.getContributor().getName(),
                    e.toString());
        }
    }

    private static Stream<IConfigurationElement> contributions(String point) {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
                .sorted(Comparator.comparing((IConfigurationElement element) ->
                                !element.getContributor().getName().equals("cl.nazca.io"))
                        .thenComparing(
                                element -> !element.getContributor().getName().startsWith("cl.nazca."))
                        .thenComparing(element -> element.getContributor().getName()));
    }

    private static FileFormat format(IConfigurationElement element) {
        return new FileFormat(
                String.valueOf(element.getAttribute("name")),
                List.of(String.valueOf(element.getAttribute("extensions"))
                        .toLowerCase(Locale.ROOT)
                        .trim()
                        .split("\\s*,\\s*")));
    }
}
