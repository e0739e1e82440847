package cl.nazca.fem.solver;

import cl.nazca.fem.mesh.Groups;
import java.util.Arrays;

/** The nodes of some parts, one part after another in one array, so that a pass over a whole mesh follows no pointer. */
public final class Corners {
    private int[] starts = {0};
    private int[] nodes = {};
    private int parts;

    public int parts() {
        return parts;
    }

    /** The first corner of a part. Its last is the one before the next part's first. */
    public int start(int part) {
        return starts[part];
    }

    public int node(int corner) {
        return nodes[corner];
    }

    /** Joins those nodes of a part that are joining, and returns one of them or -1. */
    public int join(int part, boolean[] joining, Groups groups) {
        int anchor = -1;
        for (int corner = starts[part]; corner < starts[part + 1]; corner++) {
            int node = nodes[corner];
            if (joining[node]) {
                anchor = anchor < 0 ? node : groups.join(anchor, node);
            }
        }
        return anchor;
    }

    /** Copies the nodes of a part to a place of an array, and returns the place after them. */
    int copy(int part, int[] into, int place) {
        int count = starts[part + 1] - starts[part];
        System.arraycopy(nodes, starts[part], into, place, count);
        return place + count;
    }

    void add(int[] own) {
        makeRoom(1, own.length);
        System.arraycopy(own, 0, nodes, starts[parts], own.length);
        starts[parts + 1] = starts[parts] + own.length;
        parts++;
    }

    void addAll(Corners more) {
        int first = starts[parts];
        makeRoom(more.parts, more.starts[more.parts]);
        System.arraycopy(more.nodes, 0, nodes, first, more.starts[more.parts]);
        for (int i = 1; i <= more.parts; i++) {
            starts[parts + i] = first + more.starts[i];
        }
        parts += more.parts;
    }

    private void makeRoom(int moreParts, int moreCorners) {
        if (parts + moreParts >= starts.length) {
            starts = Arrays.copyOf(starts, 2 * (parts + moreParts));
        }
        if (starts[parts] + moreCorners > nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * (starts[parts] + moreCorners));
        }
    }
}
