package cl.nazca.io.etabs.internal;

import cl.nazca.model.Beam;
import cl.nazca.model.Column;
import cl.nazca.model.EndZones;
import cl.nazca.model.FrameMember;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Plan;
import cl.nazca.model.RectangleSection;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Reads columns and beams, and works out the end offsets that ETABS takes from the members that meet. */
final class FrameReader {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;
    private static final int BOTTOM_CENTER = 2;
    private static final int TOP_CENTER = 8;
    private static final int CENTROID = 10;

    private final EtabsFile file;
    private final Geometry geometry;
    private final Properties properties;
    private final Refusals refusals;
    private final Map<FrameMember, Entry> assignments = new LinkedHashMap<>();

    FrameReader(EtabsFile file, Geometry geometry, Properties properties, Refusals refusals) {
        this.file = file;
        this.geometry = geometry;
        this.properties = properties;
        this.refusals = refusals;
    }

    /** Adds the member of one assignment to a plan, and returns it unless it is refused. */
    Optional<FrameMember> read(Entry entry, Plan plan) {
        Statement line = geometry.line(entry);
        Point from = geometry.point(line.word(2), line.line());
        Point to = geometry.point(line.word(3), line.line());
        boolean isColumn = line.number(4) == 1 && from.distance(to) <= Segment.TOLERANCE;
        if (!isColumn && line.number(4) != 0) {
            refusals.add(entry, from.equals(to) ? "columns through several stories" : "braces and sloping members");
            return Optional.empty();
        }
        Optional<RectangleSection> section = properties.section(entry);
        FrameMember member = isColumn ? column(entry, from, plan) : beam(entry, from, to, plan);
        member.setId(entry.name(0));
        member.setModifiers(properties.frameModifiers(
                entry,
                "PROPMODA",
                "PROPMODA2",
                "PROPMODA3",
                "PROPMODT",
                "PROPMODI22",
                "PROPMODI33",
                "PROPMODM",
                "PROPMODW"));
        section.ifPresent(found -> {
            member.setSection(found);
            assignments.put(member, entry);
            readInsertion(entry, member, found);
        });
        if (!entry.yes("MESHATINTERSECTIONS", true) || !entry.yes("AUTOMESH", true)) {
            refusals.add(entry, "frames that are not joined where they meet others");
        }
        if (!entry.word("SELFWEIGHTOPTION", "AUTO").matches(isColumn ? "AUTO|FULL LENGTH" : "AUTO|CLEAR LENGTH")) {
            refusals.add(entry, "a self-weight option other than the automatic one");
        }
        entry.finish(
                refusals,
                "RIGIDZONE",
                "LENGTHOFFI",
                "LENGTHOFFJ",
                "CARDINALPT",
                "TRANSFORMSTIFF",
                "MINNUMSTA",
                "MAXSTASPC",
                "DESIGN",
                "FLOORMESH",
                "PIER",
                "SPANDREL");
        return Optional.of(member);
    }

    /** Gives every member of a plan its end zones, once the plan is whole. */
    void addEndZones(Plan plan) {
        Map<Point, List<Column>> columns = plan.getColumns().stream()
                .filter(assignments::containsKey)
                .collect(Collectors.groupingBy(Column::getAt));
        List<Beam> beams =
                plan.getBeams().stream().filter(assignments::containsKey).toList();
        for (Beam beam : beams) {
            Segment line = new Segment(beam.getFrom(), beam.getTo());
            ToDoubleFunction<Point> inside = end -> columns.getOrDefault(end, List.of()).stream()
                    .mapToDouble(column -> halfWidth(column, line.direction()))
                    .max()
                    .orElse(0);
            beam.setEndZones(
                    line.length() == 0
                            ? null
                            : zones(beam, inside.applyAsDouble(line.from()), inside.applyAsDouble(line.to())));
        }
        for (List<Column> stack : columns.values()) {
            for (Column column : stack) {
                double deepest = beams.stream()
                        .filter(beam -> new Segment(beam.getFrom(), beam.getTo()).touches(column.getAt()))
                        .mapToDouble(beam -> ((RectangleSection) beam.getSection()).getH())
                        .max()
                        .orElse(0);
                column.setEndZones(zones(column, 0, deepest));
            }
        }
    }

    private @Nullable EndZones zones(FrameMember member, double start, double end) {
        Entry entry = assignments.get(member);
        boolean given = entry.has("LENGTHOFFI") || entry.has("LENGTHOFFJ");
        EndZones zones = FACTORY.createEndZones();
        zones.setStart(given ? file.metres(entry.number("LENGTHOFFI", 0)) : Math.round(start * 1e9) / 1e9);
        zones.setEnd(given ? file.metres(entry.number("LENGTHOFFJ", 0)) : Math.round(end * 1e9) / 1e9);
        zones.setRigidFactor(entry.number("RIGIDZONE", 0));
        boolean matters = member instanceof Beam || zones.getRigidFactor() != 0;
        return matters && zones.getStart() + zones.getEnd() > 0 ? zones : null;
    }

    /** The distance from a column's center to its face, along a direction. */
    private static double halfWidth(Column column, Point direction) {
        RectangleSection section = (RectangleSection) column.getSection();
        Point axis2 = Point.direction(column.getAngle());
        return Math.min(
                        section.getH() / Math.abs(axis2.dot(direction)),
                        section.getB() / Math.abs(axis2.cross(direction)))
                / 2;
    }

    private Column column(Entry entry, Point at, Plan plan) {
        Column column = FACTORY.createColumn();
        column.setAt(at);
        if (entry.has("ANG")) {
            column.setAngle(entry.number("ANG"));
        }
        plan.getColumns().add(column);
        return column;
    }

    private Beam beam(Entry entry, Point from, Point to, Plan plan) {
        Beam beam = FACTORY.createBeam();
        beam.setFrom(from);
        beam.setTo(to);
        if (entry.number("ANG", 0) % 180 != 0) {
            refusals.add(entry, "beams turned about their axis");
        }
        plan.getBeams().add(beam);
        return beam;
    }

    /** An insertion point changes the stiffness only where the file asks for that. */
    private void readInsertion(Entry entry, FrameMember member, RectangleSection section) {
        int point = (int) entry.number("CARDINALPT", CENTROID);
        if (!entry.yes("TRANSFORMSTIFF", false) || point == 5 || point >= CENTROID) {
            return;
        }
        if (member instanceof Beam beam && (point == TOP_CENTER || point == BOTTOM_CENTER) && !entry.has("ANG")) {
            beam.setDrop((point == TOP_CENTER ? 0.5 : -0.5) * section.getH());
        } else {
            refusals.add(entry, "insertion points to one side of a member");
        }
    }
}
