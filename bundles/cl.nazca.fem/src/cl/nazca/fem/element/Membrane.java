package cl.nazca.fem.element;

/**
 * The in-plane stiffness of a quadrilateral with drilling freedoms. A triangle has a constant strain.
 *
 * <p>Displacements are bilinear plus Wilson's incompatible modes, with Taylor's correction so that any shape passes
 * the patch test. A rectangle is then exact in pure bending, however long. The drilling rotation is a field of its
 * own, tied to the rotation of the material by the penalty of Hughes and Brezzi (1989).
 */
final class Membrane {
    /** The penalty, as a share of the shear rigidity. A larger one stiffens the corners of openings. */
    static final double DRILLING = 0.01;

    private Membrane() {}

    /** The matrix for u, v and the drilling rotation of each corner. */
    static double[][] stiffness(Facet facet, ShellRigidity.PlaneRigidity rigidity, double drilling) {
        Facet.Sample center = facet.at(0, 0);
        int nodal = 3 * facet.corners();
        int size = facet.corners() == 4 ? nodal + 4 : nodal;
        Energy energy = new Energy(size);
        for (Facet.Sample sample : facet.samples()) {
            double[][] strains = new double[3][size];
            double[] twist = new double[size];
            for (int i = 0; i < facet.corners(); i++) {
                addGradient(strains, twist, 3 * i, sample.gradient()[i]);
                twist[3 * i + 2] = -sample.shape()[i];
            }
            if (size > nodal) {
                double correction = center.weight() / sample.weight();
                addGradient(strains, twist, nodal, center.toPlane(-2 * sample.xi() * correction, 0));
                addGradient(strains, twist, nodal + 2, center.toPlane(0, -2 * sample.eta() * correction));
            }
            energy.add(strains, rigidity.matrix(), sample.weight());
            energy.add(twist, drilling * rigidity.shear() * sample.weight());
        }
        return energy.condensedTo(nodal);
    }

    private static void addGradient(double[][] strains, double[] twist, int u, double[] gradient) {
        strains[0][u] = gradient[0];
        strains[1][u + 1] = gradient[1];
        strains[2][u] = gradient[1];
        strains[2][u + 1] = gradient[0];
        twist[u] = -gradient[1] / 2;
        twist[u + 1] = gradient[0] / 2;
    }
}
