package cl.nazca.ui.space.internal;

import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Solution;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The chosen mode of a building, from results that are current. Stale ones never give one. */
record ModeShape(Solution solution, int number) {
    static Optional<ModeShape> of(BuildingDocument document) {
        return document.analysis()
                .current()
                .flatMap(Outcome::solution)
                .filter(solution -> !solution.modes().all().isEmpty())
                .map(solution -> new ModeShape(
                        solution,
                        Math.max(
                                0,
                                Math.min(document.mode(), solution.modes().all().size() - 1))));
    }

    /** What the shape shows, or why there is none, line by line. */
    static List<String> caption(BuildingDocument document) {
        Optional<ModeShape> shape = of(document);
        if (shape.isPresent()) {
            List<String> lines = new ArrayList<>(shape.get().words());
            if (!ImportNotes.pending(document.building()).isEmpty()) {
                lines.add(Wording.provisional());
            }
            return lines;
        } else if (document.analysis().isRunning()) {
            return List.of(Texts.format("The mode shape waits for the analysis."));
        }
        return List.of(
                document.analysis().isStale()
                        ? Texts.format("No mode shape: press F9 to analyze.")
                        : Texts.format("No mode shape: the building has errors."));
    }

    int count() {
        return solution.modes().all().size();
    }

    private List<String> words() {
        Mode mode = solution.modes().all().get(number);
        UnitSystem units = DisplayUnits.get();
        return List.of(
                Wording.mode(solution.modes(), number),
                Texts.format(
                        "Mass: X %s · Y %s · rotation %s",
                        units.show(mode.massX(), Measure.SHARE),
                        units.show(mode.massY(), Measure.SHARE),
                        units.show(mode.massRz(), Measure.SHARE)));
    }
}
