package cl.nazca.ui.tests;

import org.eclipse.swt.widgets.TableItem;

/** The new-building wizard. Choices are named by the start of their titles. */
record NewBuildingPage(WindowPage window) {
    FormPage form() {
        return new FormPage(window.driver());
    }

    NewBuildingPage open() {
        window.driver().press("Ctrl+N");
        window.text("Site, use and system");
        return this;
    }

    /** Types some letters of a commune, and takes the first that is proposed. */
    NewBuildingPage commune(String letters) {
        form().type("Commune", letters);
        window.driver()
                .find(
                        TableItem.class,
                        "a proposed commune",
                        item -> item.getText().contains("(zone "));
        window.driver().press("Enter");
        return this;
    }

    NewBuildingPage zone(int zone) {
        form().choose("Seismic zone", Integer.toString(zone));
        return this;
    }

    /** Answers the rest of the first page, and goes on to the second. */
    NewBuildingPage classify(String soil, String use, String system) {
        form().choose("Soil", soil + ":");
        form().choose("Use", use);
        form().choose("System", system);
        window.clickButton("Next >");
        return this;
    }

    NewBuildingPage material(String grade, String unitWeight) {
        form().choose("Grade", grade);
        form().type("Unit weight", unitWeight);
        return this;
    }

    NewBuildingPage grid(String alongX, String alongY) {
        form().type("Spacings along X", alongX);
        form().type("Spacings along Y", alongY);
        return this;
    }

    NewBuildingPage stories(int count, String height) {
        form().type("Number of stories", Integer.toString(count));
        form().type("Story height", height);
        return this;
    }

    NewBuildingPage withoutMembers() {
        form().tick("Grid and stories only");
        return this;
    }

    /** Creates the building, and waits until it is open. */
    void create() {
        window.clickButton("Create");
        window.awaitThat("the new building", document -> document.file().isEmpty() && document.isDirty());
    }
}
