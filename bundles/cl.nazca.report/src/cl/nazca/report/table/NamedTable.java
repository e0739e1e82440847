package cl.nazca.report.table;

import java.util.function.Supplier;

/**
 * A table of results that is worked out only when it is asked for.
 *
 * @param key its name for scripts and settings
 * @param basic whether it is one of the seismic analysis, which a view or a report lays out in its own way
 * @param perMember whether it has rows for every member, and so may be thousands of rows long
 */
public record NamedTable(String key, String title, boolean basic, boolean perMember, Supplier<Table> table) {}
