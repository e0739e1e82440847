package cl.nazca.ui.document;

import cl.nazca.model.base.UnitSystem;
import cl.nazca.tables.fields.TableVocabulary;
import cl.nazca.tables.numbers.ChosenUnits;
import org.eclipse.swt.widgets.Widget;

/** The units that the engineer has chosen. */
public final class DisplayUnits {
    private static final String KEY = "units";

    private DisplayUnits() {}

    public static UnitSystem get() {
        return ChosenUnits.get();
    }

    /** Takes up those of the last run, for the messages too. */
    public static void restore() {
        new TableVocabulary().adopt();
        ChosenUnits.adopt(
                Preferences.get(KEY, "").equals(UnitSystem.TECHNICAL.name()) ? UnitSystem.TECHNICAL : UnitSystem.SI);
    }

    public static void set(UnitSystem units) {
        ChosenUnits.adopt(units);
        Preferences.put(KEY, units.name());
    }

    /** Calls back after each change, until a widget is gone. */
    public static void follow(Widget owner, Runnable follower) {
        Preferences.follow(KEY, owner, follower);
    }
}
