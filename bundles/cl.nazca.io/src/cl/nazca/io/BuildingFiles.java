package cl.nazca.io;

import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
        Importer importer = find(IMPORTERS, name, Importer.class, "Nazca cannot read this kind of file. It reads %s.");
        if (content.length == 0) {
            throw new InputException(Place.BUILDING, "the file is empty. Save it again from the program that made it.");
        }
        return importer.read(content);
    }

    /** Writes a building. If that fails, a file that was there is left whole. */
    public static void write(Building building, Path file) {
        Exporter exporter = find(
                EXPORTERS,
                String.valueOf(file.getFileName()),
                Exporter.class,
                "Nazca cannot write this kind of file. It writes %s.");
        Storage.write(file, exporter.write(building));
    }

    private static <T> T find(String point, String name, Class<T> type, String refusal) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        IConfigurationElement element = contributions(point)
                .filter(candidate -> format(candidate).extensions().contains(extension))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.BUILDING,
                        refusal,
                        Texts.choices(contributions(point)
                                .flatMap(candidate -> format(candidate).extensions().stream())
                                .map(known -> "." + known)
                                .toList())));
        try {
            return type.cast(element.createExecutableExtension("class"));
        } catch (CoreException | ClassCastException | LinkageError e) {
            throw new InputException(
                    Place.BUILDING,
                    "the bundle %s, which handles .%s files, does not start (%s). Reinstall or remove it.",
                    element.getContributor().getName(),
                    extension,
                    e.toString());
        }
    }

    private static Stream<IConfigurationElement> contributions(String point) {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
                .sorted(Comparator.comparing((IConfigurationElement element) ->
                                !element.getContributor().getName().equals("cl.nazca.io"))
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
