package cl.nazca.io.etabs.internal;

import cl.nazca.model.Building;
import cl.nazca.model.LoadKind;
import cl.nazca.model.LoadPattern;
import cl.nazca.model.MassShare;
import cl.nazca.model.MassSource;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the load patterns and the mass source. */
final class Loading {
    private static final Set<String> LATERAL = Set.of("SEISMIC", "SEISMIC (DRIFT)", "WIND", "QUAKE");

    private final EtabsFile file;
    private final Building building;
    private final Summary summary;
    private final Map<String, LoadPattern> patterns = new LinkedHashMap<>();
    private final MassSource source = ModelFactory.eINSTANCE.createMassSource();

    Loading(EtabsFile file, Building building, Summary summary) {
        this.file = file;
        this.building = building;
        this.summary = summary;
        // ETABS 9 calls its patterns load cases.
        for (Entry entry : file.entries(file.all("LOADPATTERN").isEmpty() ? "LOADCASE" : "LOADPATTERN", 1)
                .values()) {
            LoadPattern pattern = ModelFactory.eINSTANCE.createLoadPattern();
            String type = entry.word("TYPE", "");
            pattern.setId(entry.name(0));
            pattern.setKind(kind(type));
            if (entry.number("SELFWEIGHT", 0) != 0) {
                pattern.setSelfWeight(entry.number("SELFWEIGHT"));
            }
            patterns.put(entry.name(0), pattern);
            if (!LATERAL.contains(type)) {
                building.getLoadPatterns().add(pattern);
            }
        }
        source.setClearBeams(true);
        source.setLumped(true);
        building.setMassSource(source);
        readMassSource();
        readMassOptions();
    }

    /**
     * The one factor on a member's own weight that stands for ETABS's two: its mass modifier acts on the mass taken
     * from elements, and its weight modifier on the mass taken from load patterns.
     */
    double weightModifier(double ofMass, double ofWeight) {
        double total = Buildings.selfWeightFactor(source);
        double fromPatterns = total - source.getSelfWeight();
        return total == 0 || ofMass == ofWeight
                ? ofWeight
                : (source.getSelfWeight() * ofMass + fromPatterns * ofWeight) / total;
    }

    /** Whether the mass source takes the mass of the elements themselves. */
    boolean weighsElements() {
        return source.getSelfWeight() > 0;
    }

    boolean isInMass(LoadPattern pattern) {
        return source.getPatterns().stream().anyMatch(share -> share.getPattern() == pattern);
    }

    /** The pattern of a name. A lateral one belongs to no building. */
    LoadPattern pattern(String name, int line) {
        LoadPattern pattern = patterns.get(name);
        if (pattern == null) {
            throw EtabsFile.undefined(line, "LOADPATTERN", name);
        }
        return pattern;
    }

    private static LoadKind kind(String type) {
        if (type.endsWith("DEAD")) {
            return LoadKind.DEAD;
        }
        if (type.endsWith("LIVE")) {
            return type.startsWith("ROOF") ? LoadKind.ROOF_LIVE : LoadKind.LIVE;
        }
        return type.equals("SNOW") ? LoadKind.SNOW : LoadKind.OTHER;
    }

    private void readMassSource() {
        Collection<Entry> sources = file.entries("MASSSOURCE", 1).values();
        List<Statement> shares = file.all("MASSSOURCELOAD");
        if (sources.isEmpty()) {
            return;
        }
        Entry chosen = sources.stream()
                .filter(entry -> sources.size() == 1 || entry.yes("ISDEFAULT", false))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                Place.line(sources.iterator().next().line()),
                                "none of the mass sources is the default one. Choose one in ETABS, and export the model again."));
        source.setSelfWeight(chosen.yes("INCLUDEELEMENTS", true) ? 1 : 0);
        note(
                chosen,
                chosen.yes("INCLUDEMOVE", false)
                        | chosen.yes("INCLUDEVERTICALMASS", false)
                        | !chosen.yes("INCLUDELATERALMASS", true),
                chosen.yes("LUMPATSTORIES", true));
        boolean fromLoads = chosen.yes("INCLUDELOADS", false);
        for (Statement statement : shares) {
            if (fromLoads && statement.word(0).equals(chosen.name(0))) {
                share(statement.word(1), statement.number(2), statement.line());
            }
        }
        chosen.finish(summary, "ISDEFAULT", "INCLUDEADDEDMASS");
    }

    /** The mass source of ETABS 9. */
    private void readMassOptions() {
        for (Entry options : file.entries("MASSOPTIONS", 0).values()) {
            String from = options.word("SOURCE", "MASS");
            source.setSelfWeight(from.equals("LOADS") ? 0 : 1);
            note(options, !options.yes("LATERALONLY", true), options.yes("STORYLEVELONLY", true));
            for (Statement statement : file.all("MASSOPTIONS")) {
                Entry line = Entry.of(statement, 0);
                if (line.has("LOAD") && !from.equals("MASS")) {
                    share(line.text("LOAD"), line.number("FACTOR"), line.line());
                }
            }
            options.finish(summary, "GRAVITY", "LOAD", "FACTOR");
        }
    }

    private void note(Entry entry, boolean vertical, boolean lumped) {
        if (vertical) {
            summary.add(Topic.VERTICAL_MASS, entry);
        }
        if (!lumped) {
            summary.add(Topic.UNLUMPED, entry);
        }
    }

    private void share(String name, double factor, int line) {
        LoadPattern pattern = pattern(name, line);
        if (pattern.eContainer() == null) {
            building.getLoadPatterns().add(pattern);
        }
        MassShare share = ModelFactory.eINSTANCE.createMassShare();
        share.setPattern(pattern);
        share.setFactor(factor);
        source.getPatterns().add(share);
    }
}
