package cl.nazca.ui.results.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.LiveAnalysis;
import cl.nazca.ui.document.Outcome;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * What some results are of.
 *
 * @param title the words that name it in an export
 * @param provisional whether an import left out something that is not accepted yet
 * @param stale whether it has changed since, asked anew each time
 */
record Provenance(String title, boolean provisional, BooleanSupplier stale) {
    static final Provenance NONE = new Provenance("", false, () -> false);

    /** The results of one analysis, which are stale unless it is the current one of its building. */
    static Provenance of(BuildingDocument document, Outcome outcome) {
        // A view out of sight keeps this for long, and must not keep a large solution alive through it.
        Reference<LiveAnalysis> analysis = new WeakReference<>(document.analysis());
        Reference<Outcome> own = new WeakReference<>(outcome);
        return new Provenance(
                Objects.requireNonNullElse(outcome.building().getName(), document.name()),
                outcome.isProvisional(),
                () -> Optional.ofNullable(analysis.get())
                        .flatMap(LiveAnalysis::current)
                        .filter(current -> own.refersTo(current))
                        .isEmpty());
    }

    /** What stands for an open building in a key, without keeping it alive once it is closed. */
    static Object identity(BuildingDocument document) {
        return document.attachment(Identity.class, Identity::new);
    }

    private static final class Identity {
        // Only its identity counts.
    }

    Provenance and(String more) {
        return new Provenance(title + " · " + more, provisional, stale);
    }

    boolean isStale() {
        return stale.getAsBoolean();
    }

    /** What a copy or an export must say first, if anything. */
    Optional<String> warning() {
        return isStale()
                ? Optional.of(Texts.format("OUT OF DATE: the building has changed since these results."))
                : provisional ? Optional.of(Wording.provisional()) : Optional.empty();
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
