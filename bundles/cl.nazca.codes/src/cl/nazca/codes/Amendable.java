package cl.nazca.codes;

import cl.nazca.analysis.Solution;
import cl.nazca.model.Building;

/** An edition whose table values an office's data file may replace. */
public interface Amendable extends Edition {
    /** As {@link #spectrum(Building, double)}, with every table value passed through the amendments. */
    Spectrum spectrum(Building building, double periodStar, Amendments amendments);

    /** As {@link #assess(Building, Solution)}, with every table value passed through the amendments. */
    Assessment assess(Building building, Solution solution, Amendments amendments);

    /** As {@link #baseShears(Building, ModalTable)}, with every table value passed through the amendments. */
    default BaseShears baseShears(Building building, ModalTable table, Amendments amendments) {
        return Edition.super.baseShears(building, table);
    }

    @Override
    default BaseShears baseShears(Building building, ModalTable table) {
        return baseShears(building, table, Amendments.NONE);
    }

    @Override
    default Spectrum spectrum(Building building, double periodStar) {
        return spectrum(building, periodStar, Amendments.NONE);
    }

    @Override
    default Assessment assess(Building building, Solution solution) {
        return assess(building, solution, Amendments.NONE);
    }
}
