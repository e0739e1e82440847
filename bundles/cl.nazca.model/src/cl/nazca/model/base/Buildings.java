package cl.nazca.model.base;

import cl.nazca.model.Building;
import cl.nazca.model.Identified;
import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Plan;
import cl.nazca.model.Settings;
import cl.nazca.model.Story;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;

/** Questions about a building that its generated classes do not answer. */
public final class Buildings {
    private Buildings() {}

    /** The story that holds the plan of a story: itself, or the one that it is like. Empty if they form a circle. */
    public static Optional<Story> master(Story story) {
        Set<Story> seen = new HashSet<>();
        Story master = story;
        while (master.getLike() != null) {
            if (!seen.add(master)) {
                return Optional.empty();
            }
            master = master.getLike();
        }
        return Optional.of(master);
    }

    /** The plan of a story, its own or a shared one. A story without one gives an empty plan. */
    public static Plan plan(Story story) {
        return master(story).map(Story::getPlan).orElseGet(ModelFactory.eINSTANCE::createPlan);
    }

    /** The members of a plan, kind by kind. */
    public static List<Member> members(Plan plan) {
        return plan.eContents().stream().map(Member.class::cast).toList();
    }

    /** The stories that show the same plan as a story, itself included. */
    public static List<Story> sharing(Building building, Story story) {
        Optional<Story> master = master(story);
        return building.getStories().stream()
                .filter(other -> master(other).equals(master))
                .toList();
    }

    /** The building's settings, or the defaults where it has none. */
    public static Settings settings(Building building) {
        Settings settings = building.getSettings();
        return settings != null ? settings : ModelFactory.eINSTANCE.createSettings();
    }

    /** The id of a member, or its number in its list where it has none. */
    public static String label(Member member) {
        return idOrNumber(member, member.getId());
    }

    /** Names any object of a building, as in "story 3, wall M1, opening 2". */
    public static Place place(EObject object) {
        EObject container = object.eContainer();
        if (container == null) {
            return Place.BUILDING;
        }
        if (object instanceof Story story) {
            return Place.story(idOrNumber(story, story.getId()));
        }
        Place outer = place(container);
        EReference feature = object.eContainmentFeature();
        if (object instanceof Plan) {
            return outer;
        }
        if (!feature.isMany()) {
            return outer.part(feature.getName());
        }
        String kind = feature.getEReferenceType()
                .getName()
                .replaceAll("(?<=.)(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
        if (object instanceof Member member) {
            return outer.member(kind, label(member));
        }
        return outer.part(kind + " " + idOrNumber(object, object instanceof Identified named ? named.getId() : null));
    }

    private static String idOrNumber(EObject object, @Nullable String id) {
        if (id != null && !id.isBlank()) {
            return id;
        }
        EObject container = object.eContainer();
        int index = container != null && container.eGet(object.eContainingFeature()) instanceof List<?> list
                ? list.indexOf(object)
                : 0;
        return "#" + (index + 1);
    }
}
