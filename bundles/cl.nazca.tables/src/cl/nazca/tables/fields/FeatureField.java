package cl.nazca.tables.fields;

import cl.nazca.model.Slab;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A feature of an object, or of a part nested in it. Several classes may each have their own for the one field. */
class FeatureField extends Field {
    private final List<List<EStructuralFeature>> routes;
    private final Notation notation;

    /** @param routes for each class that has the field, the nested parts on the way and then the feature */
    FeatureField(Title title, List<List<EStructuralFeature>> routes) {
        super(title);
        this.routes = List.copyOf(routes);
        notation = Notations.of(last(routes.get(0)), title.caption().measure());
    }

    @Override
    public String text(EObject row) {
        return value(row).map(value -> notation.text(value, row)).orElse("");
    }

    @Override
    public Object stored(EObject row) {
        return value(row);
    }

    @Override
    public OptionalDouble number(EObject row) {
        return value(row).orElse("") instanceof Number number ? inUnits(number.doubleValue()) : OptionalDouble.empty();
    }

    @Override
    public String unset(EObject row) {
        return route(row)
                .map(FeatureField::last)
                .filter(feature -> feature.getDefaultValueLiteral() != null)
                .map(feature -> notation.text(feature.getDefaultValue(), row))
                .orElseGet(() -> super.unset(row));
    }

    @Override
    public boolean isNumeric() {
        return Notations.isNumber(feature()) && !feature().isMany();
    }

    @Override
    public boolean isId() {
        return routes.get(0).size() == 1 && feature().getName().equals("id");
    }

    @Override
    public boolean applies(EObject row) {
        return route(row).isPresent();
    }

    @Override
    public boolean hasChoices() {
        return notation.hasChoices();
    }

    @Override
    public List<String> choices(EObject row) {
        return hasChoices() && !isRequired(row)
                ? Stream.concat(Stream.of(""), notation.choices(row).stream()).toList()
                : notation.choices(row);
    }

    @Override
    public Optional<String> fault(EObject row) {
        Optional<Object> value = value(row);
        if (value.isEmpty()) {
            return route(row)
                    .filter(route -> isRequired(row)
                            || last(route).isRequired() && holder(row, route).isPresent())
                    .map(route -> Texts.format("it is missing. Give it a value."));
        }
        return value.get() instanceof Number number
                ? Ranges.fault(last(route(row).orElseThrow()), number.doubleValue(), measure())
                : Optional.empty();
    }

    @Override
    public List<EStructuralFeature> features() {
        return routes.stream().flatMap(List::stream).toList();
    }

    @Override
    void write(EObject row, String text, Batch batch) {
        // A value that comes back as it was shown keeps the digits that were not shown.
        if (!text.equals(text(row))) {
            if (text.isEmpty()) {
                clear(row);
            } else {
                set(row, notation.parse(text, row, batch));
            }
        }
    }

    final Optional<Object> value(EObject row) {
        Object value = row;
        List<EStructuralFeature> route = route(row).orElse(List.of());
        for (EStructuralFeature step : route) {
            if (!(value instanceof EObject holder) || !holder.eIsSet(step)) {
                return Optional.empty();
            }
            value = holder.eGet(step);
        }
        return route.isEmpty() ? Optional.empty() : Optional.ofNullable(value);
    }

    final void set(EObject row, Object value) {
        List<EStructuralFeature> route = route(row).orElseThrow();
        if (!value(row).equals(Optional.of(value))) {
            Nesting.make(row, route.subList(0, route.size() - 1)).eSet(last(route), value);
        }
    }

    final void clear(EObject row) {
        if (isRequired(row)) {
            throw required();
        }
        List<EStructuralFeature> route = route(row).orElseThrow();
        holder(row, route).ifPresent(holder -> {
            holder.eUnset(last(route));
            Nesting.prune(holder);
        });
    }

    final Notation notation() {
        return notation;
    }

    private boolean isRequired(EObject row) {
        return isId() && !(row instanceof Slab)
                || route(row)
                        .filter(route -> route.size() == 1 && last(route).isRequired())
                        .isPresent();
    }

    final EStructuralFeature feature() {
        return last(routes.get(0));
    }

    private Optional<List<EStructuralFeature>> route(EObject row) {
        for (List<EStructuralFeature> route : routes) {
            if (route.get(0).getEContainingClass().isInstance(row)) {
                return Optional.of(route);
            }
        }
        return Optional.empty();
    }

    private static Optional<EObject> holder(EObject row, List<EStructuralFeature> route) {
        Optional<EObject> holder = Optional.of(row);
        for (EStructuralFeature step : route.subList(0, route.size() - 1)) {
            holder = holder.map(outer -> (EObject) outer.eGet(step));
        }
        return holder;
    }

    static EStructuralFeature last(List<EStructuralFeature> route) {
        return route.get(route.size() - 1);
    }
}
