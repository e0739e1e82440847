package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.Release;
import cl.nazca.fem.element.Vector3;
import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Column;
import cl.nazca.model.EndZones;
import cl.nazca.model.FrameMember;
import cl.nazca.model.Load;
import cl.nazca.model.MassSource;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Offset;
import cl.nazca.model.Releases;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Takes the columns, beams and braces out of a building, and lumps their seismic weight. */
final class Frames {
    private final Patterns patterns;
    private final Elevations elevations;
    private final MassSource source;
    private final List<Lump> lumps;

    Frames(Patterns patterns, Elevations elevations, MassSource source, List<Lump> lumps) {
        this.patterns = patterns;
        this.elevations = elevations;
        this.source = source;
        this.lumps = lumps;
    }

    /** The parts of a column, one for each story that it enters. Its weight goes to its two ends. */
    List<ColumnSpec> column(Column column, Name name, Placement placement) {
        Frame whole = frame(column, name, placement, column.getEndZones(), 0, Snapshot.text(column.getPier()));
        double foot = whole.start().z();
        double top = whole.end().z();
        DoubleFunction<Frame.End> within = z -> new Frame.End(
                z,
                0,
                whole.start()
                        .offset()
                        .times((top - z) / (top - foot))
                        .plus(whole.end().offset().times((z - foot) / (top - foot))),
                Set.of());
        List<ColumnSpec> parts = new ArrayList<>();
        for (int story = 0; story < elevations.stories(); story++) {
            double from = Math.max(foot, elevations.level(story));
            double to = Math.min(top, elevations.level(story + 1));
            if (to > from) {
                Frame part = new Frame(
                        new Name(story, name.storyId(), name.kind(), name.id()),
                        whole.profile(),
                        from == foot ? whole.start() : within.apply(from),
                        to == top ? whole.end() : within.apply(to),
                        0,
                        whole.loads(),
                        whole.group());
                Point at = column.getAt();
                parts.add(new ColumnSpec(part, at, at, at, List.of(), Point.direction(column.getAngle()), to < top));
            }
        }
        if (parts.isEmpty()) {
            throw new InputException(name.place(), "its ends fall on one joint. Make it longer, or delete it.");
        }
        double half = whole.loads().get(0).start().seismic() * (top - foot) / 2;
        lumps.add(Lump.at(parts.get(0).frame().name().story(), column.getAt(), foot, half));
        lumps.add(Lump.at(name.story(), column.getAt(), top, half));
        return parts;
    }

    BeamSpec beam(Beam beam, Name name, Placement placement) {
        Frame bare =
                frame(beam, name, placement, beam.getEndZones(), beam.getAngle(), Snapshot.text(beam.getSpandrel()));
        Segment line = Placement.line(beam);
        double length = Math.hypot(line.length(), bare.end().z() - bare.start().z());
        EndZones zones = zones(source.isClearBeams() ? beam.getEndZones() : null);
        Intensity own = bare.loads().get(0).start();
        List<Frame.Stretch> loads = new ArrayList<>();
        loads.add(new Frame.Stretch(zones.getStart() / length, 1 - zones.getEnd() / length, own, own));
        double even = own.seismic() * (length - zones.getStart() - zones.getEnd());
        double uneven = 0;
        for (Load load : beam.getLoads()) {
            Frame.Stretch stretch = new Frame.Stretch(
                    load.getStart(),
                    load.getEnd(),
                    patterns.of(load.getPattern(), load.getValue()),
                    patterns.of(load.getPattern(), load.isSetEndValue() ? load.getEndValue() : load.getValue()));
            loads.add(stretch);
            if (stretch.from() == 0 && stretch.to() == 1 && !load.isSetEndValue()) {
                even += stretch.start().seismic() * length;
                continue;
            }
            // A trapezoid is two triangles, each with its weight at a third of the way.
            double extent = stretch.to() - stretch.from();
            for (int side = 1; side <= 2; side++) {
                double weight = (side == 1 ? stretch.start() : stretch.end()).seismic() * extent * length / 2;
                lump(bare, line, stretch.from() + side * extent / 3, weight);
                uneven += weight;
            }
        }
        Snapshot.checkWeight(name, even + uneven);
        if (source.isLumped() || !bare.isLevel()) {
            lump(bare, line, 0, even / 2);
            lump(bare, line, 1, even / 2);
        } else {
            lumps.add(new Lump(name.story(), line, bare.start().z(), even));
        }
        return new BeamSpec(
                new Frame(
                        name, bare.profile(), bare.start(), bare.end(), bare.roll(), List.copyOf(loads), bare.group()),
                line,
                List.of(line.from(), line.to()));
    }

    BraceSpec brace(Brace brace, Name name, Placement placement) {
        Frame frame = frame(brace, name, placement, null, brace.getAngle(), "");
        Segment line = Placement.line(brace);
        double half = frame.loads().get(0).start().seismic()
                * Math.hypot(line.length(), frame.end().z() - frame.start().z())
                / 2;
        lump(frame, line, 0, half);
        lump(frame, line, 1, half);
        return new BraceSpec(frame, line.from(), line.to(), !brace.isContinuous());
    }

    private void lump(Frame frame, Segment line, double share, double weight) {
        if (source.isLumped() && share > 0 && share < 1) {
            lump(frame, line, 0, weight * (1 - share));
            lump(frame, line, 1, weight * share);
            return;
        }
        lumps.add(Lump.at(
                frame.name().story(),
                line.from().times(1 - share).plus(line.to().times(share)),
                share == 1
                        ? frame.end().z()
                        : frame.start().z()
                                + share * (frame.end().z() - frame.start().z()),
                weight));
    }

    /** A member with its own weight as its one load. */
    private Frame frame(
            FrameMember member, Name name, Placement placement, @Nullable EndZones given, double roll, String group) {
        Profile profile = Sections.profile(member);
        Placement.Span span = placement.span(member);
        EndZones zones = zones(given);
        double drop = member instanceof Beam beam ? beam.getDrop() : 0;
        Intensity weight = patterns.selfWeight(profile.weight());
        return new Frame(
                name,
                profile,
                new Frame.End(
                        elevations.snap(span.start()),
                        zones.getStart() * zones.getRigidFactor(),
                        offset(member.getStartOffset(), drop),
                        releases(member.getStartReleases())),
                new Frame.End(
                        elevations.snap(span.end()),
                        zones.getEnd() * zones.getRigidFactor(),
                        offset(member.getEndOffset(), drop),
                        releases(member.getEndReleases())),
                roll,
                List.of(new Frame.Stretch(0, 1, weight, weight)),
                group);
    }

    private static Vector3 offset(@Nullable Offset offset, double drop) {
        return offset == null
                ? new Vector3(0, 0, -drop)
                : new Vector3(offset.getX(), offset.getY(), offset.getZ() - drop);
    }

    private static Set<Release> releases(@Nullable Releases given) {
        if (given == null) {
            return Set.of();
        }
        boolean[] free = {
            given.isAxial(), given.isShear2(), given.isShear3(), given.isTorsion(), given.isMoment2(), given.isMoment3()
        };
        return Stream.of(Release.values())
                .filter(release -> free[release.ordinal()])
                .collect(Collectors.toUnmodifiableSet());
    }

    private static EndZones zones(@Nullable EndZones zones) {
        return zones != null ? zones : ModelFactory.eINSTANCE.createEndZones();
    }
}
