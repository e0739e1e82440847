package cl.nazca.ui.start.catalog;

import cl.nazca.codes.Choice;
import cl.nazca.model.Building;
import cl.nazca.model.Identified;
import cl.nazca.model.Material;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Section;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.Units;
import cl.nazca.model.validation.Validation;
import cl.nazca.report.drawing.Picture;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.start.form.Entries;
import cl.nazca.ui.start.form.Figures;
import cl.nazca.ui.start.form.Form;
import cl.nazca.ui.start.form.Sketch;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Adds a section by its shape, and shows its sketch and its properties. */
public final class SectionDialog extends CatalogDialog {
    private final Map<Shape, Section> sizes = new EnumMap<>(Shape.class);

    /** The building's own materials, and then those of the catalog that it lacks and that ask for nothing. */
    private final List<Material> materials = new ArrayList<>();

    private Shape shape = Shape.RECTANGLE;
    private OptionalInt chosen = OptionalInt.empty();

    public SectionDialog(Shell shell, BuildingDocument document) {
        super(
                shell,
                document,
                Texts.format("Catalog of sections"),
                Texts.format("The properties are those of the gross section, without fillets or rounded corners."));
        Stream.of(Shape.values()).forEach(other -> sizes.put(other, other.usual()));
        materials.addAll(document.building().getMaterials());
        Grade.all().stream()
                .filter(grade -> grade.isComplete()
                        && materials.stream().noneMatch(own -> grade.id().equals(own.getId())))
                .forEach(grade -> materials.add(grade.material()));
    }

    @Override
    void addFields(Form form) {
        form.choice(
                Texts.format("Shape"),
                () -> Stream.of(Shape.values())
                        .map(other -> new Choice(other.name(), other.title()))
                        .toList(),
                () -> shape.name(),
                id -> shape = Shape.valueOf(id));
        form.choice(
                Texts.format("Material"),
                () -> IntStream.range(0, materials.size())
                        .mapToObj(i -> new Choice(Integer.toString(i), title(materials.get(i))))
                        .toList(),
                () -> Integer.toString(material()),
                id -> chosen = OptionalInt.of(Integer.parseInt(id)));
        for (Shape other : Shape.values()) {
            Section section = Objects.requireNonNull(sizes.get(other));
            for (EStructuralFeature dimension : other.dimensions()) {
                form.number(
                                title(dimension),
                                Measure.DISPLACEMENT,
                                () -> section.eIsSet(dimension)
                                        ? OptionalDouble.of((Double) section.eGet(dimension))
                                        : OptionalDouble.empty(),
                                given -> {
                                    if (given.isEmpty() && !dimension.isRequired()) {
                                        section.eUnset(dimension);
                                    } else {
                                        section.eSet(
                                                dimension,
                                                Entries.within(
                                                        given,
                                                        dimension.getName().startsWith("t") ? 0.0005 : 0.01,
                                                        5,
                                                        Measure.DISPLACEMENT));
                                    }
                                })
                        .hint(dimension.isRequired() ? "" : Texts.format("Solid"))
                        .when(() -> shape == other);
            }
        }
    }

    @Override
    Consumer<Optional<Identified>> createPreview(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(parent);
        Sketch sketch = new Sketch(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sketch.control());
        Figures figures = new Figures(parent);
        GridDataFactory.fillDefaults().hint(185, 100).applyTo(figures.control());
        return entry -> {
            figures.heading(Texts.format("Properties"));
            entry.map(Section.class::cast)
                    .ifPresentOrElse(
                            section -> {
                                Picture picture = new SectionSketch(
                                        SectionProperties.contours(section),
                                        DisplayUnits.get().of(Measure.DISPLACEMENT));
                                sketch.show(() -> picture);
                                list(section, figures);
                            },
                            sketch::clear);
            figures.show();
        };
    }

    @Override
    Identified entry() {
        Section section = EcoreUtil.copy(Objects.requireNonNull(sizes.get(shape)));
        section.setId(shape.name(section));
        section.setMaterial(GradeChoice.usualConcrete());
        Building trial = ModelFactory.eINSTANCE.createBuilding();
        trial.getMaterials().add(section.getMaterial());
        trial.getSections().add(section);
        String place = Buildings.place(section).description();
        if (Validation.of(trial).stream()
                .anyMatch(problem ->
                        problem.isError() && problem.place().description().equals(place))) {
            throw new InputException(
                    Place.BUILDING,
                    "The plates are too thick for the outer size. Give thinner ones, or choose a solid shape.");
        }
        trial.getSections().clear();
        section.setMaterial(materials.get(material()));
        return section;
    }

    @Override
    List<? extends Identified> peers() {
        return document.building().getSections();
    }

    @Override
    void add(Building building, Identified entry) {
        Section section = (Section) entry;
        if (section.getMaterial().eContainer() == null) {
            building.getMaterials().add(section.getMaterial());
        }
        building.getSections().add(section);
    }

    /** The place in the list of the material that was chosen, or else of one that suits the shape. */
    private int material() {
        String kind = shape == Shape.RECTANGLE || shape == Shape.CIRCLE ? Grade.CONCRETE : Grade.STEEL;
        return chosen.orElseGet(() -> IntStream.range(0, materials.size())
                .filter(i -> kind.equals(materials.get(i).getKind()))
                .filter(i -> materials.get(i).eContainer() != null
                        || Grade.USUAL.contains(materials.get(i).getId()))
                .findFirst()
                .orElse(0));
    }

    /** In centimetres, as tables of profiles give them. */
    private static void list(Section section, Figures figures) {
        SectionProperties properties = SectionProperties.of(section);
        figures.figure("A", "= " + Texts.number(properties.area() * 1e4) + " cm²");
        figures.figure("I33", "= " + Texts.number(properties.inertia33() * 1e8) + " cm⁴");
        figures.figure("I22", "= " + Texts.number(properties.inertia22() * 1e8) + " cm⁴");
        figures.figure("J", "= " + Texts.number(properties.torsion() * 1e8) + " cm⁴");
        figures.figure("As2", "= " + Texts.number(properties.shear2() * 1e4) + " cm²");
        figures.figure("As3", "= " + Texts.number(properties.shear3() * 1e4) + " cm²");
        figures.figure(
                Texts.format("Mass"),
                "= " + Texts.fixed(properties.area() * section.getMaterial().getUnitWeight() * 1000 / Units.GRAVITY, 1)
                        + " kg/m");
    }

    private static String title(Material material) {
        return material.eContainer() != null
                ? String.valueOf(material.getId())
                : Texts.format("%s, from the catalog", material.getId());
    }

    private static String title(EStructuralFeature dimension) {
        return switch (dimension.getName()) {
            case "h" -> Texts.format("Depth h");
            case "b" -> Texts.format("Width b");
            case "d" -> Texts.format("Diameter d");
            case "tf" -> Texts.format("Flange tf");
            case "tw" -> Texts.format("Web tw");
            default -> Texts.format("Thickness t");
        };
    }
}
