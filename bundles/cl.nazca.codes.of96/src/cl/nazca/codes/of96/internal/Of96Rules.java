package cl.nazca.codes.of96.internal;

import cl.nazca.codes.LoadCombination;
import cl.nazca.codes.nch433.Combinations;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.nch433.StructuralSystem;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.LoadKind;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Where Of96 differs from its modification of 2009. */
final class Of96Rules extends Nch433Rules {
    Of96Rules(Subject subject, List<StructuralSystem> table) {
        super(subject, table);
    }

    /** Formula (7-1), which 2009 cut to 30%. */
    @Override
    public CodeValue earthPressure(Term term, CodeValue... inputs) {
        return term.computed(earthPressureClause(), "CR * γ * hm * A0", inputs);
    }

    @Override
    public Clause earthPressureClause() {
        return clause("7.5.3");
    }

    @Override
    public List<LoadCombination> combinations(Set<LoadKind> kinds) {
        Clause clause = clause("5.2.1");
        return Stream.concat(
                        Combinations.statical(clause("7.1.2")).stream(),
                        Stream.of(
                                new LoadCombination(clause, LoadCombination.Design.STRENGTH, 1.4, 1.4, 1.4, 0, 1.4),
                                new LoadCombination(clause, LoadCombination.Design.STRENGTH, 0.9, 0, 0, 0, 1.4),
                                new LoadCombination(clause, LoadCombination.Design.ALLOWABLE, 1, 1, 1, 0, 1),
                                new LoadCombination(clause, LoadCombination.Design.ALLOWABLE, 1, 0, 0, 0, 1)))
                .toList();
    }

    @Override
    public String beyondCombinations() {
        return super.beyondCombinations() + " "
                + Texts.format("With the earthquake, allowable stresses may rise by a third (5.2.2).");
    }
}
