package cl.nazca.analysis;

import java.util.function.DoubleBinaryOperator;

/**
 * The forces in a section of a member, in kN and kN·m, with tension positive. Axis 1 points up a column, wall or pier,
 * and along the others, whose axis 2 points up; axis 3 is their cross product. A beam's moment 3 is then positive where
 * it sags. A wall's moments are about its midpoint. As an {@link Upright}, a brace gives its axial force along itself
 * and its shears in plan.
 */
public record Forces(double axial, double shear2, double shear3, double moment2, double moment3) {
    /** Joins each force with its counterpart in another set. */
    public Forces with(Forces other, DoubleBinaryOperator operator) {
        return new Forces(
                operator.applyAsDouble(axial, other.axial),
                operator.applyAsDouble(shear2, other.shear2),
                operator.applyAsDouble(shear3, other.shear3),
                operator.applyAsDouble(moment2, other.moment2),
                operator.applyAsDouble(moment3, other.moment3));
    }
}
