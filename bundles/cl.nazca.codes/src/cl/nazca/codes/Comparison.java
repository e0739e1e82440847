package cl.nazca.codes;

import cl.nazca.analysis.Solution;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Problem;
import java.util.List;
import java.util.Optional;

/** One solved building under several editions. An edition that does not apply gives its reason, and the others still run. */
public record Comparison(List<Entry> entries) {
    /** One edition with its results or, where it has none, the reasons. */
    public record Entry(InstalledEdition edition, Optional<Evaluation> evaluation, List<Problem> reasons) {}

    public static Comparison of(Building building, Solution solution, List<InstalledEdition> editions) {
        return new Comparison(editions.stream()
                .map(edition -> entry(building, solution, edition))
                .toList());
    }

    public List<Evaluation> evaluations() {
        return entries.stream().flatMap(entry -> entry.evaluation.stream()).toList();
    }

    private static Entry entry(Building building, Solution solution, InstalledEdition edition) {
        try {
            return new Entry(edition, Optional.of(edition.evaluate(building, solution)), List.of());
        } catch (InputException e) {
            return new Entry(edition, Optional.empty(), e.problems());
        }
    }
}
