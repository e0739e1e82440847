package cl.nazca.model.wording;

import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A feature as an argument of a message. It is named when the message is read, in the {@link Vocabulary} of then. */
public record Key(EClass type, EStructuralFeature feature) {
    public static Key of(EStructuralFeature feature) {
        return new Key(feature.getEContainingClass(), feature);
    }

    /** A value of the feature with its unit, as another argument. */
    public Amount amount(double value, Measure measure) {
        return new Amount(this, value, measure);
    }

    /** The unit alone, as another argument. */
    public Symbol symbol(Measure measure) {
        return new Symbol(this, measure);
    }

    @Override
    public String toString() {
        return Vocabulary.current().name(type, feature);
    }

    private UnitSystem.Unit unit(Measure measure) {
        return Vocabulary.current().unit(type, feature, measure);
    }

    /** A value of a feature. */
    public record Amount(Key key, double value, Measure measure) {
        @Override
        public String toString() {
            UnitSystem.Unit unit = key.unit(measure);
            return (Texts.number(value * unit.factor()) + " " + unit.symbol()).strip();
        }
    }

    /** The unit of a feature. */
    public record Symbol(Key key, Measure measure) {
        @Override
        public String toString() {
            return key.unit(measure).symbol();
        }
    }
}
