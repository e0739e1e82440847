package cl.nazca.tables.fields;

import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.model.wording.Vocabulary;
import cl.nazca.tables.numbers.ChosenUnits;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Makes messages speak as the tables do: by their headings, and in the engineer's units. */
public final class TableVocabulary extends Vocabulary {
    @Override
    protected String name(EClass type, EStructuralFeature feature) {
        if (feature == ModelPackage.Literals.BUILDING__LIVE_LOAD_FRACTION) {
            return Texts.format("Site") + " › " + Texts.format("Live load");
        }
        Caption caption = Captions.of(type, feature);
        return caption.isElsewhere() || caption.order() == Integer.MAX_VALUE ? feature.getName() : caption.name();
    }

    @Override
    protected UnitSystem.Unit unit(EClass type, EStructuralFeature feature, Measure measure) {
        Measure shown = feature == ModelPackage.Literals.BUILDING__LIVE_LOAD_FRACTION
                ? Measure.SHARE
                : Captions.of(type, feature).measure();
        return ChosenUnits.get().of(shown == Measure.NONE ? measure : shown);
    }
}
