package cl.nazca.ui.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.LiveAnalysis;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.StatusLineLayoutData;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IWorkbenchWindow;

/** The end of the status line, which always says whether the results are current, and lets an analysis be cancelled. */
final class AnalysisStatus extends ContributionItem {
    private final IWorkbenchWindow window;

    AnalysisStatus(IWorkbenchWindow window) {
        super("cl.nazca.ui.analysisStatus");
        this.window = window;
    }

    @Override
    public void fill(@Nullable Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        StatusLineLayoutData size = new StatusLineLayoutData();
        size.widthHint = 620;
        area.setLayoutData(size);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 0)
                .spacing(8, 0)
                .applyTo(area);
        Label words = new Label(area, SWT.RIGHT);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(words);
        ProgressBar bar = new ProgressBar(area, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(bar);
        Link link = new Link(area, SWT.NONE);
        link.addListener(
                SWT.Selection,
                event -> analysis().ifPresent(analysis -> {
                    if (analysis.isRunning()) {
                        analysis.cancel();
                    } else {
                        analysis.run();
                    }
                }));
        Documents.followChanges(window, area, () -> {
            boolean running = analysis().filter(LiveAnalysis::isRunning).isPresent();
            boolean stale = analysis().filter(LiveAnalysis::isStale).isPresent();
            words.setText(analysis().map(AnalysisStatus::describe).orElse(""));
            bar.setSelection((int) (100 * analysis().map(LiveAnalysis::share).orElse(0.0)));
            bar.setVisible(running);
            ((GridData) bar.getLayoutData()).exclude = !running;
            link.setText(
                    running || stale
                            ? "<a>" + (running ? Texts.format("Cancel") : Texts.format("Analyze")) + "</a>"
                            : "");
            area.layout();
        });
    }

    private Optional<LiveAnalysis> analysis() {
        return Documents.active(window).map(BuildingDocument::analysis);
    }

    private static String describe(LiveAnalysis analysis) {
        if (analysis.isRunning()) {
            return analysis.task().isEmpty() ? Texts.format("Analyzing…") : analysis.task() + "…";
        }
        if (analysis.isStale()) {
            return Texts.format("The analysis was cancelled. The results are out of date.");
        }
        int errors = analysis.latest().errors().size();
        String faults = errors == 0 ? "" : Texts.format("Errors in the model: %s.", errors);
        if (analysis.latest().isProvisional()) {
            return (Wording.provisional() + " " + faults).strip();
        }
        return errors == 0 ? Texts.format("The results are current.") : faults;
    }
}
