package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.ShellRigidity;
import cl.nazca.model.AreaLoad;
import cl.nazca.model.Building;
import cl.nazca.model.DiaphragmPart;
import cl.nazca.model.LineLoad;
import cl.nazca.model.MassSource;
import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Opening;
import cl.nazca.model.PlacedLoad;
import cl.nazca.model.Plan;
import cl.nazca.model.PointLoad;
import cl.nazca.model.Settings;
import cl.nazca.model.Slab;
import cl.nazca.model.SlabBending;
import cl.nazca.model.Story;
import cl.nazca.model.Support;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Takes the structure out of a valid building. */
public final class Snapshot {
    /** The size of the pieces of a load that belongs to no member, in metres. */
    private static final double PIECE = 0.25;

    private final Building building;
    private final double mesh;
    private final MassSource source;
    private final Patterns patterns;
    private final Elevations elevations;
    private final List<Lump> lumps = new ArrayList<>();
    private final List<PointForce> forces = new ArrayList<>();
    private final List<SupportSpec> supports = new ArrayList<>();

    private Snapshot(Building building) {
        this.building = building;
        Settings settings = Buildings.settings(building);
        mesh = settings.isSetMesh() ? settings.getMesh() : defaultMesh(building);
        source = Objects.requireNonNullElseGet(building.getMassSource(), ModelFactory.eINSTANCE::createMassSource);
        patterns = new Patterns(building, source);
        elevations = new Elevations(building.getStories());
    }

    public static Structure of(Building building) {
        return new Snapshot(building).structure();
    }

    private Structure structure() {
        Frames frames = new Frames(patterns, elevations, source, lumps);
        List<StorySpec> drawn = new ArrayList<>();
        building.getStories().forEach(story -> drawn.add(story(story, drawn.size(), frames)));
        Map<Integer, List<ColumnSpec>> columns = drawn.stream()
                .flatMap(story -> story.columns().stream())
                .collect(Collectors.groupingBy(column -> column.frame().name().story()));
        List<StorySpec> stories = new ArrayList<>();
        for (int i = 0; i < drawn.size(); i++) {
            Story story = building.getStories().get(i);
            List<WallSpec> walls = new ArrayList<>();
            for (Wall wall : Buildings.plan(story).getWalls()) {
                walls.add(wall(wall, new Name(i, story.getId(), "wall", wall.getId()), Placement.of(story)));
            }
            stories.add(drawn.get(i)
                    .with(columns.getOrDefault(i, List.of()), drawn.get(i).beams(), List.copyOf(walls)));
        }
        Settings settings = Buildings.settings(building);
        return new Structure(
                List.copyOf(stories),
                mesh,
                building.getStories().indexOf(settings.getBaseLevel()) + 1,
                settings.getBaseFixity(),
                List.copyOf(supports),
                new Structure.Loading(patterns.all(), List.copyOf(forces), List.copyOf(lumps), source.isLumped()));
    }

    /** One metre, or less where stories are low, so that a small structure is meshed as well as a large one. */
    private static double defaultMesh(Building building) {
        double[] heights = building.getStories().stream()
                .mapToDouble(Story::getHeight)
                .sorted()
                .toArray();
        return Math.min(1, 0.4 * heights[heights.length / 2]);
    }

    /** A story but for its walls, whose openings wait until every other height is known. */
    private StorySpec story(Story story, int index, Frames frames) {
        Plan plan = Buildings.plan(story);
        Placement placement = Placement.of(story);
        BiFunction<String, Member, Name> name =
                (kind, member) -> new Name(index, story.getId(), kind, Buildings.label(member));
        for (Wall wall : plan.getWalls()) {
            elevations.snap(placement.span(wall).start());
            elevations.snap(placement.span(wall).end());
        }
        for (int i = 0; i < story.getSupports().size(); i++) {
            support(story.getSupports().get(i), new Name(index, story.getId(), "support", "#" + (i + 1)));
        }
        for (int i = 0; i < story.getLoads().size(); i++) {
            load(story.getLoads().get(i), new Name(index, story.getId(), "load", "#" + (i + 1)));
        }
        return new StorySpec(
                story.getId(),
                elevations.level(index),
                elevations.level(index + 1),
                Buildings.isOneRigidFloor(story),
                story.getDiaphragms().stream().map(part -> part(part, plan)).toList(),
                plan.getColumns().stream()
                        .flatMap(column -> frames.column(column, name.apply("column", column), placement).stream())
                        .toList(),
                plan.getBeams().stream()
                        .map(beam -> frames.beam(beam, name.apply("beam", beam), placement))
                        .toList(),
                plan.getBraces().stream()
                        .map(brace -> frames.brace(brace, name.apply("brace", brace), placement))
                        .toList(),
                List.of(),
                plan.getSlabs().stream()
                        .map(slab -> slab(slab, name.apply("slab", slab), story, placement))
                        .toList(),
                Optional.ofNullable(story.getMass())
                        .map(mass -> new Inertia(
                                mass.getWeight(), mass.getCenter(), mass.getGyration() * mass.getGyration())));
    }

