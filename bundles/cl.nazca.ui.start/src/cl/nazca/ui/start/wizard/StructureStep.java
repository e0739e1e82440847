package cl.nazca.ui.start.wizard;

import cl.nazca.model.Building;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.plan.PlanOverlay;
import cl.nazca.report.plan.PlanPainter;
import cl.nazca.report.plan.PlanPicture;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.report.space.SpacePicture;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.start.form.Form;
import cl.nazca.ui.start.form.Sketch;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The second page of the wizard: the material, the grid and the stories, beside a picture of what they give. */
final class StructureStep extends WizardPage {
    private static final int MOST_DRAWN = 6000;

    private static final PlanOverlay WITHOUT_IDS = new PlanOverlay() {
        @Override
        public void draw(PlanPainter painter, List<PlanShape> shapes) {
            // It only keeps the ids out, which would crowd so small a plan.
        }

        @Override
        public boolean labelsMembers() {
            return true;
        }
    };

    private final Draft draft;
    private Runnable shown = () -> {};

    StructureStep(Draft draft) {
        super("structure", Texts.format("Material, grid and stories"), null);
        this.draft = draft;
        setDescription(
                Texts.format("Sizes and loads are only somewhere to start. Change them on the plan or in the tables."));
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 6)
                .spacing(16, 6)
                .applyTo(area);
        Form form = Form.ofDraft(area);
        GridDataFactory.fillDefaults().span(1, 2).hint(460, SWT.DEFAULT).applyTo(form.control());
        draft.addFields(form);
        Composite pictures = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(640, 370).applyTo(pictures);
        FillLayout sideBySide = new FillLayout();
        sideBySide.spacing = 8;
        pictures.setLayout(sideBySide);
        Sketch plan = new Sketch(pictures);
        Sketch sketch = new Sketch(pictures);
        Label summary = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(520, 54).applyTo(summary);
        area.setTabList(new Control[] {form.control()});
        Runnable update = () -> {
            Optional<String> refusal = form.refusal();
            Optional<String> missing = missing();
            setErrorMessage(refusal.orElse(null));
            setMessage(missing.orElse(null), INFORMATION);
            setPageComplete(refusal.isEmpty() && missing.isEmpty());
            Building building = draft.sketch();
            summary.setText(summary(building));
            plan.show(() -> new PlanPicture(building, building.getStories().get(0), WITHOUT_IDS));
            Building lower = lowerStories(draft.sketch());
            sketch.show(() -> SpacePicture.of(lower));
        };
        form.follow(update);
        shown = () -> {
            form.refresh();
            update.run();
            form.control().setFocus();
        };
        form.refresh();
        setControl(area);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            shown.run();
        }
    }

    private Optional<String> missing() {
        try {
            draft.grade().material();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.problems().get(0).message());
        }
    }

    /** A building with too many members to draw quickly shows its lower stories. */
    private static Building lowerStories(Building shown) {
        int members = Math.max(
                1, Buildings.members(shown.getStories().get(0).getPlan()).size());
        while (shown.getStories().size() > Math.max(1, MOST_DRAWN / members)) {
            shown.getStories().remove(shown.getStories().size() - 1);
        }
        return shown;
    }

    private static String summary(Building building) {
        UnitSystem units = DisplayUnits.get();
        Point far = building.getGrids().get(building.getGrids().size() - 1).getTo();
        String size = Texts.format(
                "%s m by %s m, and %s m high.",
                far.x(),
                far.y(),
                building.getStories().stream().mapToDouble(Story::getHeight).sum());
        return size
                + building.getStories().get(0).getPlan().getSlabs().stream()
                        .map(slab -> " "
                                + Texts.format(
                                        "Slabs of %s carry %s of dead load and %s of live load, of which %s%% counts as seismic weight.",
                                        units.show(slab.getThickness(), Measure.LENGTH),
                                        units.show(slab.getDead(), Measure.PRESSURE),
                                        units.show(slab.getLive(), Measure.PRESSURE),
                                        100 * building.getLiveLoadFraction()))
                        .collect(Collectors.joining());
    }
}
