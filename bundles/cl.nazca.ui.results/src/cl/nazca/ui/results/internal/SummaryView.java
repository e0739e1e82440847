package cl.nazca.ui.results.internal;

import cl.nazca.codes.Assessment;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.DocumentView;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Outcome;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IWorkbenchWindow;

/** The verdict and the base shears of the building on top or, where there is none, the ways to open one. */
public final class SummaryView extends DocumentView {
    private static final Color PASSING = new Color(24, 110, 60);
    private static final int MOST_ERRORS = 4;

    @Override
    protected Runnable create(Composite parent) {
        GridLayoutFactory.swtDefaults().margins(8, 6).spacing(0, 4).applyTo(parent);
        return () -> {
            Stream.of(parent.getChildren()).forEach(Control::dispose);
            document().ifPresentOrElse(document -> showOutcome(parent, document), () -> showStart(parent));
            parent.layout(true, true);
        };
    }

    private void showStart(Composite parent) {
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        heading(parent, Texts.format("Seismic analysis of buildings under NCh433"));
        label(parent, Texts.format("Open a Nazca building or an ETABS text model. It is analyzed at once."));
        button(parent, Texts.format("Open a building…"), () -> Documents.askAndOpen(window));
        label(parent, "\n" + Texts.format("Or try an example:"));
        Documents.examples()
                .forEach(example ->
                        button(parent, Texts.format(example.title()), () -> Documents.openExample(window, example)));
    }

    private void showOutcome(Composite parent, BuildingDocument document) {
        Outcome outcome = document.analysis().latest();
        if (document.analysis().isStale()) {
            heading(parent, Texts.format("Analyzing…"));
            GridDataFactory.fillDefaults().grab(true, false).applyTo(new ProgressBar(parent, SWT.INDETERMINATE));
        } else if (outcome.evaluation().isPresent()) {
            showEvaluation(
                    parent, outcome.evaluation().get(), outcome.problems().size());
        } else {
            boolean solved = outcome.solution().isPresent();
            heading(
                            parent,
                            solved
                                    ? Texts.format("The modes are ready. The checks need more about the site.")
                                    : Texts.format("The building cannot be analyzed."))
                    .setForeground(TablePane.FAILING);

            outcome.errors().stream().limit(MOST_ERRORS).forEach(error -> label(parent, Wording.sentence(error)));
            if (outcome.problems().size()
                    > Math.min(MOST_ERRORS, outcome.errors().size())) {
                label(parent, Texts.format("There is more under Messages."));
            }
        }
    }

    private static void showEvaluation(Composite parent, Evaluation evaluation, int warnings) {
        Assessment assessment = evaluation.assessment();
        Label verdict = heading(parent, Wording.verdict(evaluation));
        if (!evaluation.passes() || evaluation.isComplete()) {
            verdict.setForeground(evaluation.passes() ? PASSING : TablePane.FAILING);
        }
        label(
                parent,
                Texts.format(
                        "%s: %s. Seismic weight: %s.\n%s.%s",
                        evaluation.edition().title(),
                        Wording.basis(assessment.basis()),
                        DisplayUnits.get().show(evaluation.solution().weight(), Measure.FORCE),
                        Wording.method(assessment),
                        warnings == 0 ? "" : " " + Texts.format("Warnings under Messages: %s.", warnings)));
        if (!evaluation.caveats().isEmpty()) {
            label(
                            parent,
                            Texts.format(
                                    "Some clauses were not read in the code's own text. Messages lists those to confirm."))
                    .setForeground(TablePane.FAILING);
        }
        TablePane pane = new TablePane(parent, row -> {});
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane.control());
        pane.show(Optional.of(ResultTables.summary(assessment, term -> !term.equals(Terms.ELASTIC_BASE_SHEAR))));
    }

    private static Label heading(Composite parent, String text) {
        Label heading = label(parent, text);
        heading.setFont(JFaceResources.getBannerFont());
        return heading;
    }

    private static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text.replace("&", "&&"));
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private static void button(Composite parent, String text, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(button);
        // Later, because the work may dispose of this very button.
        button.addListener(SWT.Selection, event -> event.display.asyncExec(work));
    }
}
