package cl.nazca.model.validation;

import cl.nazca.model.AreaLoad;
import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.Diaphragm;
import cl.nazca.model.DiaphragmPart;
import cl.nazca.model.EndZones;
import cl.nazca.model.FrameMember;
import cl.nazca.model.LineLoad;
import cl.nazca.model.Member;
import cl.nazca.model.PlacedLoad;
import cl.nazca.model.Plan;
import cl.nazca.model.Releases;
import cl.nazca.model.Slab;
import cl.nazca.model.SlabBending;
import cl.nazca.model.Story;
import cl.nazca.model.Support;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** The rules on the heights, releases, supports, loads and diaphragms of a story. */
final class StoryRules {
    private static final double TOLERANCE = Segment.TOLERANCE;

    private final Story story;
    private final Placement placement;
    private final double roof;
    private final List<Problem> problems = new ArrayList<>();

    private StoryRules(Story story, double roof) {
        this.story = story;
        this.placement = Placement.of(story);
        this.roof = roof;
    }

    static List<Problem> check(Building building, Story story) {
        StoryRules rules = new StoryRules(
                story,
                building.getStories().stream().mapToDouble(Story::getHeight).sum());
        Plan plan = Buildings.plan(story);
        plan.getColumns()
                .forEach(column -> rules.check(column, building.getStories().indexOf(story) + 1));
        plan.getBeams().forEach(beam -> rules.checkFrame(beam, "beam", beam.getEndZones()));
        plan.getBraces().forEach(rules::check);
        plan.getWalls().forEach(rules::check);
        plan.getSlabs().forEach(rules::check);
        story.getSupports().forEach(rules::check);
        story.getLoads().forEach(rules::check);
        rules.checkDiaphragms(plan);
        return rules.problems;
    }

    private void check(Column column, int stories) {
        if (column.getStories() > stories) {
            error(
                    place("column", column),
                    "it runs through %s stories, which takes it below the first. Give fewer.",
                    column.getStories());
        }
        checkFrame(column, "column", column.getEndZones());
    }

    private void check(Brace brace) {
        checkFrame(brace, "brace", null);
        if (!brace.isContinuous()
                && Stream.of(
                                brace.getStartOffset(),
                                brace.getEndOffset(),
                                brace.getStartReleases(),
                                brace.getEndReleases())
                        .anyMatch(Objects::nonNull)) {
            error(
                    place("brace", brace),
                    "a pinned brace has no offsets or releases. Make it continuous, or remove them.");
        }
    }

    private void checkFrame(FrameMember member, String kind, @Nullable EndZones zones) {
        Place place = place(kind, member);
        Placement.Span span = placement.span(member);
        double rise = span.end() - span.start();
        double length = Math.hypot(Placement.line(member).length(), rise);
        checkHeights(place, DoubleStream.of(span.start(), span.end()));
        if (!(member instanceof Beam) && rise <= 2 * TOLERANCE) {
            error(place, "its top is not above its foot. Change how far its ends rise, or delete it.");
        } else if (zones != null && length > 2 * TOLERANCE && zones.getStart() + zones.getEnd() >= length) {
            error(
                    place,
                    "its end zones add up to %s m of its %s m. Shorten them.",
                    zones.getStart() + zones.getEnd(),
                    length);
        }
        Releases start = member.getStartReleases();
        Releases end = member.getEndReleases();
        if (start != null && end != null && isMechanism(start, end)) {
            error(
                    place,
                    "its releases let it move by itself. Keep the axial force, each shear and the torsion at one end at least, and the shear at both ends where both are hinged.");
        }
        if (member instanceof Beam beam
                && beam.getLoads().stream().anyMatch(load -> load.getStart() >= load.getEnd())) {
            error(
                    place,
                    "one of its loads does not end after its start. Give both as shares of the length, from 0 to 1.");
        }
    }

    private static boolean isMechanism(Releases start, Releases end) {
        Predicate<Predicate<Releases>> both = free -> free.test(start) && free.test(end);
        return Stream.<Predicate<Releases>>of(
                                Releases::isAxial, Releases::isShear2, Releases::isShear3, Releases::isTorsion)
                        .anyMatch(both)
                || both.test(Releases::isMoment3) && (start.isShear2() || end.isShear2())
                || both.test(Releases::isMoment2) && (start.isShear3() || end.isShear3());
    }

