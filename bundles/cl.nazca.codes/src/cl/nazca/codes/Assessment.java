package cl.nazca.codes;

import cl.nazca.model.Method;
import cl.nazca.model.Torsion;
import java.util.List;

/**
 * What an edition makes of a building.
 *
 * @param torsion how accidental torsion was applied, which may differ from what was asked
 * @param combination the rule that combined the modes, in words; empty under the static method
 * @param combinations its load combinations, for the kinds of load that the building has; none if they are not known
 */
public record Assessment(
        Basis basis,
        Method method,
        Torsion torsion,
        String combination,
        List<Demand> directions,
        List<LoadCombination> combinations,
        Findings findings) {}
