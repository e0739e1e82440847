package cl.nazca.io.etabs.internal.export;

import cl.nazca.io.Exporter;
import cl.nazca.model.Building;
import cl.nazca.model.Diaphragm;
import cl.nazca.model.DiaphragmPart;
import cl.nazca.model.MassSource;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Settings;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Support;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import cl.nazca.model.validation.Validation;
import java.util.List;
import java.util.Objects;

/** Writes the structure, the loads and the mass source of a building as an ETABS text model, in kN and m. */
public final class EtabsExporter implements Exporter {
    /** The largest side of a shell element where the building gives none, in metres. */
    private static final double MESH = 0.5;

    @Override
    public byte[] write(Building building) {
        InputException.throwErrors(Validation.of(building));
        refuseUnfit(building);
        Sheet sheet = new Sheet();
        writeHeader(building, sheet);
        Drawing drawing = new Drawing(building, sheet);
        PropertyWriter.write(building, sheet);
        LoadWriter loads = new LoadWriter(building, sheet, drawing);
        boolean clearBeams =
                building.getMassSource() != null && building.getMassSource().isClearBeams();
        building.getStories().forEach(story -> new MemberWriter(sheet, drawing, loads, story).write(clearBeams));
        building.getStories().forEach(story -> tieJoints(story, sheet, drawing));
        new SupportWriter(sheet, drawing).write(building);
        building.getStories().forEach(story -> story.getLoads().forEach(load -> loads.placed(story, load)));
        return sheet.bytes();
    }

    /** The diaphragms of a story: those that it lists, or one for its whole floor. */
    static List<DiaphragmPart> diaphragms(Story story) {
        if (!story.getDiaphragms().isEmpty() || story.getDiaphragm() == Diaphragm.NONE) {
            return story.getDiaphragms();
        }
        DiaphragmPart whole = ModelFactory.eINSTANCE.createDiaphragmPart();
        whole.setId("D1");
        whole.setRigid(story.getDiaphragm() == Diaphragm.RIGID);
        return List.of(whole);
    }

    static String name(DiaphragmPart part, Sheet sheet) {
        // NON-NLS
        return sheet.define(
                Sheet.Section.DIAPHRAGM_NAMES,
                "DIAPHRAGM",
                part.getId(),
                part.isRigid() ? "TYPE RIGID" : "TYPE SEMIRIGID");
    }

    static InputException unfit(Support support) {
        return new InputException(
                Buildings.place(support),
                "an ETABS file cannot hold springs at this angle, nor rotational springs along a line. Give point springs along X and Y.");
    }

    private static void refuseUnfit(Building building) {
        MassSource source = building.getMassSource();
        if (source != null && source.getSelfWeight() != 0 && source.getSelfWeight() != 1) {
            throw new InputException(
                    Buildings.place(source),
                    "ETABS takes the members' own mass whole or not at all. Give \"selfWeight\" as 0 or 1, or take it from a pattern.");
        }
        for (Story story : building.getStories()) {
            if (story.getMass() != null) {
                throw new InputException(
                        Buildings.place(story),
                        "ETABS computes the mass of every floor, so a given one cannot be exported. Remove it, and give loads instead.");
            }
            List<Slab> slabs = Buildings.plan(story).getSlabs();
            for (Slab slab : slabs) {
                if (Region.of(slab).holes().stream()
                        .anyMatch(hole -> slabs.stream()
                                .anyMatch(other -> other != slab
                                        && other.getRise() == slab.getRise()
                                        && Region.of(other).overlaps(new Region(hole, List.of()))))) {
                    throw new InputException(
                            Buildings.place(slab),
                            "another slab fills its hole, and an opening in ETABS would cut both. Draw it as slabs without that hole.");
                }
            }
        }
    }

    // NON-NLS
    private static void writeHeader(Building building, Sheet sheet) {
        Settings settings = Buildings.settings(building);
        sheet.add(Sheet.Section.PROGRAM_INFORMATION, "PROGRAM  \"ETABS\"  VERSION \"19.1.0\"");
        sheet.add(Sheet.Section.CONTROLS, "UNITS  \"KN\"  \"M\"  \"C\"");
        sheet.add(
                Sheet.Section.CONTROLS, Sheet.words("TITLE2  %s", Objects.requireNonNullElse(building.getName(), "")));
        sheet.add(Sheet.Section.CONTROLS, Sheet.words("PREFERENCE  MERGETOL %s", Segment.TOLERANCE));
        sheet.add(Sheet.Section.GRIDS, "GRIDSYSTEM \"G1\"  TYPE \"CARTESIAN\"");
        building.getGrids()
                .forEach(grid -> sheet.add(
                        Sheet.Section.GRIDS,
                        Sheet.words(
                                "GENGRID \"G1\"  LABEL %s  X1 %s Y1 %s X2 %s Y2 %s  VISIBLE \"Yes\"",
                                grid.getId(),
                                grid.getFrom().x(),
                                grid.getFrom().y(),
                                grid.getTo().x(),
                                grid.getTo().y())));
        sheet.add(Sheet.Section.ANALYSIS_OPTIONS, "ACTIVEDOF \"UX UY UZ RX RY RZ\"");
        sheet.add(
                Sheet.Section.ANALYSIS_OPTIONS,
                Sheet.words(
                        "AUTOMESHOPTIONS  MESHTYPE \"GENERAL\"  FLOORMESHMAXSIZE %s WALLMESHMAXSIZE %1$s",
                        settings.isSetMesh() ? settings.getMesh() : MESH));
    }

    // NON-NLS
    private static void tieJoints(Story story, Sheet sheet, Drawing drawing) {
        double z = Placement.of(story).floor();
        for (DiaphragmPart part : diaphragms(story)) {
            List<Drawing.Joint> joints = Buildings.isOneRigidFloor(story)
                    ? drawing.cornersAt(z)
                    : part.getJoints().stream()
                            .map(point -> new Drawing.Joint(point, z))
                            .toList();
            joints.stream()
                    .map(drawing::point)
                    .distinct()
                    .forEach(point -> sheet.add(
                            Sheet.Section.POINT_ASSIGNS,
                            "POINTASSIGN  " + point + Sheet.words("  DIAPH %s", name(part, sheet))));
        }
    }
}
