package cl.nazca.fem.element;

import java.util.List;

/** What an element is, as a value from which another program can make the same one. */
public sealed interface Form {
    /** A frame with its arms, rigid zones and releases. */
    record Frame(FrameElement frame) implements Form {}

    /** A pin-ended bar with an axial rigidity EA. */
    record Bar(double axial) implements Form {}

    /** The corners of the shell are those of its nodes, but for a shift of them all and for the arms of a ramp. */
    record Shell(ShellElement shell, Action action) implements Form {}

    /** See {@link Element#following}. */
    record Tie(List<Double> shares, double rate) implements Form {}

    /** See {@link Element#spring}. */
    record Spring(List<Double> rates, Vector3 first) implements Form {}

    /** A matrix that was given as it is. */
    record Given() implements Form {}

    /** Which stiffness of a shell acts. */
    enum Action {
        WHOLE,

        /** See {@link ShellElement#firmStiffness}. */
        FIRM,
        BENDING,
        MEMBRANE
    }
}
