package cl.nazca.tables.fields;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** The parts of an object that are there and hold nothing, such as a plan with no members, which no other cell shows. */
final class EmptyPartsField extends Field {
    /** What it says of a row whose other cells are all empty, and which would pass for no row. */
    static final String ROW = "row";

    EmptyPartsField() {
        super(Title.of("emptyParts"));
    }

    @Override
    public String text(EObject row) {
        return paths(row).collect(Collectors.joining("; "));
    }

    @Override
    void write(EObject row, String text, Batch batch) {
        for (String path : text.equals(ROW) ? new String[0] : text.split(";")) {
            EObject part = row;
            for (String name : path.strip().split("/")) {
                if (!(part.eClass().getEStructuralFeature(name) instanceof EReference step)
                        || !step.isContainment()
                        || step.isMany()) {
                    throw new InputException(
                            Place.BUILDING, "\"%s\" is no part of such a row. Empty the cell.", Texts.excerpt(path));
                }
                part = Nesting.make(part, List.of(step));
            }
        }
    }

    private static Stream<String> paths(EObject holder) {
        return holder.eClass().getEAllContainments().stream()
                .filter(step -> !step.isMany() && holder.eIsSet(step))
                .flatMap(step -> {
                    EObject part = (EObject) holder.eGet(step);
                    return part.eClass().getEAllStructuralFeatures().stream().noneMatch(part::eIsSet)
                            ? Stream.of(step.getName())
                            : paths(part).map(inner -> step.getName() + "/" + inner);
                });
    }
}
