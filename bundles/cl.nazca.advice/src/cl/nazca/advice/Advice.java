package cl.nazca.advice;

import cl.nazca.codes.Check;
import cl.nazca.model.Building;
import cl.nazca.report.table.NamedTable;
import cl.nazca.report.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What further analyses say of a building, in the same words in the workbench and on the command line. */
public interface Advice {
    /** A pass where all is well, or will be with its {@link #edit}. */
    Check.Status status();

    /** The outcome, in a few sentences. */
    String verdict();

    /** The figures, the main ones first. */
    List<NamedTable> tables();

    /** The change that it offers, for a building equal to the one that was analyzed. */
    Optional<Consumer<Building>> edit();

    /** A table under its name for scripts. */
    static NamedTable named(String key, Table table) {
        return new NamedTable(key, table.title(), true, false, () -> table);
    }
}
