package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Numbered elements, with their nodes and forms in arrays that are quick to add to others and to pass over. */
public final class Elements {
    private final List<Element> all = new ArrayList<>();
    private final Corners corners = new Corners();
    private final List<Form> forms = new ArrayList<>();
    private final Map<Form, Integer> numbers = new IdentityHashMap<>();
    private int[] formOf = {};

    public void add(Element element) {
        makeRoom(1);
        formOf[all.size()] = numbers.computeIfAbsent(element.form(), form -> {
            forms.add(form);
            return forms.size() - 1;
        });
        corners.add(element.nodes());
        all.add(element);
    }

    public void addAll(Elements more) {
        makeRoom(more.all.size());
        int first = all.size();
        int known = forms.size();
        for (int i = 0; i < more.all.size(); i++) {
            formOf[first + i] = known + more.formOf[i];
        }
        forms.addAll(more.forms);
        corners.addAll(more.corners);
        all.addAll(more.all);
    }

    public List<Element> all() {
        return Collections.unmodifiableList(all);
    }

    /** Its parts are the elements. */
    public Corners corners() {
        return corners;
    }

    /** The forms, of which some may be equal. */
    public List<Form> forms() {
        return Collections.unmodifiableList(forms);
    }

    /** The place of an element's form in {@link #forms}. */
    public int form(int element) {
        return formOf[element];
    }

    private void makeRoom(int more) {
        if (all.size() + more > formOf.length) {
            formOf = Arrays.copyOf(formOf, 2 * (all.size() + more));
        }
    }
}
