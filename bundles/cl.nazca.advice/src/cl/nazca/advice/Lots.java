package cl.nazca.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The sizes of a building in lots that a proposal changes as one, so that it can be built: the pieces of a straight
 * wall, and the twins of a symmetric plan. A design is one value for each lot.
 */
final class Lots {
    /** Slopes that agree within this share of the largest are those of twins. */
    private static final double TWINS = 0.01;

    private final List<Size> sizes;
    private final List<List<Integer>> lots;
    private final double[] start;
    private final double[] limits;
    private final List<List<Integer>> below = new ArrayList<>();
    private final List<List<Integer>> above = new ArrayList<>();

    /** @param growth how many times its size a member may become */
    Lots(List<Size> sizes, List<double[]> slopes, double growth) {
        this.sizes = sizes;
        List<List<Integer>> walls = merged(
                IntStream.range(0, sizes.size()).mapToObj(List::of).toList(),
                (one, other) -> sizes.get(one.get(0)).continues(sizes.get(other.get(0))));
        Map<List<Integer>, double[]> summed = new HashMap<>();
        walls.forEach(lot -> summed.put(lot, sum(lot, slopes)));
        lots = merged(
                walls,
                (one, other) -> areAlike(sizes.get(one.get(0)), sizes.get(other.get(0)))
                        && agree(summed.getOrDefault(one, new double[0]), summed.getOrDefault(other, new double[0])));
        start = lots.stream().mapToDouble(lot -> sizes.get(lot.get(0)).value()).toArray();
        limits = lots.stream()
                .mapToDouble(lot -> lot.stream()
                        .mapToDouble(i -> sizes.get(i).limit(growth))
                        .min()
                        .orElseThrow())
                .toArray();
        lots.forEach(lot -> above.add(new ArrayList<>()));
        for (int upper = 0; upper < lots.size(); upper++) {
            below.add(new ArrayList<>());
            for (int lower = 0; lower < lots.size(); lower++) {
                if (lower != upper && !dimension(upper).exceeds(start[upper], start[lower]) && carries(lower, upper)) {
                    below.get(upper).add(lower);
                    above.get(lower).add(upper);
                }
            }
        }
    }

    int count() {
        return lots.size();
    }

    /** The design that the building has. */
    double[] start() {
        return start.clone();
    }

    /** The sizes of a lot, among those of the building or of a copy. */
    List<Size> of(int lot, List<Size> all) {
        return lots.get(lot).stream().map(all::get).toList();
    }

    /** The slopes of a lot, from those of each size. */
    double[] slopes(int lot, List<double[]> ofSizes) {
        return sum(lots.get(lot), ofSizes);
    }

    Resizing resizing(double[] design) {
        List<Double> values = new ArrayList<>(sizes.stream().map(Size::value).toList());
        IntStream.range(0, count())
                .filter(lot -> design[lot] != start[lot])
                .forEach(lot -> lots.get(lot).forEach(i -> values.set(i, design[lot])));
        return new Resizing(List.copyOf(values));
    }

    /** The new values that make a lot one size larger, and none under it thinner than it. Empty at its limit. */
    Map<Integer, Double> up(double[] design, int lot) {
        double value = dimension(lot).above(design[lot]);
        Map<Integer, Double> move = new LinkedHashMap<>();
        if (!dimension(lot).exceeds(value, limits[lot])) {
            raise(design, lot, value, move);
        }
        return move;
    }

    /** The new values that make a lot one size smaller, and none over it thicker than it. Empty at its first size. */
    Map<Integer, Double> down(double[] design, int lot) {
        Map<Integer, Double> move = new LinkedHashMap<>();
        if (design[lot] != start[lot]) {
            lower(design, lot, smaller(lot, design[lot]), move);
        }
        return move;
    }

    /** The design with every lot at its limit. */
    double[] largest() {
        double[] design = start();
        for (int lot = 0; lot < count(); lot++) {
            for (Map<Integer, Double> move = up(design, lot); !move.isEmpty(); move = up(design, lot)) {
                move.forEach((moved, value) -> design[moved] = value);
            }
        }
        return design;
    }

    private void raise(double[] design, int lot, double value, Map<Integer, Double> move) {
        if (dimension(lot).exceeds(value, move.getOrDefault(lot, design[lot]))
                && !dimension(lot).exceeds(value, limits[lot])) {
            move.put(lot, value);
            below.get(lot).forEach(lower -> raise(design, lower, value, move));
        }
    }

    private void lower(double[] design, int lot, double most, Map<Integer, Double> move) {
        double present = move.getOrDefault(lot, design[lot]);
        if (present != start[lot] && dimension(lot).exceeds(present, most)) {
            double value = smaller(lot, present);
            move.put(lot, value);
            above.get(lot).forEach(upper -> lower(design, upper, value, move));
            lower(design, lot, most, move);
        }
    }

    private double smaller(int lot, double value) {
        double round = dimension(lot).below(value);
        return dimension(lot).exceeds(round, start[lot]) ? round : start[lot];
    }

    private Dimension dimension(int lot) {
        return sizes.get(lots.get(lot).get(0)).dimension();
    }

    private boolean carries(int lower, int upper) {
        return lots.get(lower).stream()
                .anyMatch(
                        i -> lots.get(upper).stream().anyMatch(j -> sizes.get(i).carries(sizes.get(j))));
    }

    private static boolean areAlike(Size one, Size other) {
        return one.dimension() == other.dimension()
                && one.stories().equals(other.stories())
                && Math.abs(one.value() - other.value()) < 1e-6;
    }

    private static boolean agree(double[] one, double[] other) {
        double largest = Arrays.stream(one).map(Math::abs).max().orElse(0);
        return IntStream.range(0, one.length).allMatch(i -> Math.abs(one[i] - other[i]) <= TWINS * largest);
    }

    private static double[] sum(List<Integer> lot, List<double[]> slopes) {
        return IntStream.range(0, slopes.get(0).length)
                .mapToDouble(check ->
                        lot.stream().mapToDouble(i -> slopes.get(i)[check]).sum())
                .toArray();
    }

    /** Joins the lots that are related, directly or through others. */
    private static List<List<Integer>> merged(
            List<List<Integer>> lots, BiPredicate<List<Integer>, List<Integer>> related) {
        int[] labels = IntStream.range(0, lots.size()).toArray();
        for (int i = 0; i < labels.length; i++) {
            for (int j = 0; j < i; j++) {
                if (labels[i] != labels[j] && related.test(lots.get(i), lots.get(j))) {
                    int from = labels[i];
                    int to = labels[j];
                    Arrays.setAll(labels, k -> labels[k] == from ? to : labels[k]);
                }
            }
        }
        Map<Integer, Collection<Integer>> joined = new LinkedHashMap<>();
        for (int i = 0; i < labels.length; i++) {
            joined.computeIfAbsent(labels[i], label -> new ArrayList<>()).addAll(lots.get(i));
        }
        return joined.values().stream().map(List::copyOf).toList();
    }
}
