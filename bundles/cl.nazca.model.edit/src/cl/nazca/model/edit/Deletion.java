package cl.nazca.model.edit;

import cl.nazca.model.Building;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Takes objects out of a building, and leaves nothing pointing at them. */
public final class Deletion {
    private Deletion() {}

    /**
     * Deletes some objects. The stories that shared the plan of a deleted one keep it.
     *
     * @throws InputException if something else still uses one; the edit must then be taken back
     */
    public static void delete(Building building, Collection<? extends EObject> objects) {
        List<EObject> doomed = Containers.outermost(objects);
        for (EObject object : doomed) {
            if (object instanceof Story story) {
                StoryEdits.release(story);
                story.setLike(null);
            }
        }
        EcoreUtil.UsageCrossReferencer.findAll(doomed, building).forEach((used, uses) -> {
            Set<EObject> gone = new HashSet<>(doomed);
            List<EObject> users = uses.stream()
                    .map(EStructuralFeature.Setting::getEObject)
                    .filter(user -> Stream.iterate(user, Objects::nonNull, EObject::eContainer)
                            .noneMatch(gone::contains))
                    .toList();
            if (!users.isEmpty()) {
                throw new InputException(
                        Buildings.place(used),
                        "it cannot be deleted while it is in use (uses: %s; the first is %s). Change or delete those first.",
                        users.size(),
                        Buildings.place(users.get(0)).description());
            }
        });
        EcoreUtil.removeAll(doomed);
    }
}
