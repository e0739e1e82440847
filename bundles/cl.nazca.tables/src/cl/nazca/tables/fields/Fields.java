package cl.nazca.tables.fields;

import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Finds the fields of a class in the metamodel. */
public final class Fields {
    private final Map<String, Field.Title> titles = new LinkedHashMap<>();
    private final Map<String, List<List<EStructuralFeature>>> routes = new HashMap<>();

    private final boolean whole;

    private Fields(boolean whole) {
        this.whole = whole;
    }

    /** The fields of the objects at the end of some features from the building, in their order. */
    public static List<Field> ofList(List<EReference> path) {
        return ofList(path, false);
    }

    /** The fields that hold all that is stored in those objects, or in the building for no features, and nothing more. */
    public static List<Field> whole(List<EReference> path) {
        Fields building = new Fields(true);
        if (path.isEmpty()) {
            building.gather("", ModelPackage.Literals.BUILDING, List.of(), List.of());
        }
        return Stream.concat(
                        path.isEmpty() ? sorted(building.made()) : ofList(path, true).stream(),
                        Stream.of(new EmptyPartsField()))
                .toList();
    }

    private static List<Field> ofList(List<EReference> path, boolean whole) {
        EReference list = path.get(path.size() - 1);
        EClass type = list.getEReferenceType();
        Fields found = new Fields(whole);
        Nesting.kinds(type).forEach(kind -> found.gather(Captions.key(list), kind, List.of(), List.of()));
        Map<String, Field> fields = found.made();
        if (!whole) {
            Computations.addTo(fields, type);
        }
        if (Nesting.kinds(type).size() > 1) {
            fields.put("", new KindField(type));
        }
        Stream<Field> owners = IntStream.range(0, path.size() - 1)
                .filter(level -> path.get(level).isMany())
                .mapToObj(level -> new OwnerField(path, level));
        return Stream.concat(owners, sorted(fields)).toList();
    }

    /** The fields, for the building, of the part at the end of some single features. */
    public static List<Field> ofPart(List<EReference> path) {
        EReference part = path.get(path.size() - 1);
        Fields found = new Fields(false);
        found.gather(Captions.key(part), part.getEReferenceType(), List.copyOf(path), List.of());
        return sorted(found.made()).toList();
    }

    private static Stream<Field> sorted(Map<String, Field> fields) {
        return fields.values().stream()
                .sorted(Comparator.comparing(field -> field.title().order(), Arrays::compare));
    }

    private void gather(String holder, EClass type, List<EStructuralFeature> way, List<Caption> groups) {
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            Caption caption = Captions.of(holder, type, feature);
            List<EStructuralFeature> route =
                    Stream.concat(way.stream(), Stream.of(feature)).toList();
            if (whole ? feature == ModelPackage.Literals.BUILDING__FORMAT_VERSION : caption.isElsewhere()) {
                continue;
            }
            if (feature instanceof EReference part && part.isContainment()) {
                if (!part.isMany()) {
                    gather(
                            Captions.key(part),
                            part.getEReferenceType(),
                            route,
                            Stream.concat(groups.stream(), Stream.of(caption)).toList());
                }
            } else {
                boolean point = feature.getEType().getInstanceClass() == Point.class && !feature.isMany();
                for (String axis : point ? List.of("X", "Y") : List.of("")) {
                    Field.Title title = new Field.Title(groups, caption, axis);
                    titles.putIfAbsent(title.key(), title);
                    routes.computeIfAbsent(title.key(), key -> new ArrayList<>())
                            .add(route);
                }
            }
        }
    }

    private Map<String, Field> made() {
        Map<String, Field> fields = new LinkedHashMap<>();
        titles.forEach((key, title) -> {
            List<List<EStructuralFeature>> ways =
                    routes.getOrDefault(key, List.of()).stream().distinct().toList();
            if (FeatureField.last(ways.get(0)) == ModelPackage.Literals.STORY__LIKE) {
                fields.put(key, new SharedPlanField(title, ways));
            } else {
                fields.put(
                        key, title.axis().isEmpty() ? new FeatureField(title, ways) : new CoordinateField(title, ways));
            }
        });
        return fields;
    }
}
