package cl.nazca.report.space;

import cl.nazca.model.Building;
import cl.nazca.model.Diaphragm;
import cl.nazca.model.Footing;
import cl.nazca.model.Member;
import cl.nazca.model.Plan;
import cl.nazca.model.Section;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shape of a building at one moment. It may be made of an unfinished building.
 *
 * @param levels the foot of the first story, and then the floor of each story
 * @param omitted how many members have no body, for want of a place, a size or a story's height
 */
public record Scene(List<Solid> solids, List<Level> levels, List<Grid> grids, int omitted) {
    /**
     * A floor, with the name of the story under it. The foot of the first story has an empty name.
     *
     * @param base whether it is the base level, which lies above any basements
     */
    public record Level(String name, boolean base, double z) {}

    /** A grid line. */
    public record Grid(String name, Segment line) {}

    /** What decides the bodies of a story's members. Only a column through several stories makes its foot matter. */
    private record Layout(Plan plan, double height, double foot, boolean flexible) {}

    public static Scene of(Building building) {
        List<Solid> solids = new ArrayList<>();
        List<Level> levels = new ArrayList<>(
                List.of(new Level("", Buildings.settings(building).getBaseLevel() == null, 0)));
        Map<Section, Silhouette> sections = new HashMap<>();
        Map<Layout, List<Solid>> made = new HashMap<>();
        int omitted = 0;
        for (Story story : building.getStories()) {
            int number = levels.size() - 1;
            Placement placement = Placement.of(story);
            double foot = placement.foot();
            if (!(story.getHeight() >= 0 && placement.floor() < 1e6)) {
                omitted += building.getStories().stream()
                        .skip(number)
                        .mapToInt(rest -> Buildings.plan(rest).eContents().size())
                        .sum();
                break;
            }
            Plan plan = Buildings.plan(story);
            List<Member> members = Buildings.members(plan);
            boolean flexible = story.getDiaphragm() != Diaphragm.RIGID
                    || !story.getDiaphragms().isEmpty();
            Bodies bodies = new Bodies(sections, placement, flexible);
            boolean through = plan.getColumns().stream().anyMatch(column -> column.getStories() > 1);
            List<Solid> own = made.computeIfAbsent(
                    new Layout(plan, story.getHeight(), through ? foot : 0, flexible),
                    key -> members.stream()
                            .flatMap(member -> bodies.of(member).stream())
                            .toList());
            boolean basement = number
                    <= building.getStories()
                            .indexOf(Buildings.settings(building).getBaseLevel());
            Stream.concat(
                            own.stream(),
                            story.getSupports().stream().flatMap(support -> Bodies.support(support).stream()))
                    .forEach(solid -> solids.add(solid.in(number, foot, basement)));
            omitted += members.size() - own.size();
            levels.add(new Level(
                    Objects.requireNonNullElse(story.getId(), "#" + (number + 1)),
                    story == Buildings.settings(building).getBaseLevel(),
                    placement.floor()));
        }
        double lowest = building.getFootings().isEmpty()
                ? 0
                : solids.stream()
                        .filter(solid -> solid.kind != Solid.Kind.SUPPORT)
                        .mapToDouble(solid ->
                                Math.min(solid.corner(0).z(), solid.corner(1).z()))
                        .min()
                        .orElse(0);
        for (Footing footing : building.getFootings()) {
            Optional<Solid> body = Bodies.footing(
                    footing,
                    footing.getStory() == null
                            ? lowest
                            : Placement.of(footing.getStory()).foot());
            body.ifPresent(solids::add);
            omitted += body.isPresent() ? 0 : 1;
        }
        List<Grid> grids = building.getGrids().stream()
                .filter(grid -> grid.getFrom() != null && grid.getTo() != null)
                .map(grid -> new Grid(
                        Objects.requireNonNullElse(grid.getId(), ""), new Segment(grid.getFrom(), grid.getTo())))
                .filter(grid ->
                        grid.line().length() > Segment.TOLERANCE && grid.line().length() < 1e6)
                .toList();
        return new Scene(solids, levels, grids, omitted);
    }

    /** The same scene with some of its solids. */
    public Scene only(Predicate<Solid> kept) {
        return new Scene(solids.stream().filter(kept).toList(), levels, grids, omitted);
    }

    /** The corners of every solid. */
    public Stream<Xyz> corners() {
        return solids.stream()
                .flatMap(solid -> IntStream.range(0, solid.prism.size()).mapToObj(solid::corner));
    }

    /** The ends of the grid lines, on the base. */
    public Stream<Xyz> gridEnds() {
        return grids.stream()
                .flatMap(grid -> Stream.of(
                        Xyz.of(grid.line().from(), 0), Xyz.of(grid.line().to(), 0)));
    }
}
