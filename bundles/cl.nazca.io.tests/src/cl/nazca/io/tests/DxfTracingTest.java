package cl.nazca.io.tests;

import static cl.nazca.io.tests.DxfText.block;
import static cl.nazca.io.tests.DxfText.circle;
import static cl.nazca.io.tests.DxfText.drawing;
import static cl.nazca.io.tests.DxfText.insert;
import static cl.nazca.io.tests.DxfText.lines;
import static cl.nazca.io.tests.DxfText.numbers;
import static cl.nazca.io.tests.DxfText.outline;
import static cl.nazca.io.tests.DxfText.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.io.dxf.drawing.Transform;
import cl.nazca.io.dxf.tracing.Role;
import cl.nazca.io.dxf.tracing.Rules;
import cl.nazca.io.dxf.tracing.Tracing;
import cl.nazca.model.Building;
import cl.nazca.model.CircleSection;
import cl.nazca.model.Column;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Plan;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.base.Segment;
import cl.nazca.model.edit.Materials;
import cl.nazca.model.edit.Motion;
import cl.nazca.model.edit.Reshaping;
import cl.nazca.model.validation.Validation;
import cl.nazca.testing.RandomBuildings;
import cl.nazca.testing.Samples;
import java.awt.geom.Area;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected members are those that each small plan was drawn from. A wall is "x y x y thickness". */
class DxfTracingTest {
    private final Building building = Samples.parse("'stories': [{'id': '1', 'height': 3}]");
    private final Story story = building.getStories().get(0);

    @Test
    void pairedLinesMeetOnTheirAxesAtCornersAndTees() {
        convert(outline("A-WALL", 0, 0, 8, 0, 8, 6, 0, 6)
                + outline("A-WALL", 0.2, 0.3, 3, 0.3, 3, 5.8, 0.2, 5.8)
                + outline("A-WALL", 3.15, 0.3, 7.8, 0.3, 7.8, 5.8, 3.15, 5.8));
        assertEquals(
                List.of(
                        "0.1 0.15 0.1 5.9 0.2",
                        "0.1 0.15 7.9 0.15 0.3",
                        "0.1 5.9 7.9 5.9 0.2",
                        "3.075 0.15 3.075 5.9 0.15",
                        "7.9 0.15 7.9 5.9 0.2"),
                walls(building));
    }

    @Test
    void aShaftADoorAndTheEndsOfAPierAreNotWalls() {
        String remarks = convert(outline("MUROS", 0, 0, 3, 0, 3, 0.2, 0, 0.2)
                + outline("MUROS", 0, 0.32, 3, 0.32, 3, 0.52, 0, 0.52)
                + outline("MUROS", 3.8, 0, 4.2, 0, 4.2, 0.2, 3.8, 0.2)
                + lines("MUROS", 0, 5, 3, 5)
                + "0|ARC|8|MUROS|10|3|20|0|40|0.8|50|0|51|90|");
        assertEquals(List.of("0 0.1 3 0.1 0.2", "0 0.42 3 0.42 0.2", "3.8 0.1 4.2 0.1 0.2"), walls(building));
        assertEquals(
                "[Arcs and circles that are not converted: 1., Lines of wall layers that have no pair: 1.]", remarks);
    }

    @Test
    void aThinnerStretchTakesTheAxisOfItsWallAndAStubIsKept() {
        String remarks = convert(outline("MUROS", 0, 0, 8, 0, 8, 0.2, 5, 0.2, 5, 0.3, 0.3, 0.3, 0.3, 0.45, 0, 0.45));
        assertEquals(List.of("0.15 0.15 0.15 0.45 0.3", "0.15 0.15 5 0.15 0.3", "5 0.15 8 0.15 0.2"), walls(building));
        assertEquals("[Walls moved onto the axis of the wall that they continue: 1.]", remarks);
    }

