package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Column;
import cl.nazca.model.Opening;
import cl.nazca.model.Plan;
import cl.nazca.model.Story;
import cl.nazca.model.TubeSection;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Problem;
import cl.nazca.model.validation.Validation;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.sheets.Faults;
import cl.nazca.tables.sheets.Sheet;
import cl.nazca.tables.sheets.SheetEdits;
import cl.nazca.tables.sheets.Subjects;
import cl.nazca.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** Edits of the tables and of the properties, without their widgets. */
class TableEditsTest {
    private final TableBench bench = new TableBench(Samples.building("""
            'stories': [{'id': '1', 'height': 3,
                         'columns': [{'id': 'P10', 'section': 'C', 'at': [9, 0]}, {'id': 'P2', 'section': 'V', 'at': [10, 0]},
                                     {'id': 'P1', 'section': 'C', 'at': [-1, 0], 'angle': 90}],
                         'beams': [{'id': 'V1', 'section': 'V', 'from': [-1, 0], 'to': [9, 0]}],
                         'walls': [{'id': 'M1', 'material': 'G', 'thickness': 0.2, 'from': [0, 4], 'to': [3, 8],
                                    'openings': [{'offset': 1, 'width': 1, 'height': 2}]}]},
                        {'id': '2', 'height': 2.5, 'like': '1'},
                        {'id': '3', 'height': 2.5,
                         'walls': [{'id': 'M1', 'material': 'G', 'thickness': 0.15, 'from': [0, 4], 'to': [3, 8]}]}]"""));
    private final List<Story> stories = bench.building.getStories();
    private final Plan plan = stories.get(0).getPlan();

    @Test
    void nestedPartsComeAndGoWithTheirValues() {
        Column column = plan.getColumns().get(0);
        bench.paste("Columns", 0, "Modifiers: I33", "0,7");
        assertEquals(0.7, column.getModifiers().getInertia33());
        bench.paste("Columns", 0, "Modifiers: I33", "\n");
        assertNull(column.getModifiers());

        String before = bench.file();
        bench.paste("Site spectrum", 0, "Period", "0\t0,4\n1\t0,9");
        assertEquals(2, bench.building.getSite().getSpectrum().getPoints().size());
        bench.open("Site spectrum").delete(List.of(0, 1));
        assertEquals(before, bench.file());
    }

    @Test
    void aSectionKeepsItsUsersWhenItsShapeChanges() {
        bench.paste("Sections", 0, "Shape", "Rectangular tube");
        assertInstanceOf(TubeSection.class, plan.getColumns().get(0).getSection());
        assertEquals("", bench.column("Sections", "A").get(0));
        bench.paste("Sections", 0, "t", "10");
        // 0.4·0.6 − 0.38·0.58
        assertEquals("0.0196", bench.column("Sections", "A").get(0));
        bench.paste("Sections", 0, "t", "250");
        assertEquals("", bench.column("Sections", "A").get(0));
        assertEquals(1, bench.paste("Sections", 1, "A", "7\n8").skipped());
        assertEquals(List.of("", "0.15", "8"), bench.column("Sections", "A"));
    }

    @Test
    void storiesShareAndLeavePlans() {
        assertEquals(List.of("3", "5.5", "8"), bench.column("Stories", "Level"));
        bench.paste("Stories", 0, "Plan of story", "2\n\n");
        assertEquals(List.of("2", "", ""), bench.column("Stories", "Plan of story"));
        assertSame(plan, stories.get(1).getPlan());
        assertEquals(List.of(), bench.asked);

        String before = bench.file();
        bench.consenting = false;
        bench.paste("Stories", 2, "Plan of story", "1");
        assertEquals(List.of("Story 3 loses its own plan (members: 1), and takes that of story 1."), bench.asked);
        assertEquals(before, bench.file());
        bench.consenting = true;
        bench.paste("Stories", 2, "Plan of story", "1");
        assertEquals("1 … 3", bench.column("Stories", "Same plan").get(0));

        bench.paste("Stories", 2, "Plan of story", "\n");
        assertTrue(stories.get(2).getPlan() != plan
                && EcoreUtil.equals(plan, stories.get(2).getPlan()));
    }

    @Test
    void anOpeningMovesToTheWallOfAnotherStory() {
        Opening opening = plan.getWalls().get(0).getOpenings().get(0);
        bench.paste("Doors and windows", 0, "Story", "3\tM1");
        assertSame(stories.get(2).getPlan().getWalls().get(0), opening.eContainer());
    }

    @Test
    void sortedAndFilteredRowsAreTheOnesEdited() {
        SheetEdits columns = bench.open("Columns");
        Field x = TableBench.field(columns, "Position X");
        columns.arrangement().sort(Optional.of(TableBench.field(columns, "Id")), false);
        assertEquals(List.of("P1", "P2", "P10"), TableBench.column(columns, "Id"));
        columns.arrangement().sort(Optional.of(x), true);
        assertEquals(List.of("10", "9", "-1"), TableBench.column(columns, "Position X"));
        columns.arrangement().filter("section = c; Position X <= 9,5");
        columns.fillDown(List.of(0, 1), List.of(x));
        columns.enter(List.of(0), List.of(x), "20");
        assertEquals(List.of("P10", "P1"), TableBench.column(columns, "Id"));
        assertEquals(List.of("20", "10", "9"), bench.column("Columns", "Position X"));
        columns.arrangement().filter("p1 90");
        assertEquals(List.of("P1"), TableBench.column(columns, "Id"));
    }

