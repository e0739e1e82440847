package cl.nazca.fem.element;

/**
 * The rigidities of a frame's section. Axis 1 runs along the frame. An infinite shear rigidity gives an
 * Euler-Bernoulli frame.
 *
 * @param axial EA
 * @param shear2 GAs for shear along axis 2
 * @param shear3 GAs for shear along axis 3
 * @param torsion GJ
 * @param bending22 EI about axis 2
 * @param bending33 EI about axis 3
 */
public record FrameRigidity(
        double axial, double shear2, double shear3, double torsion, double bending22, double bending33) {}
