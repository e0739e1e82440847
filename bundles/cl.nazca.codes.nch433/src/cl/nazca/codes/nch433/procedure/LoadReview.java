package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.GravityPattern;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Findings;
import cl.nazca.codes.Loading;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.base.Phrase;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** What every edition says of the gravity loads, their combinations, the base level and second-order effects. */
final class LoadReview {
    /** From this stability index on, second-order effects are commonly included. No edition sets it. */
    private static final double NOTABLE = 0.1;

    private LoadReview() {}

    static void review(Building building, Loading loading, Findings findings) {
        Solution solution = loading.solution();
        warnOfSecondOrder(loading, findings);
        if (loading.combinations().isEmpty()) {
            findings.remind(
                    Clause.of("load combinations"),
                    "The earthquake is combined with the gravity loads. This edition's combinations are not known, so there are no envelopes.");
            building.getFootings()
                    .forEach(footing -> findings.add(Check.of(
                                    Clause.of("foundations"),
                                    Texts.format("Footings"),
                                    Check.Status.NOT_EVALUATED,
                                    Texts.format("This edition's rule is not known."))
                            .at(new Check.Scope("", "", footing.getId()))));
            return;
        }
        double total = 0;
        for (int i = 0; i < solution.patterns().size(); i++) {
            GravityPattern pattern = solution.patterns().get(i);
            total += solution.loadAbove(i, solution.base());
            if (solution.loadAbove(i, 0) != 0
                    && loading.combinations().stream()
                            .allMatch(combination -> combination.factor(pattern.kind()) == 0)) {
                findings.warn(
                        Place.BUILDING,
                        "load pattern %s is in none of this edition's combinations, so envelopes and footings go without it. Change its kind if it should count.",
                        pattern.id());
            }
        }
        if (solution.weight() > 1.02 * total) {
            Phrase shortfall = Texts.later(
                    "The gravity loads add up to %s%% of the seismic weight, as where a mass is given. Envelopes, footings and wall sections lack the rest until it is added as loads.",
                    Math.round(100 * total / solution.weight()));
            if (building.getFootings().isEmpty() && building.getWallSections().isEmpty()) {
                findings.remind(Clause.of("gravity analysis"), "%s", shortfall);
            } else {
                findings.warn(Place.BUILDING, "%s", shortfall);
            }
        }
    }

    private static void warnOfSecondOrder(Loading loading, Findings findings) {
        for (Demand demand : loading.directions()) {
            ToDoubleFunction<Demand.StoryDemand> index = story -> story.stability()
                    .find(Terms.STABILITY)
                    .map(CodeValue::value)
                    .orElse(0.0);
            Demand.StoryDemand worst = Collections.max(demand.stories(), Comparator.comparingDouble(index));
            if (index.applyAsDouble(worst) > NOTABLE) {
                findings.warn(
                        Place.story(worst.id()),
                        "its stability index is %s in direction %s, so second-order effects matter, and this analysis is of first order. Stiffen the story, or account for them.",
                        Texts.fixed(index.applyAsDouble(worst), 2),
                        demand.id().toUpperCase(Locale.ROOT));
            }
        }
    }
}
