package cl.nazca.advice;

import cl.nazca.model.Building;
import cl.nazca.model.Plan;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Point;
import java.util.List;

/**
 * Divides the sides of a building's elements by a factor. A member with a mesh of its own keeps one, taken from the
 * elements that it really has: an imported size is often larger than the member, and half of it would change nothing.
 *
 * @param mesh the size that the building was analyzed with
 */
record Refinement(double mesh, double factor) {
    void apply(Building building) {
        Buildings.ownSettings(building).setMesh(mesh / factor);
        for (Story story : building.getStories()) {
            Plan plan = story.getPlan();
            if (plan != null) {
                plan.getWalls().stream().filter(Wall::isSetMesh).forEach(wall -> refine(wall, building, story));
                plan.getSlabs().stream().filter(Slab::isSetMesh).forEach(this::refine);
            }
        }
    }

    private void refine(Wall wall, Building building, Story home) {
        double side = side(wall.getFrom().distance(wall.getTo()), wall.getMesh());
        for (Story story : Buildings.sharing(building, home)) {
            Placement.Span span = Placement.of(story).span(wall);
            side = Math.max(side, side(span.end() - span.start(), wall.getMesh()));
        }
        wall.setMesh(toMillimetres(side / factor));
    }

    private void refine(Slab slab) {
        List<Point> corners = slab.getOutline();
        double extent = corners.stream()
                .flatMapToDouble(corner -> corners.stream().mapToDouble(corner::distance))
                .max()
                .orElseThrow();
        slab.setMesh(toMillimetres(Math.min(slab.getMesh(), extent / Math.sqrt(2)) / factor));
    }

    /** The side of the equal elements along a length. */
    private static double side(double length, double largest) {
        return length / Math.max(1, Math.ceil(length / largest - 0.02));
    }

    private static double toMillimetres(double size) {
        return Math.ceil(1000 * size - 1e-6) / 1000;
    }
}
