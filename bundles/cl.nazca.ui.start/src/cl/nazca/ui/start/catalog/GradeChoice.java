package cl.nazca.ui.start.catalog;

import cl.nazca.model.Material;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.start.form.Entries;
import cl.nazca.ui.start.form.Form;
import java.util.OptionalDouble;

/** A grade of the catalog, and the figures that the engineer gives for it. */
public final class GradeChoice {
    private static final int USUAL_CONCRETE = 25;

    private Grade grade = Grade.concrete(USUAL_CONCRETE);
    private OptionalDouble stress = OptionalDouble.empty();
    private OptionalDouble weight = grade.unitWeight();

    /** The concrete of the parts that are not of the chosen material, such as the slabs of a steel frame. */
    public static Material usualConcrete() {
        return new GradeChoice().material();
    }

    public Grade grade() {
        return grade;
    }

    public void choose(Grade chosen) {
        if (!chosen.kind().equals(grade.kind()) || chosen.asked().isPresent()) {
            weight = chosen.unitWeight();
        }
        stress = OptionalDouble.empty();
        grade = chosen;
    }

    /** Gives the stress that the grade asks for, in MPa, and the unit weight. */
    public void give(double givenStress, double givenWeight) {
        stress = OptionalDouble.of(givenStress);
        weight = OptionalDouble.of(givenWeight);
    }

    /** The material, or an {@link InputException} that names the figure that is missing. */
    public Material material() {
        if (grade.asked().isPresent() && stress.isEmpty()) {
            throw new InputException(
                    Place.BUILDING,
                    "\"%s\" depends on the project. Give it.",
                    grade.asked().get());
        }
        if (weight.isEmpty()) {
            throw new InputException(
                    Place.BUILDING, "\"%s\" depends on the project. Give it.", Texts.format("Unit weight"));
        }
        return grade.material(stress.orElse(0), weight.getAsDouble());
    }

    /** Whether the unit weight is the catalog's own. */
    boolean hasUsualWeight() {
        return weight.equals(grade.unitWeight());
    }

    /** Adds the fields of the figures that the engineer gives. */
    public void addFigures(Form form) {
        form.number(
                        "",
                        Measure.STRESS,
                        () -> stress,
                        given -> stress = checked(given, isWood() ? 1000 : 0.5, isWood() ? 30_000 : 50, Measure.STRESS))
                .titled(() -> DisplayUnits.get().heading(grade.asked().orElse(""), Measure.STRESS))
                .when(() -> grade.asked().isPresent());
        form.number(
                Texts.format("Unit weight"),
                Measure.UNIT_WEIGHT,
                () -> weight,
                given -> weight = checked(given, 2, 100, Measure.UNIT_WEIGHT));
    }

    private boolean isWood() {
        return grade.kind().equals(Grade.WOOD);
    }

    private static OptionalDouble checked(OptionalDouble given, double least, double most, Measure measure) {
        return given.isEmpty() ? given : OptionalDouble.of(Entries.within(given, least, most, measure));
    }
}
