package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.GridLine;
import cl.nazca.model.Material;
import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Plan;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Phrase;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Ids;
import cl.nazca.model.edit.Motion;
import cl.nazca.model.edit.StoryEdits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The grid lines, walls and columns that the layers of a drawing give. They are in no building until they are added. */
public final class Tracing {
    /** The shortest wall, in metres. */
    private static final double SHORTEST = 0.1;

    private final List<Layer> layers;
    private final Rules rules;
    private final Tally tally = new Tally();
    private final List<GridLine> grids;
    private final List<Column> columns;
    private final List<Wall> walls;

    /**
     * @param layers in metres, and in their place on the plan
     * @param story the one that they are for. What it has already is left out.
     * @throws InputException if the chosen layers hold too much
     */
    public Tracing(List<Layer> layers, Rules rules, Story story) {
        this.layers = layers;
        this.rules = rules;
        Limit.CONVERTED.check(
                layers(role -> role != Role.NONE)
                        .flatMap(layer -> layer.figures().stream())
                        .mapToDouble(figure -> figure.edges().size())
                        .sum(),
                Place.BUILDING);
        Building building = (Building) story.eContainer();
        Plan plan = Buildings.plan(story);
        List<Segment> oldGrids = lines(building.getGrids(), GridLine::getFrom, GridLine::getTo);
        grids = fresh(
                findGrids(),
                grid -> Box.of(line(grid).axis()),
                oldGrids,
                (grid, near) -> line(grid).isMostlyOn(near));
        Grids.name(grids, Ids.of(building.getGrids()), tally);
        List<Footprint> found = Columns.of(figures(Role.COLUMNS), rules, tally);
        List<Footprint> footprints = !rules.centers()
                ? found
                : Columns.centered(
                        found,
                        Stream.concat(oldGrids.stream(), lines(grids, GridLine::getFrom, GridLine::getTo).stream())
                                .toList(),
                        tally);
        columns = fresh(
                        footprints,
                        Footprint::box,
                        lines(plan.getColumns(), Column::getAt, Column::getAt),
                        (column, near) -> near.stream().map(Segment::from).anyMatch(column::holds))
                .stream()
                .map(Tracing::column)
                .toList();
        walls = fresh(
                        findWalls(footprints),
                        Strip::box,
                        lines(plan.getWalls(), Wall::getFrom, Wall::getTo),
                        Strip::isMostlyOn)
                .stream()
                .map(Tracing::wall)
                .toList();
    }

    /** What was found, to show it. */
    public List<EObject> elements() {
        return Stream.of(grids, walls, columns).<EObject>flatMap(List::stream).toList();
    }

    /** The figures of the chosen layers that became nothing. */
    public List<Figure> left() {
        return tally.left;
    }

    /** How many of each kind were found, as a sentence. */
    public Phrase count() {
        return Texts.later("Grid lines: %s. Walls: %s. Columns: %s.", grids.size(), walls.size(), columns.size());
    }

    /** What was left out or changed, with its count, as sentences. */
    public List<Phrase> remarks() {
        return tally.counts.entrySet().stream()
                .map(count -> count.getKey().words(count.getValue()))
                .toList();
    }

    /** Adds copies of what was found to a story and its building, with what they use and it lacks, and gives the members. */
    public List<Member> addTo(Story story, Material material) {
        Building building = (Building) story.eContainer();
        building.getGrids().addAll(EcoreUtil.copyAll(grids));
        List<Member> members = new ArrayList<>();
        if (walls.isEmpty() && columns.isEmpty()) {
            return members;
        } else if (material.eContainer() == null) {
            building.getMaterials().add(material);
        }
        Collection<Wall> newWalls = EcoreUtil.copyAll(walls);
        newWalls.forEach(wall -> wall.setMaterial(material));
        Sections sections = new Sections(building, material);
        Collection<Column> newColumns = EcoreUtil.copyAll(columns);
        newColumns.forEach(column -> column.setSection(sections.like(column.getSection())));
        members.addAll(newWalls);
        members.addAll(newColumns);
        Plan plan = StoryEdits.plan(story);
        Ids ids = Ids.of(plan);
        members.forEach(member -> member.setId(ids.next(member)));
        plan.getWalls().addAll(newWalls);
        plan.getColumns().addAll(newColumns);
        return members;
    }

