package cl.nazca.ui.document;

import cl.nazca.model.base.UnitSystem;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Widget;

/** The units that the engineer has chosen, which are kept from one run to the next. */
public final class DisplayUnits {
    private static final String KEY = "technicalUnits";

    private DisplayUnits() {}

    public static UnitSystem get() {
        return preferences().getBoolean(KEY, false) ? UnitSystem.TECHNICAL : UnitSystem.SI;
    }

    public static void set(UnitSystem units) {
        preferences().putBoolean(KEY, units == UnitSystem.TECHNICAL);
    }

    /** Calls back after each change, until a widget is gone. */
    public static void follow(Widget owner, Runnable follower) {
        IEclipsePreferences preferences = preferences();
        IEclipsePreferences.IPreferenceChangeListener listener = event -> follower.run();
        preferences.addPreferenceChangeListener(listener);
        owner.addDisposeListener(event -> preferences.removePreferenceChangeListener(listener));
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode("cl.nazca.ui");
    }
}
