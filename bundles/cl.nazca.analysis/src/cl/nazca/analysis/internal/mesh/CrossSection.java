package cl.nazca.analysis.internal.mesh;

import cl.nazca.fem.element.Vector3;
import java.util.List;

/**
 * A section through a member or a group of them, with the axes in which its forces are given.
 *
 * @param ahead whether its cuts hold the elements that follow it along axis 1, and not those before it
 */
public record CrossSection(List<Cut> cuts, boolean ahead, Vector3 center, Vector3 axis1, Vector3 axis2, Vector3 axis3) {
    static CrossSection of(Cut cut, boolean ahead, Vector3 axis1, Vector3 axis2) {
        return new CrossSection(List.of(cut), ahead, cut.gauge().center(), axis1, axis2, axis1.cross(axis2));
    }
}
