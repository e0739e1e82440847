package cl.nazca.plugins;

import cl.nazca.model.base.Texts;
import java.nio.file.Path;
import java.util.List;

/**
 * A plug-in or an office's edition in one of the folders that hold them.
 *
 * @param id the symbolic name of a bundle, or the id of an edition
 * @param faults what is wrong with it, each with its remedy
 */
public record Plugin(String id, String version, String title, Path file, State state, List<String> faults) {
    /** What it does in this process. */
    public enum State {
        ACTIVE("active"),
        BROKEN("broken"),
        /** It was installed or replaced since this process started. */
        WAITING("waits for a restart");

        private final String words;

        State(String words) {
            this.words = words;
        }

        public String title() {
            return Texts.format(words);
        }
    }

    /** "plug-in" or "office edition", in the user's language. */
    public String kind() {
        return Plugins.isJar(file) ? Texts.format("plug-in") : Texts.format("office edition");
    }
}
