package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.internal.mesh.Cut;
import cl.nazca.analysis.internal.mesh.Ground;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.fem.solver.DenseSystem;
import cl.nazca.fem.solver.Gauge;
import cl.nazca.fem.solver.Readings;
import cl.nazca.fem.solver.Recovery;
import cl.nazca.fem.work.Cache;
import cl.nazca.fem.work.Memo;
import cl.nazca.model.base.Phrase;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A structure reduced to a few coordinates. It knows no code edition, and all that follows it is small. A <em>row</em>
 * gives a quantity for a unit of each coordinate, and then under each gravity pattern.
 *
 * @param mass of the coordinates, with each floor's at its natural center
 * @param carrierForces the force on each freedom that carries mass, for a unit of each coordinate
 * @param exact how many modes are true ones, at most
 * @param freedoms the number of unknowns before the reduction
 * @param cache what was worked out on the way, for the next analysis
 * @param stiffened from a row of its recovered forces to the present one, which differs in a {@link Perturbation}
 */
public record Condensed(
        List<FloorMotion> floors,
        DenseSystem system,
        double[][] mass,
        double[][] carrierForces,
        int exact,
        Recovered forces,
        Gravity gravity,
        double baseWeight,
        int freedoms,
        List<Problem> warnings,
        Cache cache,
        UnaryOperator<double[]> stiffened) {

    /** Meshes, factors and reduces a structure. */
    public static Condensed of(Structure drawn, Cache known, Progress progress) {
        Memo memo = known.open();
        Discretization model = Discretization.of(drawn, memo, progress);
        Mesh mesh = model.mesh();
        List<Ground.Bearing> bearings = model.bearings();
        List<Problem> problems = new ArrayList<>(model.warnings());
        Reduction reduction = new Reduction(
                model, memo, share -> progress.report(Texts.format("Factoring the stiffness"), 0.15 + 0.35 * share));
        List<Cut> cuts = Recovered.cuts(mesh, bearings);
        List<Gauge> gauges = cuts.stream().map(Cut::gauge).toList();
        int[] outer = IntStream.range(0, mesh.assembly().nodes().size())
                .filter(node -> !mesh.assembly().isInner(node))
                .toArray();
        Recovery recovery = new Recovery(
                reduction.stiffness(),
                gauges,
                IntStream.concat(
                                Arrays.stream(reduction.keys()),
                                Arrays.stream(outer).map(node -> Assembly.key(node, Freedom.UZ)))
                        .toArray(),
                memo,
                share -> progress.report(Texts.format("Recovering forces"), 0.5 + 0.15 * share));
        Reduction.Result moved = reduction.read(recovery, progress, problems);
        int patterns = drawn.loading().patterns().size();
        Readings loaded = recovery.under(
                mesh.loads().byFreedom(),
                memo,
                share -> progress.report(Texts.format("Carrying the gravity loads"), 0.95 + 0.03 * share));
        int count = reduction.keys().length;
        double[][] lifts = new double[mesh.assembly().nodes().size()][];
        IntStream.range(0, outer.length).parallel().forEach(i -> lifts[outer[i]] = loaded.motion(count + i));
        Gravity gravity = new Gravity(drawn, mesh, lifts);
        problems.addAll(gravity.warnings());
        double[][] motions =
                IntStream.range(0, count).mapToObj(moved.readings()::motion).toArray(double[][]::new);
        int width = motions[0].length + patterns;
        Map<Body.Carrier, Integer> places = new IdentityHashMap<>();
        reduction.carriers().forEach(carrier -> places.put(carrier, places.size()));
        Map<Cut, Integer> numbers = new IdentityHashMap<>();
        cuts.forEach(cut -> numbers.put(cut, numbers.size()));
        return new Condensed(
                model.floors().stream()
                        .map(floor -> new FloorMotion(
                                floor.floor(),
                                floor.bodies().stream()
                                        .map(body -> new PartMotion(
                                                body,
                                                mesh,
                                                width,
                                                carrier -> joined(
                                                        motions[places.get(carrier)],
                                                        loaded.motion(places.get(carrier))),
                                                carrier -> moved.forces()[places.get(carrier)]))
                                        .toList(),
                                floor.lowest()))
                        .toList(),
                new DenseSystem(product(motions, moved.forces(), i -> 1)),
                product(motions, motions, i -> reduction.carriers().get(i).mass()),
                moved.forces(),
                reduction.exact(),
                Recovered.of(
                        drawn,
                        mesh,
                        bearings,
                        cut -> numbers.containsKey(cut)
                                ? rows(cut, moved.readings().forces(numbers.get(cut)), loaded.forces(numbers.get(cut)))
                                : new double[Freedom.COUNT][width]),
                gravity,
                new Weights(drawn).atBase(),
                reduction.stiffness().freedoms(),
                List.copyOf(problems),
                memo.close(),
                UnaryOperator.identity());
    }

    /** How many coordinates it has. */
    public int size() {
        return mass.length;
    }

    /** The floor against which the drift of a point of a story is taken, or −1 for the ground. */
    public int below(int story, Point point) {
        int best = story - 1;
        double least = Double.POSITIVE_INFINITY;
        for (int floor = story - 1;
                floor >= floors.get(story).lowest() && floors.get(story).lowest() < story - 1;
                floor--) {
            double distance = floor < 0 ? 0 : floors.get(floor).distance(point);
            if (distance < least - Segment.TOLERANCE) {
                least = distance;
                best = floor;
            }
        }
        return best;
    }

    /** Names a way of moving, to follow "is loose". */
    public static Phrase words(Freedom freedom) {
        String axis = freedom.name().substring(1);
        return freedom.ordinal() < 3 ? Texts.later("in %s", axis) : Texts.later("in rotation about %s", axis);
    }

    private static double[][] rows(Cut cut, double[][] moved, double[][] loaded) {
        double[][] rows = new double[Freedom.COUNT][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = joined(moved[i], loaded[i]);
            for (int pattern = 0; pattern < loaded[i].length; pattern++) {
                rows[i][moved[i].length + pattern] += cut.load(i, pattern);
            }
        }
        return rows;
    }

    private static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** The symmetric matrix Aᵀ·W·B, for a diagonal W. */
    private static double[][] product(double[][] left, double[][] right, IntToDoubleFunction weights) {
        double[][] matrix = new double[left[0].length][left[0].length];
        IntStream.range(0, matrix.length).parallel().forEach(j -> {
            for (int i = 0; i < left.length; i++) {
                Rows.add(matrix[j], weights.applyAsDouble(i) * left[i][j], right[i]);
            }
        });
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = matrix[j][i];
            }
        }
        return matrix;
    }
}
