package cl.nazca.ui.document;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Evaluation;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Problem;
import java.util.List;
import java.util.Optional;

/**
 * What an analysis gave. A building without a site has a solution and no evaluation, and a faulty one has neither.
 *
 * @param building the copy that was analyzed, which nobody changes
 * @param members the table of member forces, which takes too long to make on the UI thread
 * @param problems its errors first, then its warnings
 */
public record Outcome(
        Building building,
        Optional<Solution> solution,
        Optional<Evaluation> evaluation,
        Optional<cl.nazca.report.table.Table> members,
        List<Problem> problems) {
    /** What there is before the first analysis ends. */
    static Outcome none() {
        return new Outcome(
                ModelFactory.eINSTANCE.createBuilding(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    /** Whether an import left out something that bears on these results, and the engineer has not accepted that. */
    public boolean isProvisional() {
        return !ImportNotes.pending(building).isEmpty();
    }

    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }
}
