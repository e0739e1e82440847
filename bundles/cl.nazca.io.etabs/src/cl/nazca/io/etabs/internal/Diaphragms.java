package cl.nazca.io.etabs.internal;

import cl.nazca.model.Diaphragm;
import cl.nazca.model.DiaphragmPart;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Region;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Works out each floor's diaphragms. ETABS ties only the joints, and the joints of the areas, that are assigned to one. */
final class Diaphragms {
    private final Map<List<String>, Entry> defined;
    private final Stories stories;
    private final Summary summary;
    private final Map<Story, Map<String, DiaphragmPart>> parts = new HashMap<>();
    private final List<Drawn> disconnected = new ArrayList<>();

    Diaphragms(EtabsFile file, Stories stories, Summary summary) {
        this.defined = file.entries("DIAPHRAGM", 1);
        this.stories = stories;
        this.summary = summary;
    }

    /** Takes the assignment of a point or an area, with the slabs that it became. */
    void add(Drawn drawn, List<Slab> slabs) {
        Entry entry = drawn.entry();
        Optional<String> name = entry.label(entry.among("DIAPH", "DIAPHRAGM"));
        if (name.isEmpty()
                || name.get().equalsIgnoreCase("FROM SHELL OBJECT")
                || name.get().equalsIgnoreCase("FROMAREA")) {
            return;
        }
        if (name.get().equalsIgnoreCase("DISCONNECTED")) {
            disconnected.add(drawn);
            return;
        }
        Entry definition = defined.get(List.of(name.get()));
        if (definition == null) {
            throw EtabsFile.undefined(entry.line(), "DIAPHRAGM", name.get());
        }
        boolean rigid = definition.word("TYPE", "RIGID").equals("RIGID");
        Story story =
                stories.under(drawn.spots().stream().mapToDouble(Spot::z).max().orElseThrow());
        List<Spot> onFloor = drawn.spots().stream()
                .filter(spot -> spot.isAt(stories.floor(story)))
                .toList();
        if (rigid
                && onFloor.size() < drawn.spots().size()
                && !(drawn.isLevel()
                        && drawn.first().isAt(stories.foot(story))
                        && (!slabs.isEmpty() || entry.has("RESTRAINT")))) {
            summary.add(Topic.UNTIED, entry);
        }
        if (onFloor.isEmpty()) {
            return;
        }
        DiaphragmPart part = parts.computeIfAbsent(story, key -> new LinkedHashMap<>())
                .computeIfAbsent(name.get(), id -> {
                    DiaphragmPart made = ModelFactory.eINSTANCE.createDiaphragmPart();
                    made.setId(id);
                    made.setRigid(rigid);
                    summary.add(Topic.DIAPHRAGMS, entry);
                    return made;
                });
        if (drawn.isLevel() && !slabs.isEmpty()) {
            slabs.forEach(slab -> part.getSlabs().add(slab.getId()));
        } else {
            onFloor.forEach(spot -> part.getJoints().add(spot.at()));
        }
    }

    /** Gives each story its diaphragms in the simplest form, given the corners of all members. */
    void apply(Set<Spot> corners) {
        Map<Story, List<Spot>> byStory =
                corners.stream().collect(Collectors.groupingBy(spot -> stories.under(spot.z())));
        for (Story story : stories.all()) {
            double z = stories.floor(story);
            List<Point> joints = byStory.getOrDefault(story, List.of()).stream()
                    .filter(spot -> spot.isAt(z))
                    .map(Spot::at)
                    .toList();
            List<Slab> slabs = story.getPlan().getSlabs().stream()
                    .filter(slab -> !slab.isSetRise())
                    .toList();
            List<DiaphragmPart> own =
                    new ArrayList<>(parts.getOrDefault(story, Map.of()).values());
            Set<String> taken =
                    own.stream().flatMap(part -> part.getSlabs().stream()).collect(Collectors.toSet());
            Set<Point> held = new HashSet<>();
            for (DiaphragmPart part : own) {
                Set<Point> listed = new LinkedHashSet<>(part.getJoints());
                slabs.stream()
                        .filter(slab -> listed.containsAll(slab.getOutline()) && taken.add(slab.getId()))
                        .forEach(slab -> part.getSlabs().add(slab.getId()));
                Predicate<Point> covered = covered(part, slabs);
                part.getJoints().clear();
                joints.stream()
                        .filter(covered.negate())
                        .filter(listed::contains)
                        .forEach(part.getJoints()::add);
                joints.stream().filter(covered.or(listed::contains)).forEach(held::add);
                disconnected.stream()
                        .filter(point -> part.isRigid()
                                && point.first().isAt(z)
                                && covered.test(point.first().at()))
                        .forEach(point -> summary.add(Topic.DISCONNECTED, point.entry()));
            }
            own.removeIf(part -> part.getSlabs().isEmpty() && part.getJoints().isEmpty());
            choose(story, own, taken.size() == slabs.size(), held.containsAll(joints), slabs.isEmpty());
        }
    }

    /** Whether a point lies on one of a diaphragm's slabs. */
    private static Predicate<Point> covered(DiaphragmPart part, List<Slab> slabs) {
        Set<String> ids = new HashSet<>(part.getSlabs());
        Nearby<Region> regions = new Nearby<>(
                slabs.stream()
                        .filter(slab -> ids.contains(slab.getId()))
                        .map(Region::of)
                        .toList(),
                region -> region.corners().stream()
                        .map(corner -> new Spot(corner, 1))
                        .toList());
        return point -> regions.around(List.of(new Spot(point, 1))).anyMatch(region -> region.covers(point));
    }

    private static void choose(
            Story story, List<DiaphragmPart> parts, boolean allSlabs, boolean allJoints, boolean bare) {
        boolean rigid = !parts.isEmpty() && parts.stream().allMatch(DiaphragmPart::isRigid);
        if (!rigid || !allSlabs) {
            story.setDiaphragm(bare || parts.isEmpty() ? Diaphragm.NONE : Diaphragm.SEMI_RIGID);
        }
        if (parts.size() > 1 || rigid && !(allSlabs && allJoints)) {
            story.getDiaphragms().addAll(parts);
        }
    }
}
