package cl.nazca.io.etabs.internal;

import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.CircleSection;
import cl.nazca.model.Column;
import cl.nazca.model.EndZones;
import cl.nazca.model.FrameMember;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Offset;
import cl.nazca.model.Section;
import cl.nazca.model.Story;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads columns, beams and braces, and works out the end offsets that ETABS takes from the members that meet. */
final class FrameReader {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final EtabsFile file;
    private final Stories stories;
    private final Properties properties;
    private final Summary summary;
    private final Map<List<String>, Beam> beams = new HashMap<>();

    /** The columns by their tops. */
    private final Map<Spot, List<Drawn>> tops = new HashMap<>();

    /** The level beams by their heights. */
    private final Map<Double, Nearby<Drawn>> levels = new HashMap<>();

    FrameReader(EtabsFile file, Stories stories, Properties properties, Summary summary) {
        this.file = file;
        this.stories = stories;
        this.properties = properties;
        this.summary = summary;
    }

    /** The beam that an object became, if it did. */
    Optional<Beam> beam(List<String> key) {
        return Optional.ofNullable(beams.get(key));
    }

    /** Reads the lines that have a section, given the corners of all members. */
    void read(List<Drawn> lines, Set<Spot> corners) {
        Nearby<Spot> joints = new Nearby<>(List.copyOf(corners), List::of);
        Map<Double, List<Drawn>> lying = new HashMap<>();
        for (Drawn line : lines) {
            if (isVertical(line)) {
                tops.computeIfAbsent(isDownward(line) ? line.first() : line.last(), top -> new ArrayList<>())
                        .add(line);
            } else if (line.isLevel()) {
                lying.computeIfAbsent(line.first().z(), z -> new ArrayList<>()).add(line);
            }
        }
        lying.forEach((z, level) -> levels.put(z, new Nearby<>(level, Drawn::spots)));
        for (Drawn line : lines) {
            double length = line.first().distance(line.last());
            double rise = Math.abs(line.last().z() - line.first().z());
            if (length <= 2.5 * Spot.TOLERANCE) {
                summary.add(length <= Spot.TOLERANCE ? Topic.SPECKS : Topic.SLIVERS, line.entry());
            } else if (isVertical(line)) {
                finish(line, column(line), isDownward(line));
            } else if (line.span().length() <= 2.5 * Spot.TOLERANCE
                    || !line.kind().equals("BEAM") && rise > 2.5 * Spot.TOLERANCE && !passesJoint(line, joints)) {
                finish(line, brace(line), isDownward(line));
            } else {
                finish(line, beam(line), false);
            }
        }
    }

    private Column column(Drawn line) {
        double foot = Math.min(line.first().z(), line.last().z());
        double top = Math.max(line.first().z(), line.last().z());
        Story story = stories.under(top);
        Story lowest = stories.over(foot);
        Column column = FACTORY.createColumn();
        column.setAt(line.last().at());
        int count = stories.number(story) - stories.number(lowest) + 1;
        if (count > 1) {
            column.setStories(count);
        }
        Stories.rise(foot, stories.foot(count > 1 ? lowest : story), column::setStartRise);
        Stories.rise(top, stories.floor(story), column::setEndRise);
        angle(line, isDownward(line), column::setAngle);
        line.entry().label("PIER").ifPresent(column::setPier);
        story.getPlan().getColumns().add(column);
        summary.add(Topic.COLUMNS, line.entry());
        return column;
    }

    private Beam beam(Drawn line) {
        Story story = stories.under(Math.max(line.first().z(), line.last().z()));
        Beam beam = FACTORY.createBeam();
        beam.setFrom(line.first().at());
        beam.setTo(line.last().at());
        Stories.rise(line.first().z(), stories.floor(story), beam::setStartRise);
        Stories.rise(line.last().z(), stories.floor(story), beam::setEndRise);
        angle(line, false, beam::setAngle);
        line.entry().label("SPANDREL").ifPresent(beam::setSpandrel);
        story.getPlan().getBeams().add(beam);
        beams.put(line.key(), beam);
        summary.add(Topic.BEAMS, line.entry());
        return beam;
    }

    private Brace brace(Drawn line) {
        Spot foot = isDownward(line) ? line.last() : line.first();
        Spot top = isDownward(line) ? line.first() : line.last();
        Story story = stories.under(top.z());
        Brace brace = FACTORY.createBrace();
        brace.setFrom(foot.at());
        brace.setTo(top.at());
        brace.setContinuous(true);
        Stories.rise(foot.z(), stories.foot(story), brace::setStartRise);
        Stories.rise(top.z(), stories.floor(story), brace::setEndRise);
        angle(line, isDownward(line), brace::setAngle);
        story.getPlan().getBraces().add(brace);
        summary.add(Topic.BRACES, line.entry());
        return brace;
    }

