package cl.nazca.codes;

import cl.nazca.analysis.Forces;
import cl.nazca.analysis.Response;
import cl.nazca.analysis.Solution;
import cl.nazca.analysis.Station;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.LoadKind;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The gravity loads and the design earthquake on a solved building, and the combinations that an edition makes of
 * them.
 *
 * @param combinations none where the edition's are not known
 */
public record Loading(Solution solution, List<Demand> directions, List<LoadCombination> combinations) {
    public static Loading of(Solution solution, Assessment assessment) {
        return new Loading(solution, assessment.directions(), assessment.combinations());
    }

    /** The combinations for one method of design. */
    public List<LoadCombination> combinations(LoadCombination.Design design) {
        return combinations.stream()
                .filter(combination -> combination.design() == design)
                .toList();
    }

    /** A force in a part, by its place among the solution's. Axial force is positive in tension. */
    public Function<Term, Effects> ofPart(int part, Station station) {
        Map<Response, Forces> known = new IdentityHashMap<>();
        Map<Term, ToDoubleFunction<Forces>> components = Map.of(
                Terms.AXIAL,
                Forces::axial,
                Terms.SHEAR_2,
                Forces::shear2,
                Terms.SHEAR_3,
                Forces::shear3,
                Terms.MOMENT_2,
                Forces::moment2,
                Terms.MOMENT_3,
                Forces::moment3);
        return term -> effects(
                term,
                solution.parts().get(part).story(),
                response -> components
                        .get(term)
                        .applyAsDouble(known.computeIfAbsent(response, key -> key.forces(part, station))));
    }

    /** Anything linear in the forces or reactions of a story. It is worked out mode by mode, and combined last. */
    public Effects of(Term term, int story, ToDoubleFunction<Response> quantity) {
        return effects(term, story, response -> response.peak(quantity));
    }

    private Effects effects(Term term, int story, ToDoubleFunction<Response> peak) {
        Map<LoadKind, CodeValue> gravity = new EnumMap<>(LoadKind.class);
        for (LoadKind kind : LoadCombination.KINDS) {
            double sum = 0;
            StringJoiner patterns = new StringJoiner(" + ");
            for (int i = 0; i < solution.patterns().size(); i++) {
                if (solution.patterns().get(i).kind() == kind) {
                    sum += peak.applyAsDouble(solution.gravity(i));
                    patterns.add(solution.patterns().get(i).id());
                }
            }
            if (patterns.length() > 0 || kind == LoadKind.DEAD) {
                gravity.put(
                        kind,
                        LoadCombination.term(kind, term.measure())
                                .given(Clause.of("gravity analysis"), sum, patterns.toString()));
            }
        }
        return new Effects(
                term,
                gravity,
                directions.stream()
                        .map(demand -> demand.action()
                                .force(Term.of("E" + demand.id(), "Design earthquake", term.measure()), story, peak))
                        .toList());
    }
}
