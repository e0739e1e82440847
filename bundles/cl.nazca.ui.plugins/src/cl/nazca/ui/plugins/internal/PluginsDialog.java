package cl.nazca.ui.plugins.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.plugins.Plugin;
import cl.nazca.plugins.Plugins;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DocumentInput;
import cl.nazca.ui.widgets.Refusals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchWindow;

/** Lists, installs and removes plug-ins and office editions. */
final class PluginsDialog extends ListDialog<Plugin> {
    private static final int INSTALL = IDialogConstants.CLIENT_ID;
    private static final int REMOVE = INSTALL + 1;
    private static final int RESTART = INSTALL + 2;

    private final IWorkbenchWindow window;

    PluginsDialog(IWorkbenchWindow window) {
        super(window.getShell(), Texts.format("Plug-ins and office editions"));
        this.window = window;
    }

    @Override
    void createHeading(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(
                Texts.format(
                        "A plug-in (.jar) adds editions, checks, file formats, report sections or views. It runs with your permissions, so install only those that you trust. An office edition (.json) holds data alone."));
        GridDataFactory.fillDefaults()
                .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
                .applyTo(label);
    }

    @Override
    List<String> headings() {
        return List.of(
                Texts.format("Id"),
                Texts.format("Version"),
                Texts.format("Kind"),
                Texts.format("State"),
                Texts.format("Title"));
    }

    @Override
    List<Plugin> items() {
        return Plugins.list();
    }

    @Override
    Function<Plugin, List<String>> cells() {
        return plugin -> List.of(
                plugin.id(), plugin.version(), plugin.kind(), plugin.state().title(), plugin.title());
    }

    @Override
    String describe(Optional<Plugin> plugin) {
        getButton(REMOVE).setEnabled(plugin.isPresent());
        getButton(RESTART).setEnabled(Plugins.needRestart() && System.getProperty("nazca.command") != null);
        List<String> lines = new ArrayList<>();
        plugin.ifPresentOrElse(
                one -> {
                    one.faults().forEach(fault -> lines.add(one.id() + ": " + fault));
                    lines.add(one.file().toString());
                },
                () -> lines.add(Texts.format("Nothing is installed.")));
        if (Plugins.needRestart()) {
            lines.add(Texts.format("Changes take effect when Nazca next starts."));
        }
        return String.join("\n", lines);
    }

    @Override
    int detailLines() {
        return 5;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, INSTALL, Texts.format("&Install…"), false);
        createButton(parent, REMOVE, Texts.format("&Remove"), false);
        createButton(parent, RESTART, Texts.format("Restart &Nazca"), false);
        createButton(parent, IDialogConstants.CANCEL_ID, Texts.format("Close"), true);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == INSTALL) {
            install();
        } else if (id == REMOVE) {
            selected().ifPresent(this::remove);
        } else if (id == RESTART) {
            restart();
        } else {
            super.buttonPressed(id);
        }
    }

    private void install() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText(Texts.format("Install a plug-in or an office edition"));
        dialog.setFilterNames(new String[] {Texts.format("Plug-ins and office editions")});
        dialog.setFilterExtensions(new String[] {"*.jar;*.json"});
        if (dialog.open() != null) {
            List<Plugin> installed = new ArrayList<>();
            Refusals.attempt(
                    getShell(),
                    () -> installed.addAll(Plugins.install(Stream.of(dialog.getFileNames())
                            .map(Path.of(dialog.getFilterPath())::resolve)
                            .toList())));
            refill(installed::contains);
        }
    }

    private void remove(Plugin plugin) {
        String question =
                Texts.format("Remove %s? Buildings keep their data and their choice of its editions.", plugin.id());
        if (MessageDialog.open(
                        MessageDialog.CONFIRM,
                        getShell(),
                        "Nazca",
                        question.replace("&", "&&"),
                        SWT.NONE,
                        Texts.format("&Remove"),
                        Texts.format("Cancel"))
                == 0) {
            Refusals.attempt(getShell(), () -> Plugins.remove(plugin));
            refill(item -> false);
        }
    }

    /** The launcher opens a new window, with the files that this property lists, once this one has closed. */
    private void restart() {
        close();
        List<BuildingDocument> open = Stream.of(window.getActivePage().getEditorReferences())
                .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
                .flatMap(editor -> editor.getEditorInput() instanceof DocumentInput input
                        ? Stream.of(input.document())
                        : Stream.empty())
                .toList();
        if (window.getWorkbench().close()) {
            System.setProperty(
                    "nazca.restart",
                    open.stream()
                            .flatMap(document -> document.file().stream())
                            .map(Path::toString)
                            .collect(Collectors.joining("\n")));
        }
    }
}
