package cl.nazca.analysis.internal.fitting;

import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.SupportSpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.Comparator;
import java.util.List;

/** Keeps a support under the wall that it was drawn under, up to its ends. Left behind, the wall would be fixed in its place. */
final class SupportFitting {
    private SupportFitting() {}

    static SupportSpec following(SupportSpec support, List<StorySpec> stories) {
        Segment line = support.line();
        boolean isPoint = line.length() <= Segment.TOLERANCE;
        List<WallSpec> walls = stories.stream()
                .flatMap(story -> story.walls().stream())
                .filter(wall -> wall.foot() <= support.z() && support.z() <= wall.top())
                .filter(wall -> isPoint
                        || !Footprint.asDrawn(wall).crosses(line)
                                && Footprint.asDrawn(wall).beside(line) > Segment.TOLERANCE)
                .toList();
        if (isPoint
                && stories.stream()
                        .flatMap(story -> story.columns().stream())
                        .anyMatch(column -> column.foot() == support.z()
                                && column.at().distance(line.from()) <= Segment.TOLERANCE)) {
            return support;
        }
        double reach = isPoint ? Segment.TOLERANCE : Math.min(GapReview.NEAR, line.length() / 4);
        return new SupportSpec(
                support.name(),
                new Segment(following(line.from(), walls, reach), following(line.to(), walls, reach)),
                support.z(),
                support.fixed(),
                support.springs(),
                support.axis());
    }

    private static Point following(Point point, List<WallSpec> walls, double reach) {
        List<Point> places = walls.stream()
                .filter(wall -> Footprint.asDrawn(wall).holds(point, 2 * reach))
                .map(wall -> wall.drawn().along(point) <= reach
                        ? wall.line().from()
                        : wall.drawn().along(point) >= wall.drawn().length() - reach
                                ? wall.line().to()
                                : wall.line().nearest(point))
                .toList();
        return places.stream()
                .min(Comparator.comparingDouble(point::distance))
                .filter(place -> place.distance(point) > WallFitting.EXACT)
                .orElse(point);
    }
}
