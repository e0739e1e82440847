package cl.nazca.model.edit;

import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Building;
import cl.nazca.model.PlacedLoad;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** The places that a story's elements take. A copy in the very place of one of its kind would count twice. */
final class Occupancy {
    /** The features that tell apart two elements with one place in plan. */
    private static final Set<String> HEIGHTS =
            Set.of("rise", "startRise", "endRise", "footRise", "topDrop", "slope", "story");

    private static final Set<String> OF_LOADS = Set.of("pattern", "value");

    private record Taken(EObject element, List<Point> points) {}

    private final Map<EClass, List<Taken>> taken;

    Occupancy(Story story) {
        Building building = (Building) story.eContainer();
        taken = Stream.of(
                        Buildings.members(Buildings.plan(story)),
                        story.eContents(),
                        building.getGrids(),
                        building.getFootings())
                .<EObject>flatMap(List::stream)
                .map(element -> new Taken(element, points(element)))
                .collect(Collectors.groupingBy(one -> one.element.eClass()));
    }

    boolean has(EObject copy) {
        List<Point> points = points(copy);
        return !points.isEmpty()
                && taken.getOrDefault(copy.eClass(), List.of()).stream()
                        .anyMatch(one -> coincide(points, one.points, slopes(copy)) && sameHeights(copy, one.element));
    }

    private static boolean slopes(EObject element) {
        return element instanceof Brace || element instanceof Beam beam && beam.getStartRise() != beam.getEndRise();
    }

    /** Either way round, but for what rises from its first point to its last. */
    private static boolean coincide(List<Point> first, List<Point> second, boolean inOrder) {
        return first.size() == second.size()
                && IntStream.range(0, first.size())
                        .allMatch(i -> (inOrder ? List.of(second.get(i)) : second)
                                .stream().anyMatch(point -> point.distance(first.get(i)) <= Segment.TOLERANCE));
    }

    private static boolean sameHeights(EObject first, EObject second) {
        return first.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> HEIGHTS.contains(feature.getName())
                        || first instanceof PlacedLoad && OF_LOADS.contains(feature.getName()))
                .allMatch(feature -> Objects.equals(first.eGet(feature), second.eGet(feature)));
    }

    private static List<Point> points(EObject element) {
        List<Point> points = new ArrayList<>();
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            Object value = element.eGet(attribute);
            (value instanceof List<?> many ? many.stream() : Stream.ofNullable(value))
                    .filter(Point.class::isInstance)
                    .forEach(point -> points.add((Point) point));
        }
        return points;
    }
}