    private static PartSpec part(DiaphragmPart part, Plan plan) {
        return new PartSpec(
                part.getId(),
                part.isRigid(),
                plan.getSlabs().stream()
                        .filter(slab -> part.getSlabs().contains(slab.getId()))
                        .map(Region::of)
                        .toList(),
                List.copyOf(part.getJoints()));
    }

    private WallSpec wall(Wall wall, Name name, Placement placement) {
        Segment line = new Segment(wall.getFrom(), wall.getTo());
        double foot = elevations.near(placement.span(wall).start());
        double top = elevations.near(placement.span(wall).end());
        List<WallSpec.Gap> openings = new ArrayList<>();
        for (Opening opening : wall.getOpenings()) {
            openings.add(new WallSpec.Gap(
                    new Segment(
                            line.at(opening.getOffset()),
                            line.at(Math.min(line.length(), opening.getOffset() + opening.getWidth()))),
                    Math.max(foot, elevations.near(placement.foot() + opening.getSill())),
                    Math.min(top, elevations.near(placement.foot() + opening.getSill() + opening.getHeight()))));
        }
        return new WallSpec(
                name,
                line,
                line,
                foot,
                top,
                wall.getThickness(),
                Sections.rigidity(wall),
                List.copyOf(openings),
                patterns.selfWeight(Sections.weight(wall)),
                Sections.kind(wall.getMaterial()),
                wall.isSetMesh() ? OptionalDouble.of(wall.getMesh()) : OptionalDouble.empty(),
                text(wall.getPier()),
                text(wall.getSpandrel()));
    }

    private SlabSpec slab(Slab slab, Name name, Story story, Placement placement) {
        slab.getOutline().forEach(corner -> elevations.snap(placement.height(slab, corner)));
        double z = elevations.near(placement.floor() + slab.getRise());
        boolean tied = slab.getSlope() == 0
                && z == placement.floor()
                && (Buildings.isOneRigidFloor(story)
                        || story.getDiaphragms().stream()
                                .anyMatch(part ->
                                        part.isRigid() && part.getSlabs().contains(slab.getId())));
        ShellRigidity rigidity = Sections.rigidity(slab);
        Intensity weight = patterns.selfWeight(Sections.weight(slab))
                .plus(patterns.on(slab))
                .times(Math.hypot(1, slab.getSlope()));
        checkWeight(name, weight.seismic());
        return new SlabSpec(
                name,
                Region.of(slab),
                z,
                slab.getSlope(),
                switch (slab.getBending()) {
                    case NONE -> Sections.membrane(rigidity);
                    case THIN -> rigidity.thin();
                    case THICK -> rigidity;
                },
                slab.getBending() != SlabBending.NONE,
                tied,
                Point.direction(slab.getAngle()),
                slab.isSetMesh() ? slab.getMesh() : mesh,
                weight,
                slab.isOneWay(),
                slab.getSubgrade());
    }

    private void support(Support support, Name name) {
        boolean[] held = {support.isUx(), support.isUy(), support.isUz(), support.isRx(), support.isRy(), support.isRz()
        };
        supports.add(new SupportSpec(
                name,
                new Segment(support.getAt(), Objects.requireNonNullElse(support.getTo(), support.getAt())),
                elevations.snap(elevations.level(name.story()) + support.getRise()),
                Stream.of(Freedom.values())
                        .filter(freedom -> held[freedom.ordinal()])
                        .collect(Collectors.toUnmodifiableSet()),
                List.of(
                        support.getKx(),
                        support.getKy(),
                        support.getKz(),
                        support.getKrx(),
                        support.getKry(),
                        support.getKrz()),
                Point.direction(support.getAngle())));
    }

    private void load(PlacedLoad load, Name name) {
        double z = elevations.snap(elevations.level(name.story() + 1) + load.getRise());
        List<Point> points;
        double total;
        if (load instanceof LineLoad strip) {
            Segment line = new Segment(strip.getFrom(), strip.getTo());
            int count = (int) Math.min(400, Math.max(8, Math.ceil(line.length() / PIECE)));
            points = IntStream.range(0, count)
                    .mapToObj(i -> line.at((i + 0.5) * line.length() / count))
                    .toList();
            total = strip.getValue() * line.length();
        } else if (load instanceof AreaLoad patch) {
            Region region = new Region(new Polygon(patch.getOutline()), List.of());
            points = Sampling.of(region, 2 * PIECE);
            total = patch.getValue() * region.area();
        } else {
            points = List.of(((PointLoad) load).getAt());
            total = ((PointLoad) load).getValue();
        }
        Intensity piece = patterns.of(load.getPattern(), total / points.size());
        checkWeight(name, piece.seismic());
        for (Point point : points) {
            forces.add(new PointForce(name, point, z, piece));
            lumps.add(Lump.at(name.story(), point, z, piece.seismic()));
        }
    }

    static void checkWeight(Name name, double weight) {
        if (weight < 0) {
            throw new InputException(
                    name.place(),
                    "its loads in the mass source point up and outweigh it. Give downward loads as positive.");
        }
    }

    static String text(@Nullable String label) {
        return label == null ? "" : label.strip();
    }
}
