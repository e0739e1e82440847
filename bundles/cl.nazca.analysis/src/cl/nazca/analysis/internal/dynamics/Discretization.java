package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.internal.mesh.Connectivity;
import cl.nazca.analysis.internal.mesh.Fitting;
import cl.nazca.analysis.internal.mesh.FloorReview;
import cl.nazca.analysis.internal.mesh.Ground;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.stream.IntStream;

/** A structure joined, meshed, weighed, tied and supported: all that comes before its stiffness is factored. */
record Discretization(Mesh mesh, List<Floors.Tied> floors, List<Ground.Bearing> bearings) {
    /** Adds what is doubtful in the structure to some problems. */
    static Discretization of(Structure drawn, Progress progress, List<Problem> problems) {
        InputException.throwErrors(Connectivity.checkStories(drawn));
        Structure structure = Fitting.of(drawn, problems);
        Mesh mesh = Mesh.of(structure, share -> progress.report(Texts.format("Meshing"), 0.15 * share));
        Ground ground = new Ground(structure, mesh);
        problems.addAll(Connectivity.check(structure, mesh, ground));
        InputException.throwErrors(problems);
        problems.addAll(mesh.warnings());
        problems.addAll(FloorReview.of(structure, mesh));
        Floors builder = new Floors(drawn, mesh, ground);
        List<Floors.Tied> floors = IntStream.range(0, drawn.stories().size())
                .mapToObj(builder::tie)
                .toList();
        List<Ground.Bearing> bearings = ground.apply();
        problems.addAll(MassReview.of(drawn, floors));
        return new Discretization(mesh, floors, bearings);
    }
}
