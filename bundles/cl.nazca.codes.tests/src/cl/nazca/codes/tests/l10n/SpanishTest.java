package cl.nazca.codes.tests.l10n;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.Choice;
import cl.nazca.codes.Edition;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Option;
import cl.nazca.codes.Registry;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.Method;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.EtabsSpectrum;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.TableText;
import cl.nazca.report.table.Wording;
import cl.nazca.testing.Samples;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the editions say in Spanish, as against what their sources hold. */
class SpanishTest {
    /** English words that are no Spanish words, symbols or ids. */
    private static final Pattern ENGLISH = Pattern.compile(
            "(?i)(?<![\\p{L}\"-])(the|of|and|or|is|are|in|to|for|with|at|by|from|not|its"
                    + "|story|soil|shear|drift|table|walls?|floors?|given|limit|force|weight|mass|steel|concrete|check|displacements?)(?![\\p{L}\"-])");

    private static final String FURNISHED = """
            'category': 'IV', 'system': 'rc-walls', 'otherSystems': ['rc-confined-masonry-a'], 'site': {'commune': 'Penco', 'zone': 3},
            'settings': {'torsion': 'shift', 'angleY': 80, 'options': {'wallFactor': 'on', 'oneStoryFactor': 'on'}},
            'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 900, 'center': [2,2], 'gyration': 2},
              'columns': [{'id': 'A', 'at': [4,4], 'section': 'E'}],
              'walls': [{'id': 'M1', 'from': [0,0], 'to': [4,0], 'thickness': 0.2, 'material': 'M'}, {'id': 'M2', 'from': [0,1], 'to': [0,4], 'thickness': 0.2, 'material': 'M'}]}],
            'secondaryElements': [{'id': 'S1', 'kind': 'component', 'story': '1', 'type': 'sign', 'weight': 2, 'period': 0.1, 'hazard': 'high', 'disruption': 'low'},
              {'id': 'S2', 'kind': 'partition', 'story': '1', 'type': 'facade', 'from': [1,1], 'to': [3,1]},
              {'id': 'S3', 'kind': 'cantilever', 'story': '1', 'dead': 5, 'live': 2}],
            'basementWalls': [{'id': 'B', 'height': 3, 'backfill': 'looseFill', 'unitWeight': 18}],
            'footings': [{'id': 'Z', 'at': [4,4], 'length': 1, 'width': 1, 'thickness': 0.5}],
            'wallSections': [{'id': 'W', 'story': '1', 'pier': 'M1', 'fc': 25, 'neutralAxis': 3}],
            'gaps': [{'id': 'G', 'to': 'building', 'direction': 'x', 'distance': 0.01}]""";

    @Test
    void everyEditionSpeaksSpanish() {
        Set<String> texts = new TreeSet<>();
        for (Building building : List.of(Samples.reference("frame-4"), Samples.building(FURNISHED))) {
            Solution solution = Solution.of(building, Progress.NONE);
            for (InstalledEdition edition : Registry.installed().editions()) {
                building.getSite()
                        .getSoil()
                        .put(
                                edition.edition().soilKey(),
                                edition.edition().soils().get(1).id());
                for (Method method : Method.values()) {
                    Buildings.ownSettings(building).setMethod(method);
                    Evaluation english = edition.evaluate(building, solution);
                    Language.SPANISH.during(() -> texts.addAll(wordsOf(english.in(Language.SPANISH))));
                }
            }
        }
        assertTrue(texts.contains("Corte basal de diseño") && texts.size() > 500);
        assertEquals(
                List.of(),
                texts.stream().filter(text -> ENGLISH.matcher(text).find()).toList());
    }

    @Test
    void choicesFollowTheLanguageOfTheMoment() {
        for (InstalledEdition installed : Registry.installed().editions()) {
            Edition edition = installed.edition();
            Supplier<List<String>> titles = () -> Stream.of(
                            Stream.of(edition.systems(), edition.uses(), edition.secondaryTypes())
                                    .flatMap(List::stream)
                                    .map(Choice::title),
                            edition.options().stream()
                                    .flatMap(option -> option.choices().stream())
                                    .map(Choice::title),
                            edition.options().stream().map(Option::title),
                            edition.soils().stream().map(SoilClass::title))
                    .flatMap(Function.identity())
                    .toList();
            assertEquals(
                    List.of(),
                    Language.SPANISH.during(titles).stream()
                            .filter(titles.get()::contains)
                            .toList());
        }
    }

