package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Column;
import cl.nazca.model.Material;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.RectangleSection;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.model.validation.Validation;
import cl.nazca.model.wording.Vocabulary;
import cl.nazca.tables.exchange.TableFile;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.TableVocabulary;
import cl.nazca.tables.sheets.Sheet;
import cl.nazca.tables.sheets.SheetEdits;
import cl.nazca.tables.sheets.Tabbed;
import cl.nazca.testing.Fuzzer;
import cl.nazca.testing.Samples;
import cl.nazca.ui.document.DisplayUnits;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blocks of cells to and from spreadsheets. */
class TablePasteTest {
    private final TableBench bench = new TableBench(Samples.building("""
            'stories': [{'id': '1', 'height': 3, 'columns': [{'id': 'P1', 'section': 'C', 'at': [0, 0], 'angle': 90},
                                                             {'id': 'P2', 'section': 'C', 'at': [5, 0], 'angle': 90}]},
                        {'id': '2', 'height': 3, 'like': '1'}]"""));

    @AfterEach
    void restoreUnits() {
        DisplayUnits.set(UnitSystem.SI);
    }

    @Test
    void readsQuotedCellsAndAnyLineEnd() {
        assertEquals(
                List.of(List.of("a\tb", "say \"x\"", ""), List.of("two\nlines", "4\" pipe", "\"open"), List.of("last")),
                Tabbed.read("\"a\tb\"\t\"say \"\"x\"\"\"\t\r\n\"two\r\nlines\"\t4\" pipe\t\"open\rlast"));
    }

