package cl.nazca.fem.element;

import java.util.Arrays;

/**
 * A prismatic Timoshenko frame. Its stiffness is the inverse of a cantilever's flexibility, which is exact for end
 * loads, with or without rigid zones (McGuire, Gallagher and Ziemian, Matrix Structural Analysis, chapter 4).
 *
 * @param axis2 any vector in the plane of axes 1 and 2
 */
public record FrameElement(FrameRigidity rigidity, End start, End end, Vector3 axis2) {
    /** A stretch that lies wholly in a rigid zone is this much less flexible than its section. */
    private static final double RIGID = 1e-4;

    /**
     * One end of a frame.
     *
     * @param node where its node is
     * @param centroid where its axis ends; a rigid arm joins the two
     * @param rigidLength the length from this end that neither bends nor shears. It still stretches and twists.
     */
    public record End(Vector3 node, Vector3 centroid, double rigidLength) {
        /** An end right on its node. */
        public static End at(Vector3 node) {
            return new End(node, node, 0);
        }
    }

    /** The pin-ended bar between two nodes, for an axial rigidity EA. */
    public static Element bar(double axial, Vector3 from, Vector3 to, int first, int second) {
        Vector3 span = to.minus(from);
        Energy energy = new Energy(12);
        energy.add(strain(End.at(from), End.at(to), span.unit(), Vector3.ZERO, Vector3.ZERO), axial / span.length());
        return new Element(new int[] {first, second}, energy::matrix, true);
    }

    /** The 12 by 12 stiffness in global axes. */
    public double[][] stiffness() {
        Vector3 span = end.centroid.minus(start.centroid);
        double length = span.length();
        Vector3 e1 = span.unit();
        Vector3 e3 = e1.cross(axis2).unit();
        Vector3 e2 = e3.cross(e1);
        Energy energy = new Energy(12);
        energy.add(strain(start, end, e1, Vector3.ZERO, Vector3.ZERO), rigidity.axial() / length);
        energy.add(strain(start, end, Vector3.ZERO, e1.times(-1), e1), rigidity.torsion() / length);
        addBending(energy, length, e2, e3, rigidity.bending33(), rigidity.shear2());
        addBending(energy, length, e3, e2.times(-1), rigidity.bending22(), rigidity.shear3());
        return energy.matrix();
    }

    private void addBending(Energy energy, double length, Vector3 across, Vector3 about, double bending, double shear) {
        double flexible = Math.max(0, length - start.rigidLength - end.rigidLength);
        double[] flexibility = cantilever(end.rigidLength, flexible, bending, shear);
        if (flexible < 0.05 * length) {
            double[] whole = cantilever(0, length, bending, shear);
            Arrays.setAll(flexibility, i -> flexibility[i] + RIGID * whole[i]);
        }
        double[][] strains = {
            strain(start, end, across, about.times(-length), Vector3.ZERO),
            strain(start, end, Vector3.ZERO, about.times(-1), about)
        };
        double[][] inverse = {{flexibility[2], -flexibility[1]}, {-flexibility[1], flexibility[0]}};
        energy.add(strains, inverse, 1 / (flexibility[0] * flexibility[2] - flexibility[1] * flexibility[1]));
    }

    /** Tip deflection by a force, deflection by a moment, and rotation by a moment, past a rigid tip. */
    private static double[] cantilever(double tip, double flexible, double bending, double shear) {
        double arm = tip + flexible / 2;
        double rotation = flexible / bending;
        return new double[] {
            rotation * (arm * arm + flexible * flexible / 12) + flexible / shear, rotation * arm, rotation
        };
    }

    /** The relative motion of the ends along a vector, plus a share of the rotation of each. */
    private static double[] strain(End start, End end, Vector3 along, Vector3 startTurn, Vector3 endTurn) {
        Vector3 first = startTurn.minus(start.centroid.minus(start.node).cross(along));
        Vector3 second = endTurn.plus(end.centroid.minus(end.node).cross(along));
        return new double[] {
            -along.x(),
            -along.y(),
            -along.z(),
            first.x(),
            first.y(),
            first.z(),
            along.x(),
            along.y(),
            along.z(),
            second.x(),
            second.y(),
            second.z()
        };
    }
}
