package cl.nazca.ui.document;

import cl.nazca.codes.Choice;
import cl.nazca.io.BuildingFiles;
import cl.nazca.io.FileFormat;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPartService;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** Opens and saves buildings, and asks the engineer what that needs. */
public final class Documents {
    /** The examples that ship with the workbench: a file name without its extension, and a title. */
    public static final List<Choice> EXAMPLES = List.of(
            new Choice("school", "School of concrete frames"),
            new Choice("wall-tower", "Tower of concrete walls"),
            new Choice("steel-frame", "Braced steel frame"));

    private static final String EDITOR = "cl.nazca.ui.buildingEditor";

    private Documents() {}

    /** The building in the editor that is on top. */
    public static Optional<BuildingDocument> active(IWorkbenchWindow window) {
        IWorkbenchPage page = window.getActivePage();
        IEditorPart editor = page == null ? null : page.getActiveEditor();
        return editor != null && editor.getEditorInput() instanceof DocumentInput input
                ? Optional.of(input.document())
                : Optional.empty();
    }

    /** Calls back now, and whenever another building comes on top or the last one closes, until a widget is gone. */
    public static void follow(IWorkbenchWindow window, Widget owner, Consumer<Optional<BuildingDocument>> follower) {
        AtomicReference<Optional<BuildingDocument>> shown = new AtomicReference<>(active(window));
        Runnable update = () -> owner.getDisplay().asyncExec(() -> {
            if (!owner.isDisposed() && !shown.getAndSet(active(window)).equals(shown.get())) {
                follower.accept(shown.get());
            }
        });
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partActivated(@Nullable IWorkbenchPartReference part) {
                update.run();
            }

            @Override
            public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
                update.run();
            }

            @Override
            public void partClosed(@Nullable IWorkbenchPartReference part) {
                update.run();
            }
        };
        IPartService parts = window.getPartService();
        parts.addPartListener(listener);
        owner.addDisposeListener(event -> parts.removePartListener(listener));
        follower.accept(shown.get());
    }

    public static void askAndOpen(IWorkbenchWindow window) {
        List<FileFormat> formats = new ArrayList<>(BuildingFiles.importFormats());
        formats.add(
                0,
                new FileFormat(
                        Texts.format("All buildings"),
                        formats.stream()
                                .flatMap(format -> format.extensions().stream())
                                .toList()));
        String chosen = dialog(window.getShell(), SWT.OPEN, formats).open();
        if (chosen != null) {
            open(window, Path.of(chosen));
        }
    }

    /** Opens a file, or shows it if it is open already. */
    public static void open(IWorkbenchWindow window, Path given) {
        Path file = given.toAbsolutePath().normalize();
        for (IEditorReference reference : window.getActivePage().getEditorReferences()) {
            IEditorPart editor = reference.getEditor(false);
            if (editor != null
                    && editor.getEditorInput() instanceof DocumentInput input
                    && input.document().file().equals(Optional.of(file))) {
                window.getActivePage().activate(editor);
                return;
            }
        }
        String name = String.valueOf(file.getFileName());
        attempt(
                window.getShell(),
                name,
                () -> show(window, new BuildingDocument(name, Optional.of(file), BuildingFiles.read(file))));
    }

    public static void openExample(IWorkbenchWindow window, Choice example) {
        String name = example.id() + ".json";
        try (InputStream content = Objects.requireNonNull(Documents.class.getResourceAsStream("/examples/" + name))) {
            show(
                    window,
                    new BuildingDocument(
                            example.id(), Optional.empty(), BuildingFiles.read(name, content.readAllBytes())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Saves a building to its own file, or asks for one where it has none that can be written. Tells whether it did. */
    public static boolean save(Shell shell, BuildingDocument document) {
        Optional<Path> own = document.file().filter(Documents::canWrite);
        return own.isPresent()
                ? attempt(shell, document.name(), () -> document.save(own.get()))
                : saveAs(shell, document);
    }

    /** Asks for a file and saves a building to it. Tells whether it did. */
    public static boolean saveAs(Shell shell, BuildingDocument document) {
        FileDialog dialog = dialog(shell, SWT.SAVE, BuildingFiles.exportFormats());
        dialog.setOverwrite(true);
        dialog.setFileName(document.name().replaceAll("\\.[^.]*$", "") + ".nazca");
        document.file().map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        String chosen = dialog.open();
        return chosen != null && attempt(shell, chosen, () -> document.save(Path.of(chosen)));
    }

    private static boolean canWrite(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return BuildingFiles.exportFormats().stream()
                .flatMap(format -> format.extensions().stream())
                .anyMatch(extension -> name.endsWith("." + extension));
    }

    private static void show(IWorkbenchWindow window, BuildingDocument document) {
        try {
            window.getActivePage().openEditor(new DocumentInput(document), EDITOR);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
        document.analyze();
    }

    private static FileDialog dialog(Shell shell, int style, List<FileFormat> formats) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(style == SWT.OPEN ? Texts.format("Open a building") : Texts.format("Save the building"));
        dialog.setFilterNames(formats.stream().map(FileFormat::name).toArray(String[]::new));
        dialog.setFilterExtensions(formats.stream()
                .map(format -> format.extensions().stream()
                        .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining(";")))
                .toArray(String[]::new));
        return dialog;
    }

    private static boolean attempt(Shell shell, String name, Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException e) {
            int most = 6;
            String text = e.problems().stream()
                    .limit(most)
                    .map(problem -> problem.in(name))
                    .collect(Collectors.joining("\n\n"));
            MessageDialog.openError(
                    shell,
                    "Nazca",
                    text.replace("&", "&&")
                            + (e.problems().size() > most
                                    ? "\n\n"
                                            + Texts.format(
                                                    "… and %s more. Mend these first.",
                                                    e.problems().size() - most)
                                    : ""));
            return false;
        }
    }
}
