package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Layer;
import java.util.List;

/**
 * How a drawing is converted.
 *
 * @param roles one for each layer, in their order
 * @param thickness of a wall drawn as a single line without a width, in metres
 * @param thickest the greatest distance between the two lines of a wall, in metres
 * @param joins whether walls are merged and joined, and sizes are rounded. If not, everything is taken as it is drawn,
 *     and an outline centered in a like one makes a hollow column.
 * @param centers whether a column goes to the crossing of grid lines that lies inside its outline
 */
public record Rules(List<Role> roles, double thickness, double thickest, boolean joins, boolean centers) {
    /** By the names of the layers. A drawing that Nazca wrote is taken as it is. */
    public static Rules suggested(List<Layer> layers) {
        boolean foreign = !isOwn(layers);
        return new Rules(layers.stream().map(Role::suggested).toList(), 0.2, 0.5, foreign, foreign);
    }

    /** Whether Nazca wrote the drawing. */
    public static boolean isOwn(List<Layer> layers) {
        return layers.stream().allMatch(layer -> Role.plain(layer.name()).startsWith(Role.OWN_LAYERS));
    }
}
