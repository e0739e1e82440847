package cl.nazca.fem.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.ShellElement;
import cl.nazca.fem.element.ShellRigidity;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.work.Cache;
import cl.nazca.fem.work.Memo;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** Two equal walls far apart, of three stories under rigid floors. Each story of each is three by two elements. */
class SubstructureTest {
    private static final DoubleConsumer SILENT = share -> {};
    private static final int ROWS = 7;

    @Test
    void equalPanelsAndStacksAreFactoredOnce() {
        List<Placed> stacks = new Condensation(walls(0.2), Cache.EMPTY.open(), SILENT).stacks();
        assertSame(stacks.get(1).structure(), stacks.get(2).structure());
        assertSame(panel(stacks, 1, 1), panel(stacks, 1, 2));
        assertNotSame(panel(stacks, 1, 0), panel(stacks, 1, 1));
    }

    @Test
    void anEditKeepsWhatItDidNotTouchAndTheCacheOnlyWhatWasLastUsed() {
        Memo first = Cache.EMPTY.open();
        List<Placed> before = new Condensation(walls(0.3), first, SILENT).stacks();
        Memo second = first.close().open();
        List<Placed> after = new Condensation(walls(0.4), second, SILENT).stacks();
        assertSame(before.get(2).structure(), after.get(2).structure());
        assertSame(panel(before, 1, 1), panel(after, 1, 1));
        assertNotSame(panel(before, 1, 2), panel(after, 1, 2));
        List<Placed> undone = new Condensation(walls(0.3), second.close().open(), SILENT).stacks();
        assertSame(panel(before, 2, 2), panel(undone, 2, 2));
        assertNotSame(panel(before, 1, 2), panel(undone, 1, 2));
    }

    /** The expected motions come from EJML's dense solution of the whole matrix. */
    @Test
    void theMotionsInsidePanelsMatchADenseSolution() {
        Assembly assembly = walls(0.3);
        SparseStiffness sparse = SparseStiffness.of(assembly);
        int size = sparse.starts().length - 1;
        DMatrixRMaj whole = new DMatrixRMaj(size, size);
        for (int column = 0; column < size; column++) {
            for (int i = sparse.starts()[column]; i < sparse.starts()[column + 1]; i++) {
                whole.set(sparse.rows()[i], column, sparse.values()[i]);
                whole.set(column, sparse.rows()[i], sparse.values()[i]);
            }
        }
        DMatrixRMaj load = new DMatrixRMaj(size, 1);
        IntStream.range(size - 3, size).forEach(i -> load.set(i, 1e3));
        DMatrixRMaj expected = load.createLike();
        CommonOps_DDRM.solve(whole, load, expected);
        Condensation condensation = new Condensation(assembly, Cache.EMPTY.open(), SILENT);
        double[][] motions = condensation.motions(
                Loads.on(
                        IntStream.range(6, 9).map(Assembly::masterKey).toArray(), new double[][] {{1e3}, {1e3}, {1e3}}),
                SILENT);
        double[] free = IntStream.range(0, motions.length)
                .filter(key -> !assembly.isTied(key / Freedom.COUNT, Freedom.values()[key % Freedom.COUNT]))
                .mapToDouble(key -> motions[key][0])
                .toArray();
        assertEquals(size, condensation.freedoms());
        assertArrayEquals(CommonOps_DDRM.extract(expected, 0, size - 9, 0, 1).data, free, 1e-9);
    }

    /** Only the first story, whose foot is fixed, keeps few enough freedoms. The source is the same mesh without panels. */
    @Test
    void aPanelThatWouldKeepTooManyFreedomsGoesToItsStack() {
        Condensation split = new Condensation(walls(0.2, 270, true), Cache.EMPTY.open(), SILENT);
        double[][] expected = new Condensation(walls(0.2, 270, false), Cache.EMPTY.open(), SILENT).stiffness();
        assertEquals(1, split.stacks().get(1).inner().size());
        for (int i = 0; i < expected.length; i++) {
            assertArrayEquals(expected[i], split.stiffness()[i], 1e-9 * expected[i][i]);
        }
    }

    private static Substructure panel(List<Placed> stacks, int stack, int story) {
        return stacks.get(stack).inner().get(story).structure();
    }

    /** The first stack is empty, as it holds the elements that have no free node. */
    private static Assembly walls(double topOfFirst) {
        return walls(topOfFirst, 4, true);
    }

    private static Assembly walls(double topOfFirst, int across, boolean panels) {
        Assembly assembly = new Assembly();
        IntStream.range(0, 9).forEach(i -> assembly.addMaster());
        for (int wall = 0; wall < 2; wall++) {
            for (int i = 0; i < across * ROWS; i++) {
                int row = i / across;
                int node = assembly.addNode(new Vector3(0.1 * wall + i % across, 7.3 * wall, row));
                if (row == 0) {
                    assembly.fix(node, Freedom.values());
                } else if (row % 2 == 0) {
                    assembly.tieToFloor(node, 3 * (row / 2 - 1), new Vector3(row, topOfFirst, 0));
                } else if (panels) {
                    assembly.markInner(node);
                }
                if (row > 0 && i % across > 0) {
                    Form square = square(wall == 0 && row > 4 ? topOfFirst : 0.2);
                    assembly.add(new Element(square, node - across - 1, node - across, node, node - 1));
                }
            }
        }
        return assembly;
    }

    private static Form square(double thickness) {
        return new Form.Shell(
                new ShellElement(
                        ShellRigidity.solid(2e7, 0.2, thickness),
                        List.of(Vector3.ZERO, Vector3.X, Vector3.X.plus(Vector3.Z), Vector3.Z),
                        Vector3.X,
                        Vector3.Z),
                Form.Action.WHOLE);
    }
}
