package cl.nazca.tables.fields;

import cl.nazca.tables.files.Header;
import cl.nazca.tables.files.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The names by which a file refers to rows: the id of each or, where it has none of its own, its number, as in #3. */
public final class RowNames {
    private final Map<List<Object>, Options> lists = new HashMap<>();
    private final Map<EObject, String> names = new HashMap<>();

    String name(EObject row) {
        options(row.eContainer(), row.eContainmentFeature());
        return names.getOrDefault(row, "");
    }

    /** The row with a name in a list, which must have all its rows and ids by now. */
    EObject find(EObject parent, EReference list, String name) {
        return (EObject) options(parent, list).get(name);
    }

    /** The id of a row, or an empty text. */
    public static String id(EObject row) {
        EStructuralFeature id = row.eClass().getEStructuralFeature("id");
        return id != null && row.eGet(id) instanceof String text ? text : "";
    }

    private Options options(EObject parent, EReference list) {
        return lists.computeIfAbsent(List.of(parent, list), key -> {
            List<EObject> rows = Nesting.children(parent, list);
            Map<String, Long> uses =
                    rows.stream().collect(Collectors.groupingBy(row -> Value.trimmed(id(row)), Collectors.counting()));
            Options options = new Options();
            int number = 0;
            for (EObject row : rows) {
                number++;
                String name = id(row);
                if (name.isBlank() || Header.isRemark(name) || uses.getOrDefault(name, 0L) != 1) {
                    name = "#" + number;
                    while (uses.containsKey(name)) {
                        name = "#" + name;
                    }
                }
                names.put(row, name);
                options.add(row, name, id(row));
            }
            return options;
        });
    }
}
