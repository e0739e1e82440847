package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.solver.Condensation;
import cl.nazca.fem.solver.Loads;
import cl.nazca.fem.work.Memo;
import cl.nazca.model.base.Texts;
import java.util.Arrays;
import java.util.List;

/** How every node of a structure's mesh moves in a few states. */
public final class Deformed {
    private final Discretization model;

    /** For each freedom of each node, its motion in each state. */
    private final double[][] motions;

    /**
     * Meshes and solves a structure again.
     *
     * @param states the value of each of the coordinates that it was condensed to, in each of one or more states
     */
    public Deformed(Structure drawn, Condensed condensed, List<double[]> states, Progress progress) {
        Memo memo = condensed.cache().open();
        model = Discretization.of(drawn, memo, progress);
        double[][] loads = Arrays.stream(condensed.carrierForces())
                .map(row -> states.stream()
                        .mapToDouble(state -> Rows.dot(row, state))
                        .toArray())
                .toArray(double[][]::new);
        motions = new Condensation(
                        model.assembly(),
                        memo,
                        share -> progress.report(Texts.format("Factoring the stiffness"), 0.15 + 0.6 * share))
                .motions(
                        Loads.on(
                                model.carriers().stream()
                                        .mapToInt(Body.Carrier::key)
                                        .toArray(),
                                loads),
                        share -> progress.report(Texts.format("Recovering forces"), 0.75 + 0.25 * share));
    }

    public Discretization model() {
        return model;
    }

    /** The motion in each state of a freedom of a node, by its place in the node. */
    double[] motions(int node, int freedom) {
        return motions[Freedom.COUNT * node + freedom];
    }
}
