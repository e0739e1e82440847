package cl.nazca.codes.internal;

import cl.nazca.codes.Amendments;
import java.util.Optional;

/** An office's value for one symbol of an edition's tables, in the rows that its conditions choose. */
record TableValue(
        String symbol,
        double value,
        Optional<String> zone,
        Optional<String> soil,
        Optional<String> category,
        Optional<String> system,
        String reason) {

    boolean holds(Amendments.Row row) {
        return zone.map(String.valueOf(row.zone())::equals).orElse(true)
                && soil.map(row.soil()::equals).orElse(true)
                && category.map(row.category().getLiteral()::equals).orElse(true)
                && system.map(row.systems()::contains).orElse(true);
    }

    /** Whether one row of a table could have both values. */
    boolean overlaps(TableValue other) {
        return symbol.equals(other.symbol)
                && agree(zone, other.zone)
                && agree(soil, other.soil)
                && agree(category, other.category)
                && agree(system, other.system);
    }

    private static boolean agree(Optional<String> one, Optional<String> other) {
        return one.isEmpty() || other.isEmpty() || one.equals(other);
    }
}
