package cl.nazca.codes;

import cl.nazca.analysis.Solution;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.List;

/**
 * An edition of a seismic code. Contribute it to the extension point {@code cl.nazca.codes.editions}. One instance
 * serves every building, from any thread, and changes none of them.
 */
public interface Edition {
    /** The key of its class in a site's soil classes. Editions with the same classes share one. */
    String soilKey();

    /** Its soil classes, from the best ground to the worst. */
    List<SoilClass> soils();

    List<Choice> systems();

    /** The uses from which it takes a category. */
    default List<Choice> uses() {
        return List.of();
    }

    /** The rows of its table of secondary elements. */
    default List<Choice> secondaryTypes() {
        return List.of();
    }

    /** Its zoning table. */
    default List<Commune> communes() {
        return List.of();
    }

    default List<Option> options() {
        return List.of();
    }

    /** Whether its earthquake depends on the seismic zone. */
    default boolean hasZones() {
        return true;
    }

    /**
     * Its spectra for the site, category and system of a building, which needs no stories.
     *
     * @throws InputException if something is missing, or the edition does not cover the case
     */
    Spectrum spectrum(Building building, double periodStar);

    /**
     * Applies the edition to a building.
     *
     * @throws InputException if something is missing, or the edition does not cover the case
     */
    Assessment assess(Building building, Solution solution);

    /**
     * Its modal method, as far as a table of modes takes it. The building needs no stories.
     *
     * @throws InputException if something is missing, or the edition does not cover the case
     */
    default BaseShears baseShears(Building building, ModalTable table) {
        throw new InputException(
                Place.BUILDING,
                "this edition needs a whole building, and takes no table of modes. Use another edition.");
    }
}
