package cl.nazca.codes;

import cl.nazca.analysis.Solution;
import cl.nazca.model.Building;

/** Adds checks to those of any edition. Contribute it to the extension point {@code cl.nazca.codes.checks}. */
public interface CheckProvider {
    /** Adds to the findings. It may be called from any thread, and changes nothing else. */
    void review(Building building, Solution solution, Assessment assessment, Findings findings);
}
