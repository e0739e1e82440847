package cl.nazca.codes.nch433.internal;

import cl.nazca.codes.Findings;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.model.Building;
import cl.nazca.model.Cantilever;
import cl.nazca.model.Category;
import cl.nazca.model.Footing;
import cl.nazca.model.Method;
import cl.nazca.model.Story;
import java.util.List;

/** The requirements of NCh433 that no analysis can settle, as reminders for the engineer. */
public final class Checklist {
    private Checklist() {}

    private static void remindOfFoundations(Nch433Rules rules, Findings findings) {
        List<Footing> footings = rules.subject().building().getFootings();
        findings.remind(
                rules.clause("7"),
                footings.isEmpty()
                        ? "Foundations, ties, piles and neighboring works are checked. Add footings to the model to get their pressures and tie forces."
                        : "Footings and their ties are designed, and settlements, sliding, piles and neighboring works are checked.");
        if (footings.stream().anyMatch(Footing::isRestrained)) {
            findings.remind(
                    rules.clause("7.2.3"),
                    "The ground that restrains footings is stiff and strong enough, and is undisturbed or a controlled fill.");
        }
        Story base = rules.subject().settings().getBaseLevel();
        if (base == null) {
            findings.remind(rules.clause("7.2.5"), "The base of the model is where the foundations bear.");
        } else {
            findings.remind(
                    rules.clause("7.2.5"),
                    "An analysis justifies the base level at the top of story %s. The ground is flat and restrains the basements, whose inertia is left out (7.2.3, 7.2.4).",
                    base.getId());
        }
    }

    public static void review(Nch433Rules rules, Findings findings) {
        Building building = rules.subject().building();
        findings.remind(
                rules.clause("4.2"),
                "A geotechnical report supports the soil class, and rules out special soils and topographic amplification.");
        findings.remind(rules.clause("4.4"), "There is room for two accelerographs, if the authority asks for them.");
        findings.remind(
                rules.clause("5.2"),
                "Members are designed for the load combinations, to which wind, fluids, earth pressure and alternate live loads are added where they act. %s",
                rules.beyondCombinations());
        findings.remind(
                rules.clause("5.3"),
                "Members are designed and detailed to the code of their material, as the R of their system supposes.");
        findings.remind(rules.clause("5.4.1"), "Forces reach the ground by a direct path.");
        findings.remind(
                rules.clause("5.5.2"),
                "Floors are stiff and strong enough to act as diaphragms, above all at narrow links and where walls or frames stop.");
        if (building.getSecondaryElements().stream().noneMatch(Cantilever.class::isInstance)) {
            findings.remind(
                    rules.clause("5.8.2"),
                    "Balconies, canopies and eaves take the vertical earthquake. Add them to the model to get their forces.");
        }
        if (building.getGaps().isEmpty()) {
            findings.remind(
                    rules.clause("5.10"),
                    "The building keeps its separations from boundaries and other bodies. Add its gaps to the model to have them checked.");
        }
        findings.remind(
                rules.clause("5.11"),
                "The drawings give the materials, the zone and the soil, and the report says how partitions were treated.");
        if (rules.subject().settings().getMethod() == Method.MODAL) {
            findings.remind(
                    rules.clause("6.3.8"),
                    "Combined modal forces have no signs and are not in equilibrium. The design takes them on the safe side.");
        }
        remindOfFoundations(rules, findings);
        findings.remind(
                rules.clause("8.5"),
                "All equipment is anchored, with no count on friction, and floating partitions are held across their plane.");
        if (!building.getBasementWalls().isEmpty()) {
            findings.remind(rules.earthPressureClause(), "The earth pressure at rest is added to the seismic one.");
        }
        findings.remind(
                rules.clause("Annex A"),
                "In a repair or strengthening, a specialist grades the damage, and the project and its works are approved and inspected.");
        if (rules.subject().category() == Category.IV) {
            findings.remind(rules.clause("A.6.1"), "The building is reviewed against the code every ten years.");
        }
    }
}
