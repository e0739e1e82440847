package com.example.acme;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.Check;
import cl.nazca.codes.CheckProvider;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Findings;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.base.Measure;

/** Keeps the period of each direction under a limit, which a building may set for itself. */
public final class FirmChecks implements CheckProvider {
    private static final Clause CLAUSE = Clause.of("Acme 3");
    private static final Term LIMIT = Term.of("limit", "Longest period", Measure.PERIOD);

    @Override
    public void review(Building building, Solution solution, Assessment assessment, Findings findings) {
        String own = building.getPluginData().get("com.example.acme.longestPeriod");
        CodeValue height = Term.of("H", "Height", Measure.LENGTH).given(CLAUSE, solution.height(), "the building's");
        CodeValue limit = own == null
                ? LIMIT.computed(CLAUSE, "H / 20", height)
                : LIMIT.given(CLAUSE, Double.parseDouble(own), "set for this building");
        for (Demand demand : assessment.directions()) {
            findings.add(Check.atMost(CLAUSE, "Period", demand.values().get(Terms.PERIOD_STAR), limit)
                    .at(Check.Scope.of(demand.id(), ""))
                    .advising("Stiffen the building in this direction."));
        }
    }
}
