package cl.nazca.ui.report.internal;

import cl.nazca.analysis.Progress;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.making.Report;
import cl.nazca.report.document.making.ReportFormat;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.LiveAnalysis;
import cl.nazca.ui.document.Outcome;
import cl.nazca.ui.widgets.Refusals;
import cl.nazca.ui.widgets.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Writes the report of an open building, from the building as it is now. */
record ReportWriter(Shell shell, BuildingDocument document) {
    private static final int POLL_MILLIS = 50;

    /** The reports that this building has had written since it was opened, and how each file was left. */
    private record Written(Map<ReportFormat, Path> files, Map<Path, FileTime> times) {}

    /** Writes it where it went last, or else beside the building's file. It asks before it replaces others' work. */
    void writeBeside(ReportFormat format) {
        Optional<Path> target = Optional.ofNullable(written().files.get(format))
                .or(() -> document.file().map(file -> file.resolveSibling(fileName(format))));
        if (target.isEmpty()) {
            askAndWrite(format);
        } else if (isOurs(target.get()) || mayReplace(target.get())) {
            write(target.get());
        }
    }

    void askAndWrite(ReportFormat first) {
        List<ReportFormat> formats = List.of(ReportFormat.values());
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(Texts.format("Write the report"));
        dialog.setFilterNames(new String[] {"PDF", "Word", "Excel"});
        dialog.setFilterExtensions(
                formats.stream().map(format -> "*." + format.extension()).toArray(String[]::new));
        dialog.setFilterIndex(first.ordinal());
        document.file().map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        dialog.setFileName(fileName(first));
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        // A typed extension counts, unless it is the proposed one and another filter was chosen.
        ReportFormat filter = formats.get(Math.max(0, dialog.getFilterIndex()));
        boolean typed = formats.stream()
                .anyMatch(format -> (format != first || filter == first)
                        && chosen.toLowerCase(Locale.ROOT).endsWith("." + format.extension()));
        Path target = Path.of(
                typed ? chosen : chosen.replaceAll("(?i)\\." + first.extension() + "$", "") + "." + filter.extension());
        if (typed || mayReplace(target)) {
            write(target);
        }
    }

    private void write(Path target) {
        Refusals.attempt(
                shell,
                () -> make(ReportFormat.of(target)).ifPresent(product -> {
                    if (Refusals.attempt(shell, target.toString(), () -> Storage.write(target, product.content()))) {
                        written().files.put(ReportFormat.of(target), target);
                        modified(target).ifPresent(time -> written().times.put(target, time));
                        announce(target, product);
                    }
                }));
    }

    /** The report, unless it was cancelled. */
    private Optional<Report.Product> make(ReportFormat format) {
        LiveAnalysis analysis = document.analysis();
        if (analysis.isStale() && !analysis.isRunning()) {
            analysis.run();
        }
        Building copy = EcoreUtil.copy(document.building());
        UnitSystem units = DisplayUnits.get();
        Display display = shell.getDisplay();
        AtomicReference<Optional<Report.Product>> product = new AtomicReference<>(Optional.empty());
        new Waiting(shell, Texts.format("Writing the report")).until(true, monitor -> {
            Progress progress = (task, share) -> {
                if (monitor.isCanceled()) {
                    throw new CancellationException();
                }
            };
            // The analysis that is under way is waited for, as a second one would double the memory.
            while (display.syncCall(analysis::isRunning)) {
                monitor.subTask(display.syncCall(analysis::task));
                progress.report("", 0);
                Thread.sleep(POLL_MILLIS);
            }
            monitor.subTask("");
            Outcome latest = display.syncCall(analysis::latest);
            Report.Product made = new Report(copy, notes(latest), List.of(), Report.language(copy), units)
                    .make(format, latest.solution(), progress);
            product.set(Optional.of(made).filter(any -> !monitor.isCanceled()));
        });
        return product.get();
    }

    /** The warnings of the file and of the plug-ins, which a new evaluation would not give. */
    private static List<Problem> notes(Outcome outcome) {
        Set<String> renewed = new HashSet<>();
        outcome.evaluation().ifPresent(evaluation -> {
            evaluation.warnings().forEach(warning -> renewed.add(warning.toString()));
            renewed.addAll(Wording.caveats(evaluation.caveats()));
        });
        return outcome.problems().stream()
                .filter(problem -> !problem.isError() && !renewed.contains(problem.toString()))
                .toList();
    }

    private void announce(Path file, Report.Product product) {
        List<String> lines = new ArrayList<>(
                List.of(Texts.format("The report is in %s", file.toString()), Wording.verdict(product.evaluation())));
        product.defects().forEach(defect -> lines.add(Wording.sentence(defect)));
        int answer = ask(
                MessageDialog.INFORMATION,
                String.join("\n\n", lines),
                Texts.format("Close"),
                Texts.format("Open the Report"));
        if (answer == 1 && !Program.launch(file.toString())) {
            throw new InputException(
                    Place.BUILDING,
                    "no program on this system opens %s. Install one, or open the file elsewhere.",
                    file.getFileName().toString());
        }
    }

    private boolean mayReplace(Path file) {
        return !Files.exists(file)
                || ask(
                                MessageDialog.QUESTION,
                                Texts.format("%s exists already. Replace it?", file.getFileName()),
                                Texts.format("Cancel"),
                                Texts.format("Replace"))
                        == 1;
    }

    /** Shows a message, and returns the place of the button that was pressed. The first is the default. */
    private int ask(int kind, String message, String... buttons) {
        return new MessageDialog(shell, "Nazca", null, message.replace("&", "&&"), kind, 0, buttons).open();
    }

    /** Whether a file is as this building's last report left it. */
    private boolean isOurs(Path file) {
        return modified(file)
                .filter(time -> time.equals(written().times.get(file)))
                .isPresent();
    }

    private static Optional<FileTime> modified(Path file) {
        try {
            return Optional.of(Files.getLastModifiedTime(file));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    private String fileName(ReportFormat format) {
        String name = document.file().map(file -> file.getFileName().toString()).orElse(document.name());
        return Texts.format(
                        "%s-report##a file's name",
                        name.replaceAll("\\.[^. ]*$", "").replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "-"))
                + "." + format.extension();
    }

    private Written written() {
        return document.attachment(Written.class, () -> new Written(new HashMap<>(), new HashMap<>()));
    }
}
