package cl.nazca.ui.start.site;

import cl.nazca.model.base.Texts;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.DocumentPage;
import cl.nazca.ui.start.form.Colors;
import cl.nazca.ui.start.form.Form;
import cl.nazca.ui.widgets.Deferred;
import cl.nazca.ui.widgets.SwtPen;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The page of a building that holds its site and the settings of its analysis, beside the parameters that follow. */
public final class SitePage implements DocumentPage {
    /** Its id among the pages. */
    public static final String ID = "cl.nazca.ui.start.site";

    @Override
    public void create(Composite parent, BuildingDocument document) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Label refusal = new Label(parent, SWT.WRAP);
        refusal.setBackground(SwtPen.color(Colors.REFUSED));
        refusal.setForeground(SwtPen.color(0));
        GridData refusalPlace = GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .exclude(true)
                .create();
        refusal.setLayoutData(refusalPlace);
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(halves);
        ScrolledComposite scroller = new ScrolledComposite(halves, SWT.V_SCROLL);
        Form form = Form.of(scroller, document);
        new SiteForm(form, document.building()).addFields();
        Runnable fit = form.scrollIn(scroller);
        ParameterPane pane = new ParameterPane(halves);
        halves.setWeights(60, 40);

        Deferred update = new Deferred(parent, () -> {
            form.refresh();
            pane.show(Parameters.of(document.building()));
            refusal.setText(form.refusal()
                    .map(reason -> " ⚠ " + reason + " " + Texts.format("The value stays as it was."))
                    .orElse("")
                    .replace("&", "&&"));
            refusalPlace.exclude = form.refusal().isEmpty();
            refusal.setVisible(!refusalPlace.exclude);
            parent.layout();
            fit.run();
        });
        form.follow(update::request);
        document.follow(parent, change -> {
            if (change == BuildingDocument.Change.MODEL) {
                update.request();
            }
        });
        DisplayUnits.follow(parent, update::request);
        form.refresh();
        update.request();
    }
}
