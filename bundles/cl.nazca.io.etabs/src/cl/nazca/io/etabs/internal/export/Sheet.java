package cl.nazca.io.etabs.internal.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The lines of an ETABS text model, section by section. */
// NON-NLS
final class Sheet {
    /** The sections, in the order in which ETABS reads them. */
    enum Section {
        PROGRAM_INFORMATION,
        CONTROLS,
        STORIES,
        GRIDS,
        DIAPHRAGM_NAMES,
        MATERIAL_PROPERTIES,
        FRAME_SECTIONS,
        SLAB_PROPERTIES,
        WALL_PROPERTIES,
        POINT_SPRING_PROPERTIES,
        LINE_SPRING_PROPERTIES,
        AREA_SPRING_PROPERTIES,
        PIER_NAMES,
        POINT_COORDINATES,
        LINE_CONNECTIVITIES,
        AREA_CONNECTIVITIES,
        POINT_ASSIGNS,
        LINE_ASSIGNS,
        AREA_ASSIGNS,
        LOAD_PATTERNS,
        POINT_OBJECT_LOADS,
        FRAME_OBJECT_LOADS,
        SHELL_OBJECT_LOADS,
        ANALYSIS_OPTIONS,
        MASS_SOURCE,
        LOAD_CASES;

        String title() {
            return this == STORIES
                    ? "STORIES - IN SEQUENCE FROM TOP"
                    : this == PIER_NAMES ? "PIER/SPANDREL NAMES" : name().replace('_', ' ');
        }
    }

    private final Map<Section, List<String>> lines = new EnumMap<>(Section.class);
    private final Map<List<String>, String> names = new HashMap<>();
    private final Set<List<String>> taken = new HashSet<>();

    /** Fills a pattern whose every {@code %s} takes a number, or a text that it puts in quotes. */
    static String words(String pattern, Object... values) {
        return String.format(
                Locale.ROOT,
                pattern,
                Stream.of(values)
                        .map(value -> value instanceof Number number
                                ? new BigDecimal(number.doubleValue())
                                        .round(new MathContext(12))
                                        .stripTrailingZeros()
                                        .toPlainString()
                                : '"'
                                        + value.toString()
                                                .replaceAll("\\p{Cntrl}", " ")
                                                .replace("\"", "\"\"")
                                        + '"')
                        .toArray());
    }

    void add(Section section, String line) {
        lines.computeIfAbsent(section, key -> new ArrayList<>()).add(line);
    }

    void addOnce(Section section, String line) {
        if (!lines.getOrDefault(section, List.of()).contains(line)) {
            add(section, line);
        }
    }

    /** Defines something once, and returns its name: the wanted one, with a number if that stands for something else. */
    String define(Section section, String keyword, String wanted, String definition) {
        return names.computeIfAbsent(List.of(keyword, wanted, definition), key -> {
            String name = wanted;
            for (int number = 2; !taken.add(List.of(keyword, name.toUpperCase(Locale.ROOT))); number++) {
                name = wanted + "-" + number;
            }
            add(section, keyword + words("  %s  ", name) + definition);
            return name;
        });
    }

    /** The file, in the Windows encoding where that can hold it. */
    byte[] bytes() {
        StringBuilder text = new StringBuilder();
        lines.forEach((section, list) -> {
            text.append("$ ").append(section.title()).append("\r\n");
            list.forEach(line -> text.append("  ").append(line).append("\r\n"));
            text.append("\r\n");
        });
        text.append("  END\r\n$ END OF MODEL FILE\r\n");
        Charset windows = Charset.forName("windows-1252");
        return text.toString().getBytes(windows.newEncoder().canEncode(text) ? windows : StandardCharsets.UTF_8);
    }
}
