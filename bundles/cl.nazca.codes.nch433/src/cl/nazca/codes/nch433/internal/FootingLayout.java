package cl.nazca.codes.nch433.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.analysis.SupportPoint;
import cl.nazca.codes.Bearing;
import cl.nazca.codes.Findings;
import cl.nazca.model.Building;
import cl.nazca.model.Footing;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which supports stand on which footing. */
final class FootingLayout {
    private FootingLayout() {}

    /** The bearing of each footing that has supports, about the center of its underside. */
    static Map<Footing, Bearing> of(Building building, Solution solution, Findings findings) {
        List<SupportPoint> supports = solution.supports();
        Map<Footing, Bearing> bearings = new LinkedHashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (Footing footing : building.getFootings()) {
            int story = building.getStories().indexOf(footing.getStory());
            List<Integer> over = IntStream.range(0, supports.size())
                    .filter(i -> (story < 0 || supports.get(i).story() == story)
                            && covers(footing, supports.get(i).at(), Segment.TOLERANCE))
                    .boxed()
                    .toList();
            double top =
                    over.stream().mapToDouble(i -> supports.get(i).z()).min().orElse(0);
            List<Integer> own = over.stream()
                    .filter(i -> supports.get(i).z() <= top + Segment.TOLERANCE && !taken.contains(i))
                    .toList();
            taken.addAll(own);
            if (own.isEmpty()) {
                continue;
            }
            double underside = top - footing.getThickness();
            bearings.forEach((other, bearing) -> {
                if (Math.abs(bearing.z() + other.getThickness() - top) <= Segment.TOLERANCE
                        && overlap(footing, other)) {
                    findings.warn(
                            Buildings.place(footing),
                            "it overlaps footing %s. Each is checked alone with its whole area, and the supports that they share go to that one. Draw them side by side, or as one.",
                            other.getId());
                }
            });
            bearings.put(
                    footing,
                    new Bearing(footing.getId(), supports.get(own.get(0)).story(), own, footing.getAt(), underside));
        }
        Set<Integer> stories = bearings.values().stream().map(Bearing::story).collect(Collectors.toSet());
        Set<String> bare = IntStream.range(0, supports.size())
                .filter(i ->
                        !taken.contains(i) && stories.contains(supports.get(i).story()))
                .mapToObj(i -> supports.get(i).member())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (!bare.isEmpty()) {
            findings.warn(
                    Place.BUILDING,
                    "these members stand wholly or partly on no footing, and that part of their load is checked nowhere: %s. Add footings under them, or enlarge theirs.",
                    bare.stream().limit(20).collect(Collectors.joining(", ", "", bare.size() > 20 ? ", …" : "")));
        }
        return bearings;
    }

    /** Whether a member stands partly on a footing and partly on none. */
    static Optional<String> overhang(Bearing bearing, Collection<Bearing> all, Solution solution) {
        List<SupportPoint> supports = solution.supports();
        Set<Integer> taken =
                all.stream().flatMap(one -> one.supports().stream()).collect(Collectors.toSet());
        Set<String> members =
                bearing.supports().stream().map(i -> supports.get(i).member()).collect(Collectors.toSet());
        double top = supports.get(bearing.supports().get(0)).z();
        return IntStream.range(0, supports.size())
                .filter(i -> !taken.contains(i) && Math.abs(supports.get(i).z() - top) <= Segment.TOLERANCE)
                .mapToObj(i -> supports.get(i).member())
                .filter(members::contains)
                .findFirst();
    }

    private static boolean covers(Footing footing, Point point, double margin) {
        Point along = Point.direction(footing.getAngle());
        Point offset = point.minus(footing.getAt());
        return Math.abs(along.dot(offset)) <= footing.getLength() / 2 + margin
                && Math.abs(along.cross(offset)) <= footing.getWidth() / 2 + margin;
    }

    /** Two rectangles overlap unless the direction of one of their sides separates them. */
    private static boolean overlap(Footing first, Footing second) {
        return Stream.of(first, second)
                .map(footing -> Point.direction(footing.getAngle()))
                .flatMap(along -> Stream.of(along, along.normal()))
                .allMatch(axis -> Math.abs(axis.dot(first.getAt().minus(second.getAt())))
                        < reach(first, axis) + reach(second, axis) - Segment.TOLERANCE);
    }

    private static double reach(Footing footing, Point axis) {
        Point along = Point.direction(footing.getAngle());
        return (footing.getLength() * Math.abs(along.dot(axis)) + footing.getWidth() * Math.abs(along.cross(axis))) / 2;
    }
}
