package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.model.Building;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Makes buildings through the wizard, with mouse and keys. */
@ExtendWith(RunningWorkbench.class)
class NewBuildingTest {
    @Test
    void aCommuneAndASoilGiveACheckedTenStoryBuilding(WindowPage window) {
        NewBuildingPage wizard = new NewBuildingPage(window).open().commune("nuno");
        wizard.form().awaitValue("Commune", "Ñuñoa");
        wizard.form().choose("Soil", "B:");
        // Tables 4.1 and 6.2 of NCh433: Ñuñoa is in zone 2, where A0 is 0.30 g.
        window.text("A0 = 0.3 g");
        wizard.classify("B", "Housing", "Concrete walls").grid("6 six", "2x5");
        window.text("Spacings along X (m): \"six\" is not a number");
        wizard.form().type("Spacings along X", "6 4,5");
        window.text("10.5 m by 10 m, and 25 m high.");
        // What is typed after Tab replaces the 2x5 that stands there.
        window.driver().press("Tab");
        window.driver().type("4 5");
        window.text("10.5 m by 9 m, and 25 m high.");
        wizard.create();

        Outcome outcome = window.awaitResults();
        assertEquals(List.of(), outcome.errors());
        assertEquals(2, outcome.evaluation().orElseThrow().assessment().basis().zone());
        assertEquals(
                10,
                Buildings.sharing(
                                outcome.building(),
                                outcome.building().getStories().get(0))
                        .size());
    }

    @Test
    void aZoneServesWhereTheCommuneIsNotListedAndTheMembersMayBeLeftOut(WindowPage window) {
        NewBuildingPage wizard = new NewBuildingPage(window).open();
        wizard.form().type("Commune", "Zzyzx");
        window.text("This commune is not in the code's table");
        wizard.zone(3)
                .classify("C", "Housing", "Concrete walls")
                .material("G25", "25")
                .stories(3, "2.6")
                .withoutMembers()
                .create();

        Building building = window.read(BuildingDocument::building);
        assertEquals(3, building.getSite().getZone());
        assertEquals(
                List.of(2.6, 2.6, 2.6),
                building.getStories().stream().map(Story::getHeight).toList());
        assertEquals(
                List.of(),
                Buildings.members(Buildings.plan(building.getStories().get(2))));
        // 4700 √25.
        assertEquals(23_500, building.getMaterials().get(0).getE());
        assertEquals(25, building.getMaterials().get(0).getUnitWeight());
    }
}
