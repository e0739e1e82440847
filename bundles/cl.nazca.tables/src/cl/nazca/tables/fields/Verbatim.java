package cl.nazca.tables.fields;

import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.files.Header;
import cl.nazca.tables.files.Value;
import cl.nazca.tables.numbers.Figures;
import cl.nazca.tables.numbers.TypedNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Takes values to cells and back as they are stored: with every digit, in the internal units, and valid or not. A text
 * that would not come back the same, such as an empty one, stands in double quotes.
 */
public final class Verbatim {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final String EMPTY_ITEM = "%";
    private static final Pattern UNSAFE = Pattern.compile("[;%\"\\p{Cc}\\u200b\\ufeff]|^\\p{Z}|\\p{Z}\\z");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{4})");

    private final Building building;
    private final Batch batch;
    private final RowNames names = new RowNames();

    public Verbatim(Building building) {
        this.building = building;
        batch = new Batch(building);
    }

    /** Whether a field names what its row lies in, or the kind of the row, and so is needed to make one. */
    public static boolean places(Field field) {
        return field instanceof OwnerField || field instanceof KindField;
    }

    /** Whether a field names a row of another table. */
    public static boolean refers(Field field) {
        return field instanceof FeatureField stored && stored.feature() instanceof EReference;
    }

    /** Whether a field holds a list of points. */
    public static boolean listsPoints(Field field) {
        return field instanceof FeatureField stored
                && stored.feature().isMany()
                && stored.feature().getEType().getInstanceClass() == Point.class;
    }

    /** The words that a field takes in any building. */
    public static List<String> choices(Field field) {
        EObject any = ModelFactory.eINSTANCE.createBuilding();
        return field instanceof OwnerField
                ? List.of()
                : field instanceof FeatureField stored ? stored.notation().choices(any) : field.choices(any);
    }

    /** What a cell stands for. */
    public static String unquoted(String text) {
        return isQuoted(text) ? text.substring(1, text.length() - 1) : text;
    }

    /** The cells of a row under the fields of a whole table, of which at least one is not empty. */
    public List<Value> cells(List<Field> fields, EObject row) {
        List<Value> cells =
                new ArrayList<>(fields.stream().map(field -> cell(field, row)).toList());
        if (row != building && cells.stream().allMatch(Value::isEmpty)) {
            cells.set(cells.size() - 1, Value.of(EmptyPartsField.ROW));
        }
        return cells;
    }

    private Value cell(Field field, EObject row) {
        if (field instanceof OwnerField owner) {
            return Value.of(names.name(owner.owner(row)));
        }
        if (!(field instanceof FeatureField stored)) {
            return Value.of(field.text(row));
        }
        return stored.value(row).map(value -> cell(stored, row, value)).orElse(Value.EMPTY);
    }

    /**
     * What holds the list in which a row belongs.
     *
     * @param owners gives the name of each row on the way, by its number from 0 among them
     * @param drawn whether a story that shares another's plan refuses members
     */
    public EObject holder(List<EReference> path, IntFunction<String> owners, boolean drawn) {
        EObject home = building;
        int owner = 0;
        for (EReference step : path.subList(0, path.size() - 1)) {
            if (step.isMany()) {
                String name = owners.apply(owner++);
                if (name.isEmpty()) {
                    throw Field.required();
                }
                home = names.find(home, step, name);
            } else if (drawn && step == ModelPackage.Literals.STORY__PLAN && ((Story) home).getLike() != null) {
                throw OwnerField.sharedPlan((Story) home);
            } else {
                home = Nesting.make(home, List.of(step));
            }
        }
        return home;
    }

    /** The field that tells the kind of a row, where its list takes several. */
    public static Optional<Field> kindField(List<Field> fields) {
        return fields.stream().filter(KindField.class::isInstance).findFirst();
    }

    /** A new row of the kind that a cell of that field names. */
    public EObject create(Field kindField, String kind) {
        return EcoreUtil.create(((KindField) kindField).kind(kind, batch));
    }

    /** Gives a new row the value of a cell that is not empty, or throws an {@link InputException} without a place. */
    public void restore(Field field, EObject row, Value cell) {
        if (!field.applies(row)) {
            throw Batch.absent(row);
        }
        if (!(field instanceof FeatureField stored)) {
            field.write(row, cell.words(), batch);
        } else if (field instanceof CoordinateField) {
            Point old = (Point) stored.value(row).orElse(Point.ORIGIN);
            stored.set(
                    row,
                    field.title().axis().equals("X")
                            ? new Point(cell.number(), old.y())
                            : new Point(old.x(), cell.number()));
        } else if (stored.feature() instanceof EReference reference) {
            stored.set(row, names.find(building, listOf(reference), cell.words()));
        } else if (stored.feature().isMany()) {
            stored.set(
                    row,
                    Stream.of(cell.words().split("[;\n]"))
                            .map(Value::trimmed)
                            .filter(item -> !item.isEmpty())
                            .map(item -> item(stored.feature(), item))
                            .toList());
        } else if (field.isNumeric()) {
            stored.set(row, number(stored.feature(), cell.number()));
        } else {
            stored.set(row, words(stored, row, cell.words()));
        }
    }

    private Value cell(FeatureField field, EObject row, Object value) {
        if (value instanceof Point point) {
            return Value.of(finite(field.title().axis().equals("X") ? point.x() : point.y(), row));
        } else if (value instanceof Number number) {
            return Value.of(finite(number.doubleValue(), row));
        } else if (value instanceof EObject target) {
            if (target.eContainer() != building) {
                throw new InputException(
                        Buildings.place(row),
                        "it refers to something that is no longer in the building. Choose another.");
            }
            return Value.of(names.name(target));
        } else if (value instanceof List<?> list) {
            return Value.of(list.stream()
                    .map(item -> item(Objects.requireNonNull(item), row))
                    .collect(Collectors.joining("; ")));
        }
        boolean worded = !(value instanceof String)
                || !Captions.under(Captions.key(field.feature())).isEmpty();
        String text = worded ? field.notation().text(value, row) : value.toString();
        return Value.of(
                !text.isEmpty()
                                && !Header.isRemark(text)
                                && words(field, row, Value.trimmed(text)).equals(value)
                        ? text
                        : quoted(value.toString()));
    }

    private Object words(FeatureField field, EObject row, String text) {
        if (field.feature().getEType().getInstanceClass() != String.class) {
            return field.notation().parse(text, row, batch);
        }
        return isQuoted(text) || !field.hasChoices() || text.chars().anyMatch(Character::isISOControl)
                ? unquoted(text)
                : field.notation().parse(text, row, batch);
    }

    /** A text in a list has its semicolons escaped, as in %003B. */
    private static String item(Object item, EObject row) {
        if (item instanceof Point point) {
            return digits(finite(point.x(), row)) + " " + digits(finite(point.y(), row));
        }
        return item.toString().isEmpty()
                ? EMPTY_ITEM
                : UNSAFE.matcher(item.toString())
                        .replaceAll(letter -> String.format(
                                Locale.ROOT, "%%%04X", (int) letter.group().charAt(0)));
    }

    private static Object item(EStructuralFeature feature, String text) {
        if (feature.getEType().getInstanceClass() == Point.class) {
            String[] parts = text.split("\\h+", 3);
            if (parts.length != 2 || !isPlain(parts[0]) || !isPlain(parts[1])) {
                throw Notations.noPoint(text);
            }
            return new Point(plain(parts[0]), plain(parts[1]));
        }
        if (Notations.isNumber(feature)) {
            return number(feature, isPlain(text) ? plain(text) : TypedNumbers.parse(Texts.excerpt(text)));
        }
        return text.equals(EMPTY_ITEM)
                ? ""
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** A number in a list has either decimal mark, and never one for thousands. */
    private static boolean isPlain(String text) {
        return text.length() <= Figures.LONGEST && PLAIN.matcher(text).matches() && Double.isFinite(plain(text));
    }

    private static double plain(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    private static String digits(double value) {
        return Double.toString(value)
                .replaceAll("\\.0$", "")
                .replace('.', Language.current().decimalMark());
    }

    private static Object number(EStructuralFeature feature, double value) {
        return Notations.fitted(feature, value, digits(value));
    }

    private static double finite(double value, EObject row) {
        if (!Double.isFinite(value)) {
            throw new InputException(
                    Buildings.place(row), "one of its values is not a number, which no cell can hold. Give it one.");
        }
        return value;
    }

    private static EReference listOf(EReference reference) {
        return ModelPackage.Literals.BUILDING.getEAllContainments().stream()
                .filter(list -> list.getEType() == reference.getEType())
                .findFirst()
                .orElseThrow();
    }

    private static boolean isQuoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }
}
