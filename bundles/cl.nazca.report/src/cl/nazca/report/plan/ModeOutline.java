package cl.nazca.report.plan;

import cl.nazca.analysis.Response;
import cl.nazca.analysis.Solution;
import cl.nazca.model.Member;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.report.table.Wording;
import java.util.List;
import java.util.function.UnaryOperator;

/** The floor of a story as a mode displaces it. The story and the mode count from 0. */
public record ModeOutline(Solution solution, int story, int mode) implements PlanOverlay {
    /** How far the point that moves most is drawn from its place, in pen units. */
    private static final double SWAY = 26;

    @Override
    public void draw(PlanPainter painter, List<PlanShape> shapes) {
        Response shape = solution.modes().shape(mode);
        UnaryOperator<Point> motion = point -> new Point(
                shape.displacement(story, point, Point.direction(0)),
                shape.displacement(story, point, Point.direction(90)));
        double largest = solution.floors().get(story).corners().stream()
                .map(motion)
                .mapToDouble(Point::length)
                .max()
                .orElse(0);
        double factor = largest > 0 ? SWAY / painter.viewport().scale() / largest : 0;
        Stroke stroke = Stroke.solid(0xd55e00, 1.5);
        for (PlanShape member : shapes) {
            if (member.element() instanceof Member) {
                painter.outline(
                        member.mapped(point -> point.plus(motion.apply(point).times(factor))),
                        member.kind() == PlanShape.Kind.SLAB ? stroke.dashed(6, 3) : stroke);
            }
        }
    }

    @Override
    public List<String> legend() {
        return List.of(Texts.format("%s. The motion is not to scale.", Wording.mode(solution.modes(), mode)));
    }
}