    @Test
    void whatIsInUseIsNotDeleted() {
        assertThrows(InputException.class, () -> bench.open("Sections").delete(List.of(0, 2)));
        assertEquals(3, bench.building.getSections().size());
    }

    @Test
    void cellsAtFaultAreFound() {
        SheetEdits walls = bench.open("Walls");
        EObject added = walls.insert(0, 1).rows().get(0);
        Faults atOnce = new Faults(bench.building, List.of());
        assertEquals(List.of("Thickness", "Material", "Start X", "Start Y", "End X", "End Y"), faulty(atOnce, added));
        walls.enter(List.of(0), List.of(TableBench.field(walls, "Id")), "M1");
        assertEquals(
                List.of("Id"),
                faulty(new Faults(bench.building, List.of()), plan.getWalls().get(1)));
        walls.delete(List.of(0));

        // It fits the story that holds the plan, but not the lower one that shares it.
        EObject opening =
                bench.paste("Doors and windows", 0, "Height", "2,8").rows().get(0);
        Faults analyzed = new Faults(bench.building, Validation.of(bench.building));
        assertEquals(List.of("Sill", "Height"), faulty(analyzed, opening));
        assertTrue(Language.SPANISH
                .during(() -> new Faults(bench.building, Validation.of(bench.building)).of(opening, List.of()))
                .isPresent());
        assertTrue(analyzed.of(plan.getWalls().get(0), List.of()).isPresent());
        assertEquals(
                List.of(stories.get(1)),
                stories.stream()
                        .filter(story -> analyzed.of(story, List.of())
                                .filter(Problem::isError)
                                .isPresent())
                        .toList());
        assertEquals(List.of(), faulty(analyzed, plan.getWalls().get(0)));
    }

    @Test
    void membersOfSeveralKindsShareFields() {
        Subjects subjects =
                new Subjects(List.of(plan.getColumns().get(0), plan.getBeams().get(0)));
        Map<String, Field> fields = subjects.fields().stream()
                .collect(Collectors.toMap(field -> field.title().fullName(), field -> field));
        assertFalse(fields.containsKey("Id") || fields.containsKey("Position X"));
        assertEquals(
                List.of("Section"),
                subjects.fields().stream()
                        .filter(subjects::differ)
                        .map(field -> field.title().fullName())
                        .toList());
        subjects.write(bench.edits(), Map.of(Objects.requireNonNull(fields.get("End zones: Start")), "0,3"));
        assertEquals(0.3, plan.getColumns().get(0).getEndZones().getStart());
        assertEquals(0.3, plan.getBeams().get(0).getEndZones().getStart());
    }

    @Test
    void anyEditsUndoneGiveBackTheSameFile() {
        TableBench full = new TableBench(Samples.reference("every-feature"));
        Random random = new Random(433);
        List<String> states = new ArrayList<>(List.of(full.file()));
        for (int round = 0; round < 200; round++) {
            Sheet sheet = Sheet.all().get(random.nextInt(Sheet.all().size()));
            try {
                edit(full.open(sheet), random);
            } catch (InputException refused) {
                assertEquals(states.get(states.size() - 1), full.file());
            }
            states.add(full.file());
            sheet.rows(full.building).forEach(row -> sheet.fields().forEach(field -> assertNotNull(field.shown(row))));
        }
        assertTrue(states.stream().distinct().count() > 50);
        while (full.history.undo()) {
            assertTrue(states.contains(full.file()));
        }
        assertEquals(states.get(0), full.file());
        while (full.history.redo()) {
            assertTrue(states.contains(full.file()));
        }
        assertEquals(states.get(states.size() - 1), full.file());
    }

    private static void edit(SheetEdits sheet, Random random) {
        List<EObject> rows = sheet.arrangement().rows();
        List<Field> fields = sheet.arrangement().sheet().fields();
        int row = random.nextInt(rows.size() + 1);
        Field field = fields.get(random.nextInt(random.nextBoolean() ? fields.size() : Math.min(4, fields.size())));
        List<String> texts = new ArrayList<>(
                row < rows.size() && field.hasChoices() ? field.choices(rows.get(row)) : List.of("0,4", "2"));
        texts.add("");
        String text = texts.get(random.nextInt(texts.size()));
        switch (random.nextInt(8)) {
            case 0 -> sheet.insert(row, 2);
            case 1 -> sheet.delete(List.of(row));
            case 2 -> sheet.fillDown(List.of(row), fields);
            case 3, 4 -> sheet.paste(List.of(row), List.of(field), text + "\n" + text + "\n", false);
            default -> sheet.enter(List.of(row), List.of(field), text);
        }
    }

    private static List<String> faulty(Faults faults, EObject row) {
        return Sheet.of(row).orElseThrow().fields().stream()
                .filter(field -> faults.of(row, field).isPresent())
                .map(field -> field.title().fullName())
                .toList();
    }
}
