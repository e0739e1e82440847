package cl.nazca.ui.results.internal;

import cl.nazca.advice.MeshCheck;
import cl.nazca.analysis.Progress;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.document.Outcome;
import cl.nazca.ui.results.internal.Consultation.Answer;
import java.util.List;
import java.util.function.Consumer;

/** How far periods and drifts move on a finer mesh. */
public final class MeshView extends AdviceView {
    static final String ID = "cl.nazca.ui.results.mesh";

    @Override
    Words words() {
        return new Words(
                Texts.format(
                        "Analyzes a copy of the building with a finer mesh, and tells how far the periods and drifts move."),
                Texts.format("Check##the verb"),
                Texts.format("Use the finer mesh"));
    }

    @Override
    List<Double> options() {
        return List.of(MeshCheck.USUAL_FACTOR, 1.5, 3.0, 4.0);
    }

    @Override
    String title(double factor) {
        return Texts.format("×%s finer", factor);
    }

    @Override
    boolean accepts(Outcome outcome) {
        return outcome.solution().isPresent();
    }

    @Override
    Answer work(Outcome outcome, double factor, Progress progress, Consumer<Answer> early) {
        return Answer.of(
                MeshCheck.of(
                        outcome.building(), outcome.solution().orElseThrow(), outcome.evaluation(), factor, progress),
                List.of());
    }
}
