package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.Caption;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.model.GridLine;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.edit.Ids;
import cl.nazca.model.edit.Motion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds grid lines, and the names in their bubbles. */
final class Grids {
    /** In metres: the shortest grid line, and the longest gap between the dashes of one. */
    private static final double SHORTEST = 1;

    private static final double GAP = 0.5;

    /** How far past the end of a line its name may lie, and how far to a side, in metres. */
    private static final double PAST = 2.5;

    private static final double ASIDE = 0.5;

    private static final int LONGEST_NAME = 6;

    private Grids() {}

    /**
     * The grid lines, each from the end that has its name. One without a name in the drawing has no id.
     *
     * @param own the captions of the layers of grid lines
     * @param others those of the other layers that show, which count only inside a bubble or on the line itself
     */
    static List<GridLine> of(List<Figure> figures, List<Caption> own, List<Caption> others, Rules rules, Tally tally) {
        List<Caption> names = Stream.concat(
                        own.stream()
                                .filter(caption ->
                                        !rules.joins() || caption.words().length() <= LONGEST_NAME),
                        others.stream()
                                .filter(caption ->
                                        rules.joins() && caption.words().matches("[\\p{Lu}\\d]{1,2}['′]{0,2}")))
                .toList();
        Nearby nearby = new Nearby(names, caption -> Box.of(caption.at()));
        List<Strip> drawn = tally.straight(figures.stream()
                .filter(figure -> figure.start().distance(figure.end()) > Strip.SLACK
                        || figure.box().size() > PAST
                        || nearby.meeting(figure.box()).isEmpty())
                .map(figure -> new Figure(figure.edges(), 0))
                .toList());
        List<GridLine> grids = new ArrayList<>();
        for (Strip strip : rules.joins() ? tally.longerThan(SHORTEST, Strip.merged(drawn, GAP, gap -> true)) : drawn) {
            Segment line = strip.axis();
            Optional<Caption> first = name(line, names, nearby);
            Segment reversed = new Segment(line.to(), line.from());
            Optional<Caption> last = first.isPresent() ? Optional.empty() : name(reversed, names, nearby);
            boolean turned = first.isEmpty() && (last.isPresent() || key(line.from()) > key(line.to()));
            GridLine grid = ModelFactory.eINSTANCE.createGridLine();
            grid.setFrom(Motion.tidy(turned ? line.to() : line.from()));
            grid.setTo(Motion.tidy(turned ? line.from() : line.to()));
            first.or(() -> last).map(Caption::words).ifPresent(grid::setId);
            grids.add(grid);
        }
        return grids;
    }

    /** Gives the lines ids that are free. Those without one are lettered along X and numbered along Y, in order. */
    static void name(List<GridLine> grids, Ids ids, Tally tally) {
        grids.stream().filter(grid -> grid.getId() != null).forEach(grid -> grid.setId(ids.like(grid.getId())));
        grids.stream()
                .filter(grid -> grid.getId() == null)
                .sorted(Comparator.comparingDouble(grid -> runsAlongX(grid)
                        ? grid.getFrom().y() + grid.getTo().y()
                        : grid.getFrom().x() + grid.getTo().x()))
                .forEachOrdered(grid -> {
                    grid.setId(runsAlongX(grid) ? ids.next("") : ids.nextLetter());
                    tally.note(Remark.UNNAMED);
                });
    }

    private static boolean runsAlongX(GridLine grid) {
        Point way = grid.getTo().minus(grid.getFrom());
        return Math.abs(way.x()) > Math.abs(way.y());
    }

    private static double key(Point point) {
        return point.x() + point.y();
    }

    /** The caption before the start of a line that lies most nearly on it. */
    private static Optional<Caption> name(Segment line, List<Caption> names, Nearby nearby) {
        return nearby.meeting(Box.of(line.from()).grown(PAST)).stream()
                .map(names::get)
                .filter(caption -> line.along(caption.at()) <= ASIDE
                        && Math.abs(line.across(caption.at())) <= Math.min(ASIDE, caption.height()))
                .min(Comparator.comparingDouble(
                        caption -> Math.abs(line.across(caption.at())) + Math.abs(line.along(caption.at())) / 100));
    }
}
