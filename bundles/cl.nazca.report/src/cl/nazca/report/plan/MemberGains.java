package cl.nazca.report.plan;

import cl.nazca.model.Member;
import cl.nazca.model.Opening;
import cl.nazca.model.Plan;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The walls and columns of a story, colored and labelled by what a check gains from enlarging them. */
public final class MemberGains implements PlanOverlay {
    /** The color of a member whose enlargement makes the check worse. */
    private static final int HARMFUL = 0x6fa8dc;

    private static final int SWATCHES = 16;
    private static final double SWATCH = 6;

    private final Map<List<Object>, Double> percents = new HashMap<>();
    private final String meaning;
    private final double largest;

    /** @param gains as shares, for the members of every plan of the building, which all have one scale of colors */
    public MemberGains(Plan plan, Map<Member, Double> gains, String meaning) {
        this.meaning = meaning;
        gains.forEach((member, gain) -> {
            if (member.eContainer() == plan) {
                percents.put(identity(member), 100 * gain);
            }
        });
        largest = 100 * gains.values().stream().mapToDouble(Double::doubleValue).reduce(0, Math::max);
    }

    @Override
    public void draw(PlanPainter painter, List<PlanShape> shapes) {
        List<PlanShape> ranked = shapes.stream()
                .filter(shape -> !Double.isNaN(of(shape)))
                .sorted(Comparator.comparingDouble(this::of).reversed())
                .toList();
        ranked.forEach(
                shape -> painter.colored(shape, of(shape) <= 0 ? HARMFUL : MemberColors.color(of(shape) / largest)));
        shapes.stream().filter(shape -> shape.element() instanceof Opening).forEach(painter::shape);
        Labels labels = new Labels(painter, shapes);
        ranked.forEach(shape -> labels.write(shape, number(of(shape)), PlanPainter.INK));
    }

    @Override
    public List<String> legend() {
        return List.of(meaning);
    }

    @Override
    public void drawScale(PlanPainter painter, Point left) {
        Lettering lettering = Lettering.of(PlanPainter.INK, 11);
        String worse = Texts.format("makes it worse");
        swatch(painter, left, 2 * SWATCH, HARMFUL);
        painter.note(left.plus(new Point(2 * SWATCH + 5, 0)), worse, lettering);
        if (largest > 0) {
            Point ramp = left.plus(new Point(2 * SWATCH + painter.pen().width(worse, lettering) + 32, 0));
            painter.note(ramp.minus(new Point(5, 0)), "0", lettering.at(Lettering.Anchor.END));
            for (int i = 0; i < SWATCHES; i++) {
                swatch(
                        painter,
                        ramp.plus(new Point(i * SWATCH, 0)),
                        SWATCH + 1,
                        MemberColors.color(i / (SWATCHES - 1.0)));
            }
            painter.note(ramp.plus(new Point(SWATCHES * SWATCH + 6, 0)), number(largest), lettering);
        }
    }

    @Override
    public boolean labelsMembers() {
        return true;
    }

    private static void swatch(PlanPainter painter, Point left, double width, int color) {
        painter.pen().fill(List.of(Pen.rectangle(left.x(), left.y() - 5, width, 10)), color);
    }

    /** With the decimals that give the largest gain three digits. */
    private String number(double percent) {
        return Texts.fixed(
                percent, largest > 0 ? (int) Math.max(0, Math.min(5, 2 - Math.floor(Math.log10(largest)))) : 3);
    }

    private double of(PlanShape shape) {
        return shape.element() instanceof Member member
                ? percents.getOrDefault(identity(member), Double.NaN)
                : Double.NaN;
    }

    private static List<Object> identity(Member member) {
        return List.of(member.eClass(), Buildings.label(member));
    }
}
