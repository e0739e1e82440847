package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Solution;
import cl.nazca.model.Building;
import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Plan;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Segment;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.space.DepthBuffer;
import cl.nazca.report.space.Elevation;
import cl.nazca.report.space.Projection;
import cl.nazca.report.space.Scene;
import cl.nazca.report.space.SpacePicture;
import cl.nazca.report.space.Sway;
import cl.nazca.report.space.Tints;
import cl.nazca.report.space.Viewpoint;
import cl.nazca.report.space.Xyz;
import cl.nazca.testing.Samples;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bodies of members and what hides what. Expected values follow by hand from each building's own numbers. */
class SpaceGeometryTest {
    private static final int SIZE = 300;
    private static final String WALL = """
            'walls': [{'id': 'M1', 'from': [0, 0], 'to': [8, 0], 'thickness': 0.2, 'material': 'G', 'openings': [
              {'offset': 1, 'width': 1, 'sill': 0, 'height': 2}, {'offset': 4, 'width': 2, 'sill': 1, 'height': 1.5}]}]
            """;

    private static Building story(String members) {
        return Samples.building("'stories': [{'id': '1', 'height': 3, %s}]", members);
    }

    private static PaperPen drawn(SpacePicture picture) {
        PaperPen pen = new PaperPen();
        picture.draw(pen, SIZE, SIZE);
        return pen;
    }

    private static double paintedArea(SpacePicture picture) {
        return drawn(picture).patches.stream()
                        .flatMap(patch -> patch.contours().stream())
                        .mapToDouble(Polygon::area)
                        .sum()
                / Math.pow(picture.fit(SIZE, SIZE).scale(), 2);
    }

    /** The least and the largest x, then y, then z. */
    private static void assertBounds(Stream<Xyz> points, double... expected) {
        List<Xyz> all = points.toList();
        double[] actual = Stream.<ToDoubleFunction<Xyz>>of(Xyz::x, Xyz::y, Xyz::z)
                .map(axis -> all.stream().mapToDouble(axis).summaryStatistics())
                .flatMapToDouble(span -> DoubleStream.of(span.getMin(), span.getMax()))
                .toArray();
        assertArrayEquals(expected, actual, 1e-6, Arrays.toString(actual));
    }

    @Test
    void aWallShowsItsAreaLessItsOpeningsAndNoLineUnderItsDoor() {
        SpacePicture picture = SpacePicture.of(story(WALL)).bare().from(Viewpoint.FRONT);
        assertEquals(8 * 3 - 1 * 2 - 2 * 1.5, paintedArea(picture), 1e-6);
        Projection view = picture.fit(SIZE, SIZE);
        PaperPen pen = drawn(picture);
        assertTrue(pen.hasLineAt(view.show(new Xyz(1.5, 0, 2))), "the lintel");
        assertFalse(pen.hasLineAt(view.show(new Xyz(1.5, 0, 0))), "the threshold");
        assertFalse(pen.hasLineAt(view.show(new Xyz(4, 0, 0.5))), "a seam under the window");
    }

    @Test
    void aSlabOfAnyOutlineShowsItsAreaLessItsHoles() {
        Building building = story("""
                'slabs': [{'outline': [[0, 0], [0, 8], [4, 8], [4, 4], [10, 2], [10, 0]], 'thickness': 0.15, 'material': 'G',
                           'holes': [{'outline': [[1, 1], [3, 1], [2, 4]]}]}]
                """);
        assertEquals(
                4 * 8 + 6 * (4 + 2) / 2 - 2 * 3 / 2,
                paintedArea(SpacePicture.of(building).bare().from(Viewpoint.TOP)),
                1e-6);
    }

    @Test
    void framesHaveTheirSectionsTurnedAsTheManualSays() {
        assertBounds(
                Scene.of(story("'columns': [{'at': [2, 5], 'section': 'C'}]")).corners(), 1.7, 2.3, 4.8, 5.2, 0, 3);
        assertBounds(
                Scene.of(story("'columns': [{'at': [2, 5], 'section': 'C', 'angle': 90}]"))
                        .corners(),
                1.8,
                2.2,
                4.7,
                5.3,
                0,
                3);
        assertBounds(
                Scene.of(story("'beams': [{'from': [0, 0], 'to': [0, 6], 'section': 'V', 'drop': 0.25}]"))
                        .corners(),
                -0.15,
                0.15,
                0,
                6,
                2.5,
                3);
        // A 3-4-5 brace, whose depth of 0.5 m is square to its axis.
        assertBounds(
                Scene.of(story("'braces': [{'from': [0, 0], 'to': [4, 0], 'section': 'V'}]"))
                        .corners(),
                -0.15,
                4.15,
                -0.15,
                0.15,
                -0.2,
                3.2);
    }

