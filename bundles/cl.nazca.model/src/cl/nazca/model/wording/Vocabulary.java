package cl.nazca.model.wording;

import cl.nazca.model.base.Measure;
import cl.nazca.model.base.UnitSystem;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The names and units in which messages speak of a building: the file's, unless the workbench adopts its own. */
public class Vocabulary {
    private static volatile Vocabulary current = new Vocabulary();

    protected Vocabulary() {}

    static Vocabulary current() {
        return current;
    }

    /** Makes this the vocabulary of the whole process. */
    public final void adopt() {
        current = this;
    }

    protected String name(EClass type, EStructuralFeature feature) {
        return feature.getName();
    }

    /** @param measure that of the feature, or none where the message does not know it */
    protected UnitSystem.Unit unit(EClass type, EStructuralFeature feature, Measure measure) {
        return UnitSystem.SI.of(measure);
    }
}
