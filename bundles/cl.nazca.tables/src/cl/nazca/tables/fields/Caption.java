package cl.nazca.tables.fields;

import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;

/**
 * How a part of the metamodel is shown. Its texts are in English, and are translated when they are read.
 *
 * @param order its place among the others
 * @param unset what an empty cell stands for, if anything
 * @param isElsewhere whether the feature is edited in another part of the window, or not at all
 */
public record Caption(int order, String label, Measure measure, String unset, String hint, boolean isElsewhere) {
    /** The label in the engineer's language. */
    public String name() {
        return Texts.format(label);
    }
}
