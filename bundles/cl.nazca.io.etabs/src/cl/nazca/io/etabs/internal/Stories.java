package cl.nazca.io.etabs.internal;

import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Story;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The stories of the building. They are the file's, but that each floor has something at it, and nothing lies above the
 * roof or below the base.
 */
final class Stories {
    /** A floor off the levels becomes a story only this far from the others, in metres. */
    private static final double LEAST_HEIGHT = 0.3;

    private final List<Story> all;
    private final List<Double> levels;
    private final Map<Story, Integer> numbers = new HashMap<>();
    private final Map<Story, Set<String>> ids = new HashMap<>();

    Stories(Geometry geometry, List<Drawn> members, Building building, Summary summary) {
        TreeMap<Double, String> names = new TreeMap<>();
        TreeSet<Double> used = members.stream()
                .flatMap(member -> member.spots().stream())
                .map(Spot::z)
                .collect(Collectors.toCollection(TreeSet::new));
        for (int i = 0; i < geometry.stories().size(); i++) {
            Entry story = geometry.stories().get(i);
            double z = geometry.level(i);
            if (used.isEmpty()
                    || i == 0
                            && used.first()
                                    < geometry.level(Math.min(
                                                    1, geometry.stories().size() - 1))
                                            - Spot.TOLERANCE
                    || !used.subSet(z - Spot.TOLERANCE, z + Spot.TOLERANCE).isEmpty()) {
                names.put(z, story.name(0));
                if (names.size() > 1) {
                    summary.add(Topic.STORIES, story);
                }
            } else {
                summary.add(Topic.EMPTY_STORIES, story);
            }
        }
        addFloors(members, names, summary);
        Limit.STORIES.check(names.size() - 1, Place.BUILDING);
        levels = new ArrayList<>(names.keySet());
        all = building.getStories();
        for (int i = 1; i < levels.size(); i++) {
            Story story = ModelFactory.eINSTANCE.createStory();
            story.setId(names.get(levels.get(i)));
            story.setHeight(Spot.rounded(levels.get(i) - levels.get(i - 1)));
            story.setPlan(ModelFactory.eINSTANCE.createPlan());
            numbers.put(story, all.size());
            all.add(story);
        }
        if (all.isEmpty()) {
            throw new InputException(
                    Place.BUILDING,
                    "the model has nothing above its base. Add stories and members in ETABS, and export it again.");
        }
    }

    List<Story> all() {
        return all;
    }

    /** From 0. */
    int number(Story story) {
        return numbers.get(story);
    }

    /** Those that reach between two heights. */
    List<Story> between(double foot, double top) {
        int first = number(over(foot));
        return all.subList(first, Math.max(first, number(under(top))) + 1);
    }

    double foot(Story story) {
        return levels.get(number(story));
    }

    double floor(Story story) {
        return levels.get(number(story) + 1);
    }

    /** The story that has a height within it or at its floor. The base belongs to the first. */
    Story under(double z) {
        return lowestReaching(z - Spot.TOLERANCE);
    }

    /** The story that has a height within it or at its foot. The roof belongs to the last. */
    Story over(double z) {
        return lowestReaching(Math.nextUp(z + Spot.TOLERANCE));
    }

    private Story lowestReaching(double z) {
        int found = Collections.binarySearch(levels.subList(1, all.size()), z);
        return all.get(found >= 0 ? found : -found - 1);
    }

    /** Gives how far a height lies above a level, unless it is at it. */
    static void rise(double z, double level, DoubleConsumer setter) {
        if (Math.abs(z - level) > Spot.TOLERANCE) {
            setter.accept(Spot.rounded(z - level));
        }
    }

    /** The name of an object, with a number where a story has it already. */
    String id(Story story, String name) {
        Set<String> taken = ids.computeIfAbsent(story, key -> new HashSet<>());
        String id = name;
        for (int number = 2; !taken.add(id); number++) {
            id = name + "." + number;
        }
        return id;
    }

    /** Adds the floors that lie above the roof or have a diaphragm, and the highest and lowest points. */
    private static void addFloors(List<Drawn> members, TreeMap<Double, String> names, Summary summary) {
        if (names.isEmpty()) {
            names.put(0.0, "");
        }
        double roof = names.lastKey();
        BiConsumer<Double, Drawn> add = (z, member) -> {
            names.put(z, String.format(Locale.ROOT, "%s %+.2f", member.entry().name(1), z));
            summary.add(Topic.ADDED_STORIES, member.entry());
        };
        for (Drawn member : members) {
            double z = member.first().z();
            if (member.spots().size() > 2
                    && member.isLevel()
                    && (z > roof || member.entry().has("DIAPH"))
                    && names.subMap(z - LEAST_HEIGHT, z + LEAST_HEIGHT).isEmpty()) {
                add.accept(z, member);
            }
        }
        for (int side : new int[] {1, -1}) {
            ToDoubleFunction<Drawn> reach = member -> member.spots().stream()
                    .mapToDouble(spot -> side * spot.z())
                    .max()
                    .orElseThrow();
            double last = side > 0 ? names.lastKey() : -names.firstKey();
            members.stream()
                    .max(Comparator.comparingDouble(reach))
                    .filter(member -> reach.applyAsDouble(member) > last + Spot.TOLERANCE)
                    .ifPresent(member -> add.accept(side * reach.applyAsDouble(member), member));
        }
    }
}
