package cl.nazca.model.reading;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** What a format that follows the metamodel asks of it. */
public final class Features {
    private Features() {}

    /** Sets a value or, in constant time, adds it to a list. */
    @SuppressWarnings("unchecked") // EMF's reflective lists have no element type
    public static void store(EObject object, EStructuralFeature feature, Object value) {
        if (feature.isMany()) {
            ((InternalEList<Object>) object.eGet(feature)).addUnique(value);
        } else {
            object.eSet(feature, value);
        }
    }

    /** The classes that an object of some type may have. */
    public static List<EClass> subclasses(EClass type) {
        return type.getEPackage().getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(subclass -> !subclass.isAbstract() && type.isSuperTypeOf(subclass))
                .toList();
    }

    /** The choice that a word names, in any case. */
    public static Optional<Enumerator> literal(EEnum choice, String word) {
        return choice.getELiterals().stream()
                .filter(literal -> literal.getLiteral().equalsIgnoreCase(word.strip()))
                .findFirst()
                .map(EEnumLiteral::getInstance);
    }

    /** Whether a reference points to something that was taken out of the building. It then counts as missing. */
    public static boolean dangles(EObject object, EStructuralFeature feature) {
        return feature instanceof EReference reference
                && !reference.isContainment()
                && object.eGet(feature) instanceof EObject target
                && EcoreUtil.getRootContainer(target) != EcoreUtil.getRootContainer(object);
    }
}
