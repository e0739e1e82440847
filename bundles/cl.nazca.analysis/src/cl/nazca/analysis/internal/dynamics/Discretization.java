package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Progress;
import cl.nazca.analysis.internal.fitting.Fitting;
import cl.nazca.analysis.internal.fitting.GapReview;
import cl.nazca.analysis.internal.mesh.Connectivity;
import cl.nazca.analysis.internal.mesh.FloorReview;
import cl.nazca.analysis.internal.mesh.Ground;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.Snapshot;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.fem.work.Cache;
import cl.nazca.fem.work.Memo;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.validation.Validation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The finite-element model of a structure, ready to solve: meshed, with its floors tied and weighed, on its supports.
 *
 * @param drawn the structure before its members were fitted to each other
 * @param floors from the bottom up
 */
public record Discretization(
        Structure drawn, Mesh mesh, List<Tied> floors, List<Ground.Bearing> bearings, List<Problem> warnings) {
    /**
     * A floor and its bodies, in the order of its parts.
     *
     * @param lowest the lowest floor on which a column that reaches this one stands, or −1 for the ground
     */
    public record Tied(Floor floor, List<Body> bodies, int lowest) {}

    /**
     * Validates and meshes a building.
     *
     * @throws InputException if it is invalid or unconnected
     */
    public static Discretization of(Building building, Progress progress) {
        InputException.throwErrors(Validation.of(building));
        return of(Snapshot.of(building), Cache.EMPTY.open(), progress);
    }

    public static Discretization of(Structure drawn, Memo memo, Progress progress) {
        InputException.throwErrors(Connectivity.checkStories(drawn));
        List<Problem> problems = new ArrayList<>();
        Structure structure = Fitting.of(drawn, problems);
        Mesh mesh = Mesh.of(structure, memo, share -> progress.report(Texts.format("Meshing"), 0.15 * share));
        Ground ground = new Ground(structure, mesh);
        problems.addAll(Connectivity.check(structure, mesh, ground));
        InputException.throwErrors(problems);
        problems.addAll(GapReview.of(structure, mesh.levels()));
        problems.addAll(mesh.warnings());
        problems.addAll(FloorReview.of(structure, mesh));
        Floors builder = new Floors(drawn, mesh, ground);
        List<Tied> floors = IntStream.range(0, drawn.stories().size())
                .mapToObj(builder::tie)
                .toList();
        List<Ground.Bearing> bearings = ground.apply();
        problems.addAll(MassReview.of(drawn, floors));
        return new Discretization(drawn, mesh, floors, bearings, List.copyOf(problems));
    }

    public Assembly assembly() {
        return mesh.assembly();
    }

    /** The freedoms that carry mass, floor by floor. */
    public List<Body.Carrier> carriers() {
        return floors.stream()
                .flatMap(floor -> floor.bodies().stream())
                .flatMap(body -> body.carriers().stream())
                .toList();
    }
}
