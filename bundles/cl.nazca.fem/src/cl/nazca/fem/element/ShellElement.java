package cl.nazca.fem.element;

import java.util.Arrays;
import java.util.List;

/**
 * A flat shell element. Equal ones have equal stiffness, so corners given from the first one let it be reused.
 *
 * @param corners three or four, counterclockwise about axis 1 × axis 2
 * @param axis1 the unit vector of the section's axis 1
 * @param axis2 the unit vector of its axis 2
 */
public record ShellElement(ShellRigidity rigidity, List<Vector3> corners, Vector3 axis1, Vector3 axis2) {
    /** The stiffness in and out of its plane, in global axes. */
    public double[][] stiffness() {
        return withMembrane(bendingStiffness(), Membrane.DRILLING);
    }

    /**
     * The same with the whole shear modulus as the penalty on drilling, as Hughes and Brezzi give it. The rotation of a
     * node then follows the element, which a mesh too coarse to clamp a slab through its translations needs.
     */
    public double[][] firmStiffness() {
        return withMembrane(bendingStiffness(), 1);
    }

    /** The same for nodes that lie a little off its corners, to which rigid arms join them. */
    public double[][] stiffnessAt(List<Vector3> nodes) {
        double[][] motions = new double[Freedom.COUNT * corners.size()][Freedom.COUNT * corners.size()];
        for (int i = 0; i < motions.length; i++) {
            int corner = i / Freedom.COUNT;
            motions[i][i] = 1;
            if (i % Freedom.COUNT < 3) {
                Vector3 turn = corners.get(corner)
                        .minus(nodes.get(corner))
                        .cross(List.of(Vector3.X, Vector3.Y, Vector3.Z).get(i % Freedom.COUNT));
                for (int axis = 0; axis < 3; axis++) {
                    motions[i][Freedom.COUNT * corner + 3 + axis] = turn.get(axis);
                }
            }
        }
        Energy energy = new Energy(motions.length);
        energy.add(motions, stiffness(), 1);
        return energy.matrix();
    }

    /** The stiffness in its plane alone. */
    public double[][] membraneStiffness() {
        return withMembrane(
                new double[Freedom.COUNT * corners.size()][Freedom.COUNT * corners.size()], Membrane.DRILLING);
    }

    /** The area that each corner carries of a uniform load. */
    public double[] cornerAreas() {
        double[] areas = new double[corners.size()];
        facet().samples().forEach(sample -> Arrays.setAll(areas, i -> areas[i] + sample.shape()[i] * sample.weight()));
        return areas;
    }

    private double[][] withMembrane(double[][] global, double drilling) {
        add(
                global,
                Membrane.stiffness(facet(), rigidity.membrane(), drilling),
                List.of(axis1, axis2, axis1.cross(axis2)),
                2);
        return global;
    }

    /** The stiffness out of the plane alone, for an element whose nodes a rigid floor ties. */
    public double[][] bendingStiffness() {
        double[][] global = new double[Freedom.COUNT * corners.size()][Freedom.COUNT * corners.size()];
        add(global, Plate.stiffness(facet(), rigidity), List.of(axis1.cross(axis2), axis2, axis1.times(-1)), 1);
        return global;
    }

    private Facet facet() {
        Vector3 origin = corners.get(0);
        return new Facet(
                corners.stream()
                        .mapToDouble(corner -> corner.minus(origin).dot(axis1))
                        .toArray(),
                corners.stream()
                        .mapToDouble(corner -> corner.minus(origin).dot(axis2))
                        .toArray());
    }

    /** Adds a matrix with three freedoms to a corner, along the given axes: first translations, then rotations. */
    private static void add(double[][] global, double[][] local, List<Vector3> axes, int translations) {
        for (int i = 0; i < local.length; i++) {
            int row = Freedom.COUNT * (i / 3) + (i % 3 < translations ? 0 : 3);
            Vector3 rowAxis = axes.get(i % 3);
            for (int j = 0; j < local.length; j++) {
                int column = Freedom.COUNT * (j / 3) + (j % 3 < translations ? 0 : 3);
                Vector3 columnAxis = axes.get(j % 3);
                for (int a = 0; a < 3; a++) {
                    for (int b = 0; b < 3; b++) {
                        global[row + a][column + b] += rowAxis.get(a) * local[i][j] * columnAxis.get(b);
                    }
                }
            }
        }
    }
}
