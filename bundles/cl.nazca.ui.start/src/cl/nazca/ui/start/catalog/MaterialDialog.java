package cl.nazca.ui.start.catalog;

import cl.nazca.model.Building;
import cl.nazca.model.Identified;
import cl.nazca.model.Material;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.start.form.Figures;
import cl.nazca.ui.start.form.Form;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Adds a material of the catalog, and shows where each of its figures comes from. */
public final class MaterialDialog extends CatalogDialog {
    private final GradeChoice choice = new GradeChoice();

    public MaterialDialog(Shell shell, BuildingDocument document) {
        super(
                shell,
                document,
                Texts.format("Catalog of materials"),
                Texts.format("Check the figures against the project's specifications. They can be edited afterwards."));
        Grade.all().stream()
                .dropWhile(grade -> !grade.id().equals(choice.grade().id()))
                .filter(grade -> peers().stream().noneMatch(peer -> grade.id().equals(peer.getId())))
                .findFirst()
                .ifPresent(choice::choose);
    }

    @Override
    void addFields(Form form) {
        choice.addFields(form, Grade::all);
    }

    @Override
    Consumer<Optional<Identified>> createPreview(Composite parent) {
        parent.setLayout(new FillLayout());
        Figures figures = new Figures(parent);
        return entry -> {
            Grade grade = choice.grade();
            Optional<Material> material = entry.map(Material.class::cast);
            UnitSystem units = DisplayUnits.get();
            figures.heading(grade.title());
            figures.figure(
                    "\nE = "
                            + material.map(made -> Figures.show(made.getE(), Measure.STRESS))
                                    .orElse("?"),
                    "\n" + grade.modulusSource());
            figures.figure("\nν = " + Texts.number(grade.poisson()), "\n" + grade.poissonSource());
            figures.figure(
                    "\nγ = "
                            + material.map(made -> units.show(made.getUnitWeight(), Measure.UNIT_WEIGHT))
                                    .orElse("?"),
                    "\n" + (choice.hasUsualWeight() ? grade.weightSource() : Texts.format("As given.")));
            figures.show();
        };
    }

    @Override
    Identified entry() {
        return choice.material();
    }

    @Override
    List<? extends Identified> peers() {
        return document.building().getMaterials();
    }

    @Override
    void add(Building building, Identified entry) {
        building.getMaterials().add((Material) entry);
    }
}
