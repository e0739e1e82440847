package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.Enlargement;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.Freedom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How the condensed stiffness changes with the members. Where the mesh moves by U under a unit of each coordinate, that
 * stiffness is Uᵀ·K·U. As U is in equilibrium, its own change does no work, and the change is Uᵀ·ΔK·U to first order.
 */
public final class StrainEnergies {
    /** How many motions of freedoms are kept: 400 MB. A larger mesh is known only in its slowest modes. */
    private static final long MOST_MOTIONS = 50_000_000;

    private static final int FEWEST_MODES = 36;

    private final Deformed deformed;
    private final Map<Name, List<Element>> elements = new HashMap<>();

    /** For each state, how much of it there is in a unit of each coordinate. */
    private final DMatrixRMaj amounts;

    /** @param shapes of the modes, from the slowest */
    public StrainEnergies(Structure drawn, Condensed condensed, List<double[]> shapes, Progress progress) {
        int room = (int) Math.max(FEWEST_MODES, MOST_MOTIONS / Math.max(1, condensed.freedoms()));
        List<double[]> states;
        if (condensed.size() <= room) {
            amounts = CommonOps_DDRM.identity(condensed.size());
            states = List.of(amounts.get2DData());
        } else {
            states = shapes.subList(0, Math.min(room, shapes.size()));
            amounts = new DMatrixRMaj(states.stream()
                    .map(shape -> {
                        double[] forces = condensed.system().forces(shape);
                        return Rows.mix(new double[][] {forces}, 1 / Rows.dot(forces, shape));
                    })
                    .toArray(double[][]::new));
        }
        deformed = new Deformed(drawn, condensed, states, progress);
        Mesh mesh = deformed.model().mesh();
        List<Element> all = mesh.assembly().elements();
        IntStream.range(0, all.size())
                .forEach(i -> mesh.member(i)
                        .ifPresent(name -> elements.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(all.get(i))));
    }

    /** What some enlargements add to the condensed stiffness. */
    public double[][] change(List<Enlargement> enlargements) {
        int count = amounts.numRows;
        double[][] work = new double[count][count];
        for (Enlargement enlargement : enlargements) {
            Map<Form, double[][]> added = new HashMap<>();
            for (Name name : enlargement.names()) {
                Map<Integer, double[][]> forces = new LinkedHashMap<>();
                for (Element element : elements.getOrDefault(name, List.of())) {
                    addForces(
                            forces,
                            element.nodes(),
                            added.computeIfAbsent(element.form(), form -> difference(enlargement.of(form), form)));
                }
                forces.forEach((node, rows) -> addWork(work, node, rows));
            }
        }
        DMatrixRMaj matrix = new DMatrixRMaj(work);
        DMatrixRMaj change = CommonOps_DDRM.multTransA(
                amounts, CommonOps_DDRM.mult(matrix, amounts, new DMatrixRMaj(0, 0)), new DMatrixRMaj(0, 0));
        return change.get2DData();
    }

    /** Adds, for each freedom of an element's nodes, the force that a matrix needs there in each state. */
    private void addForces(Map<Integer, double[][]> forces, int[] nodes, double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            double[] force = forces.computeIfAbsent(
                            nodes[i / Freedom.COUNT], node -> new double[Freedom.COUNT][amounts.numRows])[
                    i % Freedom.COUNT];
            for (int j = 0; j < matrix.length; j++) {
                Rows.add(force, matrix[i][j], deformed.motions(nodes[j / Freedom.COUNT], j % Freedom.COUNT));
            }
        }
    }

    private void addWork(double[][] work, int node, double[][] forces) {
        for (int freedom = 0; freedom < Freedom.COUNT; freedom++) {
            double[] motions = deformed.motions(node, freedom);
            for (int state = 0; state < work.length; state++) {
                Rows.add(work[state], motions[state], forces[freedom]);
            }
        }
    }

    private static double[][] difference(Form larger, Form present) {
        double[][] matrix = larger.matrix();
        double[][] old = present.matrix();
        Arrays.setAll(matrix, i -> Rows.add(matrix[i], -1, old[i]));
        return matrix;
    }
}
