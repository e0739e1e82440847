package cl.nazca.tables.sheets;

import cl.nazca.model.Building;
import cl.nazca.model.wording.NaturalOrder;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.Options;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/**
 * The rows that a table shows, sorted and filtered. That never changes the building. As in a spreadsheet, a row that
 * is edited stays where it is until the table is sorted or filtered again.
 */
public final class Arrangement {
    private final Sheet sheet;
    private final Building building;
    private Optional<Field> sorted = Optional.empty();
    private boolean descending;
    private String filter = "";
    private Set<EObject> known = Set.of();
    private List<EObject> rows = List.of();

    private record Keyed(EObject row, OptionalDouble number, String text) {}

    public Arrangement(Sheet sheet, Building building) {
        this.sheet = sheet;
        this.building = building;
        arrange();
    }

    public Sheet sheet() {
        return sheet;
    }

    public List<EObject> rows() {
        return rows;
    }

    /** How many rows there are, those that the filter hides included. */
    public int total() {
        return known.size();
    }

    public Optional<Field> sorted() {
        return sorted;
    }

    public boolean isDescending() {
        return descending;
    }

    public String filter() {
        return filter;
    }

    /** Sorts by a field, or restores the order of the building. Empty cells come last. */
    public void sort(Optional<Field> field, boolean down) {
        sorted = field;
        descending = down;
        arrange();
    }

    public void filter(String text) {
        filter = text;
        arrange();
    }

    /** Follows a change of the building. */
    public void update() {
        List<EObject> all = sheet.rows(building);
        if (sorted.isEmpty() && filter.isBlank() || !known.containsAll(all)) {
            arrange();
        } else {
            known = new HashSet<>(all);
            rows = rows.stream().filter(known::contains).toList();
        }
    }

    /** Shows the rows that an edit of this table left, whether or not they pass the filter. */
    void keep(List<EObject> edited) {
        known = new HashSet<>(sheet.rows(building));
        rows = List.copyOf(edited);
        update();
    }

    private void arrange() {
        List<EObject> all = sheet.rows(building);
        known = new HashSet<>(all);
        rows = filter.isBlank()
                ? all
                : all.stream().filter(RowFilter.of(filter, sheet.fields())).toList();
        sorted.ifPresent(field -> rows = rows.stream()
                .map(row -> new Keyed(row, field.number(row), Options.plain(field.text(row))))
                .sorted(this::compare)
                .map(Keyed::row)
                .toList());
    }

    private int compare(Keyed a, Keyed b) {
        if (a.text.isEmpty() || b.text.isEmpty()) {
            return Boolean.compare(a.text.isEmpty(), b.text.isEmpty());
        }
        int sign = a.number.isPresent() && b.number.isPresent()
                ? Double.compare(a.number.getAsDouble(), b.number.getAsDouble())
                : NaturalOrder.compare(a.text, b.text);
        return descending ? -sign : sign;
    }
}