    @Test
    void membersOffTheLevelsLieAtTheirOwnHeights() {
        assertBounds(
                Scene.of(
                                story(
                                        "'walls': [{'from': [0, 0], 'to': [4, 0], 'thickness': 0.2, 'material': 'G', 'footRise': 0.5, 'topDrop': 1}]"))
                        .corners(),
                0,
                4,
                -0.1,
                0.1,
                0.5,
                2);
        assertBounds(
                Scene.of(
                                story(
                                        "'beams': [{'from': [0, 0], 'to': [4, 0], 'section': 'V', 'startRise': -1, 'endRise': 2}]"))
                        .corners(),
                -0.15,
                4.15,
                -0.15,
                0.15,
                1.8,
                5.2);
        assertBounds(
                Scene.of(
                                story(
                                        "'slabs': [{'outline': [[2, 0], [6, 0], [6, 5], [2, 5]], 'thickness': 0.2, 'material': 'G', 'rise': -1, 'slope': 0.75}]"))
                        .corners(),
                2,
                6,
                0,
                5,
                1.75,
                5);
        Building tall = Samples.building("""
                'stories': [{'id': '1', 'height': 4}, {'id': '2', 'height': 3, 'columns': [{'at': [0, 0], 'section': 'C', 'stories': 2}]},
                            {'id': '3', 'height': 3, 'like': '2'}],
                'footings': [{'id': 'Z', 'at': [0, 0], 'length': 2, 'width': 1, 'angle': 90, 'thickness': 0.6}]
                """);
        assertBounds(Scene.of(tall).only(solid -> solid.story() == 1).corners(), -0.3, 0.3, -0.2, 0.2, 0, 7);
        assertBounds(Scene.of(tall).only(solid -> solid.story() == 2).corners(), -0.3, 0.3, -0.2, 0.2, 4, 10);
        assertBounds(Scene.of(tall).only(solid -> solid.story() < 0).corners(), -0.5, 0.5, -1, 1, -0.6, 0);
    }

    @Test
    void anUnfinishedBuildingIsDrawnAndItsBodilessMembersAreCounted() {
        Building building = story(WALL + ", 'columns': [{'at': [2, 5], 'section': 'C'}]");
        Plan plan = building.getStories().get(0).getPlan();
        plan.getColumns().get(0).setSection(null);
        plan.getBeams().add(ModelFactory.eINSTANCE.createBeam());
        plan.getSlabs().add(ModelFactory.eINSTANCE.createSlab());
        plan.getWalls().get(0).setTo(Point.ORIGIN);
        building.getGrids().add(ModelFactory.eINSTANCE.createGridLine());
        building.getStories().add(ModelFactory.eINSTANCE.createStory());
        assertEquals(1, Scene.of(building).solids().size());
        assertEquals(3, Scene.of(building).omitted());
        assertFalse(drawn(SpacePicture.of(building)).patches.isEmpty());
        assertEquals(List.of(), drawn(SpacePicture.of(ModelFactory.eINSTANCE.createBuilding())).patches);
    }

    /** The reference is a ray cast at each wall as a box, by the method of slabs. The walls pass through each other. */
    @Test
    void theNearestOfCrossingWallsShowsOnTheScreenAndOnPaper() {
        Random random = new Random(4);
        int hits = 0;
        for (int trial = 0; trial < 12; trial++) {
            Building building = story("'walls': ["
                    + Stream.generate(() -> String.format(
                                    Locale.ROOT,
                                    "{'from': [%f, %f], 'to': [%f, %f], 'thickness': 0.4, 'material': 'G', 'footRise': %f, 'topDrop': %f}",
                                    random.nextDouble(8),
                                    random.nextDouble(8),
                                    random.nextDouble(8),
                                    random.nextDouble(8),
                                    random.nextDouble(),
                                    random.nextDouble()))
                            .limit(6)
                            .collect(Collectors.joining(","))
                    + "]");
            List<Wall> walls = building.getStories().get(0).getPlan().getWalls();
            Tints marked = new Tints(Set.copyOf(walls.subList(0, 3)), -1);
            SpacePicture picture = new SpacePicture(
                    Scene.of(building),
                    new Viewpoint(random.nextDouble(360), random.nextDouble(-80, 80)),
                    Sway.NONE,
                    marked,
                    false);
            Projection view = picture.fit(SIZE, SIZE);
            DepthBuffer buffer = new DepthBuffer();
            buffer.draw(picture.scene(), Sway.NONE, view, SIZE, SIZE, 1);
            PaperPen paper = drawn(picture);
            for (int sample = 0; sample < 400; sample++) {
                Point place = new Point(random.nextInt(SIZE) + 0.5, random.nextInt(SIZE) + 0.5);
                Optional<Wall> nearest = nearest(walls, view, place);
                if (Pen.circle(place, 0.4).stream()
                        .allMatch(beside -> nearest(walls, view, beside).equals(nearest))) {
                    assertEquals(
                            nearest, buffer.at(place).map(hit -> hit.solid().member()), trial + " " + place);
                    int color = paper.color(place);
                    boolean orange = (color >> 16) > (color & 0xff) + 40;
                    assertEquals(nearest.isEmpty(), color == 0xffffff, trial + " " + place);
                    assertEquals(nearest.filter(marked.selected()::contains).isPresent(), orange, trial + " " + place);
                    hits += nearest.isPresent() ? 1 : 0;
                }
            }
        }
        assertTrue(hits > 1000, "rays that met a wall: " + hits);
    }