    private void check(Wall wall) {
        if (story.getHeight() - wall.getFootRise() - wall.getTopDrop() <= 2 * TOLERANCE) {
            error(place("wall", wall), "its top is not above its foot. Change how far its ends rise, or delete it.");
        } else if (wall.getFootRise() + wall.getTopDrop() > 0
                && wall.getOpenings().stream()
                        .anyMatch(opening -> opening.getSill() < wall.getFootRise() - TOLERANCE
                                || opening.getSill() + opening.getHeight()
                                        > story.getHeight() - wall.getTopDrop() + TOLERANCE)) {
            error(place("wall", wall), "an opening reaches above or below it. Measure sills from the story's foot.");
        }
    }

    private void check(Slab slab) {
        Place place = place("slab", slab);
        checkHeights(place, slab.getOutline().stream().mapToDouble(corner -> placement.height(slab, corner)));
        if (slab.isSetSubgrade() && slab.getBending() == SlabBending.NONE) {
            error(place, "only a slab that bends can rest on the ground. Let it bend, or remove its subgrade.");
        }
        if (slab.getLoads().stream()
                .anyMatch(load -> load.isSetEndValue() || load.getStart() > 0 || load.getEnd() < 1)) {
            error(
                    place,
                    "a load on a slab is uniform over all of it. Put a load on a part of it among the story's loads.");
        }
    }

    private void check(Support support) {
        checkHeights(Buildings.place(support), DoubleStream.of(placement.foot() + support.getRise()));
    }

    private void check(PlacedLoad load) {
        checkHeights(Buildings.place(load), DoubleStream.of(placement.floor() + load.getRise()));
        if (load instanceof AreaLoad area) {
            problems.addAll(PlanRules.checkOutline(area, new Polygon(area.getOutline())));
        } else if (load instanceof LineLoad line && line.getFrom().distance(line.getTo()) <= TOLERANCE) {
            error(Buildings.place(load), "its ends are one point. Move an end, or make it a point load.");
        }
    }

    private void checkDiaphragms(Plan plan) {
        if (!Buildings.isOneRigidFloor(story) && story.getMass() != null) {
            error(
                    Buildings.place(story),
                    "only a floor that is one rigid diaphragm can have a given mass. Make it one, or remove the mass.");
        }
        if (story.getDiaphragm() == Diaphragm.SEMI_RIGID
                && story.getDiaphragms().isEmpty()
                && plan.getSlabs().isEmpty()) {
            problems.add(Problem.warning(
                    Buildings.place(story),
                    "its diaphragm is semi-rigid but it has no slab, so nothing ties its joints. Add a slab."));
        }
        Map<String, Slab> slabs = new HashMap<>();
        plan.getSlabs().forEach(slab -> slabs.put(slab.getId(), slab));
        Set<String> taken = new HashSet<>();
        Set<String> ids = new HashSet<>();
        for (DiaphragmPart part : story.getDiaphragms()) {
            Place place = Buildings.place(part);
            if (!ids.add(part.getId())) {
                error(place, "this id is used twice. Give each one an id of its own.");
            }
            for (String id : part.getSlabs()) {
                Slab slab = slabs.get(id);
                if (slab == null || Math.abs(slab.getRise()) > TOLERANCE || slab.getSlope() != 0) {
                    error(
                            place,
                            "no slab on this floor has the id \"%s\". Correct it, or remove it from the list.",
                            id);
                } else if (!taken.add(id)) {
                    error(place, "slab %s is listed twice. Keep it in one diaphragm.", id);
                }
            }
        }
    }

    private void checkHeights(Place place, DoubleStream heights) {
        heights.filter(z -> z < -TOLERANCE || z > roof + TOLERANCE)
                .findFirst()
                .ifPresent(z -> error(
                        place,
                        "it reaches a height of %s m, outside the stories, which go from 0 to %s m. Add a story for it.",
                        z,
                        roof));
    }

    private Place place(String kind, Member member) {
        return Buildings.place(story).member(kind, Buildings.label(member));
    }

    private void error(Place place, String pattern, Object... arguments) {
        problems.add(Problem.error(place, pattern, arguments));
    }
}
