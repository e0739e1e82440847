package cl.nazca.ui.document;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Evaluation;
import cl.nazca.model.base.Problem;
import cl.nazca.report.table.Table;
import java.util.List;
import java.util.Optional;

/**
 * How far the analysis of an open building has come. A building without a site has a solution and no evaluation.
 *
 * @param members the table of member forces, which takes too long to make on the UI thread
 * @param problems its errors first, then its warnings
 */
public record Outcome(
        boolean running,
        Optional<Solution> solution,
        Optional<Evaluation> evaluation,
        Optional<Table> members,
        List<Problem> problems) {
    static final Outcome RUNNING = new Outcome(true, Optional.empty(), Optional.empty(), Optional.empty(), List.of());

    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }
}
