package cl.nazca.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.model.Beam;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.Load;
import cl.nazca.model.Material;
import cl.nazca.model.Opening;
import cl.nazca.model.Section;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.edit.Clipping;
import cl.nazca.model.edit.Deletion;
import cl.nazca.model.edit.Motion;
import cl.nazca.model.edit.Reshaping;
import cl.nazca.model.edit.Splitting;
import cl.nazca.model.edit.StoryEdits;
import cl.nazca.testing.RandomBuildings;
import cl.nazca.testing.Samples;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** Expected geometry is worked out by hand. A rigid motion, a split or a detached plan must leave the periods as they were. */
class EditsTest {
    private static final Progress QUIET = (task, share) -> {};

    private final Building building = Samples.building("""
            'loadPatterns': [{'id': 'L', 'kind': 'live'}],
            'stories': [{'id': '1', 'height': 3,
              'walls': [{'id': 'M1', 'from': [0, 0], 'to': [6, 0], 'thickness': 0.2, 'material': 'G',
                         'openings': [{'offset': 1, 'width': 1, 'height': 2}, {'offset': 4, 'width': 1, 'height': 2}]}],
              'columns': [{'id': 'P1', 'at': [6, 4], 'section': 'C', 'angle': 30}],
              'beams': [{'id': 'V1', 'from': [6, 0], 'to': [6, 4], 'section': 'V', 'endRise': 1,
                         'loads': [{'pattern': 'L', 'value': 10, 'endValue': 30, 'start': 0.25, 'end': 0.75}]}]},
              {'id': '2', 'height': 3, 'like': '1'}, {'id': '3', 'height': 3, 'like': '1'}]
            """);
    private final Story first = building.getStories().get(0);
    private final Wall wall = first.getPlan().getWalls().get(0);
    private final Column column = first.getPlan().getColumns().get(0);

    @Test
    void turningAndMirroringCarryAColumnsAngle() {
        Reshaping.move(List.of(column), Motion.turn(new Point(6, 0), 90));
        assertEquals(List.of(new Point(2, 0), 120.0), List.of(column.getAt(), column.getAngle()));
        Reshaping.move(List.of(column), Motion.mirror(new Segment(Point.ORIGIN, new Point(1, 1))));
        assertEquals(List.of(new Point(0, 2), -30.0), List.of(column.getAt(), column.getAngle()));
    }

    @Test
    void aMirroredAndTurnedBuildingKeepsItsPeriods() {
        Building moved = RandomBuildings.of(3);
        List<Double> before = periods(moved);
        for (Story story : moved.getStories()) {
            Reshaping.move(
                    Buildings.members(story.getPlan()), Motion.mirror(new Segment(new Point(1, 2), new Point(4, 3))));
            Reshaping.move(Buildings.members(story.getPlan()), Motion.turn(new Point(5, -3), 71));
        }
        List<Double> after = periods(moved);
        IntStream.range(0, 3).forEach(i -> assertEquals(before.get(i), after.get(i), 0.002 * before.get(i)));
    }

    @Test
    void splitBeamsAndDetachedPlansKeepThePeriods() {
        Building frame = Samples.reference("frame-4");
        List<Double> before = periods(frame);
        frame.getStories().forEach(StoryEdits::detach);
        List.copyOf(frame.getStories().get(1).getPlan().getBeams())
                .forEach(beam -> Splitting.split(beam, new Segment(beam.getFrom(), beam.getTo()).at(1.3)));
        List<Double> after = periods(frame);
        IntStream.range(0, 3).forEach(i -> assertEquals(before.get(i), after.get(i), 1e-9));
    }

    @Test
    void openingsStayInPlaceWhenAnEndMovesOrTheWallIsSplit() {
        Reshaping.stretch(List.of(wall), Point.ORIGIN, new Point(-2, 0));
        assertEquals(
                List.of(3.0, 6.0),
                wall.getOpenings().stream().map(Opening::getOffset).toList());
        assertThrows(InputException.class, () -> Splitting.split(wall, new Point(1.5, 0)));
        Wall rest = (Wall) Splitting.split(wall, new Point(3, 0.1));
        assertEquals(
                List.of("M2", new Point(3, 0), 1.0),
                List.of(rest.getId(), rest.getFrom(), rest.getOpenings().get(0).getOffset()));
        assertEquals(1, wall.getOpenings().size());
        assertThrows(InputException.class, () -> Reshaping.stretch(List.of(rest), new Point(6, 0), new Point(4.5, 0)));
    }

