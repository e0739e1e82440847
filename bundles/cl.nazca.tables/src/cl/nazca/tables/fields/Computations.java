package cl.nazca.tables.fields;

import cl.nazca.model.Building;
import cl.nazca.model.ImportNote;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.Section;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.validation.Validation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** The values that the tables show beside those of the metamodel. */
final class Computations {
    private Computations() {}

    /** Adds those of a class to its fields, by their keys. */
    static void addTo(Map<String, Field> fields, EClass type) {
        if (type == ModelPackage.Literals.STORY) {
            add(fields, "Story.level", true, row -> level((Story) row));
            add(fields, "Story.sharing", false, row -> Optional.of(sharing((Story) row)));
        } else if (type == ModelPackage.Literals.SECTION) {
            Map<String, ToDoubleFunction<SectionProperties>> properties = Map.of(
                    "A",
                    SectionProperties::area,
                    "I33",
                    SectionProperties::inertia33,
                    "I22",
                    SectionProperties::inertia22,
                    "J",
                    SectionProperties::torsion,
                    "As2",
                    SectionProperties::shear2,
                    "As3",
                    SectionProperties::shear3);
            properties.forEach((name, property) -> add(
                    fields,
                    "GeneralSection." + name,
                    true,
                    row -> properties((Section) row).map(property::applyAsDouble)));
        } else if (type == ModelPackage.Literals.WALL || type == ModelPackage.Literals.BEAM) {
            add(fields, "Member.length", true, Computations::length);
        } else if (type == ModelPackage.Literals.IMPORT_NOTE) {
            // A note is a record of the import, which the engineer may only accept.
            fields.replaceAll((key, field) -> field.features().contains(ModelPackage.Literals.IMPORT_NOTE__ACCEPTED)
                    ? field
                    : new ComputedField(
                            field.title(),
                            field.isNumeric(),
                            row -> recorded((ImportNote) row, field),
                            Optional.empty()));
        }
    }

    private static void add(
            Map<String, Field> fields, String key, boolean numeric, Function<EObject, Optional<?>> formula) {
        Field.Title title = Field.Title.of(key);
        fields.put(
                title.key(), new ComputedField(title, numeric, formula, Optional.ofNullable(fields.get(title.key()))));
    }

    private static Optional<?> recorded(ImportNote note, Field field) {
        if (field.isNumeric()) {
            return field.number(note).stream().boxed().findFirst();
        }
        return Optional.of(
                field.features().contains(ModelPackage.Literals.IMPORT_NOTE__SUBJECT) && note.getSubject() != null
                        ? ImportNotes.subject(note).toString()
                        : field.text(note));
    }

    private static Optional<Double> level(Story story) {
        List<Story> stories = ((Building) story.eContainer()).getStories();
        List<Story> below = stories.subList(0, stories.indexOf(story) + 1);
        return below.stream().allMatch(Story::isSetHeight)
                ? Optional.of(below.stream().mapToDouble(Story::getHeight).sum())
                : Optional.empty();
    }

    /** The stories that show the plan of one, with runs as in "1, 3 … 9". */
    private static String sharing(Story story) {
        Optional<Story> master = Buildings.master(story);
        List<Story> stories = ((Building) story.eContainer()).getStories();
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= stories.size(); i++) {
            if (i == stories.size() || !Buildings.master(stories.get(i)).equals(master)) {
                if (i > start) {
                    runs.add(Nesting.name(stories.get(start))
                            + (i - start == 1
                                    ? ""
                                    : (i - start == 2 ? ", " : " … ") + Nesting.name(stories.get(i - 1))));
                }
                start = i + 1;
            }
        }
        return String.join(", ", runs);
    }

    /** The properties of a section whose dimensions make its shape. */
    private static Optional<SectionProperties> properties(Section section) {
        boolean sized = section.eClass().getEAttributes().stream()
                .allMatch(size -> section.eIsSet(size)
                        ? !(section.eGet(size) instanceof Double value) || value > 0
                        : !size.isRequired());
        return sized && Validation.ofShape(section).stream().noneMatch(Problem::isError)
                ? Optional.of(SectionProperties.of(section))
                : Optional.empty();
    }

    private static Optional<Double> length(EObject member) {
        return member.eGet(member.eClass().getEStructuralFeature("from")) instanceof Point from
                        && member.eGet(member.eClass().getEStructuralFeature("to")) instanceof Point to
                ? Optional.of(from.distance(to))
                : Optional.empty();
    }
}
