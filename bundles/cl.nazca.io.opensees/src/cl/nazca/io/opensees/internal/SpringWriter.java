package cl.nazca.io.opensees.internal;

import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import cl.nazca.io.opensees.internal.Script.Chapter;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the springs to the ground, and those that tie nodes to coarse walls. */
// NON-NLS
final class SpringWriter {
    /** The arm of a tie, in metres, below which it is round-off. */
    private static final double NO_ARM = 1e-6;

    private final Script script;
    private final List<Vector3> positions;

    SpringWriter(Script script, List<Vector3> positions) {
        this.script = script;
        this.positions = positions;
    }

    void write(Form.Spring spring, int node) {
        List<Integer> directions = IntStream.rangeClosed(1, Freedom.COUNT)
                .filter(direction -> spring.rates().get(direction - 1) != 0)
                .boxed()
                .toList();
        if (directions.isEmpty()) {
            return;
        }
        int ground = script.node(Chapter.SPRINGS, positions.get(node));
        script.add(Chapter.SPRINGS, "fix", ground, Collections.nCopies(Freedom.COUNT, 1));
        script.element(
                Chapter.SPRINGS,
                "zeroLength",
                ground,
                JointWriter.tag(node),
                "-mat",
                directions.stream()
                        .map(direction -> script.define(
                                "A spring",
                                "uniaxialMaterial",
                                "Elastic",
                                spring.rates().get(direction - 1)))
                        .toList(),
                "-dir",
                directions,
                spring.first().x() == 1
                        ? List.of()
                        : List.of("-orient", spring.first(), Vector3.Z.cross(spring.first())));
    }

    /**
     * As the shares s add up to 1, (u − Σ si·ui)² = Σ si·(u − ui)² − Σ si·sj·(ui − uj)², with i before j. A node that lies off
     * the mean reaches it through a short frame, and the two are then springs in series.
     */
    void write(Form.Tie tie, int[] nodes) {
        Vector3 mean = positions.get(nodes[0]).minus(tie.arm());
        int follower = JointWriter.tag(nodes[0]);
        double rate = tie.rate();
        script.comment(Chapter.TIES, "Node " + follower);
        if (tie.arm().length() > NO_ARM) {
            rate *= 2;
            int tip = script.node(Chapter.TIES, mean);
            double modulus = rate * tie.arm().length();
            script.element(
                    Chapter.TIES,
                    "ElasticTimoshenkoBeam",
                    follower,
                    tip,
                    modulus,
                    modulus,
                    Collections.nCopies(6, 1.0),
                    script.define("", "geomTransf", "Linear", across(tie.arm())));
            follower = tip;
        }
        List<Double> shares = tie.shares();
        for (int i = 0; i < shares.size(); i++) {
            Vector3 corner = positions.get(nodes[i + 1]);
            int tag = JointWriter.tag(nodes[i + 1]);
            script.link(follower, tag, rate * shares.get(i), across(corner.minus(mean)));
            for (int j = i + 1; j < shares.size(); j++) {
                script.link(
                        tag,
                        JointWriter.tag(nodes[j + 1]),
                        -rate * shares.get(i) * shares.get(j),
                        across(corner.minus(positions.get(nodes[j + 1]))));
            }
        }
    }

    private static Vector3 across(Vector3 span) {
        return Math.abs(span.z()) > Math.hypot(span.x(), span.y()) ? Vector3.Y : Vector3.Z;
    }
}
