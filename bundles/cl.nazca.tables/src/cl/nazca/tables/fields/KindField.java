package cl.nazca.tables.fields;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The class of an object where a list takes several, such as the shape of a section. */
final class KindField extends Field {
    private final List<EClass> kinds;

    KindField(EClass type) {
        super(Title.of(type.getName() + ".class"));
        kinds = Nesting.kinds(type);
    }

    @Override
    public String text(EObject row) {
        return Captions.of(row.eClass().getName()).name();
    }

    @Override
    public boolean hasChoices() {
        return true;
    }

    @Override
    public List<String> choices(EObject row) {
        return options().titles();
    }

    @Override
    boolean leads() {
        return true;
    }

    @Override
    void write(EObject row, String text, Batch batch) {
        EClass kind = kind(text, batch);
        if (kind == row.eClass()) {
            return;
        }
        EObject copy = EcoreUtil.copy(row);
        EObject successor = EcoreUtil.create(kind);
        for (EStructuralFeature feature : kind.getEAllStructuralFeatures()) {
            EStructuralFeature old = row.eClass().getEStructuralFeature(feature.getName());
            if (old != null
                    && copy.eIsSet(old)
                    && old.getEType() == feature.getEType()
                    && old.isMany() == feature.isMany()
                    && Captions.of(row.eClass(), old).measure()
                            == Captions.of(kind, feature).measure()) {
                Object value = copy.eGet(old);
                successor.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
            }
        }
        batch.replace(row, successor);
    }

    EClass kind(String text, Batch batch) {
        if (text.isEmpty()) {
            throw required();
        }
        return (EClass) batch.options(this, this::options).get(text);
    }

    private Options options() {
        Options options = new Options();
        kinds.forEach(kind -> options.add(kind, Captions.of(kind.getName()), kind.getName()));
        return options;
    }
}
