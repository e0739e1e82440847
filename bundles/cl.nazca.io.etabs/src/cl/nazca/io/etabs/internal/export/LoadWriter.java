package cl.nazca.io.etabs.internal.export;

import cl.nazca.model.AreaLoad;
import cl.nazca.model.Beam;
import cl.nazca.model.Building;
import cl.nazca.model.LineLoad;
import cl.nazca.model.Load;
import cl.nazca.model.LoadKind;
import cl.nazca.model.MassSource;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.PlacedLoad;
import cl.nazca.model.PointLoad;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Writes the load patterns, the mass source and the loads. */
// NON-NLS
final class LoadWriter {
    private final Sheet sheet;
    private final Drawing drawing;
    private final String dead;
    private final String live;

    /** Two further patterns hold the slabs' own dead and live loads, and the members' weight if no other does. */
    LoadWriter(Building building, Sheet sheet, Drawing drawing) {
        this.sheet = sheet;
        this.drawing = drawing;
        MassSource source =
                Objects.requireNonNullElseGet(building.getMassSource(), ModelFactory.eINSTANCE::createMassSource);
        building.getLoadPatterns()
                .forEach(pattern -> pattern(pattern.getId(), pattern.getKind(), pattern.getSelfWeight()));
        List<Slab> slabs = building.getStories().stream()
                .flatMap(story -> Buildings.plan(story).getSlabs().stream())
                .toList();
        if (building.getLoadPatterns().stream().noneMatch(pattern -> pattern.getSelfWeight() > 0)) {
            pattern("SW", LoadKind.DEAD, 1);
        }
        dead = slabs.stream().anyMatch(slab -> slab.getDead() > 0) ? pattern("SlabDead", LoadKind.DEAD, 0) : "";
        live = slabs.stream().anyMatch(slab -> slab.getLive() > 0) ? pattern("SlabLive", LoadKind.LIVE, 0) : "";
        sheet.add(
                Sheet.Section.MASS_SOURCE,
                Sheet.words(
                        "MASSSOURCE  \"MsSrc1\"  INCLUDEELEMENTS %s  INCLUDEADDEDMASS \"No\"  INCLUDELOADS \"Yes\"  INCLUDEMOVE \"No\"  "
                                + "INCLUDELATERALMASS \"Yes\"  INCLUDEVERTICALMASS \"No\"  LUMPATSTORIES \"Yes\"  ISDEFAULT \"Yes\"",
                        source.getSelfWeight() > 0 ? "Yes" : "No"));
        source.getPatterns().forEach(share -> share(share.getPattern().getId(), share.getFactor()));
        share(dead, 1);
        share(live, building.getLiveLoadFraction());
        sheet.add(Sheet.Section.LOAD_CASES, "LOADCASE \"Modal\"  TYPE \"Modal - Eigen\"  INITCOND \"PRESET\"");
        sheet.add(
                Sheet.Section.LOAD_CASES,
                Sheet.words(
                        "LOADCASE \"Modal\"  MAXMODES %s MINMODES 1",
                        Math.max(12, 3 * building.getStories().size())));
    }

    void onBeam(String name, Beam beam) {
        for (Load load : beam.getLoads()) {
            boolean uniform = load.getStart() == 0 && load.getEnd() == 1 && !load.isSetEndValue();
            sheet.add(
                    Sheet.Section.FRAME_OBJECT_LOADS,
                    "LINELOAD  " + name
                            + (uniform
                                    ? uniform(load.getPattern().getId(), load.getValue())
                                    : Sheet.words(
                                            "  TYPE \"TRAPF\"  DIR \"GRAV\"  LC %s  FSTART %s  FEND %s  RDSTART %s  RDEND %s",
                                            load.getPattern().getId(),
                                            load.getValue(),
                                            load.isSetEndValue() ? load.getEndValue() : load.getValue(),
                                            load.getStart(),
                                            load.getEnd())));
        }
    }

    void onSlab(String name, Slab slab) {
        onArea(name, dead, slab.getDead());
        onArea(name, live, slab.getLive());
        slab.getLoads().forEach(load -> onArea(name, load.getPattern().getId(), load.getValue()));
    }

    /** A load that belongs to no member gets an object without a section. */
    void placed(Story story, PlacedLoad load) {
        Function<Point, Drawing.Joint> joint =
                point -> new Drawing.Joint(point, Placement.of(story).floor() + load.getRise());
        String pattern = load.getPattern().getId();
        if (load instanceof PointLoad point) {
            String name = drawing.point(joint.apply(point.getAt()));
            sheet.add(Sheet.Section.POINT_ASSIGNS, "POINTASSIGN  " + name + "  USERJOINT \"Yes\"");
            sheet.add(
                    Sheet.Section.POINT_OBJECT_LOADS,
                    "POINTLOAD  " + name + Sheet.words("  TYPE \"FORCE\"  LC %s  FZ %s", pattern, -point.getValue()));
        } else if (load instanceof LineLoad line) {
            String name = drawing.line("Load", "BEAM", joint.apply(line.getFrom()), joint.apply(line.getTo()));
            sheet.add(Sheet.Section.LINE_ASSIGNS, "LINEASSIGN  " + name + "  SECTION \"None\"");
            sheet.add(Sheet.Section.FRAME_OBJECT_LOADS, "LINELOAD  " + name + uniform(pattern, line.getValue()));
        } else if (load instanceof AreaLoad area) {
            String name = drawing.area(
                    "Load",
                    "FLOOR",
                    new Polygon(area.getOutline()).corners().stream().map(joint).toList());
            sheet.add(Sheet.Section.AREA_ASSIGNS, "AREAASSIGN  " + name + "  SECTION \"None\"");
            onArea(name, pattern, area.getValue());
        }
    }

    private void onArea(String name, String pattern, double value) {
        if (value != 0) {
            sheet.add(Sheet.Section.SHELL_OBJECT_LOADS, "AREALOAD  " + name + uniform(pattern, value));
        }
    }

    private static String uniform(String pattern, double value) {
        return Sheet.words("  TYPE \"UNIFF\"  DIR \"GRAV\"  LC %s  FVAL %s", pattern, value);
    }

    private String pattern(String id, LoadKind kind, double selfWeight) {
        String type =
                switch (kind) {
                    case DEAD -> "Dead";
                    case LIVE -> "Live";
                    case ROOF_LIVE -> "Roof Live";
                    case SNOW -> "Snow";
                    case OTHER -> "Other";
                };
        String name = sheet.define(
                Sheet.Section.LOAD_PATTERNS,
                "LOADPATTERN",
                id,
                Sheet.words("TYPE %s  SELFWEIGHT %s", type, selfWeight));
        sheet.add(
                Sheet.Section.LOAD_CASES,
                Sheet.words("LOADCASE %s  TYPE \"Linear Static\"  INITCOND \"PRESET\"", name));
        sheet.add(Sheet.Section.LOAD_CASES, Sheet.words("LOADCASE %s  LOADPAT %1$s  SF 1", name));
        return name;
    }

    private void share(String pattern, double factor) {
        if (!pattern.isEmpty()) {
            sheet.add(Sheet.Section.MASS_SOURCE, Sheet.words("MASSSOURCELOAD  \"MsSrc1\"  %s  %s", pattern, factor));
        }
    }
}
