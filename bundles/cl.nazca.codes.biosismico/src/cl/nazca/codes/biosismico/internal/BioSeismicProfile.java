package cl.nazca.codes.biosismico.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.Check;
import cl.nazca.codes.CheckProvider;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Findings;
import cl.nazca.model.Building;
import cl.nazca.model.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * The thirteen indicators of Guendelman, Guendelman and Lindenberg (1997), as course notes report them. They describe
 * the usual Chilean building and are no part of any code, so one out of range is a warning and never a failure.
 */
public final class BioSeismicProfile implements CheckProvider {
    @Override
    public void review(Building building, Solution solution, Assessment assessment, Findings findings) {
        for (Demand demand : assessment.directions()) {
            Indicators indicators = new Indicators(solution, demand);
            // The ranges of displacements and of R** are for the reduced spectrum of NCh433, which has an R0.
            boolean reduced = assessment.basis().parameters().all().stream()
                    .anyMatch(value -> value.term().symbol().equals("R0"));
            List<Check> checks = new ArrayList<>(indicators.stiffness(reduced));
            checks.addAll(indicators.modalCoupling());
            if (assessment.method() == Method.MODAL) {
                checks.addAll(indicators.baseCoupling());
            }
            checks.addAll(indicators.redundancy(reduced));
            checks.forEach(check -> findings.add(check.at(Check.Scope.of(demand.id(), ""))));
        }
    }
}
