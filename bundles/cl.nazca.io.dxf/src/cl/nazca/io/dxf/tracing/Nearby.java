package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.BoxTree;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds the neighbors among some things, by their places in a list. It gives up where all lie on one another. */
final class Nearby {
    private final BoxTree<Integer> tree;
    private long allowance;

    <T> Nearby(List<T> things, Function<T, Box> bounds) {
        tree = new BoxTree<>(IntStream.range(0, things.size()).boxed().toList(), i -> bounds.apply(things.get(i)));
        allowance = 5_000_000 + 200L * things.size();
    }

    /** In the order of the list. */
    List<Integer> meeting(Box box) {
        List<Integer> found = tree.meeting(box);
        allowance -= found.size();
        if (allowance < 0) {
            throw new InputException(
                    Place.BUILDING,
                    "too many lines of the chosen layers lie on one another to convert them. Check the unit, and leave out layers of hatching.");
        }
        Collections.sort(found);
        return found;
    }
}
