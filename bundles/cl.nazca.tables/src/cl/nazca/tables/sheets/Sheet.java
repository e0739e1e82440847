package cl.nazca.tables.sheets;

import cl.nazca.model.Building;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.Story;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.edit.StoryEdits;
import cl.nazca.tables.fields.Caption;
import cl.nazca.tables.fields.Captions;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.Fields;
import cl.nazca.tables.fields.Nesting;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A table: the objects at the end of some features from the building, and their fields. Each list of the metamodel
 * has one.
 *
 * @param general the fields, for the building, of the part that holds the list, such as the mass source
 */
public record Sheet(Caption caption, List<EReference> path, List<Field> fields, List<Field> general) {
    private static final List<Sheet> ALL = listed(false);

    /** What only a workbook needs, and is found when one first does. */
    private static final class Whole {
        static final List<Sheet> SHEETS = listed(true);
    }

    public static List<Sheet> all() {
        return ALL;
    }

    /** The tables that hold every list of a building, with all that is stored in their rows and nothing more. */
    public static List<Sheet> whole() {
        return Whole.SHEETS;
    }

    /** The table in which an object is a row. */
    public static Optional<Sheet> of(EObject object) {
        for (Sheet sheet : ALL) {
            if (sheet.holds(object)) {
                return Optional.of(sheet);
            }
        }
        return Optional.empty();
    }

    public String title() {
        return caption.name();
    }

    /** Whether its rows are drawn on plans, which stories may share. */
    public boolean isOfPlans() {
        return path.contains(ModelPackage.Literals.STORY__PLAN);
    }

    /** Whether rows can be neither added nor deleted, as they are a record. */
    public boolean isFixed() {
        return list() == ModelPackage.Literals.BUILDING__IMPORT_NOTES;
    }

    /** The filter that leaves its rows inside one row of the table that it lies in. */
    public String filterFor(EObject owner) {
        return Nesting.lineage(owner).stream()
                .map(row -> Nesting.kind(row) + " = " + Nesting.name(row))
                .collect(Collectors.joining("; "));
    }

    public boolean holds(EObject object) {
        EObject inner = object;
        for (int step = path.size() - 1; step >= 0; step--) {
            if (inner.eContainmentFeature() != path.get(step)) {
                return false;
            }
            inner = inner.eContainer();
        }
        return inner instanceof Building;
    }

    /** Its objects, in the order of the building. */
    public List<EObject> rows(Building building) {
        return reach(building, path);
    }

    /** Whether its rows lie directly in those of another table, as openings lie in walls. */
    public boolean liesIn(Sheet other) {
        return ownerPath().equals(other.path);
    }

    /** Its objects inside one row of the table that it lies in. */
    public List<EObject> rowsIn(EObject owner) {
        return reach(owner, path.subList(ownerPath().size(), path.size()));
    }

    /** Adds an empty row before another. */
    EObject addBefore(EObject next) {
        List<EObject> list = Nesting.list(next.eContainer(), list());
        return add(next.eContainer(), list.indexOf(next));
    }

    /** Adds an empty row at the end of a list: that of the first among some objects that has a bearing on one. */
    EObject addNear(Building building, List<EObject> near) {
        if (!near.isEmpty() && holds(near.get(0))) {
            return add(
                    near.get(0).eContainer(),
                    Nesting.list(near.get(0).eContainer(), list()).size());
        }
        List<EObject> owners = reach(building, ownerPath()).stream()
                .filter(owner -> !(isOfPlans() && owner instanceof Story story && story.getLike() != null))
                .toList();
        EObject owner = near.stream()
                .flatMap(object -> owners.stream()
                        .filter(one -> EcoreUtil.isAncestor(one, object) || EcoreUtil.isAncestor(object, one)))
                .findFirst()
                .or(() -> owners.stream().findFirst())
                .orElseThrow(() -> new InputException(
                        Place.BUILDING,
                        "there is nothing yet that these rows could belong to. Add a row to the table \"%s\" first.",
                        ALL.stream()
                                .filter(this::liesIn)
                                .map(Sheet::title)
                                .findFirst()
                                .orElse("")));
        EObject holder = Nesting.make(owner, path.subList(ownerPath().size(), path.size() - 1));
        return add(holder, Nesting.list(holder, list()).size());
    }

    /** Throws an {@link InputException} if rows can be neither added nor deleted. */
    public void requireGrowing() {
        if (isFixed()) {
            throw new InputException(
                    Place.BUILDING,
                    "these rows are a record, so none can be added or deleted. Change only the cells that take a value.");
        }
    }

    private EObject add(EObject holder, int index) {
        requireGrowing();
        if (list() == ModelPackage.Literals.BUILDING__STORIES) {
            return StoryEdits.insert((Building) holder, index);
        }
        EObject row = EcoreUtil.create(Nesting.kinds(list().getEReferenceType()).get(0));
        Nesting.list(holder, list()).add(index, row);
        return row;
    }

    public EReference list() {
        return path.get(path.size() - 1);
    }

    private List<EReference> ownerPath() {
        int end = path.size() - 1;
        while (end > 0 && !path.get(end - 1).isMany()) {
            end--;
        }
        return path.subList(0, end);
    }

    private static List<EObject> reach(EObject start, List<EReference> steps) {
        List<EObject> objects = List.of(start);
        for (EReference step : steps) {
            objects = objects.stream()
                    .flatMap(parent -> Nesting.children(parent, step).stream())
                    .toList();
        }
        return objects;
    }

    private static List<Sheet> listed(boolean whole) {
        return find(ModelPackage.Literals.BUILDING, List.of(), whole)
                .sorted(Comparator.comparingInt(sheet -> sheet.caption.order()))
                .toList();
    }

    private static Stream<Sheet> find(EClass type, List<EReference> way, boolean whole) {
        return Nesting.kinds(type).stream()
                .flatMap(kind -> kind.getEAllContainments().stream())
                .distinct()
                .filter(feature -> whole || !Captions.of(type, feature).isElsewhere())
                .flatMap(feature -> {
                    List<EReference> path =
                            Stream.concat(way.stream(), Stream.of(feature)).toList();
                    Stream<Sheet> inner = find(feature.getEReferenceType(), path, whole);
                    if (!feature.isMany()) {
                        return inner;
                    }
                    List<Field> general =
                            way.isEmpty() || way.stream().anyMatch(EReference::isMany) ? List.of() : Fields.ofPart(way);
                    return Stream.concat(
                            Stream.of(new Sheet(
                                    Captions.of(type, feature),
                                    path,
                                    whole ? Fields.whole(path) : Fields.ofList(path),
                                    general)),
                            inner);
                });
    }
}
