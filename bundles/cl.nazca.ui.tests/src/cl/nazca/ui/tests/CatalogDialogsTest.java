package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.TubeSection;
import cl.nazca.model.file.NazcaFile;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Adds materials and sections from the catalogs, with mouse and keys. */
@ExtendWith(RunningWorkbench.class)
class CatalogDialogsTest {
    @Test
    void aSectionAndItsMaterialAreOneStep(WindowPage window) {
        FormPage form = new FormPage(window.driver());
        window.driver().menu("File", "Open Example", "School");
        window.awaitResults();
        byte[] before = window.read(document -> NazcaFile.write(document.building()));
        window.driver().menu("Building", "Add a Section");
        form.choose("Shape", "Rectangular tube");
        form.type("Thickness t", "100");
        window.text("The plates are too thick");
        form.type("Thickness t", "10");
        // By hand: 20² - 18² = 76 cm², and (20⁴ - 18⁴) / 12 = 4585.3 cm⁴.
        assertTrue(window.text("= 76 cm²").contains("= 4585.3 cm⁴"));
        window.clickButton("Add");

        window.awaitThat(
                "the tube, selected",
                document -> document.selection().stream()
                        .anyMatch(object -> object instanceof TubeSection tube
                                && tube.getId().equals("T200x200x10")
                                && tube.getT() == 0.01
                                && tube.getMaterial().getId().equals("A270ES")
                                && tube.getMaterial().eContainer() != null));
        window.driver().press("Ctrl+Z");
        window.awaitThat(
                "the building as it was", document -> Arrays.equals(before, NazcaFile.write(document.building())));
    }

    @Test
    void masonryAsksForItsFiguresAndANameIsNotRepeated(WindowPage window) {
        FormPage form = new FormPage(window.driver());
        window.driver().menu("File", "Open Example", "Braced steel frame");
        window.driver().menu("Building", "Add a Material");
        // ACI 318-19, 19.2.2.1.b: 4700 √30.
        window.text("E = 25743 MPa");
        form.choose("Grade", "Masonry of clay bricks");
        window.text("\"Elastic modulus\" depends on the project");
        form.type("Elastic modulus", "4000");
        form.type("Unit weight", "17,5");
        form.type("Name", "G25");
        window.text("The building already has G25");
        form.type("Name", "");
        window.clickButton("Add");

        window.awaitThat(
                "the masonry",
                document -> document.building().getMaterials().stream()
                        .anyMatch(material -> material.getId().equals("Brick")
                                && material.getE() == 4000
                                && material.getUnitWeight() == 17.5));
    }
}
