package cl.nazca.tables.fields;

import cl.nazca.model.ModelPackage;
import cl.nazca.model.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reaches the parts that are nested in an object, such as its modifiers. They exist only while they hold something. */
public final class Nesting {
    private static final Map<EClass, List<EClass>> KINDS = new ConcurrentHashMap<>();

    private Nesting() {}

    /** What a feature of an object holds: nothing where its class lacks the feature. */
    public static List<EObject> children(EObject parent, EReference feature) {
        if (!feature.getEContainingClass().isInstance(parent)) {
            return List.of();
        }
        return feature.isMany()
                ? list(parent, feature)
                : Stream.ofNullable((EObject) parent.eGet(feature)).toList();
    }

    @SuppressWarnings("unchecked")
    public static List<EObject> list(EObject parent, EReference feature) {
        return (List<EObject>) parent.eGet(feature);
    }

    /** The part at the end of some single features, which is made where it is missing. */
    public static EObject make(EObject start, List<? extends EStructuralFeature> steps) {
        EObject part = start;
        for (EStructuralFeature step : steps) {
            if (part.eGet(step) == null) {
                part.eSet(step, EcoreUtil.create((EClass) step.getEType()));
            }
            part = (EObject) part.eGet(step);
        }
        return part;
    }

    /** Takes away a part that holds nothing, and so on outward. */
    public static void prune(EObject part) {
        EObject container = part.eContainer();
        if (container != null
                && !(part instanceof Plan)
                && !part.eContainingFeature().isMany()
                && part.eClass().getEAllStructuralFeatures().stream().noneMatch(part::eIsSet)) {
            container.eUnset(part.eContainingFeature());
            prune(container);
        }
    }

    /** The classes that an object of a type can have. */
    public static List<EClass> kinds(EClass type) {
        return KINDS.computeIfAbsent(
                type,
                key -> ModelPackage.eINSTANCE.getEClassifiers().stream()
                        .filter(EClass.class::isInstance)
                        .map(EClass.class::cast)
                        .filter(kind -> !kind.isAbstract() && type.isSuperTypeOf(kind))
                        .toList());
    }

    /** An object and the rows that it lies in, from the outermost. */
    public static List<EObject> lineage(EObject object) {
        List<EObject> rows = new ArrayList<>();
        for (EObject outer = object; outer.eContainer() != null; outer = outer.eContainer()) {
            if (outer.eContainmentFeature().isMany()) {
                rows.add(0, outer);
            }
        }
        return rows;
    }

    /** What a row is, as in "Wall". */
    public static String kind(EObject row) {
        return Captions.of(row.eContainmentFeature().getEReferenceType().getName())
                .name();
    }

    /** The name by which an object is referred to: its id, or else its number in its list. */
    public static String name(EObject object) {
        EStructuralFeature id = object.eClass().getEStructuralFeature("id");
        if (id != null && object.eGet(id) instanceof String text && !text.isBlank()) {
            return text;
        }
        EObject container = object.eContainer();
        return container == null
                ? "?"
                : "#" + (children(container, object.eContainmentFeature()).indexOf(object) + 1);
    }
}
