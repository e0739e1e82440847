package cl.nazca.io.etabs.internal;

import cl.nazca.model.Beam;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.Load;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Slab;
import cl.nazca.model.SlabBending;
import cl.nazca.model.Story;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the stories with their members, supports and diaphragms. */
final class StoryReader {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    /** The largest side of a floor element where the file gives none: ETABS's own default, in metres. */
    private static final double DEFAULT_MESH = 1.25;

    private final EtabsFile file;
    private final Building building;
    private final Refusals refusals;
    private final Loading loading;
    private final Geometry geometry;
    private final Properties properties;
    private final Diaphragms diaphragms;
    private final Map<String, Story> stories = new LinkedHashMap<>();
    private final Map<List<String>, List<Load>> beamLoads = new HashMap<>();
    private final Map<List<String>, List<Load>> slabLoads = new HashMap<>();
    private final Map<String, Integer> unmeshed = new LinkedHashMap<>();
    private String base = "";
    private double floorMesh = DEFAULT_MESH;

    StoryReader(EtabsFile file, Building building, Refusals refusals, Loading loading) {
        this.file = file;
        this.building = building;
        this.refusals = refusals;
        this.loading = loading;
        geometry = new Geometry(file, refusals);
        properties = new Properties(file, building, refusals, loading);
        diaphragms = new Diaphragms(file, refusals);
    }

    static boolean namesEveryFreedom(String freedoms) {
        return List.of(freedoms.toUpperCase(Locale.ROOT).trim().split("\\s+"))
                .containsAll(List.of("UX", "UY", "UZ", "RX", "RY", "RZ"));
    }

    void read() {
        readStories();
        for (String keyword : List.of("AUTOMESHOPTIONS", "AUTORECTMESH")) {
            file.entries(keyword, 0).values().stream()
                    .filter(options -> options.has("FLOORMESHMAXSIZE"))
                    .forEach(options -> floorMesh = file.metres(options.number("FLOORMESHMAXSIZE")));
        }
        Set<Point> fixed = readPoints();
        FrameReader frames = new FrameReader(file, geometry, properties, refusals);
        file.entries("LINEASSIGN", 2)
                .forEach((key, entry) -> story(entry)
                        .ifPresent(story -> frames.read(entry, story.getPlan()).ifPresent(member -> {
                            if (member instanceof Beam beam) {
                                beamLoads.put(key, beam.getLoads());
                            } else if (story == building.getStories().get(0)
                                    && !fixed.contains(((Column) member).getAt())) {
                                refusals.add(entry, "columns whose foot is not fixed at the base");
                            }
                        })));
        file.entries("AREAASSIGN", 2)
                .forEach((key, entry) -> story(entry).ifPresent(story -> readArea(key, entry, story)));
        building.getStories().forEach(story -> frames.addEndZones(story.getPlan()));
        diaphragms.apply(building.getStories());
        loading.readLoads("POINTLOAD", 0, key -> Optional.empty());
        loading.readLoads("LINELOAD", -1, key -> Optional.ofNullable(beamLoads.get(key)));
        loading.readLoads("AREALOAD", -2, key -> Optional.ofNullable(slabLoads.get(key)));
    }

    List<Problem> warnings() {
        return unmeshed.entrySet().stream()
                .map(slab -> Problem.warning(
                        Place.line(slab.getValue()),
                        "slab %s has more than four corners and is to be meshed N1 by N2. ETABS has been seen to leave such a slab out of its analysis, weight and all. Nazca counts it, so expect more weight and longer periods than in ETABS. To repeat ETABS's run, add --without %s.",
                        slab.getKey(),
                        slab.getKey()))
                .toList();
    }

    private void readStories() {
        List<Entry> entries = new ArrayList<>(file.entries("STORY", 1).values());
        Collections.reverse(entries);
        base = entries.remove(0).name(0);
        for (Entry entry : entries) {
            Story story = FACTORY.createStory();
            story.setId(entry.name(0));
            story.setHeight(file.metres(entry.number("HEIGHT")));
            story.setPlan(FACTORY.createPlan());
            entry.finish(refusals, "MASTERSTORY", "SIMILARTO", "COLOR", "SPLICEABOVE", "SPLICEHEIGHT");
            stories.put(story.getId(), story);
            building.getStories().add(story);
        }
    }

