package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Upright;
import cl.nazca.analysis.internal.mesh.Connectivity;
import cl.nazca.analysis.internal.mesh.Fitting;
import cl.nazca.analysis.internal.mesh.FloorReview;
import cl.nazca.analysis.internal.mesh.FootCut;
import cl.nazca.analysis.internal.mesh.Level;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.solver.Condensation;
import cl.nazca.fem.solver.DenseSystem;
import cl.nazca.fem.solver.LooseFreedomException;
import cl.nazca.fem.solver.LooseMasterException;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A structure reduced to the freedoms of its floors. It knows no code edition, and all that follows it is small.
 *
 * @param gauges for each upright, its five foot forces under a unit motion of each master
 * @param freedoms the number of unknowns before condensation
 */
public record Condensed(
        List<FloorFreedoms> floors,
        DenseSystem system,
        int masters,
        List<Upright> uprights,
        double[][] gauges,
        double baseWeight,
        int freedoms,
        List<Problem> warnings) {
    /** The dense eigenproblem takes about half a minute at this size. */
    private static final int MOST_MASTERS = 1500;

    /** Meshes, factors and condenses a structure. */
    public static Condensed of(Structure drawn, Progress progress) {
        List<Problem> problems = new ArrayList<>();
        Structure structure = Fitting.of(drawn, problems);
        Mesh mesh = Mesh.of(structure, share -> progress.report("Meshing", 0.15 * share));
        problems.addAll(Connectivity.check(structure, mesh));
        InputException.throwErrors(problems);
        problems.addAll(FloorReview.of(structure));

        Map<Double, List<Integer>> nodes = mesh.nodesByHeight();
        nodes.getOrDefault(0.0, List.of()).forEach(node -> mesh.assembly().fix(node, Freedom.values()));
        List<FloorFreedoms> floors = Level.of(drawn.stories()).stream()
                .skip(1)
                .map(level -> FloorFreedoms.of(
                        level, mesh, nodes.getOrDefault(level.below().top(), List.of())))
                .toList();
        int masters = mesh.assembly().masters();
        if (masters > MOST_MASTERS) {
            throw new InputException(
                    Place.BUILDING,
                    "its floors have %s freedoms with mass, and the most is %s. Give more of them a rigid diaphragm.",
                    masters,
                    MOST_MASTERS);
        }
        Condensation condensation = condense(mesh, floors, progress);
        double[][] gauges = condensation.read(
                mesh.cuts().stream().flatMap(FootCut::gauges),
                share -> progress.report("Recovering forces", 0.7 + 0.28 * share));
        return new Condensed(
                floors,
                new DenseSystem(condensation.stiffness()),
                masters,
                mesh.cuts().stream().map(FootCut::member).toList(),
                gauges,
                Weights.atBase(drawn.stories().get(0)),
                condensation.freedoms(),
                List.copyOf(problems));
    }

    private static Condensation condense(Mesh mesh, List<FloorFreedoms> floors, Progress progress) {
        try {
            return new Condensation(
                    mesh.assembly(), share -> progress.report("Factoring the stiffness", 0.15 + 0.55 * share));
        } catch (LooseFreedomException e) {
            throw new InputException(
                    mesh.owner(e.node()),
                    "the structure is unstable: its joint at %s is loose %s. Add a member that holds it, or check its section and modifiers.",
                    mesh.plan(e.node()),
                    words(e.freedom()));
        } catch (LooseMasterException e) {
            FloorFreedoms floor = floors.stream()
                    .filter(candidate -> candidate.owns(e.master()))
                    .findFirst()
                    .orElseThrow();
            throw new InputException(
                    Place.story(floor.floor().id()),
                    "the structure is unstable: its floor is loose %s. Add columns, walls or braces that hold it that way.",
                    words(floor.freedom(e.master())));
        }
    }

    /** Names a way of moving, to follow "is loose". */
    public static String words(Freedom freedom) {
        String axis = freedom.name().substring(1);
        return freedom.ordinal() < 3 ? Texts.format("in %s", axis) : Texts.format("in rotation about %s", axis);
    }
}
