package cl.nazca.model.validation;

import cl.nazca.model.AreaLoad;
import cl.nazca.model.Building;
import cl.nazca.model.Plan;
import cl.nazca.model.Settings;
import cl.nazca.model.Slab;
import cl.nazca.model.SlabBending;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Region;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Holds a building to the {@link Limit}s, before anything that grows faster than its size is done with it. */
final class SizeRules {
    private final List<Problem> problems = new ArrayList<>();

    private SizeRules() {}

    /** The building may be unfinished. Only the first limit that it passes is told. */
    static List<Problem> check(Building building) {
        SizeRules rules = new SizeRules();
        rules.require(Limit.STORIES, building.getStories().size(), building);
        if (rules.problems.isEmpty()) {
            building.getStories().forEach(rules::check);
            rules.require(
                    Limit.MEMBERS,
                    building.getStories().stream()
                            .mapToLong(story -> members(Buildings.plan(story)))
                            .sum(),
                    building);
        }
        return rules.problems;
    }

    /** Refuses a mesh size that is given, where the areas alone show that it makes too many nodes. */
    static List<Problem> checkMesh(Building building) {
        Settings settings = Buildings.settings(building);
        double common = settings.isSetMesh() ? settings.getMesh() : Double.POSITIVE_INFINITY;
        double nodes = 0;
        for (Story story : building.getStories()) {
            Plan plan = Buildings.plan(story);
            for (Wall wall : plan.getWalls()) {
                double height = story.getHeight() - wall.getFootRise() - wall.getTopDrop();
                double area = wall.getFrom().distance(wall.getTo()) * height
                        - wall.getOpenings().stream()
                                .mapToDouble(opening -> opening.getWidth() * opening.getHeight())
                                .sum();
                nodes += area / Math.pow(wall.isSetMesh() ? wall.getMesh() : common, 2);
            }
            for (Slab slab : plan.getSlabs()) {
                if (slab.getBending() != SlabBending.NONE) {
                    nodes += Region.of(slab).area() / Math.pow(slab.isSetMesh() ? slab.getMesh() : common, 2);
                }
            }
        }
        return nodes > Limit.NODES.most() ? List.of(Limit.NODES.passed(Place.BUILDING)) : List.of();
    }

    private void check(Story story) {
        Plan plan = story.getPlan();
        if (plan != null) {
            require(Limit.PLAN_MEMBERS, members(plan), story);
            plan.getWalls()
                    .forEach(wall -> require(Limit.OPENINGS, wall.getOpenings().size(), wall));
            for (Slab slab : plan.getSlabs()) {
                long inner = slab.getHoles().stream()
                        .mapToLong(hole -> Math.max(1, hole.getOutline().size()))
                        .sum();
                require(Limit.CORNERS, slab.getOutline().size() + inner, slab);
            }
        }
        story.getLoads().forEach(load -> {
            if (load instanceof AreaLoad area) {
                require(Limit.CORNERS, area.getOutline().size(), load);
            }
        });
    }

    private static int members(Plan plan) {
        return plan.eContents().size();
    }

    private void require(Limit limit, long count, EObject object) {
        if (count > limit.most() && problems.isEmpty()) {
            problems.add(limit.passed(Buildings.place(object)));
        }
    }
}