    private static Optional<Wall> nearest(List<Wall> walls, Projection view, Point place) {
        ToDoubleFunction<Wall> entry = wall -> entry(wall, view.behind(place, 100), view.behind(place, -100));
        return walls.stream().filter(wall -> entry.applyAsDouble(wall) < 1).min(Comparator.comparingDouble(entry));
    }

    /** The share of a ray at which it enters a wall, or 1. */
    private static double entry(Wall wall, Xyz from, Xyz to) {
        Segment line = new Segment(wall.getFrom(), wall.getTo());
        double[][] axes = {
            {line.along(from.plan()), line.along(to.plan()), 0, line.length()},
            {line.across(from.plan()), line.across(to.plan()), -0.2, 0.2},
            {from.z(), to.z(), wall.getFootRise(), 3 - wall.getTopDrop()}
        };
        double in = 0;
        double out = 1;
        for (double[] axis : axes) {
            double low = (axis[2] - axis[0]) / (axis[1] - axis[0]);
            double high = (axis[3] - axis[0]) / (axis[1] - axis[0]);
            in = Math.max(in, Math.min(low, high));
            out = Math.min(out, Math.max(low, high));
        }
        return in < out ? in : 1;
    }

    @Test
    void anEdgeShowsThroughAWindowAndNotThroughTheWall() {
        SpacePicture picture = SpacePicture.of(story(WALL + ", 'columns': [{'at': [5, 4], 'section': 'C'}]"))
                .bare()
                .from(Viewpoint.FRONT);
        Projection view = picture.fit(SIZE, SIZE);
        assertTrue(drawn(picture).hasLineAt(view.show(new Xyz(4.7, 4, 2))));
        assertFalse(drawn(picture).hasLineAt(view.show(new Xyz(4.7, 4, 0.5))));
    }

    @Test
    void aShapeKeepsTheProportionsOfItsFloorsAndLeavesTheBaseStill() {
        Scene scene = Scene.of(Samples.building("""
                'stories': [{'id': '1', 'height': 10, 'columns': [{'at': [0, 0], 'section': 'C'}]}, {'id': '2', 'height': 10, 'like': '1'}]
                """));
        Sway sway = Sway.of(scene, (story, point) -> new Point(0, story == 0 ? 0.001 : 0.004), story -> 0);
        // The largest motion is 7% of the 20 m.
        assertBounds(sway.extremes(scene).filter(corner -> corner.z() == 20), -0.3, 0.3, -1.6, 1.6, 20, 20);
        assertBounds(sway.extremes(scene).filter(corner -> corner.z() == 10), -0.3, 0.3, -0.55, 0.55, 10, 10);
        assertBounds(sway.extremes(scene).filter(corner -> corner.z() == 0), -0.3, 0.3, -0.2, 0.2, 0, 0);
    }

    @Test
    void theFirstModeOfAFrameSwaysAcrossItsColumnsWeakSide() {
        Building building = story("""
                'columns': [{'id': 'a', 'at': [0, 0], 'section': 'C'}, {'id': 'b', 'at': [6, 0], 'section': 'C'},
                            {'id': 'c', 'at': [6, 6], 'section': 'C'}, {'id': 'd', 'at': [0, 6], 'section': 'C'}],
                'slabs': [{'outline': [[0, 0], [6, 0], [6, 6], [0, 6]], 'thickness': 0.2, 'material': 'G'}]
                """);
        Solution solution = Solution.of(building, (task, share) -> {});
        Scene scene = Scene.of(building);
        // A low building moves by 0.6 m.
        assertBounds(Sway.of(scene, solution, 0).extremes(scene), -0.3, 6.3, -0.8, 6.8, 0, 3);
        assertBounds(Sway.of(scene, solution, 1).extremes(scene), -0.9, 6.9, -0.2, 6.2, 0, 3);
    }

