package cl.nazca.model.validation;

import cl.nazca.model.Building;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Phrase;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.reading.Features;
import cl.nazca.model.wording.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The rules that the metamodel itself states: which values are required, and the range of each number. */
final class ValueRules {
    /** Far above any real value, and low enough that no product of them overflows. */
    private static final double LARGEST = 1e15;

    private ValueRules() {}

    static List<Problem> checkAll(Building building) {
        List<Problem> problems = check(building);
        building.eAllContents().forEachRemaining(object -> problems.addAll(check(object)));
        return problems;
    }

    private static List<Problem> check(EObject object) {
        List<Problem> problems = new ArrayList<>();
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            Key key = new Key(object.eClass(), feature);
            if (Features.dangles(object, feature)) {
                problems.add(Problem.error(Buildings.place(object), "its \"%s\" was deleted. Choose another.", key));
            } else if (!object.eIsSet(feature)
                    || feature.isRequired() && object.eGet(feature) instanceof String text && text.isBlank()) {
                if (feature.isRequired()) {
                    problems.add(Problem.error(Buildings.place(object), "\"%s\" is missing. Add it.", key));
                }
            } else if (object.eGet(feature) instanceof Number number) {
                expected(key, number.doubleValue())
                        .ifPresent(expected -> problems.add(Problem.error(
                                Buildings.place(object),
                                "\"%s\" is %s. Give %s.",
                                key,
                                key.amount(number.doubleValue(), Measure.NONE),
                                expected)));
            } else if (feature instanceof EAttribute && !isUsable(object.eGet(feature))) {
                problems.add(Problem.error(
                        Buildings.place(object),
                        "\"%s\" has a coordinate that is not a usable number. Give it in metres.",
                        key));
            }
        }
        return problems;
    }

    private static boolean isUsable(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().allMatch(item -> !(item instanceof Point point) || isUsable(point));
        }
        return !(value instanceof Point point) || point.length() < 1e8;
    }

    /** What the value should have been, unless it is in range. */
    private static Optional<Phrase> expected(Key key, double value) {
        if (!(Math.abs(value) < LARGEST)) {
            return Optional.of(Texts.later("a number of a usable size"));
        }
        return switch (String.valueOf(EcoreUtil.getAnnotation(key.feature(), "nazca", "range"))) {
            case "positive" -> unless(value > 1 / LARGEST, "a number above 0");
            case "nonNegative" -> unless(value >= 0, "0 or more");
            case "share" -> unless(value >= 0 && value <= 1, "a share from 0 to %s", key.amount(1, Measure.NONE));
            case "poisson" -> unless(value >= 0 && value < 0.5, "a ratio from 0 to less than 0.5");
            case "zone" -> unless(value >= 1 && value <= 3, "1, 2 or 3");
            default -> Optional.empty();
        };
    }

    private static Optional<Phrase> unless(boolean inRange, String pattern, Object... arguments) {
        return inRange ? Optional.empty() : Optional.of(Texts.later(pattern, arguments));
    }
}
