package cl.nazca.io.etabs.internal;

import cl.nazca.io.Imported;
import cl.nazca.io.Importer;
import cl.nazca.io.TextContent;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Story;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Reads an ETABS text model ({@code .e2k} or {@code .$et}). The building keeps a summary of the import, in which
 * whatever was not understood and may change the results awaits the engineer's acceptance.
 */
public final class EtabsImporter implements Importer {
    @Override
    public Imported read(byte[] content) {
        EtabsFile file = new EtabsFile(TextContent.decode(content));
        Summary summary = new Summary();
        Building building = ModelFactory.eINSTANCE.createBuilding();
        file.all("TITLE2").stream()
                .filter(title -> !title.words().isEmpty() && !title.word(0).isBlank())
                .forEach(title -> building.setName(title.word(0)));
        noteOptions(file, summary);
        Grids.read(file, building);
        List<Problem> warnings = readStructure(file, building, summary);
        Earthquake.read(file, building, summary);
        file.finish(summary);
        shareEqualPlans(building);
        building.getImportNotes().addAll(summary.notes());
        return new Imported(building, warnings);
    }

    private static List<Problem> readStructure(EtabsFile file, Building building, Summary summary) {
        Loading loading = new Loading(file, building, summary);
        Geometry geometry = new Geometry(file, summary);
        List<Drawn> points = geometry.assigned("POINTASSIGN", geometry::point);
        List<Drawn> lines = geometry.assigned("LINEASSIGN", geometry::line);
        List<Drawn> areas = geometry.assigned("AREAASSIGN", geometry::area);
        List<Drawn> members = Stream.concat(lines.stream(), areas.stream())
                .filter(Drawn::isMember)
                .toList();
        Set<Spot> corners = members.stream()
                .flatMap(member -> member.spots().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Stories stories = new Stories(geometry, members, building, summary);
        Properties properties = new Properties(file, building, summary, loading);
        FrameReader frames = new FrameReader(file, stories, properties, summary);
        frames.read(lines.stream().filter(Drawn::isMember).toList(), corners);
        new WallReader(file, stories, properties, summary)
                .read(areas.stream().filter(Drawn::isUpright).toList());
        SlabReader slabs = new SlabReader(file, stories, properties, summary);
        slabs.read(areas.stream().filter(area -> !area.isUpright()).toList());
        Supports supports = new Supports(file, stories, summary);
        Diaphragms diaphragms = new Diaphragms(file, stories, summary);
        for (Drawn point : points) {
            supports.addPoint(point);
            diaphragms.add(point, List.of());
            point.entry().finish(summary, "USERJOINT");
        }
        for (Drawn line : lines) {
            supports.addLine(line);
            finish(line, summary);
        }
        for (Drawn area : areas) {
            supports.addArea(area, slabs.slabs(area.key()));
            diaphragms.add(area, slabs.slabs(area.key()));
            Entry entry = area.entry();
            if (entry.yes("TRANSFORMSTIFFNESSFOROFFSETS", false)
                    & !entry.word("CARDINALPOINT", "MIDDLE").equals("MIDDLE")) {
                summary.add(Topic.SHELL_OFFSETS, entry);
            }
            entry.pass("MAXMESHSIZE", "LINECONSTRAINT", "EDGECONSTRAINT", "DIAPHRAGMTOFLOOR", "PIER", "SPANDREL");
            entry.passAll(key -> key.startsWith("MESH"));
            finish(area, summary);
        }
        supports.apply(building, members);
        diaphragms.apply(corners);
        LoadReader loads = new LoadReader(file, geometry, stories, loading, summary);
        loads.readPoints();
        loads.readLines(frames);
        loads.readAreas(
                slabs, areas.stream().filter(Drawn::isOpening).map(Drawn::key).collect(Collectors.toSet()));
        return slabs.warnings();
    }

    /** On an object without a section, only a link, a spring or a mass changes anything. */
    private static void finish(Drawn drawn, Summary summary) {
        if (!drawn.isMember()) {
            drawn.entry().passAll(key -> !key.matches(".*(LINK|SPRING|MASS).*"));
        }
        drawn.entry().finish(summary);
    }

    private static void noteOptions(EtabsFile file, Summary summary) {
        for (Statement active : file.all("ACTIVEDOF")) {
            if (Supports.freedoms(active.word(0)).size() < Supports.FREEDOMS.size()) {
                summary.add(Topic.INACTIVE, "", active.line(), "ACTIVEDOF " + active.word(0));
            }
        }
        for (Entry option : file.entries("PDELTA", 0).values()) {
            if (!option.word("METHOD", "NONE").equals("NONE")) {
                summary.add(Topic.P_DELTA, option);
            }
        }
        for (Entry loadCase : file.entries("LOADCASE", 1).values()) {
            if (loadCase.word("TYPE", "").startsWith("MODAL")
                    && !Set.of("NONE", "PRESET").contains(loadCase.word("INITCOND", "NONE"))) {
                summary.add(Topic.P_DELTA, loadCase);
            }
        }
    }

    private static void shareEqualPlans(Building building) {
        Map<Integer, List<Story>> alike = new HashMap<>();
        for (Story story : building.getStories()) {
            List<Story> masters = alike.computeIfAbsent(digest(story.getPlan()), key -> new ArrayList<>());
            Optional<Story> master = masters.stream()
                    .filter(other -> EcoreUtil.equals(other.getPlan(), story.getPlan()))
                    .findFirst();
            if (master.isPresent()) {
                story.setPlan(null);
                story.setLike(master.get());
            } else {
                masters.add(story);
            }
        }
    }

    /** A number that equal plans share. */
    private static int digest(EObject object) {
        int digest = 0;
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature) && !(feature instanceof EReference reference && reference.isContainment())) {
                digest = 31 * digest + object.eGet(feature).hashCode();
            }
        }
        for (EObject part : object.eContents()) {
            digest = 31 * digest + digest(part);
        }
        return digest;
    }
}
