package cl.nazca.fem.element;

/** A force that one end of a frame does not pass on. */
public enum Release {
    AXIAL,
    SHEAR2,
    SHEAR3,
    TORSION,
    MOMENT2,
    MOMENT3
}