    private List<GridLine> findGrids() {
        return Grids.of(
                figures(Role.GRIDS),
                layers(role -> role == Role.GRIDS)
                        .flatMap(layer -> layer.captions().stream())
                        .toList(),
                layers(role -> role == Role.NONE)
                        .filter(layer -> !layer.hidden())
                        .flatMap(layer -> layer.captions().stream())
                        .toList(),
                rules,
                tally);
    }

    /** A wide polyline is a wall by itself, on a layer of pairs too. */
    private List<Strip> findWalls(List<Footprint> footprints) {
        Map<Boolean, List<Strip>> wide = tally.straight(figures(Role.WALL_FACES)).stream()
                .collect(Collectors.partitioningBy(strip -> strip.thickness() >= Pairing.THINNEST));
        Pairing pairing = new Pairing(
                wide.get(false).stream()
                        .map(strip -> new Strip(strip.axis(), 0))
                        .toList(),
                rules.thickest());
        double least = rules.joins() ? Pairing.THINNEST : Double.MIN_VALUE;
        List<Strip> drawn = Stream.of(
                        pairing.walls(), wide.get(true), tally.straight(Doors.without(figures(Role.WALL_AXES), tally)))
                .flatMap(List::stream)
                .map(strip -> new Strip(
                        strip.axis(),
                        strip.thickness() < least
                                ? rules.thickness()
                                : rules.joins() ? Strip.rounded(strip.thickness()) : strip.thickness()))
                .toList();
        List<Strip> joined = rules.joins() ? Joining.of(drawn, footprints, tally) : drawn;
        pairing.tally(Stream.concat(drawn.stream(), joined.stream()).toList(), tally);
        return tally.longerThan(rules.joins() ? SHORTEST : 2 * Segment.TOLERANCE + Strip.SLACK, joined);
    }

    private Stream<Layer> layers(Predicate<Role> chosen) {
        return IntStream.range(0, layers.size())
                .filter(i -> chosen.test(rules.roles().get(i)))
                .mapToObj(layers::get);
    }

    private List<Figure> figures(Role wanted) {
        return layers(role -> role == wanted)
                .flatMap(layer -> layer.figures().stream())
                .toList();
    }

    /** Leaves out what is there already, which is told from the existing lines near it. */
    private <T> List<T> fresh(
            List<T> found, Function<T, Box> bounds, List<Segment> existing, BiPredicate<T, List<Segment>> isThere) {
        Nearby nearby = new Nearby(existing, Box::of);
        List<T> fresh = new ArrayList<>();
        for (T element : found) {
            Box box = bounds.apply(element).grown(Segment.TOLERANCE);
            if (isThere.test(
                    element, nearby.meeting(box).stream().map(existing::get).toList())) {
                tally.note(Remark.EXISTING);
            } else {
                fresh.add(element);
            }
        }
        return fresh;
    }

    private static Strip line(GridLine grid) {
        return new Strip(new Segment(grid.getFrom(), grid.getTo()), 0);
    }

    private static <T> List<Segment> lines(List<T> elements, Function<T, Point> from, Function<T, Point> to) {
        return elements.stream()
                .filter(element -> from.apply(element) != null && to.apply(element) != null)
                .map(element -> new Segment(from.apply(element), to.apply(element)))
                .toList();
    }

    private static Wall wall(Strip strip) {
        Wall wall = ModelFactory.eINSTANCE.createWall();
        wall.setFrom(Motion.tidy(strip.axis().from()));
        wall.setTo(Motion.tidy(strip.axis().to()));
        wall.setThickness(Motion.tidy(strip.thickness()));
        return wall;
    }

    private static Column column(Footprint footprint) {
        Column column = ModelFactory.eINSTANCE.createColumn();
        column.setAt(Motion.tidy(footprint.at()));
        column.setSection(footprint.section());
        double angle = Motion.tidy(Math.rint(1000 * footprint.angle()) / 1000 % 360);
        if (angle != 0) {
            column.setAngle(angle);
        }
        return column;
    }
}
