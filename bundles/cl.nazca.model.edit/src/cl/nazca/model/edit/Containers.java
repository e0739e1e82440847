package cl.nazca.model.edit;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Where objects belong in a building. */
public final class Containers {
    private Containers() {}

    /** The nearest object of a type among an object and those that contain it. */
    public static <T> Optional<T> enclosing(EObject object, Class<T> type) {
        return Stream.iterate(object, Objects::nonNull, EObject::eContainer)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    /** Adds an object to the one list of a container that takes its kind. */
    @SuppressWarnings("unchecked")
    public static void add(EObject container, EObject object) {
        EReference list = container.eClass().getEAllContainments().stream()
                .filter(feature ->
                        feature.isMany() && feature.getEReferenceType().isInstance(object))
                .findFirst()
                .orElseThrow();
        ((List<EObject>) container.eGet(list)).add(object);
    }

    /** Some objects, without those that lie inside another of them. */
    public static List<EObject> outermost(Collection<? extends EObject> objects) {
        Set<EObject> all = new LinkedHashSet<>(objects);
        return all.stream()
                .filter(object -> Stream.iterate(object.eContainer(), Objects::nonNull, EObject::eContainer)
                        .noneMatch(all::contains))
                .toList();
    }
}
