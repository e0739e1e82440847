package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.codes.Choice;
import cl.nazca.model.Building;
import cl.nazca.model.base.Buildings;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Documents;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Fills in the page of the site, with mouse and keys. Expected values are from the tables of NCh433 with DS61. */
@ExtendWith(RunningWorkbench.class)
class SitePageTest {
    @Test
    void aBuildingGetsItsSiteWhileItsStructureIsFaulty(WindowPage window) {
        FormPage form = open(window, building -> {
            building.setSite(null);
            building.getMaterials().get(0).setE(-1);
        });
        form.type("Commune", "vina del");
        window.driver()
                .find(TableItem.class, "the proposal", item -> item.getText().startsWith("Viña del Mar"));
        window.driver().press("Enter");
        form.choose("Soil", "D:");

        // Zone 3 by table 4.1, A0 by 6.2, S and T0 by 6.3, and R and R0 of special braced frames by 5.1.
        String parameters = window.text("A0 = 0.4 g");
        Stream.of("Zone 3", "Soil D", "S = 1.2 ", "T0 = 0.75 s", "R = 5.5 ", "R0 = 8 ", "Table 6.3")
                .forEach(line -> assertTrue(parameters.contains(line), line));
        assertFalse(window.awaitResults().errors().isEmpty());

        window.driver().press("Ctrl+Z");
        form.awaitValue("Soil", "Not given");
    }

    @Test
    void anEditionThatIsNotInstalledIsKeptAndABadNumberIsRefused(WindowPage window) {
        FormPage form = open(window, building -> Buildings.ownSettings(building).setEdition("nch9999"));
        form.awaitValue("Edition", "nch9999 (not installed)");
        form.type("Live load", "150\n");
        window.text("give a value from 0 to 100 %");
        assertEquals(0.25, window.read(BuildingDocument::building).getLiveLoadFraction());

        // What stands typed counts as soon as a command's keys are pressed.
        form.type("Live load", "50");
        window.driver().press("Ctrl+A");
        window.awaitThat(
                "half of the live load", document -> document.building().getLiveLoadFraction() == 0.5);
        assertEquals(
                "nch9999",
                window.read(document -> document.building().getSettings().getEdition()));

        form.choose("Edition", "NCh433 + DS61");
        form.tick("Lower Cmax by the wall factor");
        form.tick("The site has a soil profile");
        form.type("Period Tg", "0,45\n");
        window.awaitThat(
                "the period of the profile",
                document -> document.building().getSite().getProfile().getPeriod() == 0.45);
        window.awaitThat(
                "the option",
                document -> "on"
                        .equals(document.building().getSettings().getOptions().get("wallFactor")));
    }

    private static FormPage open(WindowPage window, Consumer<Building> change) {
        Building building = Documents.readExample(new Choice("steel-frame", "")).building();
        change.accept(building);
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> Documents.openNew(WindowPage.window(), "site", building));
        window.awaitResults();
        window.driver().press("F4");
        return new FormPage(window.driver());
    }
}
