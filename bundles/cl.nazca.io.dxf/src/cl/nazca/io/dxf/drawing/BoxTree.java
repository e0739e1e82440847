package cl.nazca.io.dxf.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the things whose bounds meet a box, without looking at the others. */
public final class BoxTree<T> {
    private static final int LEAF = 8;

    private final List<Entry<T>> entries;
    private final Node root;

    private record Entry<T>(Box box, T thing) {}

    /** A stretch of the entries, and its two halves unless it is short. */
    private record Node(Box box, int start, int end, List<Node> halves) {}

    public BoxTree(List<T> things, Function<T, Box> bounds) {
        entries = things.stream()
                .map(thing -> new Entry<>(bounds.apply(thing), thing))
                .collect(Collectors.toCollection(ArrayList::new));
        root = node(0, entries.size());
    }

    public List<T> meeting(Box box) {
        List<T> found = new ArrayList<>();
        collect(root, box, found);
        return found;
    }

    private Node node(int start, int end) {
        List<Entry<T>> part = entries.subList(start, end);
        Box box = part.stream().map(Entry::box).reduce(Box.EMPTY, Box::with);
        if (part.size() <= LEAF) {
            return new Node(box, start, end, List.of());
        }
        boolean wide = box.width() > box.height();
        part.sort(Comparator.comparingDouble(
                entry -> wide ? entry.box.left() + entry.box.right() : entry.box.bottom() + entry.box.top()));
        int middle = (start + end) / 2;
        return new Node(box, start, end, List.of(node(start, middle), node(middle, end)));
    }

    private void collect(Node node, Box box, List<T> found) {
        if (!node.box.meets(box)) {
            return;
        }
        node.halves.forEach(half -> collect(half, box, found));
        for (int i = node.start; i < node.end && node.halves.isEmpty(); i++) {
            if (entries.get(i).box.meets(box)) {
                found.add(entries.get(i).thing);
            }
        }
    }
}