    @Test
    void anyTextComesBackAndNoneIsAFormula() {
        Random random = new Random(4);
        String letters = "=+-@'\"\t\n 1a,ñ";
        for (int round = 0; round < 500; round++) {
            List<String> texts = Stream.generate(() -> random.ints(random.nextInt(5), 0, letters.length())
                            .mapToObj(at -> letters.substring(at, at + 1))
                            .collect(Collectors.joining()))
                    .limit(3)
                    .toList();
            String copied =
                    Tabbed.write(List.of(texts.stream().map(Tabbed.Value::of).toList()));
            assertEquals(List.of(texts), Tabbed.read(copied));
            assertFalse(copied.matches("(?s)\"?\\s*[=@].*") && !texts.get(0).isEmpty(), copied);
        }
        List<List<Tabbed.Value>> block = List.of(List.of(
                Tabbed.Value.of("=1+1"), Tabbed.Value.of("<b>"), new Tabbed.Value("-0,5", OptionalDouble.of(-0.5))));
        assertEquals("'=1+1\t<b>\t-0,5\r\n", Tabbed.write(block));
        assertTrue(Tabbed.html(block).matches(".*>'=1\\+1<.*>&#60;b&#62;<.*x:num=\"-0.5\".*"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ENGLISH | 25.700       | 0,2 | 25700
            SPANISH | 25.700       | 0,2 | 25700
            SPANISH | 25,700       | 0.2 | 25700
            ENGLISH | 25,700       | 0,2 | 25.7
            SPANISH | 25.700       | 0.2 | 25.7
            ENGLISH | 1.234.567,5  | 0   | 1234567.5
            SPANISH | 25,700.5     | 0   | 25700.5
            ENGLISH | 25 700,5     | 0   | 25700.5
            SPANISH | 2,57E+04     | 0   | 25700
            ENGLISH | 25700 MPa    | 0   | 25700
            """)
    void theBlockTellsItsDecimalMark(Language language, String modulus, String poisson, double expected) {
        language.during(() -> bench.paste("Materials", 0, "E", modulus + "\t" + poisson + "\r\n"));
        assertEquals(expected, bench.building.getMaterials().get(0).getE());
    }

    @Test
    void aLoneDoubtfulNumberFromASystemWithAnotherMarkIsRefused() {
        SheetEdits materials = bench.open("Materials");
        List<Field> modulus = List.of(TableBench.field(materials, "E"));
        assertThrows(InputException.class, () -> materials.paste(List.of(0), modulus, "25.700", true));
        materials.paste(List.of(0), modulus, "25.700\n900,5", true);
        assertEquals(List.of("25700", "900.5"), bench.column("Materials", "E"));
    }

    @Test
    void headingsPlaceTheColumnsAndGiveTheirUnits() {
        bench.paste(
                "Materials",
                2,
                "Id",
                "Peso unitario (tonf/m3)\tID\tE [kgf/cm2]\tTipo\r\n2,5\tH30\t250.000\thormigon\r\n\r\n");
        assertEquals(List.of("G", "M", "H30"), bench.column("Materials", "Id"));
        Material added = bench.building.getMaterials().get(2);
        // One kilogram-force is 9.80665 N by definition.
        assertEquals(2.5 * 9.80665, added.getUnitWeight(), 1e-8);
        assertEquals(250000 * 0.0980665, added.getE(), 1e-5);
        assertEquals("concrete", added.getKind());
        assertFalse(added.isSetPoisson());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Materials | Id;Kind;E [kgf/cm2];Poisson's ratio;Unit weight/H30;concrete;250.000;0,2;24,5/A;steel;2100000;0,3;77
            Slabs     | Story;Id;Thickness (cm);Material;Corners/1;L1;15;G;"0 0, 6 0, 6 4"
            Stories   | Id;Height;Plan of story/1;2.5;/2;2.75;1/3;3;1
            """)
    void aDamagedBlockIsPastedOrLeavesTheBuildingAsItWas(String table, String cells) {
        String block = cells.replace(';', '\t').replace(", ", "; ").replaceAll("/(?!cm)", "\n") + "\n";
        String before = bench.file();
        Fuzzer.run(table + ".txt", block.getBytes(StandardCharsets.UTF_8), 40, text -> {
            try {
                bench.paste(table, 0, "Id", new String(text, StandardCharsets.UTF_8));
                Fuzzer.assertClear(Validation.of(bench.building), text);
            } finally {
                bench.history.undo();
                assertEquals(before, bench.file());
            }
        });
    }

    @Test
    void warningsSpeakAsTheTablesDo() {
        DisplayUnits.set(UnitSystem.TECHNICAL);
        bench.paste("Materials", 0, "Unit weight", "2500");
        new TableVocabulary().adopt();
        try {
            assertEquals(
                    "material G: \"Unit weight\" is 2500 tonf/m³, which is unlike any real one. Check that it is in tonf/m³.",
                    Validation.of(bench.building).get(0).toString());
        } finally {
            new Vocabulary() {}.adopt();
        }
    }

    @Test
    void valuesAreInTheChosenUnits() {
        DisplayUnits.set(UnitSystem.TECHNICAL);
        bench.paste("Sections", 0, "b", "35\t0,7");
        RectangleSection section =
                (RectangleSection) bench.building.getSections().get(0);
        assertEquals(List.of(0.35, 0.007), List.of(section.getB(), section.getH()));
        assertEquals("24.5", bench.column("Sections", "A").get(0));
        assertEquals("A (cm²)", TableBench.field(bench.open("Sections"), "A").heading());
    }

    @Test
    void pastingPastTheEndAddsRowsInOneStep() {
        String before = bench.file();
        SheetEdits.Done done = bench.paste("Columns", 1, "Section", "V\t1,5\t2\nv\t3\t4\nC\t-5\t6");
        assertEquals(2, done.added());
        assertEquals(List.of("P1", "P2", "P3", "P4"), bench.column("Columns", "Id"));
        assertEquals(List.of("C", "V", "V", "C"), bench.column("Columns", "Section"));
        assertEquals(new Point(-5, 6), ((Column) done.rows().get(2)).getAt());
        bench.history.undo();
        assertEquals(before, bench.file());
    }

    @Test
    void emptyCellsClear() {
        bench.paste("Columns", 0, "Angle", "45\r\n\r\n");
        assertEquals(List.of("45", ""), bench.column("Columns", "Angle"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Columns   | Section    | V/V/X9         | row 3, column "Section" (line 3 of the pasted block): "X9" is not among the choices. Use C, V or E.
            Stories   | Height     | 2/-3           | row 2, column "Height (m)" (line 2 of the pasted block): -3 m is out of range. Give a number above 0.
            Stories   | Height     | 2//4           | it cannot be empty
            Stories   | Height     | 2/#REF!        | "#REF!" is not a number
            Materials | E          | 25,700         | can be read in two ways
            Materials | E          | 25.700;0,2;2.5 | line 1, cell 1 of the pasted block: "25.700" can be read in two ways
            Materials | E          | 1;0;2;3        | line 1, cell 4 of the pasted block: "3" falls outside
            Materials | Id         | Id;E (psi)/a;1 | the unit "psi" is not known
            Materials | Id         | Id;E;fc/a;1;2  | the table has no column "fc"
            Materials | Id         | Id;Young/a;big | the table has no column "Young"
            Columns   | Position X | 1;1/2;2/;3     | a point needs both coordinates
            Columns   | Story      | 2              | story 2 shares the plan of story 1
            Columns   | Stories    | 1,5            | is not a whole number
            Sections  | d          | 300            | a row of the kind "Rectangle" has no such value
            Slab holes | Corners   | 0 0            | Add a row to the table "Slabs" first
            """)
    void aBadCellIsNamedAndNothingChanges(String table, String column, String block, String message) {
        String before = bench.file();
        InputException refusal = assertThrows(
                InputException.class,
                () -> bench.paste(table, 0, column, block.replace(';', '\t').replace('/', '\n')));
        assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
        assertEquals(before, bench.file());
        assertEquals(Optional.empty(), bench.history.nextUndo());
    }

    @Test
    void everyTablePastedOntoItselfChangesNothing() {
        TableBench full = new TableBench(Samples.reference("every-feature"));
        for (UnitSystem units : UnitSystem.values()) {
            DisplayUnits.set(units);
            for (Language language : Language.values()) {
                for (Sheet sheet : Sheet.all()) {
                    language.during(() -> full.open(sheet).paste(List.of(0), sheet.fields(), copy(full, sheet), false));
                    assertEquals(Optional.empty(), full.history.nextUndo(), sheet.title());
                }
            }
        }
    }

    @Test
    void aBuildingCopiedTableByTableIntoAnEmptyOneIsTheSame() {
        TableBench full = new TableBench(Samples.reference("every-feature"));
        TableBench empty = new TableBench(ModelFactory.eINSTANCE.createBuilding());
        List<String> first = List.of("Materials", "Sections", "Load patterns");
        List<Sheet> sheets = Sheet.all().stream()
                .filter(sheet -> !sheet.isFixed())
                .sorted(Comparator.comparing(
                        sheet -> !first.contains(sheet.caption().label())))
                .toList();
        for (Sheet sheet : sheets) {
            DisplayUnits.set(UnitSystem.SI);
            String copied = Language.SPANISH.during(() -> copy(full, sheet));
            DisplayUnits.set(UnitSystem.TECHNICAL);
            empty.open(sheet).paste(List.of(0), sheet.fields(), copied, true);
        }
        DisplayUnits.set(UnitSystem.SI);
        for (Sheet sheet : sheets) {
            for (Field field : sheet.fields()) {
                assertEquals(
                        sheet.rows(full.building).stream().map(field::shown).toList(),
                        sheet.rows(empty.building).stream().map(field::shown).toList(),
                        sheet.title() + ", " + field.heading());
            }
        }
    }

    private static String copy(TableBench from, Sheet sheet) {
        return Tabbed.write(from.open(sheet)
                .copy(
                        IntStream.range(0, sheet.rows(from.building).size())
                                .boxed()
                                .toList(),
                        sheet.fields(),
                        true));
    }

    @Test
    void aFileIsOneEditInAnyUnitsAndLanguageOrElseNone() {
        TableBench tables = new TableBench(Samples.building("'stories': []"));
        String before = tables.file();
        DisplayUnits.set(UnitSystem.TECHNICAL);
        Consumer<String> read = text -> Language.SPANISH.during(() -> tables.edits()
                .perform(
                        "Read",
                        batch -> new TableFile(TableFile.named("Materials"), text.getBytes(StandardCharsets.UTF_8))
                                .into(tables.building, batch)));
        assertThrows(InputException.class, () -> read.accept("Id;E (MPa)\nM;3000\nH25;-1"));
        assertEquals(before, tables.file());
        read.accept("Id;E (MPa)\nM;3.000\nH25;23500,5");
        assertEquals(
                List.of(25000.0, 3000.0, 23500.5),
                tables.building.getMaterials().stream().map(Material::getE).toList());
        tables.history.undo();
        assertEquals(before, tables.file());
    }
}