    @Test
    void heightsInAnElevationCountFromTheBaseLevel() {
        Scene scene = Scene.of(Samples.building("""
            'settings': {'baseLevel': 'S1'}, 'stories': [{'id': 'S1', 'height': 3, %s}, {'id': 'P1', 'height': 2.5, 'like': 'S1'}]
            """, WALL));
        PaperPen pen = new PaperPen();
        Elevation.along(scene, new Segment(Point.ORIGIN, new Point(1, 0))).draw(pen, 600, 400);
        assertEquals(Set.of("-3.00", "S1", "+0.00", "P1", "+2.50"), pen.texts.keySet());
    }

    @Test
    void aFlexibleSlabIsDividedWithoutLosingArea() {
        Building building = story("""
            'diaphragm': 'semiRigid', 'slabs': [{'outline': [[0, 0], [30, 0], [20, 9], [0, 9]], 'thickness': 0.15, 'material': 'G'}]
            """);
        assertEquals(
                9 * (30 + 20) / 2, paintedArea(SpacePicture.of(building).bare().from(Viewpoint.TOP)), 1e-6);
        assertTrue(
                Scene.of(building).corners().anyMatch(corner -> corner.plan().distance(new Point(10, 4.5)) < 1e-6),
                "a corner inside it");
    }

    @Test
    void anElevationHasWhatLiesOnItsLineAndCutsWhatCrossesIt() {
        Building building = Samples.building("""
                'grids': [{'id': 'A', 'from': [12, 0], 'to': [0, 0]}, {'id': 'B', 'from': [0, 5], 'to': [12, 5]},
                          {'id': 'P', 'from': [0, 0], 'to': [0, 5]}, {'id': 'Q', 'from': [10, 0], 'to': [10, 5]}],
                'stories': [{'id': 'Roof', 'height': 3, %s,
                  'columns': [{'id': 'far', 'at': [10, 5], 'section': 'C'}],
                  'beams': [{'id': 'cut', 'from': [10, 0], 'to': [10, 5], 'section': 'V', 'drop': 0.6}],
                  'braces': [{'id': 'D', 'from': [12, 0], 'to': [16, 0], 'section': 'V'}],
                  'slabs': [{'id': 'L', 'outline': [[8, -2], [12, -2], [12, 5], [8, 5]], 'thickness': 0.2, 'material': 'G',
                             'holes': [{'outline': [[10.5, -1], [11.5, -1], [11.5, 1], [10.5, 1]]}]}]}]
                """, WALL);
        Scene scene = Scene.of(building);
        Elevation elevation = Elevation.along(scene, scene.grids().get(0));
        Projection view = elevation.fit(Sway.NONE, 2000, 600);
        BiFunction<Double, Double, String> at = (x, z) -> elevation
                .at(view.show(new Xyz(x, 0, z)), view, Sway.NONE)
                .map(solid -> ((Member) solid.member()).getId())
                .orElse("");
        assertEquals(
                List.of("M1", "", "", "D"),
                List.of(at.apply(3.0, 1.0), at.apply(1.5, 1.0), at.apply(5.0, 2.0), at.apply(14.0, 1.5)));
        assertEquals(
                List.of("cut", "", "", ""),
                List.of(at.apply(10.14, 2.16), at.apply(10.2, 2.4), at.apply(10.0, 2.1), at.apply(10.0, 1.0)));
        assertEquals(List.of("L", "", ""), List.of(at.apply(9.0, 2.9), at.apply(9.0, 2.75), at.apply(11.0, 2.9)));
        PaperPen pen = new PaperPen();
        elevation.draw(pen, 2000, 600);
        assertEquals(Set.of("Base", "+0.00", "Roof", "+3.00", "P", "Q"), pen.texts.keySet());
        assertEquals(
                10 * view.scale(), pen.texts.get("Q").x() - pen.texts.get("P").x(), 1e-6);
        assertEquals(
                3 * view.scale(),
                pen.texts.get("Base").y() - pen.texts.get("Roof").y(),
                1e-6);
    }
}
