package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Measure;
import cl.nazca.tables.fields.Caption;
import cl.nazca.tables.fields.Captions;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.Nesting;
import cl.nazca.tables.fields.Options;
import cl.nazca.tables.fields.Ranges;
import cl.nazca.tables.sheets.Sheet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** The tables keep up with the metamodel. A failure here asks for a line in {@code captions.txt}. */
class TableCoverageTest {
    /** What the page of the site and the report's dialog edit, and what nobody edits. */
    private static final Set<String> ELSEWHERE = Set.of(
            "Building.name",
            "Building.category",
            "Building.use",
            "Building.system",
            "Building.otherSystems",
            "Building.liveLoadFraction",
            "Building.settings",
            "Site.commune",
            "Site.zone",
            "Site.soil",
            "Settings",
            "TextEntry",
            "Building.report",
            "ReportSettings",
            "Building.formatVersion",
            "Building.pluginData",
            "Member.pluginData",
            "Story.underlay",
            "Underlay",
            "UnderlayLayer",
            "Building.results",
            "Results",
            "ModeResult",
            "DirectionResult",
            "StoryResult",
            "CheckResult",
            "ImportNote");

    /** Numbers that have no unit, or whose label gives it. */
    private static final Set<String> PURE = Set.of(
            "Material.poisson",
            "FrameModifiers",
            "ShellModifiers",
            "EndZones.rigidFactor",
            "Column.stories",
            "LoadPattern.selfWeight",
            "MassShare.factor",
            "MassSource.selfWeight",
            "SoilLayer.n1",
            "SiteSpectrum.soilFactor");

    @Test
    void everyFeatureIsReachable() {
        Set<EStructuralFeature> reached = Stream.concat(
                        Sheet.all().stream().flatMap(sheet -> sheet.path().stream()),
                        fields().flatMap(field -> field.features().stream()))
                .collect(Collectors.toSet());
        assertEquals(
                List.of(),
                features()
                        .filter(feature -> !reached.contains(feature) && !among(ELSEWHERE, feature))
                        .map(Captions::key)
                        .toList());
    }

    @Test
    void everythingThatShowsHasALabel() {
        Stream<Caption> ofFields = fields().flatMap(field -> Stream.concat(
                field.title().groups().stream(), Stream.of(field.title().caption())));
        Stream<Caption> ofClasses = Sheet.all().stream()
                .map(sheet -> sheet.path().get(sheet.path().size() - 1).getEReferenceType())
                .flatMap(type -> Stream.concat(Stream.of(type), Nesting.kinds(type).stream()))
                .map(type -> Captions.of(type.getName()));
        Stream<Caption> ofLiterals = fields().flatMap(field -> field.features().stream())
                .flatMap(feature -> feature.getEType() instanceof EEnum type
                        ? type.getELiterals().stream()
                                .map(literal -> Captions.of(type.getName() + "." + literal.getName()))
                        : Stream.empty());
        assertEquals(
                List.of(),
                Stream.of(Sheet.all().stream().map(Sheet::caption), ofFields, ofClasses, ofLiterals)
                        .flatMap(captions -> captions)
                        .filter(caption -> caption.order() == Integer.MAX_VALUE)
                        .map(Caption::label)
                        .distinct()
                        .toList());
    }

    @Test
    void everyNumberHasTheMeasureThatTheMetamodelStates() {
        fields().filter(field -> field.isNumeric() && !field.features().isEmpty())
                .forEach(field -> {
                    EStructuralFeature feature =
                            field.features().get(field.features().size() - 1);
                    String stated = EcoreUtil.getAnnotation(feature, "nazca", "measure");
                    if (stated != null) {
                        assertEquals(stated, field.measure().name(), Captions.key(feature));
                    } else {
                        assertEquals(among(PURE, feature), field.measure() == Measure.NONE, Captions.key(feature));
                    }
                    if (EcoreUtil.getAnnotation(feature, "nazca", "range") != null) {
                        assertTrue(Ranges.fault(feature, -1, field.measure()).isPresent(), Captions.key(feature));
                    }
                });
    }

    @Test
    void headingsAreDistinctAndWordsHaveTheirSpanish() {
        for (Language language : Language.values()) {
            for (Sheet sheet : Sheet.all()) {
                List<String> names = language.during(() -> sheet.fields().stream()
                        .map(field -> Options.plain(field.title().fullName()))
                        .toList());
                assertEquals(names.stream().distinct().toList(), names);
            }
        }
        Set<String> alike = Set.of("Material", "General", "Factor", "Factor R", "Modal", "Logo");
        assertEquals(
                List.of(),
                Captions.keys().stream()
                        .map(Captions::of)
                        .flatMap(caption -> Stream.of(caption.label(), caption.unset(), caption.hint()))
                        .filter(text -> text.length() > "krx".length()
                                && !alike.contains(text)
                                && Language.SPANISH.translate(text).equals(Language.ENGLISH.translate(text)))
                        .toList());
    }

    private static boolean among(Set<String> keys, EStructuralFeature feature) {
        return keys.contains(Captions.key(feature))
                || keys.contains(feature.getEContainingClass().getName());
    }

    private static Stream<Field> fields() {
        return Sheet.all().stream().flatMap(sheet -> Stream.concat(sheet.fields().stream(), sheet.general().stream()));
    }

    private static Stream<EStructuralFeature> features() {
        return ModelPackage.eINSTANCE.getEClassifiers().stream()
                .flatMap(type -> type instanceof EClass kind ? kind.getEStructuralFeatures().stream() : Stream.empty());
    }
}
