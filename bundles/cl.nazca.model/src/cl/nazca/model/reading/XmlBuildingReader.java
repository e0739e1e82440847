package cl.nazca.model.reading;

import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Builds one building from its XML. EMF's own loader is not used: it takes a namespace, a schema location or a
 * reference for the address of another file, and opens it.
 */
public final class XmlBuildingReader {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?|NaN|-?Infinity");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("[+-]?\\d{1,10}");
    private static final Pattern SPACES = Pattern.compile("\\s++");

    private final Faults faults = new Faults();
    private final List<Link> links = new ArrayList<>();

    private record Link(EObject source, EReference reference, String fragment, int line) {}

    private XmlBuildingReader() {}

    /** Reads a building, valid or not, from any version that some migrations know. */
    public static Building read(String text, Migrations<XmlElement> migrations) {
        if (!text.contains(ModelPackage.eNS_URI)) {
            throw foreign();
        }
        XmlElement root = XmlElement.parse(text);
        String version = root.attributes().getOrDefault("formatVersion", "").strip();
        if (!root.namespace().equals(ModelPackage.eNS_URI)
                || !root.name().equals("Building")
                || !version.matches("[1-9][0-9]{0,5}")) {
            throw foreign();
        }
        root.attributes().remove("formatVersion");
        migrations.upgrade(root, Integer.parseInt(version));
        Building building = ModelFactory.eINSTANCE.createBuilding();
        XmlBuildingReader reader = new XmlBuildingReader();
        reader.fill(building, root);
        Map<String, EObject> targets = BuildingResource.targets(building);
        reader.links.forEach(link -> reader.resolve(link, targets));
        reader.faults.throwAny();
        return building;
    }

    private static InputException foreign() {
        return new InputException(
                Place.BUILDING,
                "this is not a Nazca building: it does not start with a nazca:Building element and its formatVersion. If it has another format, give it that format's extension.");
    }

    private void fill(EObject object, XmlElement element) {
        Set<Object> given = new HashSet<>();
        element.attributes().forEach((name, value) -> {
            if (!name.equals(XmlElement.TYPE)) {
                feature(object, name, element.line(), given)
                        .ifPresent(feature -> set(object, feature, value, element.line()));
            }
        });
        for (XmlElement child : element.children()) {
            feature(object, child.name(), child.line(), given).ifPresent(feature -> {
                if (feature instanceof EReference reference && reference.isContainment()) {
                    type(reference, child).ifPresent(type -> add(object, reference, type, child, given));
                } else if (child.attributes().isEmpty() && child.children().isEmpty()) {
                    set(object, feature, child.text().toString(), child.line());
                } else {
                    faults.complain(
                            Place.line(child.line()),
                            "\"%s\" takes only a value, and nothing outside this file is read. Write it as %1$s=\"…\".",
                            child.name());
                }
            });
        }
        if (!element.text().toString().isBlank()) {
            faults.complain(
                    Place.line(element.line()),
                    "\"%s\" holds the stray text \"%s\". Remove it.",
                    element.name(),
                    Texts.excerpt(element.text().toString().strip()));
        }
    }

    private void add(EObject owner, EReference list, EClass type, XmlElement element, Set<Object> given) {
        EObject child = EcoreUtil.create(type);
        fill(child, element);
        if (child instanceof Map.Entry<?, ?> entry && entry.getKey() == null) {
            faults.complain(Place.line(element.line()), "\"%s\" is missing. Add it.", "key");
        } else if (child instanceof Map.Entry<?, ?> entry && !given.add(List.of(list, entry.getKey()))) {
            faults.complain(
                    Place.line(element.line()), "the key \"%s\" is given twice. Keep one of them.", entry.getKey());
        } else {
            Features.store(owner, list, child);
        }
    }

    private Optional<EStructuralFeature> feature(EObject object, String name, int line, Set<Object> given) {
        List<EStructuralFeature> all = object.eClass().getEAllStructuralFeatures();
        Optional<EStructuralFeature> feature = Optional.ofNullable(
                        object.eClass().getEStructuralFeature(name))
                .or(() -> all.stream()
                        .filter(known -> known.getName().equalsIgnoreCase(name))
                        .findFirst());
        if (feature.isEmpty()) {
            faults.complain(
                    Place.line(line),
                    "\"%s\" is not a key here. Use %s.",
                    name,
                    Texts.suggestion(
                            name, all.stream().map(EStructuralFeature::getName).toList()));
        } else if (!feature.get().isMany() && !given.add(feature.get())) {
            faults.complain(Place.line(line), "the key \"%s\" is given twice. Keep one of them.", name);
        }
        return feature;
    }

