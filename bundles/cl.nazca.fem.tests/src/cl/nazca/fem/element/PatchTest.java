package cl.nazca.fem.element;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The patch of MacNeal and Harder (1985): five distorted elements must take any constant strain or curvature exactly. */
class PatchTest {
    private static final double[][] POINTS = {
        {0, 0}, {0.24, 0}, {0.24, 0.12}, {0, 0.12}, {0.04, 0.02}, {0.18, 0.03}, {0.16, 0.08}, {0.08, 0.08}
    };
    private static final int[][] QUADS = {{0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}, {4, 5, 6, 7}};

    /** The patch lies in a plane at an angle to every global axis. */
    private static final Vector3 E1 = new Vector3(2, 1, 2).unit();

    private static final Vector3 E2 = new Vector3(-1, 2, 0).unit();
    private static final Vector3 E3 = E1.cross(E2);

    @Test
    void constantStrainWithARigidTurn() {
        // u = x + 2y and v = 0.5x + 3y turn the material by (0.5 - 2) / 2.
        assertExact(ShellRigidity.solid(1e6, 0.25, 0.001), List.of(QUADS), (x, y) ->
                new Vector3[] {E1.times(x + 2 * y).plus(E2.times(0.5 * x + 3 * y)), E3.times(-0.75)});
    }

    @ParameterizedTest
    @CsvSource({"4, 0.001, true", "4, 0.001, false", "4, 0.2, false", "3, 0.001, true", "3, 0.2, false"})
    void constantCurvature(int corners, double thickness, boolean thin) {
        ShellRigidity solid = ShellRigidity.solid(1e6, 0.25, thickness);
        List<int[]> cells = Stream.of(QUADS)
                .flatMap(q -> corners == 4
                        ? Stream.of(q)
                        : Stream.of(new int[] {q[0], q[1], q[2]}, new int[] {q[0], q[2], q[3]}))
                .toList();
        assertExact(thin ? solid.thin() : solid, cells, (x, y) -> new Vector3[] {
            E3.times((x * x + x * y + y * y) / 2), E1.times(y + x / 2).minus(E2.times(x + y / 2))
        });
    }

    /** Under the exact field, the elements' forces on each inner node must cancel. */
    private static void assertExact(
            ShellRigidity rigidity, List<int[]> cells, BiFunction<Double, Double, Vector3[]> field) {
        double[] forces = new double[6 * POINTS.length];
        for (int[] cell : cells) {
            ShellElement element = new ShellElement(
                    rigidity,
                    Arrays.stream(cell)
                            .mapToObj(i -> E1.times(POINTS[i][0]).plus(E2.times(POINTS[i][1])))
                            .toList(),
                    E1,
                    E2);
            double[][] stiffness = cell.length == 4 ? element.stiffness() : element.bendingStiffness();
            for (int j = 0; j < stiffness.length; j++) {
                double motion = field.apply(POINTS[cell[j / 6]][0], POINTS[cell[j / 6]][1])[j % 6 / 3].get(j % 3);
                for (int i = 0; i < stiffness.length; i++) {
                    forces[6 * cell[i / 6] + i % 6] += stiffness[i][j] * motion;
                }
            }
        }
        double outer = Arrays.stream(forces, 0, 24).map(Math::abs).max().orElseThrow();
        assertTrue(outer > 0);
        assertEquals(0, Arrays.stream(forces, 24, 48).map(Math::abs).max().orElseThrow(), 1e-9 * outer);
    }
}