    @Test
    void aSplitBeamKeepsItsSlopeAndItsVaryingLoad() {
        Beam beam = first.getPlan().getBeams().get(0);
        Beam rest = (Beam) Splitting.split(beam, new Point(6, 2));
        Function<Load, List<Double>> shape =
                load -> List.of(load.getStart(), load.getEnd(), load.getValue(), load.getEndValue());
        assertEquals(List.of(0.5, 1.0, 10.0, 20.0), shape.apply(beam.getLoads().get(0)));
        assertEquals(List.of(0.0, 0.5, 20.0, 30.0), shape.apply(rest.getLoads().get(0)));
        assertEquals(List.of(0.5, 0.5, 1.0), List.of(beam.getEndRise(), rest.getStartRise(), rest.getEndRise()));
    }

    @Test
    void mirroringHalfAPlanDoesNotDoubleWhatLiesOnTheAxis() {
        Story story = Samples.building("""
                'stories': [{'id': '1', 'height': 3,
                  'columns': [{'id': 'P1', 'at': [0,0], 'section': 'C'}, {'id': 'P2', 'at': [4,0], 'section': 'C'}],
                  'beams': [{'id': 'V1', 'from': [0,5], 'to': [8,5], 'section': 'V'}],
                  'braces': [{'id': 'D1', 'from': [0,5], 'to': [8,5], 'section': 'V'}],
                  'walls': [{'id': 'M1', 'from': [4,1], 'to': [4,4], 'thickness': 0.2, 'material': 'G'}],
                  'slabs': [{'id': 'L1', 'outline': [[0,0],[8,0],[8,5],[0,5]], 'thickness': 0.15, 'material': 'G'}]}]
                """).getStories().get(0);
        new Clipping(Buildings.members(story.getPlan()))
                .paste(story, Motion.mirror(new Segment(new Point(4, 0), new Point(4, 1))));
        assertEquals(
                List.of("D1", "D2", "L1", "M1", "P1", "P2", "P3", "V1"),
                Buildings.members(story.getPlan()).stream()
                        .map(Buildings::label)
                        .sorted()
                        .toList());
    }

    @Test
    void pastingBringsWhatAMemberUsesAndNeverTakesAnotherOfTheSameName() {
        Building other = Samples.parse("""
                'materials': [{'id': 'G', 'kind': 'concrete', 'E': 30000, 'poisson': 0.2, 'unitWeight': 25}],
                'sections': [], 'stories': [{'id': 'A', 'height': 3}]
                """);
        Clipping clipping = new Clipping(Buildings.members(first.getPlan()));
        Story story = other.getStories().get(0);
        clipping.paste(story, Motion.shift(Point.ORIGIN));
        clipping.paste(story, Motion.shift(new Point(10, 0)));
        assertEquals(
                List.of("G", "G-1"),
                other.getMaterials().stream().map(Material::getId).toList());
        assertEquals(
                List.of("C", "V"),
                other.getSections().stream().map(Section::getId).toList());
        assertEquals(
                List.of("P1", "P2"),
                story.getPlan().getColumns().stream().map(Column::getId).toList());
        assertEquals(
                25000,
                story.getPlan().getColumns().get(1).getSection().getMaterial().getE());
        assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(other));
    }

    @Test
    void theStoriesThatSharedADeletedOneKeepItsPlan() {
        Deletion.delete(building, List.of(first));
        assertEquals(List.of(wall), building.getStories().get(0).getPlan().getWalls());
        assertSame(building.getStories().get(0), building.getStories().get(1).getLike());
    }

    @Test
    void whatIsInUseIsNotDeleted() {
        InputException refusal =
                assertThrows(InputException.class, () -> Deletion.delete(building, List.of(column.getSection())));
        assertTrue(refusal.getMessage().contains("story 1, column P1"), refusal.getMessage());
    }

    private static List<Double> periods(Building building) {
        return Solution.of(building, QUIET).modes().all().stream()
                .map(Mode::period)
                .toList();
    }
}
