package cl.nazca.model.validation;

import cl.nazca.model.Beam;
import cl.nazca.model.Column;
import cl.nazca.model.FrameMember;
import cl.nazca.model.Member;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.Opening;
import cl.nazca.model.Plan;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.model.wording.Key;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/** The rules on the geometry of a plan whose values are all present and in range. */
final class PlanRules {
    private static final double TOLERANCE = Segment.TOLERANCE;

    private final List<Problem> problems = new ArrayList<>();

    private PlanRules() {}

    /** The rules that hold for the plan on any story. */
    static List<Problem> check(Plan plan) {
        PlanRules rules = new PlanRules();
        rules.checkIds(plan);
        plan.getBeams().forEach(beam -> rules.checkLength(beam, line(beam)));
        plan.getWalls().forEach(wall -> rules.checkLength(wall, line(wall)));
        plan.getSlabs().forEach(rules::checkSlab);
        if (rules.problems.isEmpty()) {
            rules.checkOverlaps(plan);
        }
        return rules.problems;
    }

    /** The rules that depend on the story that shows the plan. */
    static List<Problem> checkFit(Story story) {
        PlanRules rules = new PlanRules();
        Plan plan = Buildings.plan(story);
        Place place = Buildings.place(story);
        for (Wall wall : plan.getWalls()) {
            rules.checkOpenings(wall, story.getHeight(), () -> place.member("wall", Buildings.label(wall)));
        }
        return rules.problems;
    }

    private void checkIds(Plan plan) {
        Set<String> ids = new HashSet<>();
        for (Member member : Buildings.members(plan)) {
            String id = member.getId();
            // Columns and walls share one table of results, so they share their ids too.
            String group = member instanceof Wall ? "Column" : member.eClass().getName();
            if (id == null || id.isBlank()) {
                if (!(member instanceof Slab)) {
                    error(
                            Buildings.place(member),
                            "\"%s\" is missing. Add it.",
                            Key.of(ModelPackage.Literals.MEMBER__ID));
                }
            } else if (!ids.add(group + "/" + id)) {
                error(
                        Buildings.place(member),
                        "this id is used twice in the story. Give each member an id of its own.");
            }
        }
    }

    private void checkLength(Member member, Segment line) {
        if (line.length() <= 2 * TOLERANCE) {
            error(
                    Buildings.place(member),
                    "its ends are %s m apart, which is too short to analyze. Move an end, or delete it.",
                    line.length());
        }
    }

    private void checkSlab(Slab slab) {
        int before = problems.size();
        Region region = Region.of(slab);
        problems.addAll(checkOutline(slab, region.outline()));
        slab.getHoles().forEach(hole -> problems.addAll(checkOutline(hole, new Polygon(hole.getOutline()))));
        for (int i = 0; i < region.holes().size() && problems.size() == before; i++) {
            Polygon hole = region.holes().get(i);
            Place place = Buildings.place(slab.getHoles().get(i));
            if (!region.outline().encloses(hole)) {
                error(place, "it reaches outside its slab. Move it inside, or change the slab's outline.");
            } else if (region.holes().subList(0, i).stream().anyMatch(hole::overlaps)) {
                error(place, "it overlaps another hole. Draw the two as one.");
            }
        }
        if (problems.size() == before && region.area() < TOLERANCE * TOLERANCE) {
            error(Buildings.place(slab), "its holes leave nothing of it. Make them smaller, or delete the slab.");
        }
    }

    static List<Problem> checkOutline(EObject owner, Polygon outline) {
        Optional<Point> crossing = outline.corners().size() < 3 ? Optional.empty() : outline.selfCrossing();
        if (crossing.isPresent()) {
            return List.of(Problem.error(
                    Buildings.place(owner),
                    "its outline crosses itself at %s. List the corners in order around it.",
                    crossing.get()));
        }
        return outline.area() < TOLERANCE * TOLERANCE
                ? List.of(Problem.error(
                        Buildings.place(owner),
                        "its outline has no area. Give three or more corners that are not in line."))
                : List.of();
    }

