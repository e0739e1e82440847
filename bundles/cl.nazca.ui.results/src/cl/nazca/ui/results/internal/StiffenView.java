package cl.nazca.ui.results.internal;

import cl.nazca.advice.DriftChecks;
import cl.nazca.advice.Ranking;
import cl.nazca.advice.Stiffening;
import cl.nazca.analysis.Progress;
import cl.nazca.model.Building;
import cl.nazca.model.Member;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Texts;
import cl.nazca.report.plan.MemberGains;
import cl.nazca.ui.document.Outcome;
import cl.nazca.ui.results.internal.Consultation.Answer;
import cl.nazca.ui.results.internal.Consultation.Coloring;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Where to stiffen: the ranking of walls and columns, which colors the plan, and the sizes that are proposed. */
public final class StiffenView extends AdviceView {
    static final String ID = "cl.nazca.ui.results.stiffen";

    @Override
    Words words() {
        return new Words(
                Texts.format(
                        "Ranks the walls and columns by how much each cubic metre added reduces the drifts. If a drift check fails, it also proposes sizes that pass."),
                Texts.format("Find"),
                Texts.format("Accept the sizes"));
    }

    @Override
    List<Double> options() {
        return List.of(Stiffening.USUAL_GROWTH, 1.5, 3.0);
    }

    @Override
    String title(double growth) {
        return Texts.format("Sizes up to ×%s", growth);
    }

    @Override
    boolean accepts(Outcome outcome) {
        return outcome.evaluation().isPresent();
    }

    @Override
    Answer work(Outcome outcome, double growth, Progress progress, Consumer<Answer> early) {
        Building building = outcome.building();
        return answer(
                building,
                Stiffening.of(
                        outcome.evaluation().orElseThrow(),
                        growth,
                        progress,
                        ranked -> early.accept(answer(building, ranked))));
    }

    private static Answer answer(Building building, Stiffening stiffening) {
        Ranking ranking = stiffening.ranking();
        return Answer.of(
                stiffening,
                ranking.targets().stream()
                        .map(target -> {
                            Map<Member, Double> gains = ranking.gains(target);
                            String meaning = Ranking.meaning(target);
                            return new Coloring(
                                    DriftChecks.key(target),
                                    Texts.format("On the plan: %s", DriftChecks.name(target)),
                                    story -> new MemberGains(
                                            Buildings.plan(building.getStories().get(story)), gains, meaning));
                        })
                        .toList());
    }
}
