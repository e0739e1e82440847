package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.model.Member;
import cl.nazca.model.base.Point;
import cl.nazca.report.space.Projection;
import cl.nazca.report.space.Viewpoint;
import cl.nazca.report.space.Xyz;
import cl.nazca.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Drives the 3D view and the elevation with the mouse and the keys. */
@ExtendWith(RunningWorkbench.class)
class SpaceTest {
    private static final String GRIDS = """
            'grids': [{'id': 'A', 'from': [0, 0], 'to': [8, 0]}, {'id': '2', 'from': [8, 0], 'to': [8, 6]}],
            """;

    @TempDir
    Path folder;

    /** Opens three stories of 3 m, with the walls South, East and North under a slab of 8 m by 6 m. */
    private void open(WindowPage window, String grids) {
        Path file = folder.resolve("box.json");
        BuildingFiles.write(Samples.building("""
                %s 'stories': [{'id': '1', 'height': 3,
                  'walls': [{'id': 'South', 'from': [0, 0], 'to': [8, 0], 'thickness': 0.2, 'material': 'G'},
                            {'id': 'East', 'from': [8, 0], 'to': [8, 6], 'thickness': 0.2, 'material': 'G'},
                            {'id': 'North', 'from': [0, 6], 'to': [8, 6], 'thickness': 0.2, 'material': 'G'}],
                  'slabs': [{'id': 'L', 'outline': [[0, 0], [8, 0], [8, 6], [0, 6]], 'thickness': 0.2, 'material': 'G'}]},
                  {'id': '2', 'height': 3, 'like': '1'}, {'id': '3', 'height': 3, 'like': '1'}]
                """, grids), file);
        window.open(file);
    }

    private static void awaitSelection(WindowPage window, String story, String... members) {
        window.awaitThat(
                "the selection " + List.of(members) + " in story " + story,
                document -> document.story().orElseThrow().getId().equals(story)
                        && document.selection().stream()
                                .map(member -> ((Member) member).getId())
                                .toList()
                                .equals(List.of(members)));
    }

    private static void awaitLine(WindowPage window, String name) {
        window.driver()
                .find(
                        Combo.class,
                        "the elevation along " + name,
                        combo -> combo.getText().equals(name));
    }

    @Test
    void theViewOrbitsZoomsAtTheCursorAndPicksWhatIsInFront(WindowPage window) {
        open(window, GRIDS);
        StagePage view = StagePage.space(window);
        view.click(new Xyz(3, -0.1, 4.5));
        awaitSelection(window, "2", "South");
        view.click(new Xyz(8.1, 3, 1.5), "Ctrl");
        awaitSelection(window, "1", "South", "East");

        view.drag(-120, 0);
        view.awaitProjection("a turn of 60°", now -> now.viewpoint().equals(Viewpoint.CORNER.turned(60, 0)));
        window.driver().press("Left", "Left", "Left", "Left", "Left", "Left");
        awaitSelection(window, "1", "South", "East");
        view.click(new Xyz(4, 6.1, 7.5));
        awaitSelection(window, "3", "North");

        Projection before = view.projection();
        Xyz target = before.behind(new Point(100, 120), 0);
        view.wheelAt(new Point(100, 120), 2);
        view.awaitProjection("a closer view", now -> now.scale() > 1.5 * before.scale());
        assertEquals(0, view.place(target).distance(new Point(100, 120)), 1e-6);

        window.driver().menu("View", "3D View", "From Above");
        view.awaitMemberAt(new Xyz(4, 3, 0), 2);
        window.driver().menu("View", "3D View", "Hide the Stories Above");
        window.driver().press("Page_Down", "Escape");
        awaitSelection(window, "2");
        view.awaitMemberAt(new Xyz(4, 3, 0), 1);
    }

    @Test
    void aModeShapeShowsItsPeriodAndGoesWhenTheResultsAreStale(WindowPage window) {
        open(window, GRIDS);
        IntFunction<String> caption = mode -> String.format(
                Locale.ROOT,
                "Mode %d, T = %.3f s",
                mode + 1,
                window.awaitResults()
                        .solution()
                        .orElseThrow()
                        .modes()
                        .all()
                        .get(mode)
                        .period());
        StagePage view = StagePage.space(window);
        window.driver().press("F3");
        view.awaitCaption(caption.apply(0), true);
        window.driver().press("Ctrl+F3");
        view.awaitCaption(caption.apply(1), true);
        window.read(document -> {
            document.edit("Raise", building -> building.getStories().get(0).setHeight(6));
            document.analysis().cancel();
            return true;
        });
        view.awaitCaption("No mode shape: press F9 to analyze.", false);
        window.driver().press("F9");
        view.awaitCaption(caption.apply(1), true);
        StagePage.elevation(window).awaitCaption(caption.apply(1), true);
        window.driver().press("F3");
        view.awaitCaption("", false);
    }

    @Test
    void theElevationGoesAlongTheGridLinesAndExports(WindowPage window) throws IOException {
        open(window, GRIDS);
        StagePage page = StagePage.elevation(window);
        awaitLine(window, "Grid line A");
        page.click(new Xyz(3, 0, 7.5));
        awaitSelection(window, "3", "South");
        Point before = page.place(new Xyz(0, 0, 0));
        page.drag(40, -24);
        page.awaitProjection(
                "a pan", now -> now.show(new Xyz(0, 0, 0)).distance(before.plus(new Point(40, -24))) < 1e-6);
        window.driver().press("Home");
        page.awaitProjection("a fit", now -> now.show(new Xyz(0, 0, 0)).distance(before) < 1e-6);

        window.driver().press("Page_Down");
        awaitLine(window, "Grid line 2");
        page.click(new Xyz(8, 6, 1.5));
        awaitSelection(window, "1", "North");

        Path file = folder.resolve("elevation.svg");
        window.driver().press("Ctrl+E");
        window.answerFileDialog(file);
        window.driver().awaitThat("the exported file", () -> Files.exists(file));
        assertTrue(Stream.of(">box - Grid line 2<", ">+9.00<", ">A<").allMatch(Files.readString(file)::contains));
    }

    @Test
    void withoutGridLinesTheElevationFollowsAWallPickedElsewhere(WindowPage window) throws IOException {
        open(window, "");
        StagePage page = StagePage.elevation(window);
        awaitLine(window, "Wall South");
        StagePage.space(window).click(new Xyz(8.1, 3, 1.5));
        awaitLine(window, "Wall East");

        Path file = folder.resolve("space.png");
        window.driver().press("Ctrl+E");
        window.answerFileDialog(file);
        window.driver().awaitThat("the exported file", () -> Files.exists(file));
        ImageData image = new ImageData(file.toString());
        assertTrue(
                IntStream.range(0, image.width)
                        .mapToObj(x -> image.palette.getRGB(image.getPixel(x, image.height / 2)))
                        .anyMatch(color -> color.red > color.blue + 60),
                "the selected wall, in orange");

        page.click(new Xyz(8, 6, 4.5));
        awaitSelection(window, "2", "North");
        awaitLine(window, "Wall East");
    }
}