    private Optional<EClass> type(EReference feature, XmlElement element) {
        EClass declared = feature.getEReferenceType();
        String given = element.attributes().get(XmlElement.TYPE);
        if (given == null && !declared.isAbstract()) {
            return Optional.of(declared);
        }
        String name =
                given == null ? "" : given.substring(given.indexOf(':') + 1).strip();
        List<EClass> types = Features.subclasses(declared);
        Optional<EClass> type = types.stream()
                .filter(known -> known.getName().equalsIgnoreCase(name))
                .findFirst();
        if (type.isEmpty()) {
            List<String> names = types.stream().map(EClass::getName).toList();
            wrong(element.line(), XmlElement.TYPE, name, Texts.suggestion(name, names));
        }
        return type;
    }

    private void set(EObject object, EStructuralFeature feature, String text, int line) {
        if (feature.getEType() instanceof EDataType type) {
            value(type, text)
                    .ifPresentOrElse(
                            value -> Features.store(object, feature, value),
                            () -> wrong(line, feature.getName(), text, expected(type, text)));
        } else if (feature instanceof EReference reference && !reference.isContainment()) {
            links.add(new Link(object, reference, text.strip(), line));
        } else {
            wrong(line, feature.getName(), text, Texts.format("an element of its own"));
        }
    }

    private static Optional<?> value(EDataType type, String text) {
        Class<?> javaType = type.getInstanceClass();
        String word = text.strip();
        if (javaType == Point.class) {
            String[] pair = SPACES.split(word, 3);
            return pair.length != 2
                    ? Optional.empty()
                    : number(pair[0]).flatMap(x -> number(pair[1]).map(y -> new Point(x, y)));
        }
        if (javaType == double.class) {
            return number(word);
        }
        if (javaType == int.class) {
            return Optional.of(word)
                    .filter(WHOLE_NUMBER.asMatchPredicate())
                    .map(Long::valueOf)
                    .filter(value -> value == value.intValue())
                    .map(Long::intValue);
        }
        if (javaType == boolean.class) {
            return Optional.of(word)
                    .filter(flag -> flag.matches("(?i)true|false"))
                    .map(Boolean::valueOf);
        }
        return type instanceof EEnum choice ? Features.literal(choice, word) : Optional.of(Escapes.unescape(text));
    }

    private static Optional<Double> number(String word) {
        return Optional.of(word)
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf)
                .filter(value -> !value.isInfinite() || word.endsWith("Infinity"));
    }

    private static String expected(EDataType type, String text) {
        Class<?> javaType = type.getInstanceClass();
        if (type instanceof EEnum choice) {
            return Texts.suggestion(
                    text,
                    choice.getELiterals().stream().map(EEnumLiteral::getLiteral).toList());
        }
        return Texts.format(
                javaType == Point.class
                        ? "a point, as in \"1.5 2\""
                        : javaType == double.class
                                ? "a number with a decimal point, and no unit or thousands mark"
                                : javaType == int.class ? "a whole number" : "true or false");
    }

    private void resolve(Link link, Map<String, EObject> targets) {
        EClass type = link.reference.getEReferenceType();
        EObject target = targets.get(link.fragment.startsWith("#") ? link.fragment.substring(1) : link.fragment);
        if (type.isInstance(target)) {
            link.source.eSet(link.reference, target);
            return;
        }
        List<String> known = targets.entrySet().stream()
                .filter(other ->
                        type.isInstance(other.getValue()) && !other.getKey().startsWith("/"))
                .map(Map.Entry::getKey)
                .toList();
        faults.complain(
                Place.line(link.line),
                known.isEmpty()
                        ? "\"%s\" is not defined in this file. Add it."
                        : "\"%s\" is not defined in this file. Add it, or use %s.",
                Texts.excerpt(link.fragment),
                Texts.suggestion(link.fragment, known));
    }

    private void wrong(int line, String key, String text, String expected) {
        faults.complain(Place.line(line), "\"%s\" is %s. Give %s.", key, '"' + Texts.excerpt(text) + '"', expected);
    }
}
