package cl.nazca.io.etabs.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds the things that may touch another, without looking at the rest. They are filed by the cubes that they reach. */
final class Nearby<T> {
    private static final double CUBE = 4;
    private static final double MARGIN = 3 * Spot.TOLERANCE;

    /** What reaches more cubes is taken to be near everything. */
    private static final int MOST_CUBES = 4000;

    private final List<T> things;
    private final Map<Long, List<Integer>> cubes = new HashMap<>();
    private final List<Integer> everywhere = new ArrayList<>();

    Nearby(List<T> things, Function<T, List<Spot>> corners) {
        this.things = things;
        for (int i = 0; i < things.size(); i++) {
            Integer index = i;
            cubes(corners.apply(things.get(i)))
                    .ifPresentOrElse(
                            reached -> reached.forEach(cube -> cubes.computeIfAbsent(cube, key -> new ArrayList<>())
                                    .add(index)),
                            () -> everywhere.add(index));
        }
    }

    /** At least all that reach into the box around some corners, in their first order. */
    Stream<T> around(List<Spot> corners) {
        return things.isEmpty()
                ? Stream.empty()
                : cubes(corners)
                        .map(reached -> Stream.concat(
                                        everywhere.stream(),
                                        reached.stream().flatMap(cube -> cubes.getOrDefault(cube, List.of()).stream()))
                                .sorted()
                                .distinct()
                                .map(things::get))
                        .orElseGet(things::stream);
    }

    /** Their numbers. Two that lie very far apart may share one, which does no harm. */
    private static Optional<List<Long>> cubes(List<Spot> corners) {
        int[] x = range(corners, spot -> spot.at().x());
        int[] y = range(corners, spot -> spot.at().y());
        int[] z = range(corners, Spot::z);
        if ((1.0 + x[1] - x[0]) * (1.0 + y[1] - y[0]) * (1.0 + z[1] - z[0]) > MOST_CUBES) {
            return Optional.empty();
        }
        List<Long> cubes = new ArrayList<>();
        for (long i = x[0]; i <= x[1]; i++) {
            for (long j = y[0]; j <= y[1]; j++) {
                for (long k = z[0]; k <= z[1]; k++) {
                    cubes.add((i * 4099 + j) * 4099 + k);
                }
            }
        }
        return Optional.of(cubes);
    }

    private static int[] range(List<Spot> corners, ToDoubleFunction<Spot> coordinate) {
        DoubleSummaryStatistics all = corners.stream().mapToDouble(coordinate).summaryStatistics();
        return new int[] {
            (int) Math.floor((all.getMin() - MARGIN) / CUBE), (int) Math.floor((all.getMax() + MARGIN) / CUBE)
        };
    }
}
