package cl.nazca.ui.start.outline;

import cl.nazca.model.Building;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.Plan;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.model.edit.Containers;
import cl.nazca.ui.document.DisplayUnits;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** The rows of the outline of a building as it is now, which are worked out only when their parent is opened. */
final class Outline {
    /** Longer lists are split into parts, so that opening one never makes thousands of rows. */
    private static final int PART = 200;

    private static final List<EReference> LISTS = List.of(
            ModelPackage.Literals.BUILDING__MATERIALS,
            ModelPackage.Literals.BUILDING__SECTIONS,
            ModelPackage.Literals.BUILDING__GRIDS);

    private final Building building;
    private final String filter;
    private final UnitSystem units = DisplayUnits.get();
    private final Map<List<Object>, List<EObject>> matches = new HashMap<>();

    Outline(Building building, String filter) {
        this.building = building;
        this.filter = plain(filter);
    }

    Building building() {
        return building;
    }

    boolean isInChosenUnits() {
        return units == DisplayUnits.get();
    }

    boolean isFiltered() {
        return !filter.isEmpty();
    }

    /** The stories from the top down, and then the lists of the whole building. */
    List<Node> top() {
        List<Node> rows = new ArrayList<>();
        building.getStories().stream()
                .map(Node::top)
                .filter(row -> passes(Wordings.name(row.story().orElseThrow()))
                        || !children(row).isEmpty())
                .forEach(row -> rows.add(0, row));
        LISTS.stream()
                .map(Node::top)
                .filter(row -> !isFiltered() || !objects(row).isEmpty())
                .forEach(rows::add);
        return rows;
    }

    /** While there is a filter, a shared plan is listed once, under the story that holds it. */
    List<Node> children(Node row) {
        if (row.subject() instanceof Story story) {
            return isFiltered() && story.getLike() != null
                    ? List.of()
                    : ModelPackage.Literals.PLAN.getEAllContainments().stream()
                            .map(row::child)
                            .filter(kind -> !objects(kind).isEmpty())
                            .toList();
        }
        List<EObject> objects = row.isGroup() ? objects(row) : List.of();
        return objects.size() > PART
                ? IntStream.rangeClosed(0, (objects.size() - 1) / PART)
                        .mapToObj(row::child)
                        .toList()
                : objects.stream().map(row::child).toList();
    }

    /** What choosing a row selects. */
    List<EObject> objects(Node row) {
        if (row.subject() instanceof EReference list) {
            EObject holder = row.story().<EObject>map(Buildings::plan).orElse(building);
            return matches.computeIfAbsent(
                    List.of(holder, list),
                    key -> ((List<?>) holder.eGet(list))
                            .stream()
                                    .map(EObject.class::cast)
                                    .filter(object -> !isFiltered()
                                            || passes(Wordings.name(object) + " " + Wordings.detail(object) + " "
                                                    + Wordings.title(list)))
                                    .toList());
        } else if (row.subject() instanceof Integer part) {
            return objects(row.parent().orElseThrow()).stream()
                    .skip((long) part * PART)
                    .limit(PART)
                    .toList();
        }
        return List.of((EObject) row.subject());
    }

    /** The row of an object, if it has one: under the story that is shown, where that shows it. */
    Optional<Node> row(EObject object, Optional<Story> shown) {
        if (object instanceof Story) {
            return Optional.of(Node.top(object));
        }
        Optional<Node> group = object.eContainer() instanceof Plan plan
                ? shown.filter(story -> !isFiltered() && Buildings.plan(story) == plan)
                        .or(() -> Containers.enclosing(plan, Story.class))
                        .map(story -> Node.top(story).child(object.eContainmentFeature()))
                : LISTS.stream()
                        .filter(list -> list == object.eContainmentFeature())
                        .findFirst()
                        .map(Node::top);
        return group.filter(list -> objects(list).contains(object))
                .map(list ->
                        objects(list).size() > PART ? list.child(objects(list).indexOf(object) / PART) : list)
                .map(parent -> parent.child(object));
    }

    private boolean passes(String words) {
        return Stream.of(filter.split(" ")).allMatch(plain(words)::contains);
    }

    private static String plain(String text) {
        return Normalizer.normalize(text.strip(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
