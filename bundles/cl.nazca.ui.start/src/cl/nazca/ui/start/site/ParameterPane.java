package cl.nazca.ui.start.site;

import cl.nazca.codes.Basis;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.start.form.Figures;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Lists the parameters of a building with their clauses, and what is missing or doubtful. */
public final class ParameterPane {
    private final Figures figures;

    public ParameterPane(Composite parent) {
        figures = new Figures(parent);
    }

    public Control control() {
        return figures.control();
    }

    public void show(Parameters parameters) {
        figures.heading(Texts.format("Parameters that follow"));
        parameters.problems().forEach(problem -> figures.warning(Wording.sentence(problem)));
        parameters.basis().ifPresent(this::add);
        figures.show();
    }

    private void add(Basis basis) {
        if (basis.zone() > 0) {
            figures.figure(Texts.format("Zone %s", basis.zone()), "");
        }
        figures.figure(Texts.format("Soil %s", basis.soil()), basis.soilReason());
        figures.figure(Texts.format("Category %s", basis.category()), "");
        for (CodeValue value : basis.parameters().all()) {
            figures.figure(
                    value.term().symbol() + " = "
                            + Figures.show(value.value(), value.term().measure()),
                    value.term().title() + " · " + value.clause());
        }
        Wording.caveats(CodeValue.caveats(basis.parameters().all())).forEach(figures::warning);
    }
}
