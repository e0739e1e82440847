package cl.nazca.ui.document;

import cl.nazca.codes.Choice;
import cl.nazca.io.BuildingFiles;
import cl.nazca.io.FileFormat;
import cl.nazca.io.Imported;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.widgets.Refusals;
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
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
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

/** Opens buildings, and tells which one is on top. */
public final class Documents {

    private Documents() {}

    /** The examples that ship with the workbench: a file name without its extension, and a title. */
    public static List<Choice> examples() {
        return List.of(
                new Choice("school", Texts.format("School of concrete frames")),
                new Choice("wall-tower", Texts.format("Tower of concrete walls")),
                new Choice("steel-frame", Texts.format("Braced steel frame")));
    }

    /** The building in the editor that is on top. */
    public static Optional<BuildingDocument> active(IWorkbenchWindow window) {
        IWorkbenchPage page = window.getActivePage();
        IEditorPart editor = page == null ? null : page.getActiveEditor();
        return editor != null && editor.getEditorInput() instanceof DocumentInput input
                ? Optional.of(input.document())
                : Optional.empty();
    }

    public static boolean isOpen(IWorkbenchWindow window, BuildingDocument document) {
        IWorkbenchPage page = window.getActivePage();
        return page != null
                && Stream.of(page.getEditorReferences())
                        .map(reference -> reference.getEditor(false))
                        .anyMatch(editor -> editor != null
                                && editor.getEditorInput() instanceof DocumentInput input
                                && input.document() == document);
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

    /** Calls back now, whenever another building comes on top, and after each change of the one on top. */
    public static void followChanges(IWorkbenchWindow window, Widget owner, Runnable follower) {
        AtomicReference<Runnable> leave = new AtomicReference<>(() -> {});
        follow(window, owner, active -> {
            leave.get().run();
            active.ifPresent(document -> leave.set(document.follow(owner, change -> follower.run())));
            follower.run();
        });
    }

    /** Opens a building that has no file yet. */
    public static void openNew(IWorkbenchWindow window, String name, Building building) {
        show(window, new BuildingDocument(name, Optional.empty(), new Imported(building, List.of()), true));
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
        String chosen = dialog(window.getShell(), SWT.OPEN, Texts.format("Open a building"), formats)
                .open();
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
                    && input.document()
                            .origin()
                            .filter(origin -> origin.is(file))
                            .isPresent()) {
                window.getActivePage().activate(editor);
                return;
            }
        }
        String name = String.valueOf(file.getFileName());
        Refusals.attempt(window.getShell(), name, () -> {
            byte[] content = Storage.read(file);
            BusyIndicator.showWhile(
                    window.getShell().getDisplay(),
                    () -> show(
                            window,
                            new BuildingDocument(
                                    name,
                                    Optional.of(Origin.of(file, content)),
                                    BuildingFiles.read(name, content),
                                    false)));
        });
    }

    public static void openExample(IWorkbenchWindow window, Choice example) {
        show(window, new BuildingDocument(example.title(), Optional.empty(), readExample(example), false));
    }

    public static Imported readExample(Choice example) {
        String name = example.id() + ".json";
        try (InputStream content = Objects.requireNonNull(Documents.class.getResourceAsStream("/examples/" + name))) {
            return BuildingFiles.read(name, content.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void show(IWorkbenchWindow window, BuildingDocument document) {
        Parts.showBuilding(window, document);
        document.file().ifPresent(RecentFiles::add);
        document.analysis().run();
    }

    /** A dialog for the files of some formats, in either case. */
    public static FileDialog dialog(Shell shell, int style, String title, List<FileFormat> formats) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterNames(formats.stream().map(FileFormat::name).toArray(String[]::new));
        dialog.setFilterExtensions(formats.stream()
                .map(format -> format.extensions().stream()
                        .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining(";")))
                .toArray(String[]::new));
        return dialog;
    }
}
