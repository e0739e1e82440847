package cl.nazca.model.validation;

import cl.nazca.model.ChannelSection;
import cl.nazca.model.CircleSection;
import cl.nazca.model.ISection;
import cl.nazca.model.Section;
import cl.nazca.model.TubeSection;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.List;

/** The proportions without which a shape is not the one that it is named for. */
final class SectionRules {
    private SectionRules() {}

    static List<Problem> check(Section section) {
        List<Problem> problems = new ArrayList<>();
        if (section instanceof CircleSection circle && circle.isSetT()) {
            require(section, "2·t", 2 * circle.getT(), "d", circle.getD(), problems);
        } else if (section instanceof TubeSection tube) {
            require(section, "2·t", 2 * tube.getT(), "b", tube.getB(), problems);
            require(section, "2·t", 2 * tube.getT(), "h", tube.getH(), problems);
        } else if (section instanceof ISection shape) {
            require(section, "2·tf", 2 * shape.getTf(), "h", shape.getH(), problems);
            require(section, "tw", shape.getTw(), "b", shape.getB(), problems);
        } else if (section instanceof ChannelSection shape) {
            require(section, "2·tf", 2 * shape.getTf(), "h", shape.getH(), problems);
            require(section, "tw", shape.getTw(), "b", shape.getB(), problems);
        }
        return problems;
    }

    private static void require(
            Section section, String part, double size, String whole, double limit, List<Problem> problems) {
        if (size >= limit) {
            problems.add(Problem.error(
                    Buildings.place(section),
                    "%s = %s m is not less than %s = %s m. Give a thinner plate, in metres, or choose a solid shape.",
                    part,
                    size,
                    whole,
                    limit));
        }
    }
}
