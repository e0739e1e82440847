package cl.nazca.ui.document;

import cl.nazca.io.BuildingFiles;
import cl.nazca.io.FileFormat;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.widgets.Refusals;
import cl.nazca.ui.widgets.Waiting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Saves and exports buildings. It asks before it overwrites what the engineer has not seen. */
public final class Saving {
    /** The formats that hold all of a building. Any other is only exported to, and never becomes its file. */
    private static final List<String> WHOLE = List.of("nazca", "json");

    private Saving() {}

    /** Saves a building to its own file, or asks for one where it has none that holds it whole. Tells whether it did. */
    public static boolean save(Shell shell, BuildingDocument document) {
        Optional<Path> own = document.file().filter(file -> WHOLE.contains(extension(file)));
        return own.isPresent() ? write(shell, document, own.get()) : saveAs(shell, document);
    }

    /** Asks for a file and saves a building to it. Tells whether it did. */
    public static boolean saveAs(Shell shell, BuildingDocument document) {
        List<FileFormat> formats =
                BuildingFiles.exportFormats().stream().filter(Saving::isWhole).toList();
        return ask(shell, document, Texts.format("Save the building"), formats)
                .filter(file -> write(shell, document, file))
                .isPresent();
    }

    /** The formats of other programs. */
    public static List<FileFormat> exportFormats() {
        return BuildingFiles.exportFormats().stream()
                .filter(format -> !isWhole(format))
                .toList();
    }

    /** Asks for a file, and writes a building to it for another program. */
    public static void export(Shell shell, BuildingDocument document, FileFormat format) {
        ask(shell, document, Texts.format("Export the building"), List.of(format))
                .ifPresent(file -> {
                    Building copy = EcoreUtil.copy(document.building());
                    Waiting waiting = new Waiting(shell, Texts.format("Exporting the building"));
                    Refusals.attempt(
                            shell,
                            file.toString(),
                            () -> waiting.until(false, monitor -> BuildingFiles.write(copy, file)));
                });
    }

    /** A name that ends in none of the formats' extensions gets that of the chosen one. */
    private static Optional<Path> ask(Shell shell, BuildingDocument document, String title, List<FileFormat> formats) {
        FileDialog dialog = Documents.dialog(shell, SWT.SAVE, title, formats);
        dialog.setOverwrite(true);
        String name = document.file().isPresent() ? document.name().replaceAll("\\.[^.]*$", "") : document.name();
        dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|]", "-") + "."
                + formats.get(0).extensions().get(0));
        document.file()
                .or(() -> RecentFiles.list().stream().findFirst())
                .map(Path::getParent)
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        if (formats.stream().anyMatch(format -> format.extensions().contains(extension(Path.of(chosen))))) {
            return Optional.of(Path.of(chosen));
        }
        return Optional.of(Path.of(chosen + "."
                        + formats.get(Math.max(0, dialog.getFilterIndex()))
                                .extensions()
                                .get(0)))
                .filter(file -> !Files.exists(file)
                        || Refusals.confirm(shell, Texts.format("%s exists already. Replace it?", file.getFileName())));
    }

    private static boolean write(Shell shell, BuildingDocument document, Path file) {
        Optional<String> doubt = doubt(document, file);
        if (doubt.isPresent()) {
            int answer = Refusals.choose(
                    shell, doubt.get(), Texts.format("Save &As…"), Texts.format("&Overwrite"), Texts.format("Cancel"));
            if (answer != 1) {
                return answer == 0 && saveAs(shell, document);
            }
        }
        return Refusals.attempt(shell, file.toString(), () -> {
            BuildingFiles.write(document.building(), file);
            document.saved(Origin.of(file, Storage.read(file)));
            RecentFiles.add(file);
        });
    }

    private static Optional<String> doubt(BuildingDocument document, Path file) {
        if (document.origin()
                .filter(origin -> origin.is(file) && origin.hasChanged())
                .isPresent()) {
            return Optional.of(Texts.format(
                    "%s has changed on disk since it was opened here. Overwriting it loses those changes.",
                    file.getFileName()));
        }
        return Recovery.isOpenElsewhere(document, file)
                ? Optional.of(Texts.format(
                        "%s is also open in another window or tab, which will not see these changes.",
                        file.getFileName()))
                : Optional.empty();
    }

    private static boolean isWhole(FileFormat format) {
        return format.extensions().stream().anyMatch(WHOLE::contains);
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
