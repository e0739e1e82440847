package cl.nazca.codes;

import cl.nazca.analysis.Solution;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * An edition as the registry knows it.
 *
 * @param inStudy whether the rod study includes it unless told otherwise
 * @param base the edition that it derives from, if it is an office's
 */
public record InstalledEdition(
        Contribution source, boolean isDefault, boolean inStudy, Edition edition, Optional<InstalledEdition> base) {

    /** An edition that a bundle contributes. */
    public InstalledEdition(Contribution source, boolean isDefault, boolean inStudy, Edition edition) {
        this(source, isDefault, inStudy, edition, Optional.empty());
    }

    public String id() {
        return source.id();
    }

    /** Its name in the user's language. That of an office's edition says that it is one. */
    public String title() {
        return base.map(code -> Texts.format("%s (office's criteria on %s)", source.title(), code.title()))
                .orElseGet(() -> Language.current().translate(source.title()));
    }

    /**
     * Applies the edition and then every installed provider of checks.
     *
     * @throws InputException if the edition does not apply, or breaks down
     */
    public Evaluation evaluate(Building building, Solution solution) {
        Assessment assessment = assess(building, solution);
        List<Evaluation.Review> reviews =
                new ArrayList<>(List.of(new Evaluation.Review(source, assessment.findings())));
        base.ifPresent(code -> reviews.add(new Evaluation.Review(code.source, new Findings())));
        reviews.addAll(Registry.installed().review(building, solution, assessment));
        Registry.installed().checkOptions(building, assessment.findings());
        reviews.forEach(review -> assessment.directions().forEach(review.findings()::nameTurned));
        return new Evaluation(this, building, solution, assessment, List.copyOf(reviews));
    }

    /** Applies the edition alone, with the same guard. */
    public Assessment assess(Building building, Solution solution) {
        return guarded(() -> edition.assess(building, solution));
    }

    /** The edition's spectra, with the same guard. */
    public Spectrum spectrum(Building building, double periodStar) {
        Spectrum spectrum = guarded(() -> edition.spectrum(building, periodStar));
        return new Spectrum(
                spectrum.basis(),
                spectrum.values(),
                period -> guarded(() -> spectrum.ordinates().apply(period)),
                spectrum.longestPeriod(),
                spectrum.warnings());
    }

    /** The edition's base shears for a table of modes, with the same guard. */
    public BaseShears baseShears(Building building, ModalTable table) {
        return guarded(() -> edition.baseShears(building, table));
    }

    private <T> T guarded(Supplier<T> work) {
        try {
            return Objects.requireNonNull(work.get());
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new InputException(
                    Place.BUILDING,
                    "edition %s broke down (%s). Report this to the makers of the bundle %s.",
                    id(),
                    e.toString(),
                    source.bundle());
        }
    }
}
