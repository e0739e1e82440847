package cl.nazca.fem.element;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What an element is, wherever it lies. It is a value: equal ones have equal matrices, so one may serve for all. */
public sealed interface Form {
    /** Works out its matrix, six global freedoms to a node. */
    double[][] matrix();

    /** The freedoms of its nodes that it is stiff for. */
    default Set<Freedom> held() {
        return Freedom.ALL;
    }

    /** Which of the matrices of a {@link ShellElement} counts. */
    enum Action {
        WHOLE,
        FIRM,
        BENDING,
        MEMBRANE
    }

    /** A frame with its arms, rigid zones and releases. Its points may be given from any origin. */
    record Frame(FrameElement frame) implements Form {
        @Override
        public double[][] matrix() {
            return frame.stiffness();
        }
    }

    /**
     * A shell element with the ways in which it acts.
     *
     * @param nodes where its nodes are, if they lie off its corners, and otherwise none
     */
    record Shell(ShellElement shell, Action action, List<Vector3> nodes) implements Form {
        /** A shell whose corners are its nodes. */
        public Shell(ShellElement shell, Action action) {
            this(shell, action, List.of());
        }

        @Override
        public double[][] matrix() {
            return switch (action) {
                case WHOLE -> nodes.isEmpty() ? shell.stiffness() : shell.stiffnessAt(nodes);
                case FIRM -> shell.firmStiffness();
                case BENDING -> shell.bendingStiffness();
                case MEMBRANE -> shell.membraneStiffness();
            };
        }

        @Override
        public Set<Freedom> held() {
            return action == Action.MEMBRANE ? Freedom.IN_PLAN : Freedom.ALL;
        }
    }

    /**
     * A pin-ended bar.
     *
     * @param axial EA
     * @param span from its first node to its second
     */
    record Bar(double axial, Vector3 span) implements Form {
        @Override
        public double[][] matrix() {
            double[] strain = new double[2 * Freedom.COUNT];
            for (int axis = 0; axis < 3; axis++) {
                strain[axis] = -span.unit().get(axis);
                strain[Freedom.COUNT + axis] = span.unit().get(axis);
            }
            Energy energy = new Energy(strain.length);
            energy.add(strain, axial / span.length());
            return energy.matrix();
        }

        @Override
        public Set<Freedom> held() {
            return Freedom.TRANSLATIONS;
        }
    }

    /**
     * Springs, one for each freedom, that make the first node follow the mean of the others.
     *
     * @param shares of the others in that mean
     * @param arm from the mean of the others to the first node
     */
    record Tie(List<Double> shares, Vector3 arm, double rate) implements Form {
        /** The tie among nodes at some positions. */
        public static Tie among(List<Vector3> positions, List<Double> shares, double rate) {
            return new Tie(
                    shares,
                    IntStream.range(0, shares.size())
                            .mapToObj(i ->
                                    positions.get(0).minus(positions.get(i + 1)).times(shares.get(i)))
                            .reduce(Vector3.ZERO, Vector3::plus),
                    rate);
        }

        @Override
        public double[][] matrix() {
            int size = Freedom.COUNT * (shares.size() + 1);
            Energy energy = new Energy(size);
            for (int freedom = 0; freedom < Freedom.COUNT; freedom++) {
                double[] strain = new double[size];
                Vector3 turn = freedom < 3
                        ? arm.cross(List.of(Vector3.X, Vector3.Y, Vector3.Z).get(freedom))
                        : Vector3.ZERO;
                strain[freedom] = 1;
                for (int i = 0; i < shares.size(); i++) {
                    strain[Freedom.COUNT * (i + 1) + freedom] = -shares.get(i);
                }
                for (int axis = 0; axis < 3; axis++) {
                    strain[3 + axis] -= turn.get(axis);
                }
                energy.add(strain, rate);
            }
            return energy.matrix();
        }
    }

    /**
     * Springs from a node to the ground.
     *
     * @param rates for the three translations and then the three rotations
     * @param first the horizontal unit vector of the first of each three. The third is vertical.
     */
    record Spring(List<Double> rates, Vector3 first) implements Form {
        @Override
        public double[][] matrix() {
            List<Vector3> axes = List.of(first, Vector3.Z.cross(first), Vector3.Z);
            Energy energy = new Energy(Freedom.COUNT);
            for (int i = 0; i < Freedom.COUNT; i++) {
                double[] strain = new double[Freedom.COUNT];
                for (int axis = 0; axis < 3; axis++) {
                    strain[i / 3 * 3 + axis] = axes.get(i % 3).get(axis);
                }
                energy.add(strain, rates.get(i));
            }
            return energy.matrix();
        }

        @Override
        public Set<Freedom> held() {
            double[][] matrix = matrix();
            Set<Freedom> held = EnumSet.allOf(Freedom.class);
            held.removeIf(freedom -> matrix[freedom.ordinal()][freedom.ordinal()] == 0);
            return held;
        }
    }
}
