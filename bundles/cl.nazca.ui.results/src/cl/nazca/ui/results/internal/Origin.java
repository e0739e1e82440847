package cl.nazca.ui.results.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Outcome;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * What some results are of.
 *
 * @param title the words that name it in an export
 * @param stale whether it has changed since, asked anew each time
 */
record Origin(String title, BooleanSupplier stale) {
    static final Origin NONE = new Origin("", () -> false);

    /** The results of one analysis, which are stale unless it is the current one of its building. */
    static Origin of(BuildingDocument document, Outcome outcome) {
        return new Origin(
                Objects.requireNonNullElse(outcome.building().getName(), document.name()),
                () -> document.analysis()
                        .current()
                        .filter(current -> current == outcome)
                        .isEmpty());
    }

    Origin and(String more) {
        return new Origin(title + " · " + more, stale);
    }

    boolean isStale() {
        return stale.getAsBoolean();
    }

    /** What a copy or an export must say first, if anything. */
    Optional<String> warning() {
        return isStale()
                ? Optional.of(Texts.format("OUT OF DATE: the building has changed since these results."))
                : Optional.empty();
    }

    /** Why a view of a building has nothing to show. */
    static String absence(Optional<BuildingDocument> document) {
        return document.map(BuildingDocument::analysis)
                .map(analysis -> analysis.isRunning()
                        ? Texts.format("Analyzing…")
                        : analysis.isStale()
                                ? Texts.format("There are no results yet. Press F9 to analyze.")
                                : Texts.format("There are no results. Checks says why."))
                .orElse("");
    }
}
