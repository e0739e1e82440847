package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.SoilKind;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Problem;
import cl.nazca.tables.exchange.TableFile;
import cl.nazca.tables.exchange.WorkbookExporter;
import cl.nazca.tables.fields.Batch;
import cl.nazca.testing.Fuzzer;
import cl.nazca.testing.Samples;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
    private static final String LAYERS =
            "Thickness (m),Kind,Vs (m/s),Su (MPa),RQD (%)\n2.5,Fine soil,180,0.05,\n27.5,Rock,1250,,60\n";
    private static final String WALLS =
            "Story,Id,Start X,Start Y,End X,End Y,Thickness (cm),Material\n1,M1,0,0,6,0,25,G\n1,M2,0,0,0,4.5,20,M\n";
    private static final String STORIES = """
        'stories': [{'id': '1', 'height': 3, 'walls': [{'id': 'M1', 'from': [0, 0], 'to': [5, 0], 'thickness': 0.2, 'material': 'G', 'openings': [{'width': 1}]}],
           'slabs': [{'thickness': 0.1, 'holes': [{}]}]}, {'id': '2', 'height': 3, 'like': '1'}]""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                LAYERS,
                "Sondaje S-1, Ñuñoa\r\n\r\nESPESOR (m);tipo;VS [m/s];Su kPa;% RQD\r\n;;;;\r\n2,5;Suelo fino;180;50;\r\n27,5;roca;1.250;;60\r\n",
                "sep=|\rkind|thickness|vs|su|rqd\r-|cm|m/s|MPa|%\rfine|250|180|5E-002|\rrock|2750|1 250||60",
                "\tH\tSuelo\tVs\tSu (MPa)\tRQD\tObservaciones\n\t2.5 m\t\"fine\"\t180\t.05\t\t\"a\nb\"\n# El sondaje termina aquí\n\t27.5\t Rock\u00a0\t1,250\t\t60%\n"
            })
    void soilLayersAsPeopleSaveThemAreThoseOfACleanFile(String text) {
        for (String encoding : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
            Building building = Samples.parse("'site': {'profile': {'period': 1, 'layers': [{'qu': 9}]}}");
            read("soil-layers", text.getBytes(Charset.forName(encoding)), building);
            assertTrue(EcoreUtil.equals(Samples.parse("""
                'site': {'profile': {'period': 1, 'layers': [{'thickness': 2.5, 'kind': 'fine', 'vs': 180, 'su': 0.05}, {'thickness': 27.5, 'kind': 'rock', 'vs': 1250, 'rqd': 0.6}]}}"""), building), encoding);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0.4\n1.5   1.25\n",
                "0,0.4\n1.5,1.25",
                "0, 0.4\n1.5, 1.25",
                "Estudio de sitio\n0\t0,4\n1,5\t1,25",
                "Sa (g);T (s)\n0,4;0\n1,25;1,5",
                "T [s]  Sa [m/s2]\n0 3.92266\n1.5 12.2583125",
                "Periodo;Pseudoaceleración (cm/s²)\n0;392,266\n1,5;1.225,83125",
                "Tn,Ordenada\n0.000,0.400\n1.500,1.250"
            })
    void aSpectrumNeedsNoHeadings(String text) {
        Building building = ModelFactory.eINSTANCE.createBuilding();
        read("Espectro de sitio", text.getBytes(StandardCharsets.UTF_8), building);
        assertEquals(
                List.of(0.0, 0.4, 1.5, 1.25),
                building.getSite().getSpectrum().getPoints().stream()
                        .flatMap(point -> Stream.of(point.getPeriod(), point.getAcceleration()))
                        .toList());
    }

    @Test
    void aTableIsFoundInAWorkbookByItsSheetOrItsHeadings() {
        Building building = ModelFactory.eINSTANCE.createBuilding();
        read("Site spectrum", new WorkbookExporter().write(Samples.reference("every-feature")), building);
        read("Soil layers", Workbooks.of("Portada", "Informe", "S-1", "Espesor|Tipo\n30|Grava"), building);
        assertEquals(4, building.getSite().getSpectrum().getPoints().get(1).getPeriod());
        assertEquals(
                SoilKind.GRAVEL,
                building.getSite().getProfile().getLayers().get(0).getKind());
        assertTrue(assertThrows(
                        InputException.class,
                        () -> read(
                                "Soil layers",
                                Workbooks.of("S-1", "H|Tipo\n30|Grava", "S-2", "H|Tipo\n30|Roca"),
                                building))
                .getMessage()
                .contains("sheet \"S-1\" or sheet \"S-2\""));
    }

    @Test
    void aRowChangesTheOneWithItsIdAndTheOthersAreAdded() {
        Building building = Samples.building(STORIES);
        for (int time = 0; time < 2; time++) {
            assertEquals(
                    1 - time,
                    read("walls", WALLS.getBytes(StandardCharsets.UTF_8), building)
                            .added());
            read(
                    "slabs",
                    "Story;Corners;Thickness\n1;\"0 0; 1,125 0; 6 4\";0,15".getBytes(StandardCharsets.UTF_8),
                    building);
            read("stories", "Id;Height\n2;2,6\n3;2,4".getBytes(StandardCharsets.UTF_8), building);
        }
        assertTrue(EcoreUtil.equals(Samples.building("""
            'stories': [{'id': '1', 'height': 3, 'walls': [{'id': 'M1', 'from': [0, 0], 'to': [6, 0], 'thickness': 0.25, 'material': 'G', 'openings': [{'width': 1}]},
               {'id': 'M2', 'from': [0, 0], 'to': [0, 4.5], 'thickness': 0.2, 'material': 'M'}],
              'slabs': [{'thickness': 0.15, 'outline': [[0, 0], [1.125, 0], [6, 4]], 'holes': [{}]}]}, {'id': '2', 'height': 2.6, 'like': '1'}, {'id': '3', 'height': 2.4}]"""), building));
    }

    @Test
    void aColumnWithoutAUnitSaysHowItIsRead() {
        assertEquals(
                List.of("line 1, column 2: \"E\" has no unit, and is read in MPa. Put any other in brackets after it."),
                new TableFile(TableFile.named("materials"), "Id,E\nG,23500".getBytes(StandardCharsets.UTF_8))
                        .warnings().stream().map(Problem::toString).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
        materials ~ Id;E (MPa)/G;23.500 ~ line 2, column 2, "E (MPa)": "23.500" may have decimals or thousands, and the other numbers do not tell which. Write 23.5000 or 23500
        materials ~ Id,E (psi)/G,1 ~ the unit "psi" is not known for this column
        materials ~ Id,Kind,Poison ratio/G,steel,0.3 ~ the table has no column "Poison ratio". Rename it as "Poisson's ratio"
        materials ~ Id,E,E/G,1,2 ~ the heading "E" comes twice
        materials ~ Id,E/G,1/G,2 ~ line 3, column 1, "Id": "G" is in two rows
        materials ~ G,steel,1/Id,Kind,E/M,steel,2 ~ line 1, column 1: this row looks like one of the table
        stories ~ Id,Height/1,2,5 ~ line 2, column 3: "5" has no heading above it
        stories ~ Id,Height/1,-2 ~ line 2, column 2, "Height": -2 m is out of range
        stories ~ Id,Height ~ it holds only headings
        walls ~ Story,Id/2,M9 ~ line 2, column 1, "Story": story 2 shares the plan of story 1
        walls ~ Story,Id,Start X/1,M9,3 ~ the column "Start Y (m)" is missing
        walls ~ Story,Start X,Start Y/1,3, ~ a point needs both coordinates
        site spectrum ~ T,Sa/,0.4 ~ line 2, column 1, "T": it is missing
        soil layers ~ Thickness,Vs/3,200 ~ the column "Kind" is missing
        walls ~ 1,2,3 ~ no row has the headings of the table
        wals ~ Id ~ there is no table "wals". Use "Walls"
        site spectrum ~ f (Hz),Sa/1,2 ~ the unit "Hz" is not known
        """)
    void eachFaultIsNamed(String table, String text, String expected) {
        String message = assertThrows(
                        InputException.class,
                        () -> read(
                                table,
                                text.replace('/', '\n').getBytes(StandardCharsets.UTF_8),
                                Samples.building(STORIES)))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void damageEndsInATableOrAClearError() {
        Building sample = Samples.building(STORIES);
        Map.of(
                        "Soil layers",
                        LAYERS,
                        "Walls",
                        WALLS,
                        "Site spectrum",
                        "T;Sa (g)\n0;0,4\n1,5;1,25\n",
                        "Slabs",
                        "Story;Corners\n1;\"0 0; 6 0; 6 4\"\n")
                .forEach((table, text) ->
                        Fuzzer.run(table + ".csv", text.getBytes(StandardCharsets.UTF_8), 60, damaged -> {
                            Building building = EcoreUtil.copy(sample);
                            read(table, damaged, building);
                            assertFinite(building);
                        }));
    }

    static void assertFinite(Building building) {
        building.eAllContents()
                .forEachRemaining(object -> object.eClass().getEAllAttributes().stream()
                        .filter(attribute -> attribute.getEAttributeType().getInstanceClass() != String.class)
                        .forEach(attribute -> assertFalse(
                                String.valueOf(object.eGet(attribute)).matches("(?s).*(NaN|Infinity).*"))));
    }

    private static TableFile.Done read(String table, byte[] content, Building building) {
        return new TableFile(TableFile.named(table), content).into(building, new Batch(building));
    }
}
