package cl.nazca.io.etabs.internal.export;

import cl.nazca.model.Beam;
import cl.nazca.model.EndZones;
import cl.nazca.model.FrameMember;
import cl.nazca.model.Offset;
import cl.nazca.model.Opening;
import cl.nazca.model.Plan;
import cl.nazca.model.Releases;
import cl.nazca.model.ShellMember;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Writes the members of one story. */
// NON-NLS
final class MemberWriter {
    private static final List<String> FRAME_KEYS = keys("A A2 A3 T I22 I33 M W");
    private static final List<String> SHELL_KEYS = keys("F11 F22 F12 M11 M22 M12 V13 V23 M W");
    private static final List<String> RELEASES = List.of("P", "V2", "V3", "T", "M2", "M3");

    private final Sheet sheet;
    private final Drawing drawing;
    private final LoadWriter loads;
    private final Story story;
    private final Placement placement;

    MemberWriter(Sheet sheet, Drawing drawing, LoadWriter loads, Story story) {
        this.sheet = sheet;
        this.drawing = drawing;
        this.loads = loads;
        this.story = story;
        placement = Placement.of(story);
    }

    void write(boolean clearBeams) {
        Plan plan = Buildings.plan(story);
        plan.getColumns()
                .forEach(column -> frame(
                        column,
                        "COLUMN",
                        column.getAngle(),
                        zones(column.getEndZones()) + group("PIER", column.getPier())));
        for (Beam beam : plan.getBeams()) {
            loads.onBeam(
                    frame(
                            beam,
                            "BEAM",
                            beam.getAngle(),
                            zones(beam.getEndZones())
                                    + group("SPANDREL", beam.getSpandrel())
                                    + (clearBeams ? "" : "  SELFWEIGHTOPTION \"Full Length\"")),
                    beam);
        }
        plan.getBraces()
                .forEach(brace ->
                        frame(brace, "BRACE", brace.getAngle(), brace.isContinuous() ? "" : "  RELEASE \"PINNED\""));
        plan.getWalls().forEach(this::wall);
        plan.getSlabs().forEach(this::slab);
    }

    private String frame(FrameMember member, String kind, double angle, String more) {
        Segment line = Placement.line(member);
        Placement.Span span = placement.span(member);
        String name = drawing.line(
                member.getId(),
                kind,
                new Drawing.Joint(line.from(), span.start()),
                new Drawing.Joint(line.to(), span.end()));
        double drop = member instanceof Beam beam ? beam.getDrop() : 0;
        String offsets = offset(member.getStartOffset(), drop, "I") + offset(member.getEndOffset(), drop, "J");
        String releases = (releases(member.getStartReleases(), "I") + releases(member.getEndReleases(), "J")).strip();
        sheet.add(
                Sheet.Section.LINE_ASSIGNS,
                "LINEASSIGN  " + name
                        + Sheet.words("  SECTION %s", member.getSection().getId())
                        + PropertyWriter.modifiers(member.getModifiers(), FRAME_KEYS)
                        + (angle == 0 ? "" : Sheet.words("  ANG %s", angle))
                        + (releases.isEmpty() ? "" : Sheet.words("  RELEASE %s", releases))
                        + more
                        + (offsets.isEmpty() ? "" : "  TRANSFORMSTIFF \"Yes\"" + offsets)
                        + "  AUTOMESH \"YES\"  MESHATINTERSECTIONS \"YES\"");
        return name;
    }

    private void wall(Wall wall) {
        Segment line = new Segment(wall.getFrom(), wall.getTo());
        Placement.Span span = placement.span(wall);
        boolean whole = wall.getMesh() >= Math.max(line.length(), span.end() - span.start());
        sheet.add(
                Sheet.Section.AREA_ASSIGNS,
                "AREAASSIGN  " + panel(wall.getId(), line, span.start(), span.end()) + section(wall)
                        + group("PIER", wall.getPier()) + group("SPANDREL", wall.getSpandrel())
                        + Sheet.words("  OBJMESHTYPE %s  ADDRESTRAINT \"Yes\"", whole ? "DEFAULT" : "AUTORECTMESH"));
        for (Opening opening : wall.getOpenings()) {
            double sill = placement.foot() + opening.getSill();
            Segment part = new Segment(line.at(opening.getOffset()), line.at(opening.getOffset() + opening.getWidth()));
            opening(panel(wall.getId() + " opening", part, sill, sill + opening.getHeight()));
        }
    }

