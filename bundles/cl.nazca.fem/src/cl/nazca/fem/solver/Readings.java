package cl.nazca.fem.solver;

/** What is read in some cases. The last index of each array is the case, and each call makes new ones. */
public interface Readings {
    /** The six values of a gauge, by its place in the list. */
    double[][] forces(int gauge);

    /** The motion of a watched freedom, by its place in the list. */
    double[] motion(int index);
}
