package cl.nazca.report.table;

import cl.nazca.model.base.Texts;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A table of results that is worked out only when it is asked for.
 *
 * @param key its name for scripts and settings
 * @param basic whether it is one of the seismic analysis, which a view or a report lays out in its own way
 * @param perMember whether it has rows for every member, and so may be thousands of rows long
 */
public record NamedTable(String key, String title, boolean basic, boolean perMember, Supplier<Table> table) {
    /** One beyond the basic ones, made under its title. */
    static NamedTable further(String key, String name, boolean perMember, Function<String, Table> table) {
        String title = Texts.format(name);
        return new NamedTable(key, title, false, perMember, () -> table.apply(title));
    }
}
