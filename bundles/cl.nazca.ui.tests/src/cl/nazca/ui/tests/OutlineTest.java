package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Plan;
import cl.nazca.model.Story;
import cl.nazca.model.edit.StoryEdits;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Documents;
import java.util.List;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Selects, filters and changes stories in the outline, with mouse and keys. */
@ExtendWith(RunningWorkbench.class)
class OutlineTest {
    @Test
    void theOutlineSharesTheSelectionAndDeletes(WindowPage window) {
        OutlinePage outline = openSteelFrame(window);
        outline.open("Story 4");
        outline.open("Braces  8");
        outline.click("D3");
        window.awaitThat(
                "brace D3 on story 4",
                document -> document.selection()
                                .equals(List.of(plan(document).getBraces().get(2)))
                        && document.story().orElseThrow().getId().equals("4"));

        window.driver().press("Delete");
        outline.row("Braces  7");
        window.driver().press("Ctrl+Z");
        outline.row("Braces  8");

        window.read(document -> {
            document.select(List.of(plan(document).getColumns().get(1)));
            return document;
        });
        TreeItem column = outline.row("CA2");
        assertEquals(
                List.of(column),
                window.driver().read(() -> List.of(column.getParent().getSelection())));

        outline.filter("hn30 a345");
        outline.awaitRows("Sections  1", "HN30");
        outline.click("HN30");
        window.driver().press("Delete");
        window.text("it cannot be deleted while it is in use");
        window.driver().press("Escape");
        outline.filter("");
        outline.row("Sections  3");
    }

    @Test
    void storiesAreAddedSharedAndDeleted(WindowPage window) {
        OutlinePage outline = openSteelFrame(window);
        outline.click("Story 3");
        window.driver().menu("Building", "Give Story 3 Its Own Plan");
        outline.row("Story 3  own plan");
        window.driver().menu("Building", "Insert a Story Above");
        outline.row("Story 4  like 3");
        outline.click("Story 6");
        window.driver().menu("Building", "Make Story 6 Like", "Story 3");
        outline.row("Story 6  like 3");
        window.driver().menu("Building", "Add Stories on Top");
        window.text("How many?");
        window.driver().type("2\n");
        outline.row("Story 8  like 3");
        outline.click("Story 1");
        window.driver().menu("Building", "Delete Story 1");

        outline.awaitRows(
                "Story 7  like 2",
                "Story 6  like 2",
                "Story 5  like 2",
                "Story 4  like 1",
                "Story 3  like 2",
                "Story 2  plan of 5 stories",
                "Story 1  plan of 2 stories",
                "Materials",
                "Sections",
                "Grid lines");
        assertEquals(List.of(), window.awaitResults().errors());
    }

    @Test
    void oneOfAThousandMembersIsShownWithoutListingTheRest(WindowPage window) {
        Building building = ModelFactory.eINSTANCE.createBuilding();
        Story story = StoryEdits.insert(building, 0);
        for (int i = 1; i <= 1000; i++) {
            Column column = ModelFactory.eINSTANCE.createColumn();
            column.setId("P" + i);
            column.setAt(new cl.nazca.model.base.Point(i % 100, Math.floorDiv(i, 100)));
            StoryEdits.add(story, column);
        }
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> {
            Documents.openNew(WindowPage.window(), "many", building);
            Documents.active(WindowPage.window())
                    .orElseThrow()
                    .select(List.of(story.getPlan().getColumns().get(776)));
        });

        TreeItem row = new OutlinePage(window.driver()).row("P777");
        assertEquals(
                "P601 … P800", window.driver().read(() -> row.getParentItem().getText()));
        assertTrue(window.driver()
                        .read(() -> Widgets.visible(TreeItem.class)
                                .filter(item -> item.getParent() == row.getParent())
                                .count())
                < 300);
    }

    private static OutlinePage openSteelFrame(WindowPage window) {
        window.driver().menu("File", "Open Example", "Braced steel frame");
        window.awaitResults();
        OutlinePage outline = new OutlinePage(window.driver());
        outline.row("Story 1  plan of 5 stories");
        return outline;
    }

    private static Plan plan(BuildingDocument document) {
        return document.building().getStories().get(0).getPlan();
    }
}
