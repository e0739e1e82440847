package cl.nazca.ui.start.wizard;

import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.Material;
import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Opening;
import cl.nazca.model.Plan;
import cl.nazca.model.Section;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Point;
import cl.nazca.model.edit.Containers;
import cl.nazca.model.edit.Ids;
import cl.nazca.ui.start.catalog.Grade;
import cl.nazca.ui.start.catalog.GradeChoice;
import cl.nazca.ui.start.catalog.Shape;
import cl.nazca.ui.start.wizard.Grid.Bay;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lays out the typical plan of a scheme on a grid, symmetrically. The sizes are rules of thumb that give the engineer
 * somewhere to start: no code asks for them, and no strength is checked.
 */
final class Framing {
    /** The length of the link of an eccentric brace, as a share of its bay. */
    private static final double LINK = 0.15;

    private final Building building;
    private final Grid grid;
    private final Material main;
    private final Plan plan = ModelFactory.eINSTANCE.createPlan();
    private final Ids ids = new Ids(Stream.empty());
    private final int stories;
    private final double span;
    private final double lowest;

    /** The building has its stories and its main material, and gets the sections and other materials that are used. */
    Framing(Building building, Grid grid) {
        this.building = building;
        this.grid = grid;
        main = building.getMaterials().get(0);
        stories = building.getStories().size();
        span = grid.longestSpan();
        lowest = building.getStories().stream()
                .mapToDouble(Story::getHeight)
                .min()
                .orElseThrow();
    }

    Plan plan(Scheme scheme, double liveLoad) {
        switch (scheme) {
            case CONCRETE_WALLS -> concreteWalls();
            case CONCRETE_FRAMES -> concreteFrames();
            case MIXED_WALLS, CONFINED_MASONRY, REINFORCED_MASONRY -> masonry(scheme);
            case BRACED_WOOD -> wood();
            default -> steel(scheme);
        }
        boolean wood = scheme == Scheme.BRACED_WOOD;
        Slab slab = ModelFactory.eINSTANCE.createSlab();
        slab.getOutline().addAll(grid.corners());
        slab.setMaterial(wood ? main : concrete());
        slab.setThickness(
                wood ? 0.05 : scheme.kind().equals(Grade.STEEL) ? 0.12 : Math.min(0.25, size(span / 40, 0.15, 0.01)));
        slab.setDead(wood ? 0.5 : 1.5);
        slab.setLive(liveLoad);
        add(slab);
        return plan;
    }

    /** Cross walls on every line, walls along the inner lines, and beams around the edge. */
    private void concreteWalls() {
        Set<Point> held = new HashSet<>();
        for (Bay bay : grid.bays()) {
            if (takesConcreteWall(bay)) {
                Wall wall = wall(bay, main, size(0.0125 * stories, 0.2, 0.05));
                if (bay.bays() <= 2) {
                    open(wall, bay);
                }
                held.addAll(List.of(bay.from(), bay.to()));
            } else if (bay.isOnEdge()) {
                beam(bay, section(Shape.RECTANGLE, main, size(span / 12, 0.4, 0.05), 0.2));
            }
        }
        grid.crossings().stream()
                .filter(point -> !held.contains(point))
                .forEach(point -> column(point, concreteColumn(0.4)));
    }

    private boolean takesConcreteWall(Bay bay) {
        boolean corridor = grid.ys().size() > 3;
        return bay.position() % 2 == 0 && (!bay.alongX() || bay.isOnEdge() != corridor);
    }

    private void concreteFrames() {
        double depth = size(span / 10 + 0.02 * Math.min(stories, 20), 0.5, 0.05);
        frames(concreteColumn(depth), section(Shape.RECTANGLE, main, depth, size(depth / 2, 0.3, 0.05)));
    }

    /** It carries 10 kN/m² on each floor at a stress of 8 MPa. */
    private Section concreteColumn(double least) {
        double side = size(Math.sqrt(10 * span * span * stories / 8000), least, 0.05);
        return section(Shape.RECTANGLE, main, side, side);
    }

    /** Walls in every bay, with windows on the edge and doors inside, under a concrete tie beam. */
    private void masonry(Scheme scheme) {
        for (Bay bay : grid.bays()) {
            if (scheme == Scheme.MIXED_WALLS && takesConcreteWall(bay)) {
                wall(bay, concrete(), 0.2);
            } else {
                open(wall(bay, main, stories > 2 ? 0.2 : 0.15), bay);
                beam(bay, section(Shape.RECTANGLE, concrete(), 0.3, 0.2));
            }
        }
        if (scheme != Scheme.REINFORCED_MASONRY) {
            grid.crossings().forEach(point -> column(point, section(Shape.RECTANGLE, concrete(), 0.2, 0.2)));
        }
    }

