package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.FloorPart;
import cl.nazca.analysis.internal.structure.Inertia;
import cl.nazca.analysis.internal.structure.Lump;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.solver.DenseSystem;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A condensed structure with a little more stiffness and weight. Each coordinate keeps its motion, and takes the forces
 * that I + K⁻¹·ΔK of the coordinates took before.
 */
public final class Perturbation {
    private final Structure source;
    private final Condensed condensed;
    private final DMatrixRMaj stiffness;
    private final double[][] flexibility;

    public Perturbation(Structure source, Condensed condensed) {
        this.source = source;
        this.condensed = condensed;
        stiffness = matrixOf(condensed.system()::forces);
        flexibility = matrixOf(condensed.system()::motion).get2DData();
    }

    /** The structure with a multiple of some added stiffness and weights. */
    public Condensed by(double multiple, double[][] addedStiffness, List<Lump> addedWeights) {
        DMatrixRMaj added = new DMatrixRMaj(addedStiffness);
        CommonOps_DDRM.scale(multiple, added);
        double[][] addedRows = added.get2DData();
        UnaryOperator<double[]> stiffened = row -> Rows.add(
                row.clone(), 1, Rows.mix(addedRows, Rows.mix(flexibility, Arrays.copyOf(row, flexibility.length))));
        Weights weights =
                weights(addedWeights.stream().map(lump -> lump.times(multiple)).toList());
        double[][] mass = Arrays.stream(condensed.mass()).map(double[]::clone).toArray(double[][]::new);
        List<FloorMotion> floors = IntStream.range(0, source.stories().size())
                .mapToObj(story -> floor(story, weights.lumps(story), stiffened, mass))
                .toList();
        return new Condensed(
                floors,
                new DenseSystem(CommonOps_DDRM.add(stiffness, added, added).get2DData()),
                mass,
                condensed.carrierForces(),
                condensed.exact(),
                condensed.forces(),
                condensed.gravity(),
                condensed.baseWeight() + weights.atBase() - weights(List.of()).atBase(),
                condensed.freedoms(),
                condensed.warnings(),
                condensed.cache(),
                stiffened);
    }

    /** A floor with more weight, whose mass is added to a matrix. */
    private FloorMotion floor(int story, List<Lump> lumps, UnaryOperator<double[]> stiffened, double[][] mass) {
        StorySpec spec = source.stories().get(story);
        FloorMotion old = condensed.floors().get(story);
        List<Lump> counted = spec.rigid() && spec.givenMass().isPresent() ? List.of() : lumps;
        List<List<Inertia>> gains = spec.rigid()
                ? List.of(counted.stream().flatMap(Perturbation::atTwoPoints).toList())
                : atJoints(old, counted);
        List<PartMotion> parts = new ArrayList<>();
        for (PartMotion part : old.parts()) {
            List<Inertia> gain = gains.get(parts.size());
            for (Inertia weight : part.moves() ? gain : List.<Inertia>of()) {
                for (int degrees : new int[] {0, 90}) {
                    double[] row = part.local(weight.center(), Point.direction(degrees));
                    Arrays.setAll(mass, i -> Rows.add(mass[i], weight.weight() / Units.GRAVITY * row[i], row));
                }
            }
            parts.add(new PartMotion(part, gain, stiffened));
        }
        Floor floor = old.floor();
        List<FloorPart> bodies = parts.stream().map(PartMotion::part).toList();
        Inertia whole = Inertia.sum(
                bodies.stream().map(body -> Inertia.of(body, Point.ORIGIN)).toList(),
                bodies.get(0).centerOfMass());
        return new FloorMotion(
                new Floor(
                        floor.id(),
                        floor.elevation(),
                        floor.height(),
                        floor.rigid(),
                        whole.weight(),
                        whole.center(),
                        whole.polarInertia(),
                        floor.corners(),
                        bodies,
                        floor.wallTops()),
                parts,
                old.lowest());
    }

    /** Gauss's two points have the weight, center and polar inertia of a line. */
    private static Stream<Inertia> atTwoPoints(Lump lump) {
        Segment line = lump.line();
        Point arm = line.to().minus(line.from()).times(1 / Math.sqrt(12));
        return Stream.of(line.middle().plus(arm), line.middle().minus(arm))
                .map(point -> Inertia.at(point, lump.weight() / 2));
    }

    /** For each part of a floor, the weight that its joints take. */
    private static List<List<Inertia>> atJoints(FloorMotion floor, List<Lump> lumps) {
        List<Point> joints =
                floor.parts().stream().flatMap(part -> part.joints().stream()).toList();
        double[] weights = new double[joints.size()];
        lumps.forEach(lump -> Weights.spread(lump, joints, weights));
        List<List<Inertia>> gains = new ArrayList<>();
        int first = 0;
        for (PartMotion part : floor.parts()) {
            gains.add(IntStream.range(first, first + part.joints().size())
                    .filter(i -> weights[i] != 0)
                    .mapToObj(i -> Inertia.at(joints.get(i), weights[i]))
                    .toList());
            first += part.joints().size();
        }
        return gains;
    }

    /** The structure's slabs with other lumps. */
    private Weights weights(List<Lump> lumps) {
        return new Weights(new Structure(
                source.stories().stream()
                        .map(story -> story.with(List.of(), List.of(), List.of()))
                        .toList(),
                source.mesh(),
                source.base(),
                source.fixity(),
                source.supports(),
                new Structure.Loading(List.of(), List.of(), lumps, false)));
    }

    private DMatrixRMaj matrixOf(UnaryOperator<double[]> product) {
        return new DMatrixRMaj(
                Arrays.stream(CommonOps_DDRM.identity(condensed.size()).get2DData())
                        .map(product)
                        .toArray(double[][]::new));
    }
}
