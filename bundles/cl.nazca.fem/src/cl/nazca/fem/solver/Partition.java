package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.mesh.Groups;
import cl.nazca.fem.sparse.Chains;
import cl.nazca.fem.work.Key;
import cl.nazca.fem.work.Memo;
import cl.nazca.fem.work.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits an assembly into substructures, and factors each that is not known. A <em>panel</em> is the elements that inner
 * nodes join, such as the walls that meet in one story. A <em>stack</em> is the panels and other elements that any free
 * nodes join, so stacks share only masters.
 */
final class Partition {
    /** A panel that would keep more freedoms than this costs more than it saves, and its elements go to the stack. */
    private static final int MOST_KEPT = 1600;

    private final Assembly assembly;
    private final Element[] elements;
    private final Elements table;

    /** The matrix of each form. */
    private final Block[] blocks;

    /** The mask of each node's free freedoms. */
    private final byte[] free;

    /** A layout in its place, before it is factored. */
    private record Draft(Layout layout, int[] nodes, List<Placed> inner, Element[] elements) {}

    Partition(Assembly assembly, Memo memo, Pace pace) {
        this.assembly = assembly;
        elements = assembly.elements().toArray(Element[]::new);
        table = assembly.table();
        blocks = blocks(table.forms(), memo, pace);
        free = new byte[assembly.nodes().size()];
        for (int element = 0; element < elements.length; element++) {
            hold(element);
        }
        for (int node = 0; node < free.length; node++) {
            free[node] &= (byte) ~assembly.tied(node);
        }
    }

    /** Frees what an element holds of its nodes. */
    private void hold(int element) {
        Corners corners = table.corners();
        byte held = (byte) blocks[table.form(element)].held();
        for (int corner = corners.start(element); corner < corners.start(element + 1); corner++) {
            free[corners.node(corner)] |= held;
        }
    }

    /** How many free freedoms the assembly has. */
    int freedoms() {
        return count(free);
    }

    private static int count(byte[] masks) {
        int count = 0;
        for (byte mask : masks) {
            count += Integer.bitCount(mask);
        }
        return count;
    }

