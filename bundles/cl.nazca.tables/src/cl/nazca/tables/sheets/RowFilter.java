package cl.nazca.tables.sheets;

import cl.nazca.model.base.InputException;
import cl.nazca.model.wording.NaturalOrder;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.Options;
import cl.nazca.tables.numbers.TypedNumbers;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Reads what is typed in the filter: words, or conditions such as {@code Height > 3}, between semicolons. */
final class RowFilter {
    private static final Pattern CONDITION = Pattern.compile("(.+?)\\s*(<=|>=|<>|=|<|>)\\s*(.*)");

    private RowFilter() {}

    static Predicate<EObject> of(String filter, List<Field> fields) {
        return Stream.of(filter.split(";"))
                .map(part -> part(part.strip(), fields))
                .reduce(row -> true, Predicate::and);
    }

    private static Predicate<EObject> part(String part, List<Field> fields) {
        Matcher condition = CONDITION.matcher(part);
        if (condition.matches()) {
            String name = Options.plain(condition.group(1));
            for (Field field : fields) {
                if (name.equals(Options.plain(field.title().fullName()))
                        || name.equals(Options.plain(field.heading()))) {
                    return condition(field, condition.group(2), condition.group(3));
                }
            }
        }
        List<String> words = List.of(Options.plain(part).split("\\s+"));
        return row -> {
            String line =
                    Options.plain(fields.stream().map(field -> field.shown(row)).collect(Collectors.joining("\n")));
            return words.stream().allMatch(line::contains);
        };
    }

    private static Predicate<EObject> condition(Field field, String relation, String value) {
        IntPredicate holds = sign -> relation.contains(sign == 0 ? "=" : sign < 0 ? "<" : ">");
        if (!field.isNumeric() || value.isEmpty()) {
            String wanted = Options.plain(value);
            return row -> holds.test(NaturalOrder.compare(Options.plain(field.text(row)), wanted));
        }
        try {
            double bound = TypedNumbers.parse(value);
            String shown = TypedNumbers.show(bound);
            return row -> field.number(row).stream()
                    .anyMatch(number -> holds.test(field.shown(row).equals(shown) ? 0 : Double.compare(number, bound)));
        } catch (InputException halfTyped) {
            return row -> false;
        }
    }
}
