package cl.nazca.fem.solver;

import cl.nazca.fem.element.Freedom;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** The loads on some freedoms, in each of some cases. Freedoms are named as {@link Assembly} does. */
public final class Loads {
    private final int cases;

    /** By freedom and node. A row is replaced and never changed, so that others may hold it. */
    private final double[][][] nodal = new double[Freedom.COUNT][0][];

    private final Map<Integer, double[]> onMasters = new HashMap<>();

    public Loads(int cases) {
        this.cases = cases;
    }

    /** Takes the load on each of one or more freedoms, in each case. */
    public static Loads on(int[] freedoms, double[][] rows) {
        Loads loads = new Loads(rows[0].length);
        for (int i = 0; i < freedoms.length; i++) {
            loads.add(freedoms[i], rows[i]);
        }
        return loads;
    }

    public int cases() {
        return cases;
    }

    /** Adds a load, which nobody may change afterwards. */
    public void add(int freedom, double[] load) {
        double[] known = get(freedom);
        double[] sum = load;
        if (known != null) {
            sum = new double[cases];
            for (int i = 0; i < cases; i++) {
                sum[i] = known[i] + load[i];
            }
        }
        if (freedom < 0) {
            onMasters.put(freedom, sum);
            return;
        }
        int node = freedom / Freedom.COUNT;
        int way = freedom % Freedom.COUNT;
        if (node >= nodal[way].length) {
            nodal[way] = Arrays.copyOf(nodal[way], 2 * node + 1);
        }
        nodal[way][node] = sum;
    }

    /** The load on a freedom, if it has one. */
    public double @Nullable [] get(int freedom) {
        return freedom < 0 ? onMasters.get(freedom) : get(freedom / Freedom.COUNT, freedom % Freedom.COUNT);
    }

    double @Nullable [] get(int node, int way) {
        return node < nodal[way].length ? nodal[way][node] : null;
    }
}
