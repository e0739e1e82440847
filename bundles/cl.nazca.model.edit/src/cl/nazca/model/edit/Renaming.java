package cl.nazca.model.edit;

import cl.nazca.model.Building;
import cl.nazca.model.DiaphragmPart;
import cl.nazca.model.Member;
import cl.nazca.model.Plan;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.WallSection;
import cl.nazca.model.base.Buildings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Makes the diaphragms and wall sections that name a slab, a wall or a pier follow a change of that name. */
final class Renaming {
    private final Building building;
    private final Map<Plan, Names> plans = new HashMap<>();

    /** The members of a plan by the names that they had. */
    private record Names(
            Map<String, List<Member>> slabs, Map<String, List<Member>> walls, Map<String, List<Member>> piers) {
        static Names of(Plan plan) {
            return new Names(
                    grouped(plan.getSlabs(), Member::getId),
                    grouped(plan.getWalls(), Member::getId),
                    grouped(plan.getWalls(), Renaming::pier));
        }
    }

    private Renaming(Building building) {
        this.building = building;
        naming().forEach(story -> plans.computeIfAbsent(Buildings.plan(story), Names::of));
    }

    /** Makes a change, and then mends what it left naming nothing. A name that some member still has stays. */
    static void following(Building building, Runnable change) {
        Renaming before = new Renaming(building);
        change.run();
        Renaming after = new Renaming(building);
        for (Story story : building.getStories()) {
            Names old = before.plans.get(Buildings.plan(story));
            Names now = after.plans.get(Buildings.plan(story));
            if (old != null && now != null && !old.equals(now)) {
                story.getDiaphragms().forEach(part -> follow(part, old, now));
                building.getWallSections().stream()
                        .filter(section -> section.getStory() == story)
                        .forEach(section -> follow(section, old, now));
            }
        }
    }

    private static void follow(DiaphragmPart part, Names old, Names now) {
        for (String id : List.copyOf(part.getSlabs())) {
            if (!now.slabs.containsKey(id)) {
                renamed(old.slabs.getOrDefault(id, List.of()), Member::getId)
                        .filter(name -> !part.getSlabs().contains(name))
                        .ifPresent(name -> part.getSlabs().set(part.getSlabs().indexOf(id), name));
            }
        }
    }

    private static void follow(WallSection section, Names old, Names now) {
        String name = section.getPier();
        if (!now.walls.containsKey(name) && !now.piers.containsKey(name)) {
            renamed(old.piers.getOrDefault(name, List.of()), Renaming::pier)
                    .or(() -> renamed(old.walls.getOrDefault(name, List.of()), Member::getId))
                    .ifPresent(section::setPier);
        }
    }

    /** The one name that some members now share, if they are all still in a plan. */
    private static Optional<String> renamed(List<Member> members, Function<Member, String> name) {
        Set<String> names = grouped(members, name).keySet();
        return names.size() == 1 && members.stream().allMatch(member -> member.eContainer() != null)
                ? names.stream().findFirst().filter(shared -> !shared.isBlank())
                : Optional.empty();
    }

    private Set<Story> naming() {
        Set<Story> stories = new HashSet<>();
        building.getStories().stream()
                .filter(story -> !story.getDiaphragms().isEmpty())
                .forEach(stories::add);
        building.getWallSections().stream()
                .filter(section -> section.getStory() != null)
                .forEach(section -> stories.add(section.getStory()));
        return stories;
    }

    private static Map<String, List<Member>> grouped(List<? extends Member> members, Function<Member, String> name) {
        Map<String, List<Member>> groups = new HashMap<>();
        for (Member member : members) {
            groups.computeIfAbsent(Optional.of(member).map(name).orElse(""), key -> new ArrayList<>())
                    .add(member);
        }
        return groups;
    }

    private static String pier(Member wall) {
        return ((Wall) wall).getPier();
    }
}
