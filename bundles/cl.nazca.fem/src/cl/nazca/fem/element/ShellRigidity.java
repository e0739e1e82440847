package cl.nazca.fem.element;

/**
 * The rigidities of a shell's section per unit width, in its axes 1 and 2. An infinite transverse shear gives a thin
 * (Kirchhoff) plate.
 */
public record ShellRigidity(PlaneRigidity membrane, PlaneRigidity bending, double shear13, double shear23) {
    /**
     * An orthotropic law in a plane.
     *
     * @param coupling the term that Poisson's ratio gives
     */
    public record PlaneRigidity(double along1, double along2, double coupling, double shear) {
        /** The isotropic law of a modulus, already multiplied by t or by t³/12. */
        public static PlaneRigidity isotropic(double modulus, double poisson) {
            double direct = modulus / (1 - poisson * poisson);
            return new PlaneRigidity(direct, direct, poisson * direct, modulus / (2 * (1 + poisson)));
        }

        /** This law with stiffness modifiers, which keep it positive definite. */
        public PlaneRigidity times(double factor1, double factor2, double shearFactor) {
            return new PlaneRigidity(
                    along1 * factor1, along2 * factor2, coupling * Math.sqrt(factor1 * factor2), shear * shearFactor);
        }

        double[][] matrix() {
            return new double[][] {{along1, coupling, 0}, {coupling, along2, 0}, {0, 0, shear}};
        }
    }

    /** A solid, isotropic section that deforms in shear with 5/6 of its thickness. */
    public static ShellRigidity solid(double modulus, double poisson, double thickness) {
        PlaneRigidity membrane = PlaneRigidity.isotropic(modulus * thickness, poisson);
        double shear = membrane.shear * 5 / 6;
        return new ShellRigidity(
                membrane, PlaneRigidity.isotropic(modulus * Math.pow(thickness, 3) / 12, poisson), shear, shear);
    }

    /** This section without transverse shear deformation. */
    public ShellRigidity thin() {
        return new ShellRigidity(membrane, bending, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
