package cl.nazca.report.plan;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.report.table.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The centers of mass and rigidity of a floor, and the corners that govern its drift. */
public final class FloorMarks implements PlanOverlay {
    private static final int MASS = 0xc4302b;
    private static final int RIGIDITY = 0x0072b2;
    private static final int DRIFT = 0x7b3fa0;

    private final Point mass;
    private final Optional<Point> rigidity;
    private final Map<Point, String> corners = new LinkedHashMap<>();

    /** The marks of the story with a number from 0. Its drifts need an evaluation. */
    public FloorMarks(Solution solution, Optional<Evaluation> evaluation, int story) {
        Floor floor = solution.floors().get(story);
        mass = floor.centerOfMass();
        rigidity = floor.rigid() ? Optional.of(solution.centerOfRigidity(story)) : Optional.empty();
        for (Demand demand :
                evaluation.map(known -> known.assessment().directions()).orElse(List.of())) {
            demand.stories().stream()
                    .filter(at -> at.id().equals(floor.id()))
                    .forEach(at -> at.values()
                            .find(Terms.EXCESS_DRIFT)
                            .ifPresent(drift -> corners.merge(
                                    at.corner(),
                                    Wording.direction(demand) + " +" + UnitSystem.SI.show(drift.value(), Measure.DRIFT),
                                    (first, second) -> first + "; " + second)));
        }
    }

    @Override
    public void draw(PlanPainter painter, List<PlanShape> shapes) {
        Pen pen = painter.pen();
        Point center = painter.viewport().toPen(mass);
        double side = rigidity.filter(point -> point.x() < mass.x()).isPresent() ? -1 : 1;
        rigidity.map(painter.viewport()::toPen).ifPresent(at -> {
            pen.line(List.of(at.plus(new Point(-7, 0)), at.plus(new Point(7, 0))), Stroke.solid(RIGIDITY, 2));
            pen.line(List.of(at.plus(new Point(0, -7)), at.plus(new Point(0, 7))), Stroke.solid(RIGIDITY, 2));
            painter.haloed(at.plus(new Point(12 * side, 0)), "CR", beside(RIGIDITY, side));
        });
        pen.fill(List.of(Pen.circle(center, 4)), MASS);
        painter.haloed(center.plus(new Point(-12 * side, 0)), "CM", beside(MASS, -side));
        corners.forEach((corner, words) -> {
            Point at = painter.viewport().toPen(corner);
            double inward = at.x() < center.x() ? 1 : -1;
            pen.outline(
                    IntStream.range(0, 4)
                            .mapToObj(i -> at.plus(Point.direction(90 * i).times(9)))
                            .toList(),
                    Stroke.solid(DRIFT, 2));
            double row = (at.y() < center.y() ? 1 : -1)
                    * (32 + 15 * List.copyOf(corners.keySet()).indexOf(corner));
            painter.haloed(at.plus(new Point(14 * inward, row)), words, beside(DRIFT, inward));
        });
    }

    @Override
    public List<String> legend() {
        String centers = "CM " + place(mass)
                + rigidity.map(point -> "   CR " + place(point)).orElse("");
        return List.of(
                corners.isEmpty() ? centers : centers + "   ◇ " + Texts.format("Largest drift over that of the CM"));
    }

    private static String place(Point point) {
        return "(" + Texts.fixed(point.x(), 2) + "; " + Texts.fixed(point.y(), 2) + ")";
    }

    private static Lettering beside(int color, double side) {
        return Lettering.of(color, 11).inBold().at(side > 0 ? Lettering.Anchor.START : Lettering.Anchor.END);
    }
}
