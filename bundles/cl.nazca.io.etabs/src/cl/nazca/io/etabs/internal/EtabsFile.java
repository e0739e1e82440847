package cl.nazca.io.etabs.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The statements of an ETABS text model by keyword, and its units. */
final class EtabsFile {
    /** Parts of the file that hold only design settings, tables and history. */
    private static final Pattern SKIPPED = Pattern.compile(
            "\\$\\s*(.*DESIGN (PREFERENCES|OVERWRITES).*|LOG|TABLE SETS|NAMED .*|DATABASE.*|DIMENSION LINES|DEVELOPED ELEVATIONS|GENERALIZED DISPLACEMENTS|SECTION DESIGNER SECTIONS)",
            Pattern.CASE_INSENSITIVE);

    /** Statements that change neither stiffness nor mass, or do so only through an assignment that is checked. */
    private static final Set<String> HARMLESS = Set.of(("PROGRAM TITLE1 PREFERENCE RLLF REBARDEFINITION AUTOSECTION "
                    + "CONCRETESECTION TENDONSECTION LINKPROP PANELZONE PIERNAME SPANDRELNAME PIERSECTION GROUP WINDEXPOSURE PROJECTINFO "
                    + "SECTIONCUT MODELHINGESINLINKS SHELLUNIFORMLOADSET DYNAMICS SPECIALSEISMICDATA GENERALPREFERENCE TOWER GRID GENGRID "
                    + "REFERENCEPLANE REFERENCELINE HINGE THCASE SDSECTION END")
            .split(" "));

    private static final double POUND = 0.45359237 * Units.GRAVITY / 1000;
    private static final Map<String, Double> FORCES = Map.of(
            "N",
            1e-3,
            "KN",
            1.0,
            "KGF",
            Units.GRAVITY / 1000,
            "TONF",
            Units.GRAVITY,
            "TON",
            Units.GRAVITY,
            "LB",
            POUND,
            "KIP",
            1000 * POUND);
    private static final Map<String, Double> LENGTHS =
            Map.of("M", 1.0, "CM", 0.01, "MM", 1e-3, "IN", 0.0254, "FT", 0.3048);

    private final Map<String, List<Statement>> statements = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>(HARMLESS);
    private final double force;
    private final double length;

    EtabsFile(String text) {
        boolean skipping = false;
        boolean ended = false;
        int number = 0;
        for (String raw : (Iterable<String>) text.lines()::iterator) {
            String line = raw.replace('\u001a', ' ').replace('\u00a0', ' ').strip();
            number++;
            Limit.ROWS.check(number, Place.BUILDING);
            ended |= line.equalsIgnoreCase("END") || line.equalsIgnoreCase("$ END OF MODEL FILE");
            if (line.startsWith("$")) {
                skipping = SKIPPED.matcher(line).matches();
            } else if (!skipping && !line.isEmpty()) {
                Statement statement = Statement.parse(number, line);
                statements
                        .computeIfAbsent(statement.keyword(), keyword -> new ArrayList<>())
                        .add(statement);
            }
        }
        if (all("UNITS").isEmpty() || all("STORY").isEmpty()) {
            throw new InputException(
                    Place.BUILDING,
                    "this is not an ETABS text model: it has no UNITS or no STORY line. In ETABS, use File > Export > ETABS .e2k Text File.");
        }
        if (!ended) {
            throw new InputException(
                    Place.line(number),
                    "the file stops before its END line, so part of the model may be missing. Copy or export it again.");
        }
        Statement units = all("UNITS").get(0);
        force = unit(FORCES, units, 0);
        length = unit(LENGTHS, units, 1);
    }

    List<Statement> all(String keyword) {
        asked.add(keyword);
        return statements.getOrDefault(keyword, List.of());
    }

    /** The things that a keyword defines, by their names: the first words of each line. */
    Map<List<String>, Entry> entries(String keyword, int names) {
        Map<List<String>, Entry> entries = new LinkedHashMap<>();
        for (Statement statement : all(keyword)) {
            entries.computeIfAbsent(
                            IntStream.range(0, names).mapToObj(statement::word).toList(),
                            key -> new Entry(statement, names))
                    .add(statement);
        }
        return entries;
    }

    /** A value of the file in kN and m, given the powers of force and length in its unit. */
    double convert(double value, int forcePower, int lengthPower) {
        return new BigDecimal(value * Math.pow(force, forcePower) * Math.pow(length, lengthPower))
                .round(new MathContext(12))
                .doubleValue();
    }

    double metres(double value) {
        return convert(value, 0, 1);
    }

    /** The largest side of an element that the file gives under a key, or else ETABS's own, in metres. */
    double meshSize(String key) {
        return Stream.of("AUTOMESHOPTIONS", "AUTORECTMESH")
                .flatMap(keyword -> entries(keyword, 0).values().stream())
                .filter(options -> options.has(key))
                .mapToDouble(options -> metres(options.number(key)))
                .findFirst()
                .orElse(1.25);
    }

    /** Notes each kind of statement that nobody asked for. */
    void finish(Summary summary) {
        statements.forEach((keyword, list) -> {
            if (!asked.contains(keyword)) {
                String meant = Entry.meant(keyword, asked);
                list.forEach(statement -> summary.add(
                        Topic.STATEMENT,
                        keyword,
                        statement.line(),
                        keyword + " "
                                + String.join(
                                        " ", statement.words().stream().limit(2).toList()) + meant));
            }
        });
    }

    static InputException undefined(int line, String keyword, String name) {
        return new InputException(
                Place.line(line),
                "%s \"%s\" is not defined in the file. Export the model from ETABS again.",
                keyword,
                name);
    }

    private static double unit(Map<String, Double> known, Statement units, int index) {
        Double factor = known.get(units.upper(index));
        if (factor == null) {
            throw new InputException(
                    Place.line(units.line()),
                    "the unit \"%s\" is not known. Export the model in %s.",
                    units.word(index),
                    Texts.choices(new TreeSet<>(known.keySet())));
        }
        return factor;
    }
}