    /** The outlines come from Java 2D's union of the walls' rectangles, and are then turned and moved far away. */
    @Test
    void theOutlineOfAnyWallsOnAGridGivesThoseWallsBack() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Area solid = new Area();
            List<Segment> axes = new ArrayList<>();
            double thickness = 0.15 + 0.05 * random.nextInt(4);
            for (int cell = 0; cell < 32; cell++) {
                Point from = new Point(cell / 2 % 4 * 3, cell / 8 * 3);
                Point to = from.plus(Point.direction(90 * (cell % 2)).times(3));
                if (random.nextInt(3) > 0) {
                    axes.add(new Segment(from, to));
                    solid.add(new Area(new Rectangle2D.Double(
                            from.x() - thickness / 2,
                            from.y() - thickness / 2,
                            to.x() - from.x() + thickness,
                            to.y() - from.y() + thickness)));
                }
            }
            Transform map = Transform.of(new Point(3e5, 6e6), 360 * random.nextDouble(), 1, 1);
            Layer layer = new Layer("MUROS", false, outlines(solid), List.of()).mapped(map);
            Tracing tracing = new Tracing(List.of(layer), Rules.suggested(List.of(layer)), story);
            List<Wall> walls = tracing.elements().stream().map(Wall.class::cast).toList();
            List<Segment> found = walls.stream()
                    .map(wall -> new Segment(wall.getFrom(), wall.getTo()))
                    .toList();
            assertEquals(List.of(), tracing.remarks(), "seed " + seed);
            walls.forEach(wall -> assertEquals(thickness, wall.getThickness(), 1e-9));
            for (Segment axis : axes) {
                Segment placed = new Segment(map.apply(axis.from()), map.apply(axis.to()));
                assertEquals(3, found.stream().mapToDouble(placed::overlap).sum(), 1e-4, "seed " + seed);
            }
            // A free end is drawn half a thickness past its node.
            long free = axes.stream()
                    .flatMap(axis -> Stream.of(axis.from(), axis.to()))
                    .filter(end ->
                            axes.stream().filter(axis -> axis.touches(end)).count() == 1)
                    .count();
            assertEquals(
                    3 * axes.size() + free * thickness / 2,
                    found.stream().mapToDouble(Segment::length).sum(),
                    1e-3,
                    "seed " + seed);
        }
    }

    @Test
    void singleLinesAreMergedAndRunToTheirCornersAndColumns() {
        convert(lines("EJE MUROS", 0, 0, 2, 0, 2, 0, 4.05, 0, 4, 0.08, 4, 2.8)
                + "0|LWPOLYLINE|8|EJE MUROS|43|0.3|10|1|20|0.1|10|1|20|2|"
                + circle("PILARES", 4, 3, 0.2));
        assertEquals(List.of("0 0 4 0 0.2", "1 0 1 2 0.3", "4 0 4 3 0.2"), walls(building));
    }

    @Test
    void theLeafOfADoorIsNoWallButThePiersBesideItAre() {
        String remarks = convert(lines("EJE MUROS", -0.8, 0, 0, 0, 0, 0, 0, 0.8, 0.8, 0, 1.6, 0)
                + "0|ARC|8|EJE MUROS|10|0|20|0|40|0.8|50|0|51|90|");
        assertEquals(List.of("-0.8 0 0 0 0.2", "0.8 0 1.6 0 0.2"), walls(building));
        assertTrue(remarks.contains("leaves of doors: 1"), remarks);
    }

    @Test
    void outlinesCirclesAndBlocksAreColumns() {
        String remarks = convert(
                block(
                        "P",
                        0,
                        0,
                        lines("0", -1, -2, 1, -2, 1, -2, 1, 2, -1, 2, 1, 2, -1, 2, -1, -2, -1, -2, 1, 2, 1, -2, -1, 2)),
                insert("S-COLS", "P", 10, 0, "41|0.1|42|0.1|50|30|")
                        + outline("S-COLS", 0, 0, 0.3, 0, 0.6, 0, 0.6, 0.3, 0, 0.3)
                        + circle("S-COLS", 0.05, 0.05, 0.025)
                        + circle("S-COLS", 5, 0, 0.25)
                        + "0|SOLID|8|S-COLS|10|0|20|5|11|0.3|21|5|12|0|22|5.6|13|0.3|23|5.6|"
                        + outline("S-COLS", 7, 7, 8, 7, 7, 8)
                        + outline("S-COLS", -9, -9, 19, -9, 19, 19, -9, 19)
                        + lines("S-COLS", 3, 3, 4, 4));
        assertEquals(
                List.of("0.15 5.3 90 P30x60", "0.3 0.15 0 P30x60", "10 0 120 P20x40", "5 0 0 PD50"),
                story.getPlan().getColumns().stream()
                        .map(column ->
                                numbers(column.getAt().x(), column.getAt().y(), column.getAngle()) + " "
                                        + column.getSection().getId())
                        .sorted()
                        .toList());
        assertEquals(3, building.getSections().size());
        assertEquals(4, Pattern.compile(": 1\\.").matcher(remarks).results().count(), remarks);
    }

    @Test
    void gridLinesTakeTheirNamesAndDrawColumnsToTheirCrossingsOnce() {
        String plan = lines("Ejes", 0, -1, 0, 2, 0, 2.2, 0, 7, 5, -1, 5, 7, -1, 0, 6, 0)
                + circle("Ejes", 0, 7.5, 0.5)
                + text("Ejes", 0, 7.5, "A'")
                + text("Textos", -1.5, 0, "7")
                + outline("Pilares", -0.1, -0.1, 0.5, -0.1, 0.5, 0.1, -0.1, 0.1);
        convert(plan);
        assertEquals(List.of("7 -1 0 6 0", "A 5 -1 5 7", "A' 0 7 0 -1"), grids(building));
        assertEquals(Point.ORIGIN, story.getPlan().getColumns().get(0).getAt());
        assertTrue(convert(plan).contains("has them already: 4"));
        assertEquals(1, story.getPlan().eContents().size());
    }

    @Test
    void membersThatWereMovedALittleAreNotAddedAgain() {
        String plan = outline("MUROS", 0, 0, 3, 0, 3, 0.2, 0, 0.2) + circle("PILARES", 5, 0, 0.3);
        convert(plan);
        Reshaping.move(story.getPlan().eContents(), Motion.shift(new Point(0.05, 0.08)));
        assertEquals("[Left out, as the plan has them already: 2.]", convert(plan));
    }

    @Test
    void aSurveyedPlanIsBroughtToTheOriginWhateverStrays() {
        String plan = IntStream.range(0, 12)
                .mapToObj(i -> circle("PILARES", 345_678_250 + 1000 * i, 6_298_765_250.0, 200))
                .collect(Collectors.joining());
        Imported imported = BuildingFiles.read(
                "a.dxf", DxfText.file("", "", "", plan + lines("0", 0, 0, 1, 1)).getBytes(StandardCharsets.UTF_8));
        Story first = imported.building().getStories().get(0);
        assertEquals(new Point(-345_678, -6_298_765), first.getUnderlay().getOrigin());
        assertEquals(new Point(0.25, 0.25), first.getPlan().getColumns().get(0).getAt());
        assertEquals(1, ImportNotes.pending(imported.building()).size());
    }

    @Test
    void anExportedPlanReadsBackAsTheSameWallsColumnsAndGrids(@TempDir Path folder) {
        Building shapes = Samples.reference("every-feature");
        Plan plan = shapes.getStories().get(0).getPlan();
        for (int i = 0; i < 24; i++) {
            Column column = ModelFactory.eINSTANCE.createColumn();
            column.setAt(new Point(i, 9));
            column.setAngle(37 * i);
            column.setSection(shapes.getSections().get(i % 6));
            plan.getColumns().add(column);
        }
        shapes.getGrids().get(0).setId("Eje Ñ\\1%%c");
        for (Building original :
                List.of(shapes, Samples.reference("dual-8"), Samples.reference("tower-25"), RandomBuildings.of(1))) {
            BuildingFiles.write(original, folder.resolve("plan.dxf"));
            Building back = BuildingFiles.read(folder.resolve("plan.dxf")).building();
            assertEquals(walls(original), walls(back));
            assertEquals(grids(original), grids(back));
            assertEquals(columns(original), columns(back));
        }
    }

    /** Points of a small lattice make lines that coincide, touch and cross in every way. */
    @Test
    void anyScribbleGivesMembersWithUsableSizes() {
        for (int seed = 0; seed < 60 * Integer.getInteger("nazca.fuzz", 1); seed++) {
            Random random = new Random(seed);
            double step = List.of(0.001, 0.004, 0.05, 0.1, 0.4).get(seed % 5);
            List<Figure> figures = Stream.generate(() -> Figure.of(
                            Stream.generate(() -> new Point(random.nextInt(5), random.nextInt(5))
                                            .times(step * (1 + random.nextInt(2))))
                                    .limit(2 + random.nextInt(3))
                                    .toList(),
                            Collections.nCopies(4, random.nextInt(8) == 0 ? 1.0 : 0),
                            random.nextBoolean(),
                            random.nextInt(8) == 0 ? step : 0))
                    .filter(figure -> !figure.edges().isEmpty())
                    .limit(1 + random.nextInt(30))
                    .toList();
            Building drawn = EcoreUtil.copy(building);
            new Tracing(
                            Collections.nCopies(Role.values().length, new Layer("0", false, figures, List.of())),
                            new Rules(List.of(Role.values()), 0.2, 0.5, seed % 2 == 0, true),
                            drawn.getStories().get(0))
                    .addTo(drawn.getStories().get(0), Materials.first(drawn));
            List<String> errors = Validation.of(drawn).stream()
                    .filter(Problem::isError)
                    .map(Problem::toString)
                    .filter(error -> error.matches(".*(usable|above 0|missing|too short).*"))
                    .toList();
            assertEquals(List.of(), errors, "seed " + seed);
        }
    }

    private String convert(String entities) {
        return convert("", entities);
    }

    private String convert(String blocks, String entities) {
        List<Layer> layers = drawing(blocks, entities).layers();
        Tracing tracing = new Tracing(layers, Rules.suggested(layers), story);
        tracing.addTo(story, Materials.first(building));
        return tracing.remarks().toString();
    }

    private static List<Figure> outlines(Area solid) {
        List<Figure> figures = new ArrayList<>();
        List<Point> corners = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator path = solid.getPathIterator(null); !path.isDone(); path.next()) {
            if (path.currentSegment(at) == PathIterator.SEG_CLOSE) {
                figures.add(Figure.through(corners, true));
                corners.clear();
            } else {
                corners.add(new Point(at[0], at[1]));
            }
        }
        return figures;
    }

    private static List<String> walls(Building building) {
        return building.getStories().get(0).getPlan().getWalls().stream()
                .map(wall -> Stream.of(wall.getFrom(), wall.getTo())
                                .map(end -> numbers(end.x(), end.y()))
                                .sorted()
                                .collect(Collectors.joining(" "))
                        + " " + numbers(wall.getThickness()))
                .sorted()
                .toList();
    }

    private static List<String> grids(Building building) {
        return building.getGrids().stream()
                .map(grid -> grid.getId() + " "
                        + numbers(
                                grid.getFrom().x(),
                                grid.getFrom().y(),
                                grid.getTo().x(),
                                grid.getTo().y()))
                .sorted()
                .toList();
    }

    /** Each by its place and the corners of its section in the plan. A round one has no angle. */
    private static List<String> columns(Building building) {
        return building.getStories().get(0).getPlan().getColumns().stream()
                .map(column -> SectionProperties.contours(column.getSection()).stream()
                        .flatMap(List::stream)
                        .map(Transform.of(
                                column.getAt(),
                                column.getSection() instanceof CircleSection ? 0 : column.getAngle(),
                                1,
                                1)::apply)
                        .map(corner -> numbers(Math.rint(corner.x() * 997), Math.rint(corner.y() * 997)))
                        .sorted()
                        .collect(Collectors.joining(", ")))
                .sorted()
                .toList();
    }
}
