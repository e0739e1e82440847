package cl.nazca.model.edit;

import cl.nazca.model.Building;
import cl.nazca.model.Footing;
import cl.nazca.model.GridLine;
import cl.nazca.model.Hole;
import cl.nazca.model.Identified;
import cl.nazca.model.Member;
import cl.nazca.model.Opening;
import cl.nazca.model.PlacedLoad;
import cl.nazca.model.Story;
import cl.nazca.model.Support;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Copies of some elements of a plan, with the sections, materials and load patterns that they use. They outlive their
 * building, and can be pasted into any.
 */
public final class Clipping {
    private final List<EObject> elements;

    /** The middle of each copied opening, whose wall stays behind. */
    private final Map<EObject, Point> middles = new HashMap<>();

    /** Copies those of some objects that a plan {@link #takes}. */
    public Clipping(Collection<? extends EObject> originals) {
        List<EObject> chosen =
                Containers.outermost(originals).stream().filter(Clipping::takes).toList();
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        elements = List.copyOf(copier.copyAll(chosen));
        copier.copyAll(used(chosen));
        copier.copyReferences();
        for (EObject element : chosen) {
            if (element instanceof Opening opening && opening.eContainer() instanceof Wall wall) {
                middles.put(copier.get(opening), Reshaping.line(wall).at(opening.getOffset() + opening.getWidth() / 2));
            }
        }
    }

    /** Whether an object is drawn on a plan, and so can be copied and moved there. */
    public static boolean takes(EObject object) {
        return Stream.of(
                        Member.class,
                        GridLine.class,
                        Opening.class,
                        Hole.class,
                        Support.class,
                        PlacedLoad.class,
                        Footing.class)
                .anyMatch(kind -> kind.isInstance(object));
    }

    /** The copies, for looking at. */
    public List<EObject> elements() {
        return elements;
    }

    /**
     * Adds copies to a story, moved, and returns them. They keep their ids where those are free. What they use is taken
     * from the building where it has the same under that id, and is otherwise added to it under a free one. A copy that
     * would lie in the very place of an element of its kind is left out.
     */
    public List<EObject> paste(Story story, Motion motion) {
        Building building = (Building) story.eContainer();
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Map<EObject, EObject> adopted = new HashMap<>();
        elements.stream()
                .filter(Footing.class::isInstance)
                .map(footing -> ((Footing) footing).getStory())
                .filter(Objects::nonNull)
                .forEach(home -> adopted.put(home, story));
        List<EObject> copies = List.copyOf(copier.copyAll(elements));
        copier.copyReferences();
        copies.forEach(copy -> redirect(copy, building, adopted));
        Ids members = Ids.of(Buildings.plan(story));
        Ids grids = Ids.of(building.getGrids());
        Reshaping.move(
                copies.stream().filter(copy -> !(copy instanceof Opening)).toList(), motion);
        Occupancy occupancy = new Occupancy(story);
        List<EObject> added = new ArrayList<>();
        for (int i = 0; i < copies.size(); i++) {
            EObject copy = copies.get(i);
            if (occupancy.has(copy)) {
                continue;
            }
            added.add(copy);
            if (copy instanceof Member member) {
                member.setId(member.getId() == null ? members.next(member) : members.like(member.getId()));
                Containers.add(StoryEdits.plan(story), member);
            } else if (copy instanceof GridLine grid) {
                String id = Objects.requireNonNullElse(grid.getId(), "A");
                grid.setId(
                        id.matches("[A-Z]{1,2}")
                                        && building.getGrids().stream().anyMatch(other -> id.equals(other.getId()))
                                ? grids.nextLetter()
                                : grids.like(id));
                building.getGrids().add(grid);
            } else if (copy instanceof Hole hole) {
                Voids.pierce(story, hole);
            } else if (copy instanceof Opening opening) {
                Point middle = motion.apply(middles.get(elements.get(i)));
                Voids.open(wallAt(story, middle), opening, middle);
            } else if (copy instanceof Footing footing) {
                footing.setId(Ids.of(building.getFootings()).like(String.valueOf(footing.getId())));
                building.getFootings().add(footing);
            } else {
                Containers.add(story, copy);
            }
        }
        return added;
    }

    private static Wall wallAt(Story story, Point point) {
        return Buildings.plan(story).getWalls().stream()
                .filter(wall -> wall.getFrom() != null
                        && wall.getTo() != null
                        && Reshaping.line(wall).distance(point) <= wall.getThickness() / 2 + Segment.TOLERANCE)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Buildings.place(story),
                        "there is no wall at %s for the opening. Choose a place on a wall.",
                        point));
    }

    /** What some objects refer to outside themselves, directly or not. */
    private static Set<EObject> used(Collection<EObject> users) {
        Set<EObject> used = new LinkedHashSet<>();
        Collection<EObject> last = users;
        while (!last.isEmpty()) {
            last = EcoreUtil.ExternalCrossReferencer.find(last).keySet().stream()
                    .filter(target -> target instanceof Identified && !(target instanceof Story))
                    .filter(used::add)
                    .toList();
        }
        return used;
    }

    /** Points a copy at the building's own sections, materials and patterns. */
    private static void redirect(EObject copy, Building building, Map<EObject, EObject> adopted) {
        for (EObject part : parts(copy)) {
            for (EReference reference : part.eClass().getEAllReferences()) {
                if (!reference.isContainment()
                        && !reference.isMany()
                        && part.eGet(reference) instanceof Identified target) {
                    if (!adopted.containsKey(target)) {
                        adopted.put(target, adopt(target, building, adopted));
                    }
                    part.eSet(reference, adopted.get(target));
                }
            }
        }
    }

    private static EObject adopt(Identified foreign, Building building, Map<EObject, EObject> adopted) {
        Identified copy = EcoreUtil.copy(foreign);
        redirect(copy, building, adopted);
        EClass kind = building.eClass().getEAllContainments().stream()
                .map(EReference::getEReferenceType)
                .filter(type -> type.isInstance(foreign))
                .findFirst()
                .orElseThrow();
        List<Identified> own = building.eContents().stream()
                .filter(kind::isInstance)
                .map(Identified.class::cast)
                .toList();
        String id = String.valueOf(foreign.getId());
        for (Identified candidate : own.stream()
                .sorted(Comparator.comparing(other -> !id.equals(other.getId())))
                .toList()) {
            copy.setId(candidate.getId());
            if (String.valueOf(candidate.getId()).matches(Pattern.quote(id) + "(-\\d+)?")
                    && EcoreUtil.equals(copy, candidate)) {
                return candidate;
            }
        }
        copy.setId(
                own.stream().anyMatch(other -> id.equals(other.getId()))
                        ? Ids.of(own).next(id + "-")
                        : id);
        Containers.add(building, copy);
        return copy;
    }

    private static List<EObject> parts(EObject object) {
        List<EObject> parts = new ArrayList<>();
        EcoreUtil.<EObject>getAllContents(List.of(object)).forEachRemaining(parts::add);
        return parts;
    }
}
