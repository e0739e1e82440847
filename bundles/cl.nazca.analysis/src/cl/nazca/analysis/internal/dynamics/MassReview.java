package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Freedom;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds weight that counts in P but takes no part in the vibration. */
final class MassReview {
    /** The share of a floor's weight on supports that is worth telling. */
    private static final double NOTABLE = 0.05;

    private MassReview() {}

    static List<Problem> of(Structure structure, List<Discretization.Tied> floors) {
        List<Problem> problems = new ArrayList<>();
        for (Discretization.Tied tied : floors.subList(structure.base(), floors.size())) {
            double moving = Stream.of(Freedom.UX, Freedom.UY)
                    .mapToDouble(freedom -> tied.bodies().stream()
                            .flatMap(body -> body.carriers().stream())
                            .filter(carrier -> carrier.freedom() == freedom)
                            .mapToDouble(carrier -> carrier.mass() * Units.GRAVITY)
                            .sum())
                    .max()
                    .orElseThrow();
            double held = tied.floor().weight() - moving;
            if (held > NOTABLE * tied.floor().weight()) {
                problems.add(Problem.warning(
                        Place.story(tied.floor().id()),
                        "%s kN of its floor's weight sits on supports. It counts in the seismic weight but does not move. If the floor is buried, make it the base level.",
                        held));
            }
        }
        return problems;
    }
}
