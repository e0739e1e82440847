package cl.nazca.analysis.internal.mesh;

import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.fem.solver.Loads;

/** The gravity loads on the freedoms of a mesh, in each pattern. */
public final class NodalLoads {
    private final int patterns;
    private final Loads loads;
    private final double[][] byStory;

    NodalLoads(int patterns, int stories) {
        this.patterns = patterns;
        loads = new Loads(patterns);
        byStory = new double[stories][patterns];
    }

    public Loads byFreedom() {
        return loads;
    }

    /** The downward load that the members of each story bring, in each pattern. */
    public double[][] byStory() {
        return byStory;
    }

    int patterns() {
        return patterns;
    }

    /** Adds a load that nobody changes afterwards. */
    void addUpward(int story, int node, double[] load) {
        loads.add(Assembly.key(node, Freedom.UZ), load);
        for (int i = 0; i < patterns; i++) {
            byStory[story][i] -= load[i];
        }
    }

    void addDownward(int story, int node, double[] values) {
        add(story, node, Freedom.UZ, -1, values);
    }

    void add(int story, int node, Freedom freedom, double factor, double[] values) {
        if (factor != 0) {
            double[] load = new double[patterns];
            for (int i = 0; i < patterns; i++) {
                load[i] = factor * values[i];
                byStory[story][i] -= freedom == Freedom.UZ ? factor * values[i] : 0;
            }
            loads.add(Assembly.key(node, freedom), load);
        }
    }
}
