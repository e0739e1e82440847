package cl.nazca.tables.fields;

import cl.nazca.model.ModelPackage;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** What an object lies in, such as the story of a wall or the wall of an opening. Writing it moves the object. */
final class OwnerField extends Field {
    private final List<EReference> path;
    private final int level;

    /**
     * @param path the features from the building to the object
     * @param level the place among them of the list that holds the owner
     */
    OwnerField(List<EReference> path, int level) {
        super(titleAt(path, level));
        this.path = path;
        this.level = level;
    }

    @Override
    public String text(EObject row) {
        return Nesting.name(owner(row, level));
    }

    @Override
    public boolean hasChoices() {
        return true;
    }

    @Override
    public List<String> choices(EObject row) {
        return Nesting.children(owner(row, level).eContainer(), path.get(level)).stream()
                .filter(owner -> !sharesPlan(owner))
                .map(Nesting::name)
                .toList();
    }

    @Override
    boolean leads() {
        return true;
    }

    @Override
    void write(EObject row, String text, Batch batch) {
        if (text.isEmpty()) {
            throw required();
        }
        int last = path.size() - 1;
        if (IntStream.range(0, last)
                .allMatch(
                        at -> !path.get(at).isMany() || wanted(row, at, batch).equals(Nesting.name(owner(row, at))))) {
            return;
        }
        EObject home = batch.building();
        for (int at = 0; at < last; at++) {
            EReference step = path.get(at);
            if (!step.isMany()) {
                home = Nesting.make(home, List.of(step));
            } else if (at > level && batch.given(titleAt(path, at)).isPresent()) {
                return;
            } else {
                home = choose(home, step, wanted(row, at, batch), batch);
            }
        }
        EObject before = row.eContainer();
        if (home != before) {
            Nesting.list(home, path.get(last)).add(row);
            Nesting.prune(before);
        }
    }

    private String wanted(EObject row, int at, Batch batch) {
        return batch.given(titleAt(path, at)).orElseGet(() -> Nesting.name(owner(row, at)));
    }

    private boolean sharesPlan(EObject owner) {
        return path.contains(ModelPackage.Literals.STORY__PLAN)
                && owner instanceof Story story
                && story.getLike() != null;
    }

    private EObject choose(EObject parent, EReference list, String name, Batch batch) {
        EObject chosen =
                (EObject) batch.options(List.of(parent, list), () -> Options.named(Nesting.children(parent, list)))
                        .get(name);
        if (chosen instanceof Story story && sharesPlan(story)) {
            throw sharedPlan(story);
        }
        return chosen;
    }

    static InputException sharedPlan(Story story) {
        return new InputException(
                Place.BUILDING,
                "story %s shares the plan of story %s. Use that one, or first give it a plan of its own in the table of stories.",
                Nesting.name(story),
                Nesting.name(Buildings.master(story).orElse(story.getLike())));
    }

    EObject owner(EObject row) {
        return owner(row, level);
    }

    private EObject owner(EObject row, int at) {
        EObject owner = row;
        for (int step = path.size() - 1; step > at; step--) {
            owner = owner.eContainer();
        }
        return owner;
    }

    private static Title titleAt(List<EReference> path, int at) {
        return Title.of(path.get(at).getEReferenceType().getName());
    }
}
