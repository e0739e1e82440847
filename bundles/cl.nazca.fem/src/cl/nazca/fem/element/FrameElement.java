package cl.nazca.fem.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A prismatic Timoshenko frame. Its stiffness is the inverse of a cantilever's flexibility, which is exact for end
 * loads, with or without rigid zones (McGuire, Gallagher and Ziemian, Matrix Structural Analysis, chapter 4).
 *
 * @param axis2 any vector in the plane of axes 1 and 2
 */
public record FrameElement(FrameRigidity rigidity, End start, End end, Vector3 axis2) {
    /** What a release leaves of a stiffness, so that a joint of pinned members does not pass for a mechanism. */
    public static final double REMNANT = 1e-7;

    /** A stretch that lies wholly in a rigid zone is this much less flexible than its section. */
    public static final double RIGID = 1e-4;

    /**
     * One end of a frame.
     *
     * @param node where its node is
     * @param centroid where its axis ends; a rigid arm joins the two
     * @param rigidLength the length from this end that neither bends nor shears. It still stretches and twists.
     * @param releases they act where the rigid length ends
     */
    public record End(Vector3 node, Vector3 centroid, double rigidLength, Set<Release> releases) {
        /** An end without releases. */
        public End(Vector3 node, Vector3 centroid, double rigidLength) {
            this(node, centroid, rigidLength, Set.of());
        }

        /** An end right on its node. */
        public static End at(Vector3 node) {
            return new End(node, node, 0);
        }
    }

    /** The 12 by 12 stiffness in global axes. */
    public double[][] stiffness() {
        Vector3 e1 = end.centroid.minus(start.centroid).unit();
        Vector3 e3 = e1.cross(axis2).unit();
        Vector3 e2 = e3.cross(e1);
        Energy energy = new Energy(12);
        energy.add(
                strain(start, end, e1, Vector3.ZERO, Vector3.ZERO), kept(Release.AXIAL) * rigidity.axial() / length());
        energy.add(
                strain(start, end, Vector3.ZERO, e1.times(-1), e1),
                kept(Release.TORSION) * rigidity.torsion() / length());
        addBending(energy, true, e2, e3);
        addBending(energy, false, e3, e2.times(-1));
        return energy.matrix();
    }

    /** The forces and moments with which the two nodes hold it still, under a force at a distance from its start. */
    public double[] fixedEnds(double distance, Vector3 force) {
        Vector3 e1 = end.centroid.minus(start.centroid).unit();
        Vector3 e3 = e1.cross(axis2).unit();
        Vector3 e2 = e3.cross(e1);
        double[] major = flexure(true, true).fixedEnd(length() - distance);
        double[] minor = flexure(false, true).fixedEnd(length() - distance);
        double axial = end.releases.contains(Release.AXIAL)
                ? 0
                : start.releases.contains(Release.AXIAL) ? 1 : distance / length();
        Vector3 endForce = e1.times(-axial * force.dot(e1))
                .plus(e2.times(major[0] * force.dot(e2)))
                .plus(e3.times(minor[0] * force.dot(e3)));
        Vector3 endMoment = e3.times(major[1] * force.dot(e2))
                .minus(e2.times(minor[1] * force.dot(e3)))
                .plus(end.centroid.minus(end.node).cross(endForce));
        Vector3 startMoment = endMoment
                .plus(end.node.minus(start.node).cross(endForce))
                .plus(start.centroid.plus(e1.times(distance)).minus(start.node).cross(force))
                .times(-1);
        List<Vector3> parts = List.of(endForce.plus(force).times(-1), startMoment, endForce, endMoment);
        double[] forces = new double[12];
        Arrays.setAll(forces, i -> parts.get(i / 3).get(i % 3));
        return forces;
    }

    public double length() {
        return end.centroid.minus(start.centroid).length();
    }

    /** Whether its rigid zones leave next to nothing of it, so that they are not quite {@link #RIGID rigid}. */
    public boolean isStub() {
        return flexure(true, false).isStub();
    }

    private double kept(Release release) {
        return start.releases.contains(release) || end.releases.contains(release) ? REMNANT : 1;
    }

    private void addBending(Energy energy, boolean major, Vector3 across, Vector3 about) {
        double[][] strains = {
            strain(start, end, across, about.times(-length()), Vector3.ZERO),
            strain(start, end, Vector3.ZERO, about.times(-1), about)
        };
        Flexure flexure = flexure(major, true);
        energy.add(strains, flexure.stiffness(), 1);
        if (!flexure.releases().isEmpty()) {
            energy.add(strains, flexure(major, false).stiffness(), REMNANT);
        }
    }

    private Flexure flexure(boolean major, boolean released) {
        double length = length();
        Release moment = major ? Release.MOMENT3 : Release.MOMENT2;
        Release shear = major ? Release.SHEAR2 : Release.SHEAR3;
        List<Flexure.Hinge> hinges = new ArrayList<>();
        if (released && end.releases.contains(moment)) {
            hinges.add(new Flexure.Hinge(Math.min(length, end.rigidLength), true));
        }
        if (released && start.releases.contains(moment)) {
            hinges.add(new Flexure.Hinge(Math.max(0, length - start.rigidLength), true));
        }
        if (released && (end.releases.contains(shear) || start.releases.contains(shear))) {
            hinges.add(new Flexure.Hinge(end.releases.contains(shear) ? 0 : Double.POSITIVE_INFINITY, false));
        }
        return new Flexure(
                length,
                end.rigidLength,
                start.rigidLength,
                major ? rigidity.bending33() : rigidity.bending22(),
                major ? rigidity.shear2() : rigidity.shear3(),
                hinges);
    }

    /** The relative motion of the ends along a vector, plus a share of the rotation of each. */
    private static double[] strain(End start, End end, Vector3 along, Vector3 startTurn, Vector3 endTurn) {
        List<Vector3> parts = List.of(
                along.times(-1),
                startTurn.minus(start.centroid.minus(start.node).cross(along)),
                along,
                endTurn.plus(end.centroid.minus(end.node).cross(along)));
        double[] strain = new double[12];
        Arrays.setAll(strain, i -> parts.get(i / 3).get(i % 3));
        return strain;
    }
}
