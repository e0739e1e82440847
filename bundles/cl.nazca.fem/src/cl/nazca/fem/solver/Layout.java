package cl.nazca.fem.solver;

import cl.nazca.fem.work.Key;

/**
 * All that the stiffness of a substructure depends on, and nothing of where it lies. Its nodes are numbered as its parts
 * first name them. Those on one rigid floor follow the first of them, their <em>hub</em>, in plan.
 *
 * @param corners the nodes of each part in turn
 * @param eliminated for each node, the mask of the freedoms that are eliminated
 * @param kept the same of those that are left. A freedom that is in neither is fixed, or follows a hub.
 * @param followers by twos: a node that follows a hub, and that hub
 * @param arms by twos: the x and y from the hub to that node
 */
record Layout(Block[] parts, int[] corners, byte[] eliminated, byte[] kept, int[] followers, double[] arms) {
    Key<Substructure> key() {
        return new Key<>(Substructure.class, parts, corners, eliminated, kept, followers, arms);
    }
}
