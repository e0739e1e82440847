package cl.nazca.analysis;

import java.util.function.DoubleBinaryOperator;

/**
 * The forces at the foot of a member, in kN and kN·m. Axis 1 points up, and axis 3 is a right angle counterclockwise
 * from axis 2. A wall's moments are about its midpoint. A brace's axial force is along it, and its shear 2 is the
 * horizontal part of that force.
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
