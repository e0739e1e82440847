package cl.nazca.fem.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.FrameElement;
import cl.nazca.fem.element.FrameRigidity;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.work.Memo;
import cl.nazca.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CondensationTest {
    private static final FrameRigidity SECTION = new FrameRigidity(900, 70, 50, 11, 13, 29);

    /** A Timoshenko cantilever's tip moves P·L³/3EI + P·L/GAs. Here 1 m at its foot and 0.5 m at its tip are rigid. */
    @Test
    void aCantileverWithRigidZonesFollowsVirtualWork() {
        Assembly assembly = new Assembly();
        Vector3 tip = new Vector3(0, 0, 4);
        assembly.fix(assembly.addNode(Vector3.ZERO), Freedom.values());
        assembly.keep(assembly.addNode(tip), Freedom.UX);
        assembly.add(new Element(
                new Form.Frame(new FrameElement(
                        SECTION,
                        new FrameElement.End(Vector3.ZERO, Vector3.ZERO, 1),
                        new FrameElement.End(tip, tip, 0.5),
                        Vector3.X)),
                0,
                1));
        assertEquals(
                (27 - 0.125) / (3 * 29) + 2.5 / 70,
                1 / new Condensation(assembly, share -> {}).stiffness()[0][0],
                1e-12);
    }

    /** A pull e off the axis stretches the frame and bends it: L/EA + e²·L/EI. */
    @Test
    void rigidArmsMakeALoadEccentric() {
        Assembly assembly = new Assembly();
        Vector3 tip = new Vector3(4, 0, 0);
        Vector3 drop = new Vector3(0, 0, -0.3);
        assembly.fix(assembly.addNode(Vector3.ZERO), Freedom.values());
        assembly.keep(assembly.addNode(tip), Freedom.UX);
        assembly.add(new Element(
                new Form.Frame(new FrameElement(
                        SECTION,
                        new FrameElement.End(Vector3.ZERO, drop, 0),
                        new FrameElement.End(tip, tip.plus(drop), 0),
                        Vector3.Z)),
                0,
                1));
        assertEquals(4.0 / 900 + 0.09 * 4 / 29, 1 / new Condensation(assembly, share -> {}).stiffness()[0][0], 1e-12);
    }

    /** The expected motions come from EJML's dense solution of the whole matrix. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void randomFramesMatchADenseSolution(int seed) {
        Random random = new Random(seed);
        int count = 70;
        Assembly assembly = new Assembly();
        DMatrixRMaj whole = new DMatrixRMaj(6 * count, 6 * count);
        IntStream.range(0, count)
                .forEach(i -> assembly.addNode(new Vector3(5 * random.nextDouble(), 5 * random.nextDouble(), i / 5.0)));
        for (int link = 2; link < 2 * count; link++) {
            int[] ends = {link / 2, link / 2 - 1 - random.nextInt(Math.min(link / 2, 8))};
            Form frame = new Form.Frame(new FrameElement(
                    SECTION,
                    FrameElement.End.at(assembly.nodes().get(ends[0])),
                    FrameElement.End.at(assembly.nodes().get(ends[1])),
                    Vector3.X));
            double[][] stiffness = frame.matrix();
            assembly.add(new Element(frame, ends));
            IntStream.range(0, 144)
                    .forEach(k -> whole.add(
                            6 * ends[k / 72] + k / 12 % 6, 6 * ends[k % 12 / 6] + k % 6, stiffness[k / 12][k % 12]));
        }
        assembly.fix(0, Freedom.values());
        assembly.keep(count - 1, Freedom.UY);
        DMatrixRMaj free = CommonOps_DDRM.extract(whole, 6, 6 * count, 6, 6 * count);
        DMatrixRMaj load = new DMatrixRMaj(free.numRows, 1);
        load.set(6 * (count - 2) + 1, 1);
        DMatrixRMaj motion = load.createLike();
        assertTrue(CommonOps_DDRM.solve(free, load, motion));
        double tip = motion.get(6 * (count - 2) + 1);

        Condensation condensation = new Condensation(assembly, share -> {});
        assertEquals(1, tip * condensation.stiffness()[0][0], 1e-8);
        int[] all = IntStream.range(6, 6 * count).toArray();
        Recovery recovery = new Recovery(condensation, List.of(), all, Memo.none(), share -> {});
        assertArrayEquals(
                Arrays.stream(motion.data).map(value -> value / tip).toArray(),
                firstCase(recovery.underMasters(), all.length),
                1e-8);
        DMatrixRMaj loads = RandomMatrices_DDRM.rectangle(free.numRows, 1, -1, 1, random);
        assertTrue(CommonOps_DDRM.solve(free, loads, motion));
        double[][] rows = Arrays.stream(loads.data)
                .mapToObj(value -> new double[] {value})
                .toArray(double[][]::new);
        assertArrayEquals(
                motion.data,
                firstCase(recovery.under(Loads.on(all, rows), Memo.none(), share -> {}), all.length),
                1e-7);
    }

    private static double[] firstCase(Readings readings, int count) {
        return IntStream.range(0, count).mapToDouble(i -> readings.motion(i)[0]).toArray();
    }

    @Test
    void aMechanismIsNamedByItsNodeAndFreedom() {
        Assembly assembly = new Assembly();
        Vector3 top = new Vector3(0, 0, 3);
        assembly.fix(assembly.addNode(Vector3.ZERO), Freedom.values());
        assembly.fix(assembly.addNode(top), Freedom.UX);
        assembly.add(new Element(new Form.Bar(100, top), 0, 1));
        LooseFreedomException loose =
                assertThrows(LooseFreedomException.class, () -> new Condensation(assembly, share -> {}));
        assertEquals(List.of(1, Freedom.UY), List.of(loose.node(), loose.freedom()));
    }

    /** Bathe and Wilson's plane frame, from published.json. Its members stretch, and its joints have mass both ways. */
    @Test
    void batheAndWilsonsFrame() {
        Assembly assembly = new Assembly();
        FrameRigidity member =
                new FrameRigidity(432_000 * 3, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1, 432_000, 432_000);
        double[] lumped = new double[110];
        for (int node = 0; node < 110; node++) {
            Vector3 at = new Vector3(20 * (node % 11), 0, 10 * (node / 11));
            assembly.addNode(at);
            assembly.fix(node, node < 11 ? Freedom.values() : new Freedom[] {Freedom.UY, Freedom.RX, Freedom.RZ});
            for (int other :
                    node < 11 ? new int[0] : node % 11 == 0 ? new int[] {node - 11} : new int[] {node - 11, node - 1}) {
                Vector3 from = assembly.nodes().get(other);
                assembly.add(new Element(
                        new Form.Frame(new FrameElement(
                                member, FrameElement.End.at(from), FrameElement.End.at(at), Vector3.Y)),
                        other,
                        node));
                lumped[node] += 1.5 * at.minus(from).length();
                lumped[other] += 1.5 * at.minus(from).length();
            }
        }
        double[][] mass = new double[198][198];
        for (int node = 11; node < 110; node++) {
            for (Freedom freedom : List.of(Freedom.UX, Freedom.UZ)) {
                int master = assembly.keep(node, freedom);
                mass[master][master] = lumped[node];
            }
        }
        List<DenseSystem.Eigenpair> modes =
                new DenseSystem(new Condensation(assembly, share -> {}).stiffness()).modes(mass);
        Samples.assertPublished(
                "bathe-wilson-frame",
                (quantity, at) -> modes.get(at.get("mode").getAsInt() - 1).omegaSquared());
    }
}
