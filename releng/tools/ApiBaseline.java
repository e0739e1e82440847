import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;

/**
 * Compares the exported API with a baseline in text, or writes that baseline. The API is every package that a bundle
 * exports with a version, and every extension point that has a schema.
 *
 * <p>Arguments: {@code check} or {@code update}, the folder of the bundles, the baseline, and a class path.
 */
public final class ApiBaseline {
    /** What restricts the code that uses a type or a member. Each may be dropped; none may be added. */
    private static final Set<String> RESTRICTIONS = Set.of("protected", "abstract", "final", "sealed", "required");

    private final JavacTask compiler;

    /** The restrictions of each entry: a type or an extension point, alone or with one of its members after " # ". */
    private final Map<String, Set<String>> declared = new TreeMap<>();

    /** The same with inherited members, as one may move to a supertype without harm. */
    private final Map<String, Set<String>> reachable = new TreeMap<>();

    private ApiBaseline(String classPath) {
        compiler = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostic -> {}, List.of("-proc:none", "-classpath", classPath), null, null);
    }

    public static void main(String[] arguments) throws IOException {
        ApiBaseline api = new ApiBaseline(arguments[3]);
        for (Path bundle : list(Path.of(arguments[1]))) {
            if (Files.exists(bundle.resolve("META-INF/MANIFEST.MF"))
                    && !bundle.toString().matches(".*\\.test(s|ing)")) {
                api.addPackages(bundle);
                api.addExtensionPoints(bundle);
            }
        }
        Path baseline = Path.of(arguments[2]);
        if (arguments[0].equals("update")) {
            Files.write(
                    baseline,
                    api.declared.entrySet().stream().map(ApiBaseline::line).toList());
            System.out.println("api: wrote " + api.declared.size() + " entries to " + baseline);
        } else if (!api.keeps(read(baseline))) {
            System.exit(1);
        }
    }

    private void addPackages(Path bundle) throws IOException {
        String exports;
        try (InputStream content = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            exports = new Manifest(content).getMainAttributes().getValue("Export-Package");
        }
        Matcher versioned = Pattern.compile("([\\w.]+);version=").matcher(Objects.requireNonNullElse(exports, ""));
        while (versioned.find()) {
            Element found = compiler.getElements().getPackageElement(versioned.group(1));
            Objects.requireNonNull(found, versioned.group(1) + " is not built");
            ElementFilter.typesIn(found.getEnclosedElements()).forEach(this::addType);
        }
    }

    private void addType(TypeElement type) {
        // The numbers of EMF's features change with the metamodel. Plug-ins use the getters and setters.
        if (!isVisible(type) || isEmf(type, "EPackage")) {
            return;
        }
        String name = type.getQualifiedName().toString();
        // Only generated code implements the model's interfaces, so they may gain methods.
        boolean open = !isEmf(type, "EObject") && !type.getModifiers().contains(Modifier.SEALED);
        put(name, restrictions(type, true), true);
        put(name + " # " + type.getKind().toString().toLowerCase(Locale.ROOT), Set.of(), true);
        for (TypeMirror parent : compiler.getTypes().directSupertypes(type.asType())) {
            if (!parent.toString().matches("java\\.lang\\.(Object|Record|Enum<.*)")) {
                put(name + " # extends " + plain(parent), Set.of(), true);
            }
        }
        for (Element member : compiler.getElements().getAllMembers(type)) {
            boolean own = member.getEnclosingElement().equals(type);
            if (member instanceof TypeElement nested) {
                if (own) {
                    addType(nested);
                }
            } else if (isVisible(member)
                    && !member.toString().matches("(toString|hashCode)\\(\\)|equals\\(.*Object\\)")) {
                TypeMirror result =
                        member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
                String mark = member.getModifiers().contains(Modifier.STATIC) ? "static " : "";
                put(name + " # " + mark + plain(member) + ": " + plain(result), restrictions(member, open), own);
            }
        }
    }

    private void addExtensionPoints(Path bundle) throws IOException {
        for (Path schema : list(bundle.resolve("schema"))) {
            String point = "point " + bundle.getFileName() + "."
                    + schema.getFileName().toString().replace(".exsd", "");
            put(point, Set.of(), true);
            Matcher tag = Pattern.compile("<(element|attribute) name=\"(\\w+)\"([^>]*)")
                    .matcher(Files.readString(schema));
            String element = "";
            while (tag.find()) {
                if (tag.group(1).equals("element")) {
                    element = tag.group(2);
                } else {
                    put(
                            point + " # " + element + "@" + tag.group(2),
                            tag.group(3).contains("required") ? Set.of("required") : Set.of(),
                            true);
                }
            }
        }
    }

    private boolean keeps(Map<String, Set<String>> baseline) {
        List<String> breaks = new ArrayList<>();
        baseline.forEach((entry, before) -> {
            Set<String> now = reachable.get(entry);
            if (now == null && (reachable.containsKey(owner(entry)) || entry.equals(owner(entry)))) {
                breaks.add("removed or changed: " + entry);
            } else if (now != null && !before.containsAll(now)) {
                breaks.add("now " + String.join(" ", now) + ": " + entry);
            }
        });
        List<String> added = declared.keySet().stream()
                .filter(entry -> !baseline.containsKey(entry))
                .toList();
        for (String entry : added) {
            Set<String> now = declared.get(entry);
            if (baseline.containsKey(owner(entry)) && (now.contains("abstract") || now.contains("required"))) {
                breaks.add("new, and plug-ins must supply it: " + entry);
            }
        }
        breaks.forEach(text -> System.out.println("api: " + text));
        System.out.println(
                breaks.isEmpty()
                        ? "api: nothing in the baseline is broken, and " + added.size() + " entries are new."
                        : "api: these changes break plug-ins. Undo them or, if they are meant, run \"releng/api update\".");
        return breaks.isEmpty();
    }

    private void put(String entry, Set<String> restrictions, boolean own) {
        if (own) {
            declared.put(entry, restrictions);
            reachable.put(entry, restrictions);
        } else {
            reachable.putIfAbsent(entry, restrictions);
        }
    }

    private boolean isEmf(TypeElement type, String name) {
        TypeElement emf = compiler.getElements().getTypeElement("org.eclipse.emf.ecore." + name);
        return compiler.getTypes().isSubtype(type.asType(), emf.asType());
    }

    private static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
    }

    private static Set<String> restrictions(Element element, boolean open) {
        return element.getModifiers().stream()
                .map(Modifier::toString)
                .filter(word -> RESTRICTIONS.contains(word) && (open || !word.equals("abstract")))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A signature without annotations, which only some compilers show, and without the commonest packages. */
    private static String plain(Object signature) {
        return signature.toString().replaceAll("@[\\w.]+ ", "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private static String owner(String entry) {
        return entry.split(" # ")[0];
    }

    /** A member's line is indented under that of its owner, and restrictions follow a semicolon. */
    private static String line(Map.Entry<String, Set<String>> entry) {
        return entry.getKey().replaceFirst(".* # ", "  ")
                + (entry.getValue().isEmpty() ? "" : "; " + String.join(" ", entry.getValue()));
    }

    private static Map<String, Set<String>> read(Path baseline) throws IOException {
        Map<String, Set<String>> entries = new TreeMap<>();
        String owner = "";
        for (String line : Files.readAllLines(baseline)) {
            String[] parts = line.strip().split("; ");
            boolean member = line.startsWith(" ");
            owner = member ? owner : parts[0];
            entries.put(
                    member ? owner + " # " + parts[0] : owner,
                    parts.length > 1 ? Set.of(parts[1].split(" ")) : Set.of());
        }
        return entries;
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.sorted().toList();
        }
    }
}
