package cl.nazca.report.space;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/**
 * The colors of solids, with what is marked among them.
 *
 * @param story the number of the marked story, or -1
 */
public record Tints(Set<? extends EObject> selected, int story) {
    /** Nothing marked. */
    public static final Tints PLAIN = new Tints(Set.of(), -1);

    static final int INK = 0x2b3a48;
    static final int FAINT = 0x97a3ae;
    /** The color that marks a story. */
    public static final int STORY = 0x2f80d0;

    static final int EARTH = 0x9c8468;
    static final int SELECTED = 0xf5a033;

    int color(Solid solid) {
        if (selected.contains(solid.member())) {
            return SELECTED;
        }
        int own = solid.buried ? mix(solid.kind.color, EARTH, 0.4) : solid.kind.color;
        return story >= 0 && solid.story() == story ? mix(own, STORY, 0.4) : own;
    }

    /** A color on a face, under a light from above the viewer's left shoulder. */
    static int shade(int color, Xyz normal, Projection view) {
        double lit = 0.66 * normal.dot(view.eye) - 0.45 * normal.dot(view.right) + 0.6 * normal.dot(view.up);
        return lit > 0.6 ? mix(color, 0xffffff, lit - 0.6) : mix(color, 0x1c2630, 0.5 * (0.6 - lit));
    }

    static int mix(int color, int other, double share) {
        int part = (int) (256 * Math.min(1, share));
        return ((color & 0xff00ff) * (256 - part) + (other & 0xff00ff) * part >>> 8 & 0xff00ff)
                | ((color & 0xff00) * (256 - part) + (other & 0xff00) * part >>> 8 & 0xff00);
    }
}
