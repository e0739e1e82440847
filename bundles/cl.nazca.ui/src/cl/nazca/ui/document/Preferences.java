package cl.nazca.ui.document;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Widget;

/** The engineer's choices that are kept from one run to the next. */
public final class Preferences {
    private Preferences() {}

    public static String get(String key, String otherwise) {
        return node().get(key, otherwise);
    }

    public static void put(String key, String value) {
        node().put(key, value);
        try {
            node().flush();
        } catch (org.osgi.service.prefs.BackingStoreException e) {
            ILog.of(Preferences.class).warn("The preferences could not be saved.", e);
        }
    }

    /** Calls back after each change of one, until a widget is gone. */
    public static void follow(String key, Widget owner, Runnable follower) {
        IEclipsePreferences node = node();
        IEclipsePreferences.IPreferenceChangeListener listener = event -> {
            if (key.equals(event.getKey())) {
                follower.run();
            }
        };
        node.addPreferenceChangeListener(listener);
        owner.addDisposeListener(event -> node.removePreferenceChangeListener(listener));
    }

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("cl.nazca.ui");
    }
}
