package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Freedom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A substructure in one of its places. Its parts are the inner ones, and then the elements.
 *
 * @param nodes the number in the assembly of each of its nodes
 */
record Placed(Substructure structure, int[] nodes, List<Placed> inner, Element[] elements) {
    /** The nodes of the assembly that are the corners of its stiffness. */
    int[] corners() {
        return Arrays.stream(structure.exposed()).map(node -> nodes[node]).toArray();
    }

    /** The freedom of the assembly that one of its unknowns is. */
    int freedom(int unknown) {
        int own = structure.freedom(unknown);
        return Freedom.COUNT * nodes[own / Freedom.COUNT] + own % Freedom.COUNT;
    }

    /** The loads on the unknowns that it eliminates. */
    Loading loading(Loads loads) {
        IntStream.Builder unknowns = IntStream.builder();
        List<double[]> rows = new ArrayList<>();
        for (int way = 0; way < Freedom.COUNT; way++) {
            for (int node = 0; node < nodes.length; node++) {
                double[] load = loads.get(nodes[node], way);
                if (load != null && structure.unknown(node, way) >= structure.kept()) {
                    unknowns.add(structure.unknown(node, way));
                    rows.add(load);
                }
            }
        }
        return new Loading(structure.size(), unknowns.build().toArray(), rows.toArray(double[][]::new));
    }

    /** The loads on some of a number of unknowns. */
    record Loading(int size, int[] unknowns, double[][] rows) {
        /** A copy, with a place for every unknown. */
        double[][] spread() {
            double[][] all = new double[size][];
            for (int i = 0; i < unknowns.length; i++) {
                all[unknowns[i]] = rows[i].clone();
            }
            return all;
        }
    }
}
