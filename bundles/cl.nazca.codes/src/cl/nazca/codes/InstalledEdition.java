package cl.nazca.codes;

import cl.nazca.analysis.Solution;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * An edition as the registry knows it.
 *
 * @param inStudy whether the rod study includes it unless told otherwise
 */
public record InstalledEdition(Contribution source, boolean isDefault, boolean inStudy, Edition edition) {
    public String id() {
        return source.id();
    }

    public String title() {
        return source.title();
    }

    /**
     * Applies the edition and then every installed provider of checks.
     *
     * @throws InputException if the edition does not apply, or breaks down
     */
    public Evaluation evaluate(Building building, Solution solution) {
        Assessment assessment = guarded(() -> edition.assess(building, solution));
        List<Evaluation.Review> reviews =
                new ArrayList<>(List.of(new Evaluation.Review(source, assessment.findings())));
        reviews.addAll(Registry.installed().review(building, solution, assessment));
        Registry.installed().checkOptions(building, assessment.findings());
        return new Evaluation(this, building, solution, assessment, List.copyOf(reviews));
    }

    /** The edition's spectra, with the same guard. */
    public Spectrum spectrum(Building building, double periodStar) {
        return guarded(() -> edition.spectrum(building, periodStar));
    }

    private <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new InputException(
                    Place.BUILDING,
                    "edition %s broke down (%s). Report this to the makers of the bundle %s.",
                    id(),
                    e.toString(),
                    source.bundle());
        }
    }
}
