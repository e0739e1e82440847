package cl.nazca.ui.results.internal;

import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Terms;
import cl.nazca.io.Storage;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.EtabsSpectrum;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.CommandProvider;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Outcome;
import cl.nazca.ui.document.Parts;
import cl.nazca.ui.widgets.Refusals;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;

/** The entries of the Results menu, and the rod study. */
public final class ResultCommands implements CommandProvider {
    @Override
    public List<Command> commands(IWorkbenchWindow window) {
        Command.Home results = Command.Home.RESULTS;
        Optional<BuildingDocument> active = Documents.active(window);
        List<Command> all = new ArrayList<>(List.of(
                Command.onBuilding(
                                window,
                                results,
                                30,
                                Texts.format("C&hecks"),
                                open -> Parts.showView(window, ChecksView.ID))
                        .key("F5"),
                Command.onBuilding(
                                window,
                                results,
                                30,
                                Texts.format("Char&ts"),
                                open -> Parts.showView(window, ChartsView.ID))
                        .key("F6"),
                Command.onBuilding(
                                window,
                                results,
                                30,
                                Texts.format("Compare &Editions"),
                                open -> Parts.showPage(window, EditionsPage.ID))
                        .key("F7"),
                Command.onBuilding(window, results, 40, Texts.format("Pin as &Baseline"), open -> {
                            Baseline.of(open).pin(Baseline.candidate(open));
                            Parts.showView(window, BaselineView.ID);
                        })
                        .key("M1+B")
                        .when(() -> active.flatMap(Baseline::candidate).isPresent()),
                Command.onBuilding(
                                window,
                                results,
                                40,
                                Texts.format("Compare with the Base&line"),
                                open -> Parts.showView(window, BaselineView.ID))
                        .key("F8"),
                Command.onBuilding(
                                window,
                                results,
                                40,
                                Texts.format("&Unpin the Baseline"),
                                open -> Baseline.of(open).pin(Optional.empty()))
                        .when(() -> active.flatMap(open -> Baseline.of(open).evaluation())
                                .isPresent()),
                TablePane.wholeCopy(
                        () -> Optional.ofNullable(window.getShell().getDisplay().getFocusControl())),
                Command.of(
                        Command.Home.TOOLS,
                        10,
                        Texts.format("&Rod Study"),
                        () -> Parts.showEditor(window, RodStudyEditor.ID)),
                Command.of(
                        Command.Home.TOOLS,
                        10,
                        Texts.format("&Base Shears from a Table of Modes"),
                        () -> Parts.showEditor(window, ModalTableEditor.ID))));
        all.add(Command.onBuilding(
                        window,
                        results,
                        50,
                        Texts.format("Accept What the &Import Left Out…"),
                        open -> ImportAcceptance.ask(window.getShell(), open))
                .when(() -> active.filter(ImportAcceptance::isPending).isPresent()));
        all.add(advice(window, Texts.format("Where to Stif&fen"), StiffenView.ID)
                .when(() -> active.flatMap(Baseline::candidate).isPresent()));
        all.add(acceptance(window, Texts.format("Accept the Proposed Si&zes"), StiffenView.ID));
        all.add(advice(window, Texts.format("Chec&k the Mesh"), MeshView.ID)
                .when(() -> active.flatMap(open -> open.analysis().current())
                        .flatMap(Outcome::solution)
                        .isPresent()));
        all.add(acceptance(window, Texts.format("Use the Fine&r Mesh"), MeshView.ID));
        all.addAll(etabsSpectra(window));
        return all;
    }

    private static Command advice(IWorkbenchWindow window, String title, String view) {
        return Command.of(Command.Home.RESULTS, 45, title, () -> AdviceView.ask(window, view));
    }

    private static Command acceptance(IWorkbenchWindow window, String title, String view) {
        return Command.of(
                        Command.Home.RESULTS,
                        45,
                        title,
                        () -> AdviceView.offer(window, view).ifPresent(Runnable::run))
                .when(() -> AdviceView.offer(window, view).isPresent());
    }

    static List<Command> etabsSpectra(IWorkbenchWindow window) {
        return List.of(etabsSpectrum(window, 0, "X"), etabsSpectrum(window, 1, "Y"));
    }

    /** The file has no place to say that it is stale, so only current results give one. */
    private static Command etabsSpectrum(IWorkbenchWindow window, int direction, String axis) {
        Optional<Evaluation> current = Documents.active(window).flatMap(Baseline::candidate);
        return Command.of(
                        Command.Home.RESULTS,
                        60,
                        Texts.format("In %s…", axis),
                        () -> current.ifPresent(evaluation -> exportSpectrum(window.getShell(), evaluation, direction)))
                .under(Texts.format("Export the Design Spectrum for ETAB&S"))
                .when(current::isPresent);
    }

    private static void exportSpectrum(Shell shell, Evaluation evaluation, int direction) {
        Demand demand = evaluation.assessment().directions().get(direction);
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(Texts.format("Export the design spectrum"));
        dialog.setFilterExtensions(new String[] {"*.txt"});
        dialog.setFileName(evaluation.edition().id() + "-" + demand.id() + ".txt");
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen != null) {
            Refusals.attempt(
                    shell,
                    chosen,
                    () -> Storage.write(
                            Path.of(chosen),
                            EtabsSpectrum.text(evaluation
                                            .edition()
                                            .spectrum(
                                                    evaluation.building(),
                                                    demand.values()
                                                            .get(Terms.PERIOD_STAR)
                                                            .value()))
                                    .getBytes(StandardCharsets.UTF_8)));
        }
    }
}
