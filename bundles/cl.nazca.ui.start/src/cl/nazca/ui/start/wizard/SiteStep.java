package cl.nazca.ui.start.wizard;

import cl.nazca.codes.Commune;
import cl.nazca.model.Building;
import cl.nazca.model.Site;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.start.form.Form;
import cl.nazca.ui.start.site.ParameterPane;
import cl.nazca.ui.start.site.Parameters;
import cl.nazca.ui.start.site.SiteFields;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The first page of the wizard: where the building stands, what it is for and what holds it up. */
final class SiteStep extends WizardPage {
    private final Draft draft;
    private Optional<Control> first = Optional.empty();

    SiteStep(Draft draft) {
        super("site", Texts.format("Site, use and system"), null);
        this.draft = draft;
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 6)
                .spacing(16, 0)
                .applyTo(area);
        Building site = draft.site();
        Form form = Form.ofDraft(area);
        GridDataFactory.fillDefaults().hint(500, SWT.DEFAULT).applyTo(form.control());
        SiteFields fields = new SiteFields(form, site);
        form.heading(Texts.format("Site"));
        if (SiteFields.installed(site).isEmpty()) {
            fields.edition();
        }
        first = Optional.of(fields.commune().control());
        fields.zone();
        fields.soil(soil -> !soil.isSpecial());
        form.heading(Texts.format("Building"));
        form.text(
                Texts.format("Name"),
                () -> Objects.requireNonNullElse(site.getName(), ""),
                name -> site.setName(name.isEmpty() ? null : name));
        fields.use();
        fields.system(draft::setSystem);
        form.note(
                () -> Texts.format(
                        "The edition, a soil profile, a site spectrum and the method are set afterwards, under Site and analysis (F4)."));
        ParameterPane pane = new ParameterPane(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(340, 200).applyTo(pane.control());
        area.setTabList(new Control[] {form.control()});
        Runnable update = () -> {
            Parameters parameters = Parameters.of(site);
            Optional<String> missing = missing(site);
            pane.show(missing.isPresent() ? new Parameters(Optional.empty(), List.of()) : parameters);
            setDescription(missing.orElse(
                    parameters.basis().isPresent()
                            ? Texts.format("Check the parameters, and go on to the structure.")
                            : Wording.sentence(parameters.problems().get(0))));
            setPageComplete(parameters.basis().isPresent());
        };
        form.follow(update);
        form.refresh();
        setControl(area);
        update.run();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            first.ifPresent(Control::setFocus);
        }
    }

    /** The next question that has no answer yet, which is no fault of the engineer's. */
    private static Optional<String> missing(Building building) {
        Site site = building.getSite();
        if (site == null || site.getCommune() == null && !site.isSetZone()) {
            return Optional.of(Texts.format("Type the commune, or choose the seismic zone."));
        }
        List<Commune> similar = SiteFields.installed(building).stream()
                .flatMap(edition -> edition.edition().communes().stream())
                .filter(commune -> !site.isSetZone() && commune.matches(site.getCommune()))
                .toList();
        if (!site.isSetZone() && similar.stream().noneMatch(commune -> commune.isCalled(site.getCommune()))) {
            return Optional.of(
                    !similar.isEmpty()
                            ? Texts.format("Type the commune, or choose the seismic zone.")
                            : Texts.format(
                                    "This commune is not in the code's table. Choose its seismic zone, from the code's zoning maps."));
        }
        return site.getSoil().isEmpty()
                ? Optional.of(Texts.format("Choose the soil class that the geotechnical report gives."))
                : Optional.empty();
    }
}
