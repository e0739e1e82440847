package cl.nazca.report.space;

import cl.nazca.model.base.Segment;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** A member as it stands in one story or a footing, at true size, or the symbol of a support. */
public final class Solid {
    final Prism prism;
    final Kind kind;

    /** Its center line in plan, which is a point for a column. Slabs and footings have none. */
    final Optional<Segment> axis;

    /** The height of the foot of its story. */
    final double foot;

    /** Whether it is in a basement. */
    final boolean buried;

    private final EObject member;
    private final int story;

    /** What a member is. Where the faces of two lie in one plane, the later kind shows. */
    enum Kind {
        SUPPORT(0x6f9f86),
        FOOTING(0xc9b79c),
        SLAB(0xe3e0d8),
        BRACE(0x8fb59a),
        BEAM(0xa9bccd),
        WALL(0xc3cad1),
        COLUMN(0x8ba0b5);

        final int color;

        Kind(int color) {
            this.color = color;
        }
    }

    Solid(EObject member, Kind kind, Optional<Segment> axis, Prism prism, int story, double foot, boolean buried) {
        this.buried = buried;
        this.member = member;
        this.kind = kind;
        this.axis = axis;
        this.prism = prism;
        this.story = story;
        this.foot = foot;
    }

    public EObject member() {
        return member;
    }

    /** The number of its story, from 0. A footing is in none, and has -1. */
    public int story() {
        return story;
    }

    /** The same member in another story of the same height. */
    Solid in(int other, double otherFoot, boolean basement) {
        return new Solid(member, kind, axis, prism, other, otherFoot, basement);
    }

    Xyz corner(int number) {
        double[] all = prism.corners;
        return new Xyz(all[3 * number], all[3 * number + 1], all[3 * number + 2] + foot);
    }
}