    private void checkOpenings(Wall wall, double height, Supplier<Place> place) {
        double length = line(wall).length();
        List<Opening> openings = wall.getOpenings();
        for (int i = 0; i < openings.size(); i++) {
            Opening opening = openings.get(i);
            int number = i + 1;
            Supplier<Place> at = () -> place.get().part(Texts.later("opening #%s", number));
            if (opening.getOffset() + opening.getWidth() > length + TOLERANCE) {
                error(
                        at.get(),
                        "it ends at %s m along a wall of %s m. Reduce its offset or width.",
                        opening.getOffset() + opening.getWidth(),
                        length);
            }
            if (opening.getSill() + opening.getHeight() > height + TOLERANCE) {
                error(
                        at.get(),
                        "its top is at %s m in a story of %s m. Reduce its sill or height.",
                        opening.getSill() + opening.getHeight(),
                        height);
            }
            if (Math.min(opening.getWidth(), opening.getHeight()) <= 2 * TOLERANCE) {
                error(
                        at.get(),
                        "it is too small to analyze. Make it more than %s m wide and high, or delete it.",
                        2 * TOLERANCE);
            }
            for (int j = 0; j < i; j++) {
                Opening other = openings.get(j);
                if (overlap(opening.getOffset(), opening.getWidth(), other.getOffset(), other.getWidth())
                        && overlap(opening.getSill(), opening.getHeight(), other.getSill(), other.getHeight())) {
                    error(at.get(), "it overlaps opening #%s. Move it, or draw the two side by side.", j + 1);
                    break;
                }
            }
        }
    }

    private static boolean overlap(double start, double size, double otherStart, double otherSize) {
        return Math.min(start + size, otherStart + otherSize) - Math.max(start, otherStart) > TOLERANCE;
    }

    private void checkOverlaps(Plan plan) {
        checkPairs(plan.getColumns(), Column::getAt, (a, b) -> a.distance(b) <= TOLERANCE);
        checkPairs(plan.getBeams(), PlanRules::line, (a, b) -> a.overlap(b) > 2 * TOLERANCE);
        checkPairs(plan.getWalls(), PlanRules::line, (a, b) -> a.overlap(b) > 2 * TOLERANCE);
        checkPairs(
                plan.getBraces(),
                brace -> new Segment(brace.getFrom(), brace.getTo()),
                (a, b) -> a.from().distance(b.from()) <= TOLERANCE && a.to().distance(b.to()) <= TOLERANCE);
        checkPairs(plan.getSlabs(), Region::of, Region::overlaps);
    }

    /** Sweeps the plan from left to right, so that only neighbours are compared. */
    private <M extends Member, S> void checkPairs(List<M> members, Function<M, S> shape, BiPredicate<S, S> overlap) {
        List<S> shapes = members.stream().map(shape).toList();
        List<Extent> extents = members.stream().map(Extent::of).toList();
        int[] order = IntStream.range(0, members.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> extents.get(i).left()))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] overlapped = IntStream.range(0, order.length).toArray();
        for (int a = 0; a < order.length; a++) {
            Extent extent = extents.get(order[a]);
            for (int b = a + 1; b < order.length && extents.get(order[b]).left() <= extent.right() + TOLERANCE; b++) {
                int earlier = Math.min(order[a], order[b]);
                int later = Math.max(order[a], order[b]);
                if (earlier < overlapped[later]
                        && extent.touches(extents.get(order[b]))
                        && shareHeights(members.get(later), members.get(earlier))
                        && overlap.test(shapes.get(later), shapes.get(earlier))) {
                    overlapped[later] = earlier;
                }
            }
        }
        for (int i = 0; i < order.length; i++) {
            if (overlapped[i] < i) {
                problems.add(Problem.warning(
                        Buildings.place(members.get(i)),
                        "it overlaps %s, and both count in full. Remove the overlap unless that is meant.",
                        Buildings.label(members.get(overlapped[i]))));
            }
        }
    }

    /** Whether two members of one kind may overlap in height, in a story as high as the one that holds their plan. */
    private static boolean shareHeights(Member first, Member second) {
        double height = ((Story) first.eContainer().eContainer()).getHeight();
        if (first instanceof Wall a && second instanceof Wall b) {
            return height - Math.max(a.getFootRise(), b.getFootRise()) - Math.max(a.getTopDrop(), b.getTopDrop())
                    > TOLERANCE;
        }
        if (first instanceof Column a && second instanceof Column b) {
            return height + Math.min(a.getEndRise(), b.getEndRise()) - Math.max(a.getStartRise(), b.getStartRise())
                    > TOLERANCE;
        }
        if (first instanceof FrameMember a && second instanceof FrameMember b) {
            return Math.abs(a.getStartRise() - b.getStartRise()) + Math.abs(a.getEndRise() - b.getEndRise())
                    <= TOLERANCE;
        }
        return first instanceof Slab a && second instanceof Slab b && Math.abs(a.getRise() - b.getRise()) <= TOLERANCE;
    }

    private static Segment line(Beam beam) {
        return new Segment(beam.getFrom(), beam.getTo());
    }

    private static Segment line(Wall wall) {
        return new Segment(wall.getFrom(), wall.getTo());
    }

    private void error(Place place, String pattern, Object... arguments) {
        problems.add(Problem.error(place, pattern, arguments));
    }
}