    @Test
    void theWorkbenchIsNotToldTheIdsOfAFlag() {
        Building building = Samples.reference("frame-4");
        building.setSystem(null);
        Problem missing = Language.SPANISH
                .during(() -> assertThrows(
                        InputException.class,
                        () -> Registry.installed().chosenBy(building).spectrum(building, 1)))
                .problems()
                .get(0);
        assertTrue(missing.message().contains("rc-walls"));
        assertEquals(
                "Falta el sistema estructural. Elija uno.", Language.SPANISH.during(() -> Wording.sentence(missing)));
    }

    @Test
    void numbersTakeTheDecimalComma() {
        Problem problem = Problem.warning(Place.story("3").member("wall", "M1"), "at %s", new Point(1.5, 2));
        assertEquals("story 3, wall M1: at (1.5, 2)", problem.toString());
        assertEquals("piso 3, muro M1: en (1,5; 2)", Language.SPANISH.during(problem::toString));
        assertEquals("0,5; 1 o 2", Language.SPANISH.during(() -> Texts.choices(List.of("0,5", "1", "2"))));
        assertEquals("7 u 8", Language.SPANISH.during(() -> Texts.choices(List.of("7", "8"))));
        CodeValue half = Terms.PERIOD.given(Clause.of("1"), 0.5, "");
        assertEquals(
                "max(0,25; 1,5·0,5)",
                Language.SPANISH.during(() -> Terms.PERIOD
                        .computed(Clause.of("1"), "max(0.25, 1.5 * T)", half)
                        .substitution()));
    }

    @Test
    void filesDoNotFollowTheLanguage() {
        Building building = Samples.reference("frame-4");
        Solution solution = Solution.of(building, Progress.NONE);
        Supplier<Evaluation> evaluation =
                () -> Registry.installed().chosenBy(building).evaluate(building, solution);
        Supplier<String> csv = () -> TableText.csv(ResultTables.members(evaluation.get()));
        assertEquals(csv.get(), Language.SPANISH.during(csv));
        String spectrum = Language.SPANISH.during(
                () -> EtabsSpectrum.text(Registry.installed().chosenBy(building).spectrum(building, 0.5)));
        assertTrue(spectrum.matches("(\\d+\\.\\d{4}\t\\d\\.\\d{6}\n)++") && spectrum.contains("\n10.0000\t"), spectrum);
    }

    private static Set<String> wordsOf(Evaluation evaluation) {
        Assessment assessment = evaluation.assessment();
        Set<String> texts = new HashSet<>(List.of(
                Wording.basis(assessment.basis()),
                Wording.method(assessment),
                Wording.verdict(evaluation),
                assessment.basis().soilReason()));
        texts.addAll(Wording.caveats(evaluation.caveats()));
        assessment.findings().warnings().forEach(warning -> texts.add(Wording.sentence(warning)));
        Set<CodeValue> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Table table : ResultTables.all(evaluation).stream()
                .map(named -> named.table().get())
                .toList()) {
            texts.add(table.title());
            table.columns().forEach(column -> texts.add(column.heading()));
            for (Table.Row row : table.rows()
                    .subList(
                            0,
                            table.columns().size() > 8
                                            && table.rows().stream()
                                                    .allMatch(any -> any.check().isEmpty())
                                    ? Math.min(8, table.rows().size())
                                    : table.rows().size())) {
                for (int i = 0; i < row.cells().size(); i++) {
                    texts.add(table.show(row, i, UnitSystem.SI));
                    if (row.cells().get(i) instanceof Cell.Quantity quantity) {
                        quantity.source().ifPresent(value -> gather(value, seen, texts));
                    }
                }
            }
        }
        return texts;
    }

    private static void gather(CodeValue value, Set<CodeValue> seen, Set<String> texts) {
        if (seen.add(value)) {
            texts.addAll(List.of(
                    value.term().title(),
                    value.source(),
                    value.expression(),
                    value.clause().toString()));
            value.inputs().forEach(input -> gather(input, seen, texts));
        }
    }
}
