package cl.nazca.report.plan;

import cl.nazca.analysis.Solution;
import cl.nazca.analysis.Upright;
import cl.nazca.codes.Demand;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Member;
import cl.nazca.model.Opening;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The walls, columns and braces of a story, colored and labelled by a design force at their foot. */
public final class MemberColors implements PlanOverlay {
    /** From no force to the story's largest. It darkens all the way, so that it reads without color too. */
    private static final int[] RAMP = {0xf6d86b, 0xf39c3d, 0xd9482b, 0x7d0f2f};

    private final Map<List<Object>, Double> forces = new HashMap<>();
    private final Force force;
    private final String direction;
    private final UnitSystem units;
    private final double largest;

    /** What the colors stand for. Of the forces about a member's two axes, the larger one counts. */
    public enum Force {
        AXIAL(Measure.FORCE, List.of(Terms.AXIAL)),
        SHEAR(Measure.FORCE, List.of(Terms.SHEAR_2, Terms.SHEAR_3)),
        MOMENT(Measure.MOMENT, List.of(Terms.MOMENT_2, Terms.MOMENT_3));

        private final Measure measure;
        private final List<Term> terms;

        Force(Measure measure, List<Term> terms) {
            this.measure = measure;
            this.terms = terms;
        }

        /** Its name under the earthquake in a direction. */
        public String title(String direction) {
            return switch (this) {
                case AXIAL -> Texts.format("Axial force, %s", direction);
                case SHEAR -> Texts.format("Shear, %s", direction);
                case MOMENT -> Texts.format("Moment, %s", direction);
            };
        }
    }

    public MemberColors(Solution solution, Demand demand, int story, Force force, UnitSystem units) {
        this.force = force;
        this.units = units;
        direction = demand.id().toUpperCase(Locale.ROOT);
        List<Upright> uprights = solution.uprights();
        for (int i = 0; i < uprights.size(); i++) {
            Upright member = uprights.get(i);
            if (member.story() == story) {
                Values values = demand.members().apply(i);
                force.terms.stream()
                        .flatMap(term -> values.find(term).stream())
                        .forEach(value -> forces.merge(
                                List.of(member.kind().name(), member.id()), Math.abs(value.value()), Math::max));
            }
        }
        largest =
                forces.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }

    @Override
    public void draw(PlanPainter painter, List<PlanShape> shapes) {
        List<PlanShape> loaded = shapes.stream()
                .filter(shape -> of(shape) >= 0)
                .sorted(Comparator.comparingDouble(this::of).reversed())
                .toList();
        loaded.forEach(shape -> painter.colored(shape, color(largest > 0 ? of(shape) / largest : 0)));
        shapes.stream().filter(shape -> shape.element() instanceof Opening).forEach(painter::shape);
        Labels labels = new Labels(painter, shapes);
        loaded.forEach(shape -> labels.write(shape, units.number(of(shape), force.measure), PlanPainter.INK));
    }

    @Override
    public List<String> legend() {
        String title = units.heading(force.title(direction), force.measure);
        return List.of(
                force == Force.AXIAL
                        ? Texts.format("%s: seismic, at the foot.", title)
                        : Texts.format("%s: seismic, at the foot, the larger of both axes.", title));
    }

    @Override
    public boolean labelsMembers() {
        return true;
    }

    /** The force of a shape, or −1 where it has none. */
    private double of(PlanShape shape) {
        return shape.element() instanceof Member member
                ? forces.getOrDefault(List.of(shape.kind().name(), Buildings.label(member)), -1.0)
                : -1;
    }

    /** The color of a share, from 0 to 1, of the largest value. */
    static int color(double share) {
        double place = share * (RAMP.length - 1);
        int below = Math.min(RAMP.length - 2, (int) place);
        int color = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int low = RAMP[below] >> shift & 0xff;
            int high = RAMP[below + 1] >> shift & 0xff;
            color |= (int) Math.round(low + (place - below) * (high - low)) << shift;
        }
        return color;
    }
}