    private void slab(Slab slab) {
        Region region = Region.of(slab);
        String id = slab.getId() == null || slab.getId().isBlank()
                ? "F" + Buildings.label(slab).substring(1)
                : slab.getId();
        BiFunction<String, Polygon, String> floor = (label, ring) -> drawing.area(
                label,
                "FLOOR",
                ring.corners().stream()
                        .map(corner -> new Drawing.Joint(corner, placement.height(slab, corner)))
                        .toList());
        String name = floor.apply(id, region.outline());
        StringBuilder more = new StringBuilder();
        if (slab.getSlope() == 0 && Math.abs(slab.getRise()) <= Segment.TOLERANCE) {
            EtabsExporter.diaphragms(story).stream()
                    .filter(part ->
                            story.getDiaphragms().isEmpty() || part.getSlabs().contains(slab.getId()))
                    .forEach(part -> more.append(Sheet.words("  DIAPH %s", EtabsExporter.name(part, sheet))));
        }
        more.append(slab.getAngle() == 0 ? "" : Sheet.words("  ANG %s", slab.getAngle()));
        more.append(
                slab.isSetMesh()
                        ? Sheet.words(
                                "  OBJMESHTYPE \"AUTOMESH\"  MESHAT \"BEAMS\"  MESHAT \"WALLS\"  MAXMESHSIZE %s",
                                slab.getMesh())
                        : "");
        if (slab.isSetSubgrade()) {
            more.append(Sheet.words(
                    "  SPRINGPROP %s",
                    sheet.define(
                            Sheet.Section.AREA_SPRING_PROPERTIES,
                            "AREASPRING",
                            "Subgrade",
                            Sheet.words("U3 %s", slab.getSubgrade()))));
        }
        sheet.add(Sheet.Section.AREA_ASSIGNS, "AREAASSIGN  " + name + section(slab) + more);
        region.holes().forEach(hole -> opening(floor.apply(id + " opening", hole)));
        loads.onSlab(name, slab);
    }

    private String panel(String id, Segment line, double foot, double top) {
        return drawing.area(
                id,
                "PANEL",
                List.of(
                        new Drawing.Joint(line.from(), foot), new Drawing.Joint(line.to(), foot),
                        new Drawing.Joint(line.to(), top), new Drawing.Joint(line.from(), top)));
    }

    private void opening(String name) {
        sheet.add(Sheet.Section.AREA_ASSIGNS, "AREAASSIGN  " + name + "  OPENING \"Yes\"");
    }

    private String section(ShellMember member) {
        return Sheet.words("  SECTION %s", PropertyWriter.shell(member, sheet))
                + PropertyWriter.modifiers(member.getModifiers(), SHELL_KEYS);
    }

    private String group(String key, @Nullable String name) {
        if (name == null || name.isBlank()) {
            return "";
        }
        sheet.addOnce(Sheet.Section.PIER_NAMES, key + Sheet.words("NAME  %s", name));
        return "  " + key + Sheet.words(" %s", name);
    }

    /** Lengths are always given, or ETABS would work out its own. */
    private static String zones(@Nullable EndZones zones) {
        return zones == null
                ? "  LENGTHOFFI 0 LENGTHOFFJ 0"
                : Sheet.words(
                        "  LENGTHOFFI %s LENGTHOFFJ %s RIGIDZONE %s",
                        zones.getStart(), zones.getEnd(), zones.getRigidFactor());
    }

    private static String offset(@Nullable Offset offset, double drop, String end) {
        double[] parts = offset == null
                ? new double[] {0, 0, -drop}
                : new double[] {offset.getX(), offset.getY(), offset.getZ() - drop};
        return IntStream.range(0, 3)
                .filter(i -> parts[i] != 0)
                .mapToObj(i -> "  OFFSET" + "XYZ".charAt(i) + end + Sheet.words(" %s", parts[i]))
                .collect(Collectors.joining());
    }

    private static String releases(@Nullable Releases releases, String end) {
        return releases == null
                ? ""
                : IntStream.range(0, RELEASES.size())
                        .filter(i -> Boolean.TRUE.equals(
                                releases.eGet(releases.eClass().getEStructuralFeature(i))))
                        .mapToObj(i -> RELEASES.get(i) + end + " ")
                        .collect(Collectors.joining());
    }

    private static List<String> keys(String endings) {
        return Stream.of(endings.split(" ")).map(ending -> "PROPMOD" + ending).toList();
    }
}
