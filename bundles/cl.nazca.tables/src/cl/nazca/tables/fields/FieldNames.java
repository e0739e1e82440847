package cl.nazca.tables.fields;

import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.files.Heading;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The headings to which some fields answer: their names in every language, and their keys in the JSON form. */
public final class FieldNames {
    /** What the authors of soil reports and spectra write, by the features that they mean. */
    private static final Map<EStructuralFeature, List<String>> USUAL = Map.of(
            ModelPackage.Literals.SPECTRUM_POINT__PERIOD, List.of("t"),
            ModelPackage.Literals.SPECTRUM_POINT__ACCELERATION, List.of("sa", "sae", "psa"),
            ModelPackage.Literals.SOIL_LAYER__THICKNESS, List.of("h"),
            ModelPackage.Literals.SOIL_LAYER__KIND, List.of("soil", "suelo", "tipodesuelo"));

    private final List<Field> fields;
    private final Map<String, Field> byKey = new HashMap<>();
    private final Map<String, String> names = new LinkedHashMap<>();

    public FieldNames(List<Field> fields) {
        this.fields = fields;
        Stream.concat(Stream.of(Language.current()), Stream.of(Language.values()))
                .forEach(language -> fields.forEach(field -> {
                    String name = language.during(field.title()::fullName);
                    byKey.putIfAbsent(Heading.key(name), field);
                    names.putIfAbsent(Heading.key(name), name);
                }));
        for (Field field : fields) {
            if (field instanceof FeatureField stored && field.title().groups().isEmpty()) {
                byKey.putIfAbsent(
                        Heading.key(stored.feature().getName() + field.title().axis()), field);
                USUAL.getOrDefault(stored.feature(), List.of()).forEach(key -> byKey.putIfAbsent(key, field));
            }
        }
    }

    public Set<String> keys() {
        return byKey.keySet();
    }

    public Optional<Field> find(Heading heading) {
        return heading.among(keys()).map(known -> byKey.get(Heading.key(known.name())));
    }

    /** The name that a heading most likely stands for, in quotes, or else those that there are. */
    public String suggestion(Heading heading) {
        return Texts.nearest(Heading.key(heading.name()), names.keySet())
                .map(key -> '"' + names.get(key) + '"')
                .orElseGet(() -> Texts.choices(
                        fields.stream().map(field -> field.title().fullName()).toList()));
    }

    public static InputException repeated(Heading heading, Place place) {
        return new InputException(
                place, "the heading \"%s\" comes twice. Leave one of the two out.", Texts.excerpt(heading.text()));
    }

    /** What the numbers under a heading are multiplied by to be in the internal unit, which a list is always in. */
    public static BigDecimal factor(Field field, Heading heading, Place place) {
        BigDecimal factor = heading.factor(field.measure(), place, field.heading());
        if (!field.isNumeric() && factor.compareTo(BigDecimal.ONE) != 0) {
            throw heading.unknownUnit(place, field.heading());
        }
        return factor;
    }
}
