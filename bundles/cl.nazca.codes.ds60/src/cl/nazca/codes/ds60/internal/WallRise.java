package cl.nazca.codes.ds60.internal;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Part;
import cl.nazca.analysis.Response;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Demand;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How far the building and a wall rise above a section at the foot of a story. */
record WallRise(Solution solution, Part part) {
    /** A floor lighter than this share of the mean, such as the roof of a machine room, is not a significant level. */
    private static final double SIGNIFICANT = 0.25;

    /** Ht, up to the top significant level. */
    CodeValue building() {
        return height("Ht", "Height from the section to the top significant level", "21.9.5.4", roof());
    }

    /** h'w, up to the top of the wall. */
    CodeValue wall() {
        return height("h'w", "Height from the section to the top of the wall", "21.9.6.2", top());
    }

    /** δ'u: the mode of T*, scaled to δu at the top significant level, between the section and the top of the wall. */
    CodeValue displacement(Demand demand, CodeValue roof) {
        Clause clause = Decree.clause("21.9.6.2");
        Response shape = solution.modes().shape(solution.modes().dominant(demand.direction()));
        IntToDoubleFunction ordinate = story -> story < 0
                ? 0
                : shape.displacement(story, solution.floors().get(story).centerOfMass(), demand.direction());
        double share = Math.abs((ordinate.applyAsDouble(top()) - ordinate.applyAsDouble(part.story() - 1))
                / ordinate.applyAsDouble(roof()));
        return Term.of("δ'u", "Design displacement from the section to the top of the wall", Measure.DISPLACEMENT)
                .computed(
                        clause,
                        "m * δu",
                        Term.of("m", "Share of the roof displacement")
                                .given(clause, share, Texts.format("the shape of the mode of T*")),
                        roof);
    }

    private CodeValue height(String symbol, String name, String clause, int story) {
        Floor own = solution.floors().get(part.story());
        Floor top = solution.floors().get(story);
        return Term.of(symbol, name, Measure.LENGTH)
                .given(
                        Decree.clause(clause),
                        top.elevation() - own.elevation() + own.height(),
                        Texts.format("up to story %s", top.id()));
    }

    private int roof() {
        List<Floor> floors = solution.floors();
        double mean = floors.stream()
                .skip(solution.base())
                .mapToDouble(Floor::weight)
                .average()
                .orElseThrow();
        return IntStream.range(part.story(), floors.size())
                .filter(story -> floors.get(story).weight() >= SIGNIFICANT * mean)
                .max()
                .orElse(part.story());
    }

    /** The wall goes on while some wall of the next story stands on it, whatever its name. */
    private int top() {
        int story = part.story();
        for (int roof = roof(); story < roof; story++) {
            int next = story + 1;
            if (solution.parts().stream()
                    .filter(other -> other.story() == next && other.kind() == Part.Kind.WALL)
                    .flatMap(other -> other.panels().stream())
                    .noneMatch(this::carries)) {
                break;
            }
        }
        return story;
    }

    private boolean carries(Part.Panel above) {
        return part.panels().stream()
                .anyMatch(panel ->
                        Math.abs(panel.line().direction().cross(above.line().direction())) < 0.1
                                && Math.min(
                                                panel.line()
                                                        .distance(above.line().middle()),
                                                above.line()
                                                        .distance(panel.line().middle()))
                                        <= panel.thickness());
    }
}
