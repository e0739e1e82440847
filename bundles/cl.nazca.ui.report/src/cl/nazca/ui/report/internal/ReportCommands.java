package cl.nazca.ui.report.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.report.document.making.ReportFormat;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.CommandProvider;
import cl.nazca.ui.widgets.Icons;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchWindow;

/** The entries of the File menu that write the calculation report and set it up. */
public final class ReportCommands implements CommandProvider {
    private static final int GROUP = 35;

    @Override
    public List<Command> commands(IWorkbenchWindow window) {
        return Stream.of(
                        command(window, Texts.format("&PDF Report"), writer -> writer.writeBeside(ReportFormat.PDF))
                                .key("M1+R")
                                .icon(Icons.of(ReportCommands.class, "report"))
                                .withButton(),
                        command(window, Texts.format("&Word Report"), writer -> writer.writeBeside(ReportFormat.WORD)),
                        command(
                                window,
                                Texts.format("E&xcel Report"),
                                writer -> writer.writeBeside(ReportFormat.EXCEL)),
                        command(
                                window,
                                Texts.format("Save the Report &As…"),
                                writer -> writer.askAndWrite(ReportFormat.PDF)),
                        Command.onBuilding(
                                        window,
                                        Command.Home.FILE,
                                        GROUP,
                                        Texts.format("Report Settin&gs…"),
                                        document -> new SettingsDialog(window.getShell(), document).open())
                                .key("M1+M2+R"))
                .map(command -> command.under(Texts.format("Calc&ulation Report")))
                .toList();
    }

    private static Command command(IWorkbenchWindow window, String title, Consumer<ReportWriter> work) {
        return Command.onBuilding(
                window,
                Command.Home.FILE,
                GROUP,
                title,
                document -> work.accept(new ReportWriter(window.getShell(), document)));
    }
}
