package cl.nazca.fem.element;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.fem.solver.Assembly;
import cl.nazca.fem.solver.Condensation;
import cl.nazca.fem.solver.DenseSystem;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellConvergenceTest {
    /** Cook's membrane. The converged deflection at the middle of its loaded edge is 23.96 (Bergan and Felippa, 1985). */
    @Test
    void cooksMembraneConverges() {
        double[] errors = IntStream.of(2, 4, 8, 32)
                .mapToDouble(n -> Math.abs(cook(n) / 23.96 - 1))
                .toArray();
        assertTrue(errors[0] > errors[1] && errors[1] > errors[2] && errors[2] > errors[3], Arrays.toString(errors));
        assertTrue(errors[2] < 0.015 && errors[3] < 0.002, Arrays.toString(errors));
    }

    /** A clamped square plate under a central load deflects 0.0056·P·a²/D (Timoshenko and Woinowsky-Krieger, table 37). */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aThinClampedPlateConvergesWithoutLocking(boolean triangles) {
        double coarse = Math.abs(plate(8, triangles) / 0.005612 - 1);
        double fine = Math.abs(plate(32, triangles) / 0.005612 - 1);
        assertTrue(fine < coarse / 5 && fine < 0.01, coarse + " then " + fine);
    }

    private static double cook(int n) {
        Assembly assembly = new Assembly();
        grid(assembly, n, (s, t) -> new Vector3(48 * s, 44 * s + t * (44 - 28 * s), 0));
        for (int[] cell : cells(n, false)) {
            assembly.add(new Element(
                    new Form.Shell(shell(assembly, cell, ShellRigidity.solid(1, 1.0 / 3, 1)), Form.Action.WHOLE),
                    cell));
        }
        double[] loads = new double[n + 1];
        for (int j = 0; j <= n; j++) {
            assembly.fix(j, Freedom.UX, Freedom.UY, Freedom.UZ, Freedom.RX, Freedom.RY);
            loads[assembly.keep(n * (n + 1) + j, Freedom.UY)] = (j == 0 || j == n ? 0.5 : 1) / n;
        }
        return new DenseSystem(new Condensation(assembly, share -> {}).stiffness()).motion(loads)[n / 2];
    }

    private static double plate(int n, boolean triangles) {
        Assembly assembly = new Assembly();
        ShellRigidity rigidity = ShellRigidity.solid(1e7, 0.3, 0.001);
        grid(assembly, n, (s, t) -> new Vector3(s, t, 0));
        for (int[] cell : cells(n, triangles)) {
            assembly.add(new Element(new Form.Shell(shell(assembly, cell, rigidity), Form.Action.BENDING), cell));
        }
        for (int node = 0; node < assembly.nodes().size(); node++) {
            boolean edge = node / (n + 1) % n == 0 || node % (n + 1) % n == 0;
            assembly.fix(node, edge ? Freedom.values() : new Freedom[] {Freedom.UX, Freedom.UY, Freedom.RZ});
        }
        assembly.keep(n / 2 * (n + 2), Freedom.UZ);
        return rigidity.bending().along1() / new Condensation(assembly, share -> {}).stiffness()[0][0];
    }

    private static void grid(Assembly assembly, int n, BiFunction<Double, Double, Vector3> position) {
        IntStream.range(0, (n + 1) * (n + 1))
                .forEach(i -> assembly.addNode(position.apply((double) (i / (n + 1)) / n, (double) (i % (n + 1)) / n)));
    }

    private static List<int[]> cells(int n, boolean triangles) {
        return IntStream.range(0, n * n)
                .map(i -> i / n * (n + 1) + i % n)
                .boxed()
                .flatMap(a -> triangles
                        ? Stream.of(new int[] {a, a + n + 1, a + n + 2}, new int[] {a, a + n + 2, a + 1})
                        : Stream.of(new int[] {a, a + n + 1, a + n + 2, a + 1}))
                .toList();
    }

    private static ShellElement shell(Assembly assembly, int[] cell, ShellRigidity rigidity) {
        return new ShellElement(
                rigidity, Arrays.stream(cell).mapToObj(assembly.nodes()::get).toList(), Vector3.X, Vector3.Y);
    }
}