    /** Factors the stacks. */
    List<Placed> stacks(Memo memo, Pace pace) {
        boolean[] joining = new boolean[free.length];
        for (int node = 0; node < free.length; node++) {
            joining[node] = free[node] != 0 && assembly.isInner(node);
        }
        List<int[]> groups = groups(table.corners(), joining);
        IntStream.Builder single = IntStream.builder();
        Arrays.stream(groups.get(0)).forEach(single);
        List<int[]> joined = groups.subList(1, groups.size());
        List<Draft> all = joined.parallelStream()
                .map(group -> draft(List.of(), group, joining))
                .toList();
        List<Draft> drafts = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (count(all.get(i).layout.kept()) <= MOST_KEPT) {
                drafts.add(all.get(i));
            } else {
                Arrays.stream(joined.get(i)).forEach(single);
            }
        }
        pace.advance(0);
        return stacks(factor(drafts, memo, pace), single.build().toArray(), memo, pace);
    }

    private List<Placed> stacks(List<Placed> panels, int[] single, Memo memo, Pace pace) {
        Corners corners = new Corners();
        panels.forEach(panel -> corners.add(panel.corners()));
        Arrays.stream(single).forEach(element -> corners.add(elements[element].nodes()));
        boolean[] joining = new boolean[free.length];
        for (int node = 0; node < free.length; node++) {
            joining[node] = free[node] != 0;
        }
        List<Draft> drafts = new ArrayList<>();
        for (int[] group : groups(corners, joining)) {
            drafts.add(draft(
                    Arrays.stream(group)
                            .filter(i -> i < panels.size())
                            .mapToObj(panels::get)
                            .toList(),
                    Arrays.stream(group)
                            .filter(i -> i >= panels.size())
                            .map(i -> single[i - panels.size()])
                            .toArray(),
                    joining));
        }
        return factor(drafts, memo, pace);
    }

    private static Block[] blocks(List<Form> forms, Memo memo, Pace pace) {
        return memo.getAll(
                        forms.stream().map(form -> new Key<>(Block.class, form)).toList(),
                        (i, inner) -> {
                            if (i % 256 == 0) {
                                pace.advance(0);
                            }
                            return Block.of(forms.get(i));
                        },
                        pace)
                .toArray(Block[]::new);
    }

    private static List<Placed> factor(List<Draft> drafts, Memo memo, Pace pace) {
        List<Substructure> structures = memo.getAll(
                drafts.parallelStream().map(draft -> draft.layout.key()).toList(),
                (i, inner) -> new Substructure(drafts.get(i).layout, drafts.get(i).nodes, inner, pace),
                pace);
        return IntStream.range(0, drafts.size())
                .mapToObj(i ->
                        new Placed(structures.get(i), drafts.get(i).nodes, drafts.get(i).inner, drafts.get(i).elements))
                .toList();
    }

    /** Sorts parts into those that some nodes join. The first group is of those that have no such node. */
    private static List<int[]> groups(Corners corners, boolean[] joining) {
        Groups joined = new Groups();
        int[] anchors = new int[corners.parts()];
        Arrays.setAll(anchors, part -> corners.join(part, joining, joined));
        int[] numbers = new int[joining.length];
        Chains groups = new Chains(anchors.length + 1, anchors.length);
        int count = 1;
        for (int part = 0; part < anchors.length; part++) {
            int root = anchors[part] < 0 ? -1 : joined.root(anchors[part]);
            if (root >= 0 && numbers[root] == 0) {
                numbers[root] = count++;
            }
            groups.add(root < 0 ? 0 : numbers[root], part);
        }
        return IntStream.range(0, count).mapToObj(groups::get).toList();
    }

    /** Lays out some panels and elements, to eliminate the free freedoms of the joining nodes. */
    private Draft draft(List<Placed> inner, int[] own, boolean[] joining) {
        Block[] parts = new Block[inner.size() + own.length];
        Element[] ownElements = new Element[own.length];
        int total = 0;
        for (int i = 0; i < parts.length; i++) {
            parts[i] =
                    i < inner.size() ? inner.get(i).structure().stiffness() : blocks[table.form(own[i - inner.size()])];
            total += parts[i].corners();
        }
        Arrays.setAll(ownElements, i -> elements[own[i]]);
        int[] corners = new int[total];
        int corner = 0;
        for (Placed panel : inner) {
            for (int node : panel.corners()) {
                corners[corner++] = node;
            }
        }
        for (int element : own) {
            corner = table.corners().copy(element, corners, corner);
        }
        int[] nodes = renumber(corners);
        return new Draft(layout(parts, corners, nodes, joining), nodes, inner, ownElements);
    }

    /** Numbers some nodes from 0, as they first come, and returns the old number of each. */
    private static int[] renumber(int[] corners) {
        int[] nodes = new int[corners.length];
        int[] table = new int[Integer.highestOneBit(corners.length + 1) * 2];
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            int slot = corners[i] * 7 & table.length - 1;
            while (table[slot] != 0 && nodes[table[slot] - 1] != corners[i]) {
                slot = slot + 1 & table.length - 1;
            }
            if (table[slot] == 0) {
                nodes[count++] = corners[i];
                table[slot] = count;
            }
            corners[i] = table[slot] - 1;
        }
        return Arrays.copyOf(nodes, count);
    }

    private Layout layout(Block[] parts, int[] corners, int[] nodes, boolean[] joining) {
        byte[] eliminated = new byte[nodes.length];
        byte[] kept = new byte[nodes.length];
        int[] hubs = new int[assembly.masters()];
        IntStream.Builder followers = IntStream.builder();
        for (int i = 0; i < nodes.length; i++) {
            int node = nodes[i];
            eliminated[i] = joining[node] ? free[node] : 0;
            kept[i] = (byte) (free[node] ^ eliminated[i] | assembly.kept(node));
            int floor = assembly.floor(node);
            if (floor >= 0 && hubs[floor] == 0) {
                hubs[floor] = i + 1;
                kept[i] |= (byte) Assembly.IN_PLAN;
            } else if (floor >= 0) {
                followers.add(i).add(hubs[floor] - 1);
            }
        }
        int[] pairs = followers.build().toArray();
        double[] arms = new double[pairs.length];
        List<Vector3> positions = assembly.nodes();
        for (int i = 0; i < pairs.length; i += 2) {
            Vector3 arm = positions
                    .get(nodes[pairs[i]])
                    .minus(positions.get(nodes[pairs[i + 1]]))
                    .rounded();
            arms[i] = arm.x();
            arms[i + 1] = arm.y();
        }
        return new Layout(parts, corners, eliminated, kept, pairs, arms);
    }
}
