package cl.nazca.io.etabs.internal;

import cl.nazca.model.Building;
import cl.nazca.model.Load;
import cl.nazca.model.LoadKind;
import cl.nazca.model.LoadPattern;
import cl.nazca.model.MassShare;
import cl.nazca.model.MassSource;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads load patterns, the mass source, and the loads on beams and slabs. */
final class Loading {
    private static final Set<String> LATERAL = Set.of("SEISMIC", "SEISMIC (DRIFT)", "WIND");

    private final EtabsFile file;
    private final Building building;
    private final Refusals refusals;
    private final Map<String, LoadPattern> patterns = new LinkedHashMap<>();
    private final Set<String> inMass = new HashSet<>();
    private final MassSource source = ModelFactory.eINSTANCE.createMassSource();
    private final List<Integer> leftOut = new ArrayList<>();

    Loading(EtabsFile file, Building building, Refusals refusals) {
        this.file = file;
        this.building = building;
        this.refusals = refusals;
        for (Entry entry : file.entries("LOADPATTERN", 1).values()) {
            LoadPattern pattern = ModelFactory.eINSTANCE.createLoadPattern();
            String type = entry.word("TYPE", "");
            pattern.setId(entry.name(0));
            pattern.setKind(
                    type.endsWith("DEAD")
                            ? LoadKind.DEAD
                            : type.equals("ROOF LIVE")
                                    ? LoadKind.ROOF_LIVE
                                    : type.endsWith("LIVE") ? LoadKind.LIVE : LoadKind.OTHER);
            if (entry.number("SELFWEIGHT", 0) != 0) {
                pattern.setSelfWeight(entry.number("SELFWEIGHT"));
            }
            patterns.put(entry.name(0), pattern);
            if (!LATERAL.contains(type)) {
                building.getLoadPatterns().add(pattern);
            }
        }
        readMassSource();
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

    /**
     * Reads one kind of load.
     *
     * @param lengthPower the power of length in the load's unit
     * @param targets the list of loads of the member with a name and a story, if it can carry any
     */
    void readLoads(String keyword, int lengthPower, Function<List<String>, Optional<List<Load>>> targets) {
        for (Statement statement : file.all(keyword)) {
            Entry entry = Entry.of(statement, 2);
            Optional<List<Load>> loads = targets.apply(statement.words().subList(0, 2));
            boolean uniform = entry.word("TYPE", "").equals("UNIFF")
                    && Set.of("GRAV", "GRAVPROJ").contains(entry.word("DIR", ""));
            if (uniform && loads.isPresent()) {
                Load load = ModelFactory.eINSTANCE.createLoad();
                load.setPattern(pattern(entry.text("LC"), entry.line()));
                load.setValue(file.convert(entry.number("FVAL"), 1, lengthPower));
                loads.get().add(load);
                entry.finish(refusals);
            } else if (!entry.has("LC") || inMass.contains(entry.text("LC"))) {
                refusals.add(
                        statement.line(),
                        "loads in the mass source other than uniform gravity loads on beams and slabs",
                        entry.title() + " " + entry.word("TYPE", ""));
            } else {
                leftOut.add(statement.line());
            }
        }
    }

    List<Problem> warnings() {
        return leftOut.isEmpty()
                ? List.of()
                : List.of(Problem.warning(
                        Place.line(Collections.min(leftOut)),
                        "loads that are not uniform gravity loads on beams or slabs are not imported (%s in the file). None is in the mass source, so no result changes.",
                        leftOut.size()));
    }

    private void readMassSource() {
        Collection<Entry> sources = file.entries("MASSSOURCE", 1).values();
        List<Statement> shares = file.all("MASSSOURCELOAD");
        source.setClearBeams(true);
        source.setLumped(true);
        building.setMassSource(source);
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
        if (chosen.yes("INCLUDEMOVE", false)) {
            refusals.add(chosen, "mass sources that move the mass");
        }
        if (chosen.yes("INCLUDEVERTICALMASS", false) || !chosen.yes("INCLUDELATERALMASS", true)) {
            refusals.add(chosen, "mass sources with vertical mass");
        }
        boolean fromLoads = chosen.yes("INCLUDELOADS", false);
        for (Statement statement : shares) {
            if (fromLoads && statement.word(0).equals(chosen.name(0))) {
                MassShare share = ModelFactory.eINSTANCE.createMassShare();
                share.setPattern(pattern(statement.word(1), statement.line()));
                share.setFactor(statement.number(2));
                source.getPatterns().add(share);
                inMass.add(statement.word(1));
            }
        }
        chosen.finish(refusals, "ISDEFAULT", "INCLUDELATERALMASS", "INCLUDEADDEDMASS", "LUMPATSTORIES");
    }

    private LoadPattern pattern(String name, int line) {
        LoadPattern pattern = patterns.get(name);
        if (pattern == null) {
            throw EtabsFile.undefined(line, "load pattern", name);
        }
        if (pattern.eContainer() == null) {
            building.getLoadPatterns().add(pattern);
        }
        return pattern;
    }
}