    private void wood() {
        double post = size(0.02 * span * Math.sqrt(stories), 0.2, 0.05);
        frames(
                section(Shape.RECTANGLE, main, post, post),
                section(Shape.RECTANGLE, main, size(span / 14, 0.25, 0.05), 0.15));
        braces(section(Shape.RECTANGLE, main, post - 0.05, post - 0.05), 0);
    }

    /** Box columns, which serve the frames of both directions alike. */
    private void steel(Scheme scheme) {
        boolean braced = scheme != Scheme.MOMENT_FRAMES;
        double depth = size(braced ? span / 16 : span / 12 + 0.015 * Math.min(stories, 20), 0.3, 0.05);
        double side = size(0.025 * span * Math.sqrt(stories), braced ? 0.25 : depth - 0.1, 0.05);
        frames(
                section(Shape.TUBE, main, side, side, size(side / 25, 0.008, 0.002)),
                section(
                        Shape.I,
                        main,
                        depth,
                        size(depth / 2.5, 0.15, 0.05),
                        size(depth / 30, 0.01, 0.002),
                        size(depth / 60, 0.006, 0.002)));
        if (braced) {
            double tube = size(0.065 * Math.sqrt(stories), 0.15, 0.025);
            braces(
                    section(Shape.TUBE, main, tube, tube, size(tube / 20, 0.006, 0.002)),
                    scheme == Scheme.ECCENTRIC_BRACES ? LINK : 0);
        }
    }

    private void frames(Section columns, Section beams) {
        grid.crossings().forEach(point -> column(point, columns));
        grid.bays().forEach(bay -> beam(bay, beams));
    }

    /** Inverted Vs in every other bay of the edge, whose tops leave a share of the beam between them. */
    private void braces(Section section, double link) {
        for (Bay bay : grid.bays()) {
            if (bay.isOnEdge() && bay.position() % 2 == 0) {
                brace(bay.from(), bay.at(0.5 - link / 2), section);
                brace(bay.to(), bay.at(0.5 + link / 2), section);
            }
        }
    }

    private void brace(Point foot, Point top, Section section) {
        Brace brace = ModelFactory.eINSTANCE.createBrace();
        brace.setFrom(foot);
        brace.setTo(top);
        brace.setSection(section);
        add(brace);
    }

    private void column(Point at, Section section) {
        Column column = ModelFactory.eINSTANCE.createColumn();
        column.setAt(at);
        column.setSection(section);
        add(column);
    }

    private void beam(Bay bay, Section section) {
        Beam beam = ModelFactory.eINSTANCE.createBeam();
        beam.setFrom(bay.from());
        beam.setTo(bay.to());
        beam.setSection(section);
        add(beam);
    }

    private Wall wall(Bay bay, Material material, double thickness) {
        Wall wall = ModelFactory.eINSTANCE.createWall();
        wall.setFrom(bay.from());
        wall.setTo(bay.to());
        wall.setMaterial(material);
        wall.setThickness(thickness);
        add(wall);
        return wall;
    }

    /** A window on the edge of the building, or a door inside it, where the wall has room for one. */
    private void open(Wall wall, Bay bay) {
        if (bay.length() >= 3 && lowest >= 2.3) {
            double width = bay.isOnEdge() ? size(bay.length() / 4, 1, 0.5) : 1;
            Opening opening = ModelFactory.eINSTANCE.createOpening();
            opening.setOffset(Math.rint((bay.length() - width) * 500) / 1000);
            opening.setWidth(width);
            opening.setSill(bay.isOnEdge() ? 1 : 0);
            opening.setHeight(bay.isOnEdge() ? 1 : 2);
            wall.getOpenings().add(opening);
        }
    }

    private void add(Member member) {
        member.setId(ids.next(member));
        Containers.add(plan, member);
    }

    private Material concrete() {
        if (building.getMaterials().stream()
                .noneMatch(material -> material.getKind().equals(Grade.CONCRETE))) {
            building.getMaterials().add(GradeChoice.usualConcrete());
        }
        return building.getMaterials().get(building.getMaterials().size() - 1);
    }

    private Section section(Shape shape, Material material, double... sizes) {
        Section wanted = shape.section(material, sizes);
        return building.getSections().stream()
                .filter(section -> section.getId().equals(wanted.getId()))
                .findFirst()
                .orElseGet(() -> {
                    building.getSections().add(wanted);
                    return wanted;
                });
    }

    /** A size that is at least some value, rounded up to a step. */
    private static double size(double wanted, double least, double step) {
        return Math.rint(Math.ceil(Math.max(wanted, least) / step - 1e-6) * step * 1000) / 1000;
    }
}
