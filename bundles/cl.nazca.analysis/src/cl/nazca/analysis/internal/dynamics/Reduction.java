package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.fem.solver.Condensation;
import cl.nazca.fem.solver.Lanczos;
import cl.nazca.fem.solver.Loads;
import cl.nazca.fem.solver.LooseFreedomException;
import cl.nazca.fem.solver.LooseMasterException;
import cl.nazca.fem.solver.Readings;
import cl.nazca.fem.solver.Recovery;
import cl.nazca.fem.work.Memo;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the few coordinates in which a mesh moves, and reads it under a unit of each. Where few freedoms have mass,
 * they are the coordinates. Otherwise those are the slowest modes, and the response to a force and a torque on each part
 * of each floor, so that static loads are still exact and the rest of the mass still counts.
 */
final class Reduction {
    /** Up to this many freedoms of flexible floors, all the modes are found. */
    private static final int MOST_DENSE = 240;

    /** The share of the mass that the true modes are to hold (NCh433, 6.3.3). */
    private static final double MASS_SHARE = 0.9;

    private final Mesh mesh;
    private final List<Discretization.Tied> floors;
    private final List<Body.Carrier> carriers;
    private final boolean dense;
    private final int[] keys;
    private final Condensation stiffness;
    private int exact = Integer.MAX_VALUE;

    /** For each carrier, the force on it for a unit of each coordinate, and what is read there. */
    record Result(double[][] forces, Readings readings) {}

    /** Factors the mesh. */
    Reduction(Discretization model, Memo memo, DoubleConsumer progress) {
        mesh = model.mesh();
        floors = model.floors();
        carriers = model.carriers();
        dense = carriers.stream().filter(carrier -> carrier.node() >= 0).count() <= MOST_DENSE;
        keys = carriers.stream()
                .mapToInt(carrier -> dense && carrier.node() >= 0
                        ? Assembly.masterKey(mesh.assembly().keep(carrier.node(), carrier.freedom()))
                        : carrier.key())
                .toArray();
        if (carriers.stream().noneMatch(carrier -> carrier.mass() > 0)) {
            throw new InputException(
                    Place.BUILDING,
                    "no floor has any weight, so it has no modes. Give its materials a unit weight, or check its loads and mass source.");
        }
        stiffness = factor(memo, progress);
    }

    List<Body.Carrier> carriers() {
        return carriers;
    }

    int[] keys() {
        return keys;
    }

    Condensation stiffness() {
        return stiffness;
    }

    /** How many modes are true ones, at most. */
    int exact() {
        return exact;
    }

    /** The recovery watches the keys first. */
    Result read(Recovery recovery, Progress progress, List<Problem> warnings) {
        if (dense) {
            double[][] matrix = stiffness.stiffness();
            return new Result(
                    Arrays.stream(keys)
                            .mapToObj(key -> matrix[Assembly.masterKey(key)])
                            .toArray(double[][]::new),
                    recovery.underMasters());
        }
        double[] masses = carriers.stream().mapToDouble(Body.Carrier::mass).toArray();
        List<double[]> directions = IntStream.range(0, 2)
                .mapToObj(axis -> carriers.stream()
                        .mapToDouble(carrier -> carrier.spread()[axis])
                        .toArray())
                .filter(direction -> Rows.dot(direction, masses) > 0)
                .toList();
        Lanczos.Basis basis = new Lanczos(
                        stiffness,
                        keys,
                        masses,
                        directions,
                        share -> progress.report(Texts.format("Finding the modes"), 0.65 + 0.2 * share))
                .find(MASS_SHARE, statics());
        exact = basis.exact();
        if (!basis.reached()) {
            warnings.add(Problem.warning(
                    Place.BUILDING,
                    "its first %s modes hold less than 90%% of the mass, and approximate modes stand for the rest. Look for members that vibrate by themselves, or make more floors rigid.",
                    exact));
        }
        double[][] forces = new double[keys.length][];
        Arrays.setAll(
                forces, i -> basis.loads().stream().mapToDouble(load -> load[i]).toArray());
        return new Result(
                forces,
                recovery.under(
                        Loads.on(keys, forces),
                        Memo.none(),
                        share -> progress.report(Texts.format("Finding the modes"), 0.85 + 0.1 * share)));
    }

    /** A unit force in X and Y and a unit torque on each body. Loose joints take no torque. */
    private List<double[]> statics() {
        List<double[]> loads = new ArrayList<>();
        int first = 0;
        for (Body body : bodies().toList()) {
            for (int axis = 0; axis < (body.part().loose() ? 2 : 3); axis++) {
                double[] load = new double[keys.length];
                for (int i = 0; i < body.carriers().size(); i++) {
                    load[first + i] = body.carriers().get(i).fit()[axis];
                }
                loads.add(load);
            }
            first += body.carriers().size();
        }
        return loads;
    }

    private Stream<Body> bodies() {
        return floors.stream().flatMap(floor -> floor.bodies().stream());
    }

    private Condensation factor(Memo memo, DoubleConsumer progress) {
        try {
            return new Condensation(mesh.assembly(), memo, progress);
        } catch (LooseFreedomException e) {
            throw loose(e.node(), e.freedom());
        } catch (LooseMasterException e) {
            Body.Carrier carrier = carriers.get(IntStream.range(0, keys.length)
                    .filter(i -> keys[i] == Assembly.masterKey(e.master()))
                    .findFirst()
                    .orElseThrow());
            if (carrier.node() >= 0) {
                throw loose(carrier.node(), carrier.freedom());
            }
            Discretization.Tied floor = floors.stream()
                    .filter(tied -> tied.bodies().stream()
                            .anyMatch(body -> body.carriers().contains(carrier)))
                    .findFirst()
                    .orElseThrow();
            throw new InputException(
                    Place.story(floor.floor().id()),
                    "the structure is unstable: its floor is loose %s. Add columns, walls or braces that hold it that way.",
                    Condensed.words(carrier.freedom()));
        }
    }

    private InputException loose(int node, Freedom freedom) {
        return new InputException(
                mesh.owner(node).place(),
                "the structure is unstable: its joint at %s is loose %s. Add a member that holds it, or check its section and modifiers.",
                mesh.plan(node),
                Condensed.words(freedom));
    }
}
