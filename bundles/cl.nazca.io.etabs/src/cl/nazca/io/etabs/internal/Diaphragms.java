package cl.nazca.io.etabs.internal;

import cl.nazca.model.Diaphragm;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Works out each story's diaphragm. ETABS ties only the joints that are assigned to one, while Nazca ties a whole
 * floor or nothing, so any other arrangement is refused.
 */
final class Diaphragms {
    private final Map<List<String>, Entry> defined;
    private final Refusals refusals;
    private final Map<Story, Entry> first = new HashMap<>();
    private final Map<Story, Set<Point>> tiedPoints = new HashMap<>();
    private final Map<Slab, Entry> untiedSlabs = new LinkedHashMap<>();

    Diaphragms(EtabsFile file, Refusals refusals) {
        this.defined = file.entries("DIAPHRAGM", 1);
        this.refusals = refusals;
    }

    void addPoint(Entry entry, Story story, Point point) {
        if (entry.word("DIAPH", "").equals("DISCONNECTED")) {
            refusals.add(entry, "joints that are disconnected from their diaphragm");
        } else if (assign(entry, story)) {
            tiedPoints.computeIfAbsent(story, key -> new HashSet<>()).add(point);
        }
    }

    void addSlab(Entry entry, Story story, Slab slab) {
        if (!assign(entry, story)) {
            untiedSlabs.put(slab, entry);
        }
    }

    void apply(List<Story> stories) {
        untiedSlabs.forEach((slab, entry) -> {
            if (!tiedPoints
                    .getOrDefault(slab.eContainer().eContainer(), Set.of())
                    .containsAll(slab.getOutline())) {
                refusals.add(entry, "slabs without a rigid diaphragm");
            }
        });
        for (int i = 0; i < stories.size(); i++) {
            Story story = stories.get(i);
            if (!first.containsKey(story)) {
                story.setDiaphragm(Diaphragm.NONE);
                continue;
            }
            Set<Point> joints = new LinkedHashSet<>();
            stories.subList(i, Math.min(i + 2, stories.size()))
                    .forEach(near -> near.getPlan().getColumns().forEach(column -> joints.add(column.getAt())));
            story.getPlan().getBeams().forEach(beam -> joints.addAll(List.of(beam.getFrom(), beam.getTo())));
            joints.removeAll(tiedPoints.getOrDefault(story, Set.of()));
            List<Polygon> slabs = story.getPlan().getSlabs().stream()
                    .map(slab -> new Polygon(slab.getOutline()))
                    .filter(outline -> outline.area() > 0)
                    .toList();
            joints.stream()
                    .filter(joint -> slabs.stream().noneMatch(slab -> slab.covers(joint)))
                    .forEach(joint -> refusals.add(
                            first.get(story).line(),
                            "floors with joints outside their diaphragm",
                            Texts.format("story %s at %s", story.getId(), joint)));
        }
    }

    /** Notes the diaphragm that an assignment names, and tells whether it names one. */
    private boolean assign(Entry entry, Story story) {
        if (!entry.has("DIAPH")) {
            return false;
        }
        String name = entry.text("DIAPH");
        Entry diaphragm = defined.get(List.of(name));
        if (diaphragm == null) {
            throw EtabsFile.undefined(entry.line(), "diaphragm", name);
        }
        if (!diaphragm.word("TYPE", "RIGID").equals("RIGID")) {
            refusals.add(entry, "semi-rigid diaphragms");
        }
        if (!first.computeIfAbsent(story, key -> entry).text("DIAPH").equals(name)) {
            refusals.add(entry, "several diaphragms on one floor");
        }
        return true;
    }
}