    private void finish(Drawn line, FrameMember member, boolean flipped) {
        Entry entry = line.entry();
        String start = flipped ? "J" : "I";
        String end = flipped ? "I" : "J";
        Section section = properties.section(entry);
        member.setId(stories.id((Story) member.eContainer().eContainer(), entry.name(0)));
        member.setSection(section);
        member.setStartReleases(Insertion.releases(entry, start, summary));
        member.setEndReleases(Insertion.releases(entry, end, summary));
        Offset first = Insertion.offset(file, line, section, start);
        Offset last = Insertion.offset(file, line, section, end);
        if (member instanceof Beam beam
                && first != null
                && !first.isSetX()
                && !first.isSetY()
                && EcoreUtil.equals(first, last)) {
            beam.setDrop(-first.getZ());
        } else {
            member.setStartOffset(first);
            member.setEndOffset(last);
        }
        member.setModifiers(properties.frameModifiers(entry, addEndZones(line, member, start, end)));
        if (!entry.yes("MESHATINTERSECTIONS", true)
                || !entry.yes("AUTOMESH", true)
                || entry.word("MESH", "").matches("NO(NE)?")) {
            summary.add(Topic.UNJOINED, entry);
        }
        entry.pass("MINNUMSTA", "MAXSTASPC", "DESIGN", "FLOORMESH", "PIER", "SPANDREL");
    }

    /** Returns the factor on its weight: a beam here weighs between its zones, and the others from joint to joint. */
    private double addEndZones(Drawn line, FrameMember member, String start, String end) {
        Entry entry = line.entry();
        double length = line.first().distance(line.last());
        double[] lengths = entry.has("LENGTHOFFI") || entry.has("LENGTHOFFJ")
                ? Stream.of(start, end)
                        .mapToDouble(side -> file.metres(entry.number("LENGTHOFF" + side, 0)))
                        .toArray()
                : automaticZones(line, member);
        double inside = lengths[0] + lengths[1];
        double kept = inside > 0.98 * length ? 0.9 * length / inside : 1;
        EndZones zones = FACTORY.createEndZones();
        zones.setStart(Spot.rounded(lengths[0] * kept));
        zones.setEnd(Spot.rounded(lengths[1] * kept));
        zones.setRigidFactor(entry.number("RIGIDZONE", 0));
        double clear = 1 - inside * kept / length;
        String option = entry.word("SELFWEIGHTOPTION", "AUTO");
        boolean rigid = inside > 0 && zones.getRigidFactor() != 0;
        if (kept < 1 && (rigid || member instanceof Beam)) {
            summary.add(Topic.LONG_ZONES, entry);
        }
        if (member instanceof Beam beam) {
            boolean full = option.equals("FULL LENGTH");
            beam.setEndZones(rigid || inside > 0 && !full ? zones : null);
            return full && rigid ? 1 / clear : 1;
        }
        if (member instanceof Column column && rigid) {
            column.setEndZones(zones);
        } else if (rigid) {
            summary.add(Topic.SETTING, "RIGIDZONE", entry.line(), entry.title() + " RIGIDZONE");
        }
        return option.equals("CLEAR LENGTH") ? clear : 1;
    }

    /** A beam's zones reach the faces of the columns below its ends. A column's is the deepest beam at its top. */
    private double[] automaticZones(Drawn line, FrameMember member) {
        if (member instanceof Beam) {
            Point direction = line.span().direction();
            return line.spots().stream()
                    .mapToDouble(end -> tops.getOrDefault(end, List.of()).stream()
                            .mapToDouble(column -> halfWidth(column, direction))
                            .max()
                            .orElse(0))
                    .toArray();
        }
        Spot top = isDownward(line) ? line.first() : line.last();
        return new double[] {
            0,
            member instanceof Brace
                    ? 0
                    : Stream.ofNullable(levels.get(top.z()))
                            .flatMap(level -> level.around(List.of(top)))
                            .filter(beam ->
                                    new Segment(beam.first().at(), beam.last().at()).touches(top.at()))
                            .mapToDouble(beam -> Insertion.size(properties.section(beam.entry()))
                                    .x())
                            .max()
                            .orElse(0)
        };
    }

    /** The distance from a column's center to its face, along a direction. */
    private double halfWidth(Drawn column, Point direction) {
        Section section = properties.section(column.entry());
        Point size = Insertion.size(section);
        Point axis2 = Point.direction(column.entry().number("ANG", 0));
        return section instanceof CircleSection || size.x() == 0
                ? size.x() / 2
                : Math.min(size.x() / Math.abs(axis2.dot(direction)), size.y() / Math.abs(axis2.cross(direction))) / 2;
    }

    private static void angle(Drawn line, boolean flipped, DoubleConsumer setter) {
        double angle = line.entry().number("ANG", 0);
        if (angle != 0) {
            setter.accept(flipped ? -angle : angle);
        }
    }

    /** A brace is joined only at its ends, so a sloping member that others end on has to be a beam. */
    private static boolean passesJoint(Drawn line, Nearby<Spot> joints) {
        Spot first = line.first();
        Spot last = line.last();
        Segment plan = new Segment(first.at(), last.at());
        return joints.around(line.spots())
                .anyMatch(joint -> plan.touches(joint.at())
                        && Math.min(joint.distance(first), joint.distance(last)) > 2.5 * Spot.TOLERANCE
                        && first.toward(last, joint.distance(first) / first.distance(last))
                                        .distance(joint)
                                <= Spot.TOLERANCE);
    }

    private static boolean isVertical(Drawn line) {
        return line.first().at().distance(line.last().at()) <= Spot.TOLERANCE;
    }

    private static boolean isDownward(Drawn line) {
        return line.first().z() > line.last().z();
    }
}
