package cl.nazca.ui.start.site;

import cl.nazca.codes.Choice;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.start.form.Entries;
import cl.nazca.ui.start.form.Field;
import cl.nazca.ui.start.form.Form;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes fields for the attributes of one part of a building, which is made when it first gets a value. */
public final class Attributes {
    private final Form form;
    private final Supplier<Optional<EObject>> present;
    private final Supplier<EObject> own;

    public Attributes(Form form, Supplier<Optional<EObject>> present, Supplier<EObject> own) {
        this.form = form;
        this.present = present;
        this.own = own;
    }

    boolean exists() {
        return present.get().isPresent();
    }

    Field text(String title, EAttribute attribute) {
        return form.text(
                title,
                () -> given(attribute).map(String::valueOf).orElse(""),
                typed -> set(attribute, Optional.of(typed).filter(words -> !words.isEmpty())));
    }

    Field number(String title, EAttribute attribute, Measure measure) {
        return form.number(
                title,
                measure,
                () -> given(attribute).stream().mapToDouble(Double.class::cast).findFirst(),
                value -> set(
                        attribute,
                        value.stream()
                                .mapToObj(number -> inRange(number, attribute))
                                .findFirst()));
    }

    public Field toggle(String title, EAttribute attribute) {
        return form.toggle(
                title,
                () -> value(attribute).equals(true),
                on -> set(attribute, Optional.of(on).filter(state -> !state.equals(attribute.getDefaultValue()))));
    }

    /** A list of the literals of an enumeration, with their titles by literal. */
    Field choice(String title, EAttribute attribute, Map<String, String> titles) {
        EEnum type = (EEnum) attribute.getEAttributeType();
        return form.choice(
                title,
                () -> type.getELiterals().stream()
                        .map(EEnumLiteral::getLiteral)
                        .map(id -> new Choice(id, titles.getOrDefault(id, id)))
                        .toList(),
                () -> value(attribute).toString(),
                id -> set(attribute, Optional.of(EcoreUtil.createFromString(type, id))));
    }

    private Object value(EAttribute attribute) {
        return given(attribute).orElseGet(attribute::getDefaultValue);
    }

    private Optional<Object> given(EAttribute attribute) {
        return present.get().filter(part -> part.eIsSet(attribute)).map(part -> part.eGet(attribute));
    }

    private void set(EAttribute attribute, Optional<?> value) {
        if (!value.equals(given(attribute))) {
            value.ifPresentOrElse(
                    given -> own.get().eSet(attribute, given), () -> own.get().eUnset(attribute));
        }
    }

    private static double inRange(double value, EAttribute attribute) {
        return switch (String.valueOf(EcoreUtil.getAnnotation(attribute, "nazca", "range"))) {
            case "share" -> Entries.within(OptionalDouble.of(value), 0, 1, Measure.SHARE);
            case "positive" -> Entries.positive(value);
            case "nonNegative" -> Entries.notNegative(value);
            default -> value;
        };
    }

    /** R and the damping, where these are the attributes of a building's settings. */
    public void responseAndDamping() {
        number(Texts.format("Factor R"), ModelPackage.Literals.SETTINGS__RESPONSE_FACTOR, Measure.NONE)
                .hint(Texts.format("From the system"));
        number(Texts.format("Damping"), ModelPackage.Literals.SETTINGS__DAMPING, Measure.SHARE)
                .hint(Texts.format("From the edition"));
        form.note(
                () -> Texts.format("R and the damping count only under an edition that lets the engineer give them."));
    }
}
