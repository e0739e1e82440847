package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the gravity patterns do that is not a row: the load that each story brings, and how far the nodes sag. */
public final class Gravity {
    /** No floor that stands sags this much, in metres. */
    private static final double MOST_SAG = 0.5;

    private final double[][] byStory;
    private final List<List<Point>> points = new ArrayList<>();
    private final List<double[][]> sags = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    /** Takes the upward motion in each pattern of each node, but for those inside walls. */
    Gravity(Structure structure, Mesh mesh, double[][] lifts) {
        byStory = mesh.loads().byStory();
        for (StorySpec story : structure.stories()) {
            List<Integer> nodes = mesh.nodesAt(story.top());
            points.add(nodes.stream().map(mesh::plan).toList());
            sags.add(nodes.stream().map(node -> lifts[node]).toArray(double[][]::new));
        }
        int worst = -1;
        double most = MOST_SAG;
        for (int node = 0; node < lifts.length; node++) {
            double sag = lifts[node] == null ? 0 : sag(lifts[node]);
            if (sag > most) {
                worst = node;
                most = sag;
            }
        }
        if (worst >= 0) {
            warnings.add(Problem.warning(
                    mesh.owner(worst).place(),
                    "its joint at %s sags %s m under gravity, so it all but hangs loose. Check what carries it, and the releases there.",
                    mesh.plan(worst),
                    most));
        }
    }

    private static double sag(double[] lifts) {
        double sum = 0;
        for (double lift : lifts) {
            sum += Math.abs(lift);
        }
        return sum;
    }

    public double loadAbove(int pattern, int story) {
        return Arrays.stream(byStory, story, byStory.length)
                .mapToDouble(loads -> loads[pattern])
                .sum();
    }

    public double deflection(int pattern, int story, Point point) {
        return -sags.get(story)[Weights.nearest(points.get(story), point)][pattern];
    }

    List<Problem> warnings() {
        return warnings;
    }
}
