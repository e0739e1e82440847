package cl.nazca.tables.fields;

import cl.nazca.codes.Choice;
import cl.nazca.codes.Registry;
import cl.nazca.model.Building;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Containers;
import cl.nazca.tables.numbers.ChosenUnits;
import cl.nazca.tables.numbers.Figures;
import cl.nazca.tables.numbers.TypedNumbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The notation of each type of value. */
final class Notations {
    private Notations() {}

    static Notation of(EStructuralFeature feature, Measure measure) {
        Notation single = single(feature, measure);
        return feature.isMany() ? new Listed(single) : single;
    }

    static boolean isNumber(EStructuralFeature feature) {
        Class<?> type = feature.getEType().getInstanceClass();
        return type == double.class || type == int.class;
    }

    /** Reads a number in the chosen units, which may follow it, and gives it in the internal ones. */
    static double number(String text, Measure measure) {
        double value = TypedNumbers.parse(
                Figures.bare(text, ChosenUnits.get().of(measure).symbol()), measure);
        // Rounded, so that 0.7 cm is saved as 0.007 m and not as 0.006999999999999999.
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(15)).doubleValue()
                : value;
    }

    /** A number as a feature holds it. */
    static Object fitted(EStructuralFeature feature, double value, String text) {
        if (feature.getEType().getInstanceClass() == double.class) {
            return value;
        }
        if (value != (int) value) {
            throw new InputException(Place.BUILDING, "\"%s\" is not a whole number. Type one without decimals.", text);
        }
        return (int) value;
    }

    static InputException noPoint(String text) {
        return new InputException(
                Place.BUILDING,
                "\"%s\" is not a point. Put a space between X and Y, and a semicolon between points, as in 0 0; 6 0; 6 4.",
                Texts.excerpt(text));
    }

    private static Notation single(EStructuralFeature feature, Measure measure) {
        Class<?> type = feature.getEType().getInstanceClass();
        String key = Captions.key(feature);
        if (feature instanceof EReference reference) {
            return new Chosen(
                    (value, row) -> Nesting.name((EObject) value),
                    row -> Options.named(targets(reference, row)),
                    false);
        } else if (feature.getEType() instanceof EEnum literals) {
            return literals(literals);
        } else if (type == boolean.class) {
            return new Chosen(
                    (value, row) -> (Boolean) value ? Texts.format("Yes") : Texts.format("No"),
                    row -> yesOrNo(),
                    false);
        } else if (isNumber(feature)) {
            return new Figure(feature, measure);
        } else if (type == Point.class) {
            return new Corner();
        } else if (feature.getName().equals("type")
                && ModelPackage.Literals.SECONDARY_ELEMENT.isSuperTypeOf(feature.getEContainingClass())) {
            return secondaryTypes();
        }
        return Captions.under(key).isEmpty() ? new Words() : suggested(key);
    }

    private static List<EObject> targets(EReference reference, EObject row) {
        EClass type = reference.getEReferenceType();
        return Containers.enclosing(row, Building.class).stream()
                .flatMap(building -> building.eContents().stream())
                .filter(type::isInstance)
                .toList();
    }

    private static Options yesOrNo() {
        return new Options()
                .add(true, Texts.format("Yes"), "yes", "sí", "true", "verdadero", "1")
                .add(false, Texts.format("No"), "no", "false", "falso", "0");
    }

    private static Notation literals(EEnum type) {
        Function<Enumerator, Caption> caption = literal -> Captions.of(type.getName() + "." + literal.getName());
        return new Chosen(
                (value, row) -> caption.apply((Enumerator) value).name(),
                row -> {
                    Options options = new Options();
                    type.getELiterals()
                            .forEach(literal ->
                                    options.add(literal.getInstance(), caption.apply(literal), literal.getLiteral()));
                    return options;
                },
                false);
    }

    private static Notation suggested(String key) {
        List<String> known = Captions.under(key);
        return new Chosen(
                (value, row) -> known.contains(value.toString())
                        ? Captions.of(key + "." + value).name()
                        : value.toString(),
                row -> {
                    Options options = new Options();
                    known.forEach(word -> options.add(word, Captions.of(key + "." + word), word));
                    return options;
                },
                true);
    }

    private static Notation secondaryTypes() {
        return new Chosen(
                (value, row) -> secondaryTypes(row).stream()
                        .filter(type -> type.id().equals(value))
                        .map(Choice::title)
                        .findFirst()
                        .orElse(value.toString()),
                row -> {
                    Options options = new Options();
                    secondaryTypes(row)
                            .forEach(type -> options.add(
                                    type.id(),
                                    type.title(),
                                    type.id(),
                                    Language.ENGLISH.during(type::title),
                                    Language.SPANISH.during(type::title)));
                    return options;
                },
                true);
    }

    private static List<Choice> secondaryTypes(EObject row) {
        try {
            return Containers.enclosing(row, Building.class)
                    .map(building ->
                            Registry.installed().chosenBy(building).edition().secondaryTypes())
                    .orElse(List.of());
        } catch (InputException missingEdition) {
            return List.of();
        }
    }

    private record Words() implements Notation {
        @Override
        public String text(Object value, EObject row) {
            return value.toString();
        }

        @Override
        public Object parse(String text, EObject row, Batch batch) {
            if (text.chars().anyMatch(letter -> Character.isISOControl(letter) && letter != '\n' && letter != '\t')) {
                throw new InputException(
                        Place.BUILDING, "it holds a character that cannot be shown. Type the text again.");
            }
            return text;
        }
    }

    private record Figure(EStructuralFeature feature, Measure measure) implements Notation {
        @Override
        public String text(Object value, EObject row) {
            return TypedNumbers.show(((Number) value).doubleValue(), measure);
        }

        @Override
        public Object parse(String text, EObject row, Batch batch) {
            double value = number(text, measure);
            Ranges.fault(feature, value, measure).ifPresent(fault -> {
                throw new InputException(Place.BUILDING, "%s", fault);
            });
            return fitted(feature, value, text);
        }
    }

    private record Corner() implements Notation {
        @Override
        public String text(Object value, EObject row) {
            return TypedNumbers.show(((Point) value).x()) + " " + TypedNumbers.show(((Point) value).y());
        }

        @Override
        public Object parse(String text, EObject row, Batch batch) {
            String[] parts = text.split("\\s+");
            if (parts.length != 2) {
                throw noPoint(text);
            }
            return new Point(Ranges.coordinate(parts[0]), Ranges.coordinate(parts[1]));
        }
    }

    private record Listed(Notation item) implements Notation {
        @Override
        public String text(Object value, EObject row) {
            return ((List<?>) value)
                    .stream()
                            .map(one -> item.text(Objects.requireNonNull(one), row))
                            .collect(Collectors.joining("; "));
        }

        @Override
        public Object parse(String text, EObject row, Batch batch) {
            return Stream.of(text.split("[;\n]"))
                    .filter(one -> !one.isBlank())
                    .map(one -> item.parse(one.strip(), row, batch))
                    .toList();
        }
    }

    /** @param open whether a text that is none of the options stands for itself */
    private record Chosen(BiFunction<Object, EObject, String> title, Function<EObject, Options> options, boolean open)
            implements Notation {
        @Override
        public String text(Object value, EObject row) {
            return title.apply(value, row);
        }

        @Override
        public Object parse(String text, EObject row, Batch batch) {
            Options known = batch.options(this, () -> options.apply(row));
            return open ? known.find(text).orElseGet(() -> new Words().parse(text, row, batch)) : known.get(text);
        }

        @Override
        public boolean hasChoices() {
            return true;
        }

        @Override
        public List<String> choices(EObject row) {
            return options.apply(row).titles();
        }
    }
}
