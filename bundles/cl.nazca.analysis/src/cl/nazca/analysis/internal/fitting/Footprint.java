package cl.nazca.analysis.internal.fitting;

import cl.nazca.analysis.internal.structure.BeamSpec;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;

/** What a wall or a beam covers of the plan. */
record Footprint(Name name, Segment line, double width) {
    /** The sine of the smallest angle at which a member is run on to meet another. */
    private static final double OBLIQUE = 0.3;

    private static final double TOLERANCE = Segment.TOLERANCE;

    static Footprint of(WallSpec wall) {
        return new Footprint(wall.name(), wall.line(), wall.thickness());
    }

    static Footprint asDrawn(WallSpec wall) {
        return new Footprint(wall.name(), wall.drawn(), wall.thickness());
    }

    static Footprint of(BeamSpec beam) {
        return new Footprint(beam.frame().name(), beam.span(), beam.profile().depth3());
    }

    /** How far another line strays from this one, at most. */
    double offset(Segment other) {
        return Math.max(Math.abs(line.across(other.from())), Math.abs(line.across(other.to())));
    }

    /** The length over which another line runs beside this one, or less than 0 for the gap between their ends. */
    double beside(Segment other) {
        double from = line.along(other.from());
        double to = line.along(other.to());
        return Math.min(line.length(), Math.max(from, to)) - Math.max(0, Math.min(from, to));
    }

    /** Whether another runs along this one's line, near enough for their widths to overlap. */
    boolean linesUp(Footprint other) {
        return offset(other.line) <= Math.max(TOLERANCE, (width + other.width - TOLERANCE) / 2) && !crosses(other.line);
    }

    /** Whether another lies on this one lengthwise, and does not merely end on it. */
    boolean bears(Footprint other) {
        return linesUp(other)
                && beside(other.line)
                        > (offset(other.line) <= TOLERANCE ? TOLERANCE : Math.min(width, 0.9 * other.line.length()));
    }

    boolean crosses(Segment other) {
        return Math.abs(line.direction().cross(other.direction())) >= OBLIQUE;
    }

    /** Whether the end of a member of some width is within this one, also at a corner that both stop short of. */
    boolean holds(Point end, double itsWidth) {
        double along = line.along(end);
        double margin = (itsWidth + TOLERANCE) / 2;
        return Math.abs(line.across(end)) <= (width + TOLERANCE) / 2
                && along >= -margin
                && along <= line.length() + margin;
    }

    /** How far a line that crosses this one has to run on to reach it. */
    double shortfall(Segment other) {
        return line.across(other.to()) / other.direction().cross(line.direction());
    }

    /** Another line, moved sideways onto this one. */
    Segment project(Segment other) {
        return new Segment(line.at(line.along(other.from())), line.at(line.along(other.to())));
    }

    /** Whether the two center lines have a point in common. */
    boolean meets(Segment other) {
        return line.touches(other.from())
                || line.touches(other.to())
                || other.touches(line.from())
                || other.touches(line.to())
                || line.cuts(other);
    }
}