    /** Reads the assignments to points, and returns the points that are fixed at the base. */
    private Set<Point> readPoints() {
        Set<Point> fixed = new HashSet<>();
        for (Entry entry : file.entries("POINTASSIGN", 2).values()) {
            Point point = geometry.point(entry.name(0), entry.line());
            String restraint = entry.word("RESTRAINT", "");
            if (entry.name(1).equals(base)) {
                if (namesEveryFreedom(restraint)) {
                    fixed.add(point);
                } else if (!restraint.isBlank()) {
                    refusals.add(
                            entry.line(),
                            "supports that are not fully fixed",
                            entry.title() + " RESTRAINT \"" + restraint + '"');
                }
            } else {
                story(entry).ifPresent(story -> diaphragms.addPoint(entry, story, point));
                if (!restraint.isBlank()) {
                    refusals.add(entry, "supports above the base");
                }
            }
            entry.finish(refusals, "USERJOINT", "DIAPH");
        }
        return fixed;
    }

    private void readArea(List<String> key, Entry entry, Story story) {
        Statement area = geometry.area(entry);
        int corners = (int) area.number(2);
        if (area.upper(1).equals("PANEL")) {
            refusals.add(entry, "wall panels");
        } else if (entry.yes("OPENING", false)) {
            refusals.add(entry, "openings in slabs");
        } else if (IntStream.range(0, corners).anyMatch(i -> area.number(3 + corners + i) != 0)) {
            refusals.add(entry, "ramps and sloping slabs");
        } else {
            properties.slab(entry).ifPresent(slab -> {
                slab.setId(entry.name(0));
                IntStream.range(0, corners)
                        .forEach(i -> slab.getOutline().add(geometry.point(area.word(3 + i), area.line())));
                if (entry.has("ANG")) {
                    slab.setAngle(entry.number("ANG"));
                }
                slab.setMesh(meshSize(entry, slab));
                if (entry.yes("TRANSFORMSTIFFNESSFOROFFSETS", false)
                        && !entry.word("CARDINALPOINT", "MIDDLE").equals("MIDDLE")) {
                    refusals.add(entry, "slabs whose stiffness is offset from their level");
                }
                diaphragms.addSlab(entry, story, slab);
                entry.finish(
                        refusals,
                        "CARDINALPOINT",
                        "ADDRESTRAINT",
                        "OBJMESHTYPE",
                        "MESHAT",
                        "MESHFLOORN1",
                        "MESHFLOORN2",
                        "MAXMESHSIZE");
                story.getPlan().getSlabs().add(slab);
                slabLoads.put(key, slab.getLoads());
            });
        }
    }

    /** The element size that comes nearest to the mesh that the file asks for. */
    private double meshSize(Entry entry, Slab slab) {
        List<Segment> edges = new Polygon(slab.getOutline()).edges();
        String type = entry.word("OBJMESHTYPE", "DEFAULT");
        if (type.equals("MESHN1XN2") && edges.size() == 4) {
            double first =
                    Math.max(edges.get(0).length(), edges.get(2).length()) / Math.max(1, entry.number("MESHFLOORN1"));
            double second =
                    Math.max(edges.get(1).length(), edges.get(3).length()) / Math.max(1, entry.number("MESHFLOORN2"));
            return Math.ceil(100 * Math.max(first, second)) / 100;
        }
        if (type.equals("MESHN1XN2") && edges.size() > 4) {
            unmeshed.putIfAbsent(slab.getId(), entry.line());
        }
        if (type.equals("NOAUTOMESH") && slab.getBending() != SlabBending.NONE) {
            refusals.add(entry, "slabs that bend and are not meshed");
        }
        return entry.has("MAXMESHSIZE") ? file.metres(entry.number("MAXMESHSIZE")) : floorMesh;
    }

    private Optional<Story> story(Entry assignment) {
        String name = assignment.name(1);
        if (name.equals(base)) {
            refusals.add(assignment, "members at the level of the base");
        } else if (!stories.containsKey(name)) {
            throw EtabsFile.undefined(assignment.line(), "story", name);
        }
        return Optional.ofNullable(stories.get(name));
    }
}
