package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Measure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** One value of the pattern that a tool copies, such as the thickness of the next wall. */
record Setting(String label, EObject pattern, EStructuralFeature feature, Measure measure) {
    Setting(String label, EObject pattern, String feature, Measure measure) {
        this(label, pattern, pattern.eClass().getEStructuralFeature(feature), measure);
    }
}
