package cl.nazca.ui.start.catalog;

import cl.nazca.codes.Choice;
import cl.nazca.model.Material;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.start.form.Entries;
import cl.nazca.ui.start.form.Form;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** A grade of the catalog, and the figures that the engineer gives for it. */
public final class GradeChoice {
    private static final int USUAL_CONCRETE = 25;

    private Grade grade = Grade.concrete(USUAL_CONCRETE);
    private OptionalDouble modulus = grade.modulus();
    private OptionalDouble weight = grade.unitWeight();

    /** The concrete of the parts that are not of the chosen material, such as the slabs of a steel frame. */
    public static Material usualConcrete() {
        return Grade.concrete(USUAL_CONCRETE).material();
    }

    public Grade grade() {
        return grade;
    }

    /** A unit weight that was typed stays among grades that share theirs. */
    public void choose(Grade chosen) {
        if (!chosen.isComplete() || !chosen.unitWeight().equals(grade.unitWeight())) {
            weight = chosen.unitWeight();
        }
        modulus = chosen.modulus();
        grade = chosen;
    }

    /** Gives the modulus, in MPa, and the unit weight. */
    public void give(double givenModulus, double givenWeight) {
        modulus = OptionalDouble.of(givenModulus);
        weight = OptionalDouble.of(givenWeight);
    }

    /** The material, or an {@link InputException} that names the figure that is missing. */
    public Material material() {
        if (modulus.isEmpty() || weight.isEmpty()) {
            throw new InputException(
                    Place.BUILDING,
                    "\"%s\" depends on the project. Give it.",
                    modulus.isEmpty() ? Texts.format("Elastic modulus") : Texts.format("Unit weight"));
        }
        return grade.material(modulus.getAsDouble(), weight.getAsDouble());
    }

    /** Whether the unit weight is the catalog's own. */
    boolean hasUsualWeight() {
        return weight.equals(grade.unitWeight());
    }

    /** Adds a list of some grades, and the fields of the figures that the engineer gives. */
    public void addFields(Form form, Supplier<List<Grade>> grades) {
        form.choice(
                Texts.format("Grade"),
                () -> grades.get().stream()
                        .map(other -> new Choice(other.id(), other.title()))
                        .toList(),
                () -> grade.id(),
                id -> grades.get().stream()
                        .filter(other -> other.id().equals(id))
                        .forEach(this::choose));
        form.number(
                        Texts.format("Elastic modulus"),
                        Measure.STRESS,
                        () -> modulus,
                        given -> modulus = checked(given, 500, 30_000, Measure.STRESS))
                .when(() -> grade.modulus().isEmpty());
        form.number(
                Texts.format("Unit weight"),
                Measure.UNIT_WEIGHT,
                () -> weight,
                given -> weight = checked(given, 2, 100, Measure.UNIT_WEIGHT));
    }

    private static OptionalDouble checked(OptionalDouble given, double least, double most, Measure measure) {
        return given.isEmpty() ? given : OptionalDouble.of(Entries.within(given, least, most, measure));
    }
}
