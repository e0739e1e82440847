package cl.nazca.tables.files;

import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the sheets of a workbook, ECMA-376 part 1. It streams their XML itself, as POI's model of a workbook is whole
 * in memory before any limit can be applied.
 */
final class Xlsx {
    private final Archive archive;
    private final Map<String, String> parts = new LinkedHashMap<>();
    private final List<Value> strings = new ArrayList<>();
    private final List<Value.Kind> styles = new ArrayList<>();
    private int cells;
    private double letters;

    private record Link(String type, String part) {}

    Xlsx(byte[] content) {
        archive = new Archive(content);
        String main = part(links(""), "/officeDocument").orElseThrow(Archive::damaged);
        Map<String, Link> links = links(main);
        archive.read(main, (element, attributes) -> {
            if (element.equals("sheet")) {
                Link link = links.get(attributes.apply("id"));
                if (link == null || parts.containsKey(attributes.apply("name"))) {
                    throw Archive.damaged();
                }
                parts.put(attributes.apply("name"), link.part);
            }
        });
        if (parts.isEmpty()) {
            throw Archive.damaged();
        }
        part(links, "/sharedStrings").ifPresent(this::readStrings);
        part(links, "/styles").ifPresent(this::readStyles);
    }

    /** The names of its sheets. */
    List<String> sheets() {
        return List.copyOf(parts.keySet());
    }

    Grid grid(String sheet) {
        SheetReader reader = new SheetReader(this);
        archive.read(parts.getOrDefault(sheet, ""), reader);
        return Grid.ofSheet(sheet, reader.rows());
    }

    Value string(int index) {
        if (index < 0 || index >= strings.size()) {
            throw Archive.damaged();
        }
        return strings.get(index);
    }

    /** What a number is in a cell of some style. */
    Value.Kind kind(int style) {
        return style >= 0 && style < styles.size() ? styles.get(style) : Value.Kind.NUMBER;
    }

    /** Counts the text of a cell, which many cells may share in the file. */
    void count(Value cell) {
        letters += cell.text().length();
        Archive.checkUnpacked(letters);
    }

    void count(int more) {
        cells += more;
        Limit.CELLS.check(cells, Place.BUILDING);
    }

    private static Optional<String> part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type.endsWith(type))
                .map(Link::part)
                .findFirst();
    }

    /** The parts that one refers to, by id. A target only ever names an entry of the archive. */
    private Map<String, Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        archive.read(folder + "_rels/" + part.substring(folder.length()) + ".rels", (element, attributes) -> {
            String target = attributes.apply("Target");
            if (element.equals("Relationship")
                    && !attributes.apply("TargetMode").equals("External")) {
                count(1);
                links.put(
                        attributes.apply("Id"),
                        new Link(
                                attributes.apply("Type"),
                                target.startsWith("/") ? target.substring(1) : folder + target));
            }
        });
        return links;
    }

    private void readStrings(String part) {
        RichText runs = new RichText();
        archive.read(part, new Archive.Visitor() {
            @Override
            public void start(String element, UnaryOperator<String> attributes) {
                Limit.CELLS.check(strings.size(), Place.BUILDING);
            }

            @Override
            public void end(String element, String text) {
                runs.add(element, text);
                if (element.equals("si")) {
                    strings.add(Value.of(runs.take()));
                }
            }
        });
    }

    private void readStyles(String part) {
        Map<String, Value.Kind> formats = new HashMap<>();
        // The formats that every workbook has, 18.8.30.
        Stream.of("9", "10").forEach(id -> formats.put(id, Value.Kind.PERCENT));
        IntStream.concat(IntStream.rangeClosed(14, 22), IntStream.rangeClosed(45, 47))
                .forEach(id -> formats.put(Integer.toString(id), Value.Kind.DATE));
        Set<String> reached = new HashSet<>();
        archive.read(part, (element, attributes) -> {
            if (element.equals("cellXfs")) {
                reached.add(element);
            } else if (element.equals("numFmt") && reached.isEmpty()) {
                formats.put(attributes.apply("numFmtId"), kindOf(attributes.apply("formatCode")));
            } else if (element.equals("xf") && !reached.isEmpty()) {
                styles.add(formats.getOrDefault(attributes.apply("numFmtId"), Value.Kind.NUMBER));
            }
        });
    }

    private static Value.Kind kindOf(String format) {
        String codes = format.substring(0, Math.min(255, format.length()))
                .replaceAll("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].", "");
        return codes.contains("%")
                ? Value.Kind.PERCENT
                : codes.matches("(?is)[^#0]*(d|m|yy|h).*") ? Value.Kind.DATE : Value.Kind.NUMBER;
    }
}
