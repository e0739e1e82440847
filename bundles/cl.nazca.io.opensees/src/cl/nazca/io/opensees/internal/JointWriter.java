package cl.nazca.io.opensees.internal;

import cl.nazca.analysis.internal.dynamics.FiniteModel;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.io.opensees.internal.Script.Chapter;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes the nodes with their supports, rigid floors and masses, and the search for the modes that those allow. */
final class JointWriter {
    private static final int MODES = 12;

    /** ARPACK, as OpenSees calls it, breaks down with fewer masses than the modes and eight more. */
    private static final int LEAST_MASSES = 2 * MODES;

    /** The mass that makes up their number, as a share of the least true one. */
    private static final double TOKEN = 1e-9;

    private static final int NODES_TO_A_LINE = 16;

    private final Script script;
    private final FiniteModel model;
    private final Assembly assembly;
    private final BitSet held = new BitSet();
    private final Map<Integer, double[]> masses = new TreeMap<>();

    JointWriter(Script script, FiniteModel model) {
        this.script = script;
        this.model = model;
        assembly = model.assembly();
        for (Element element : assembly.elements()) {
            Set<Freedom> freedoms = element.form().held();
            Arrays.stream(element.nodes())
                    .forEach(node -> freedoms.forEach(freedom -> held.set(Assembly.key(node, freedom))));
        }
    }

    /** The tag of a node of the assembly. Its nodes are the first of the script. */
    static int tag(int node) {
        return node + 1;
    }

    void write() {
        assembly.nodes().forEach(position -> script.node(Chapter.NODES, position));
        for (int i = 0; i < assembly.nodes().size(); i++) {
            int node = i;
            fix(Chapter.SUPPORTS, tag(node), freedom -> assembly.isFixed(node, freedom));
            fix(
                    Chapter.IDLE,
                    tag(node),
                    freedom -> !held.get(Assembly.key(node, freedom)) && !assembly.isTied(node, freedom));
        }
        model.floors().forEach(this::writeFloor);
        model.masses().stream()
                .filter(mass -> mass.mass() > 0)
                .forEach(mass -> own(mass.node())[mass.freedom().ordinal()] = mass.mass());
        double[] moving = moving();
        boolean sparse = moving.length >= LEAST_MASSES || addTokens(moving);
        masses.forEach((node, own) -> script.add(
                Chapter.MASSES, "mass", tag(node), Arrays.stream(own).boxed().toList()));
        script.add(Chapter.MODES, "constraints", "Transformation");
        script.add(Chapter.MODES, "numberer", "RCM");
        script.add(Chapter.MODES, "system", "UmfPack");
        script.printPeriods(sparse ? List.of() : "-fullGenLapack", Math.min(MODES, moving.length));
    }

    private void writeFloor(FiniteModel.RigidFloor floor) {
        // NON-NLS
        script.comment(
                Chapter.FLOORS,
                "Story " + Dialect.quoted(floor.story())
                        + (floor.id().isEmpty() ? "" : ", diaphragm " + Dialect.quoted(floor.id()))
                        + (floor.mass() > 0 ? "" : ": no mass of it vibrates"));
        int center = script.node(Chapter.FLOORS, floor.center());
        fix(Chapter.FLOORS, center, freedom -> !Freedom.IN_PLAN.contains(freedom));
        script.add(Chapter.FLOORS, "mass", center, floor.mass(), floor.mass(), 0.0, 0.0, 0.0, floor.polarInertia());
        List<Integer> tags = floor.nodes().stream().map(JointWriter::tag).toList();
        for (int from = 0; from < tags.size(); from += NODES_TO_A_LINE) {
            script.add(
                    Chapter.FLOORS,
                    "rigidDiaphragm",
                    3,
                    center,
                    tags.subList(from, Math.min(tags.size(), from + NODES_TO_A_LINE)));
        }
    }

    private void fix(Chapter chapter, int tag, Predicate<Freedom> fixed) {
        if (Freedom.ALL.stream().anyMatch(fixed)) {
            script.add(
                    chapter,
                    "fix",
                    tag,
                    Freedom.ALL.stream()
                            .map(freedom -> fixed.test(freedom) ? 1 : 0)
                            .toList());
        }
    }

    /** The mass of each freedom that has one. */
    private double[] moving() {
        double[] moving = DoubleStream.concat(
                        model.floors().stream()
                                .flatMapToDouble(
                                        floor -> DoubleStream.of(floor.mass(), floor.mass(), floor.polarInertia())),
                        model.masses().stream().mapToDouble(FiniteModel.Mass::mass))
                .filter(mass -> mass > 0)
                .toArray();
        if (moving.length == 0) {
            throw new InputException(
                    Place.BUILDING,
                    "no floor has any weight, so it has no modes. Give its materials a unit weight, or check its loads and mass source.");
        }
        return moving;
    }

    /** Gives a mass too small to matter to as many freedoms as ARPACK lacks, and tells whether there were enough. */
    private boolean addTokens(double[] moving) {
        List<Integer> free = new ArrayList<>();
        held.stream().forEach(key -> {
            int node = key / Freedom.COUNT;
            if (!assembly.isTied(node, Freedom.values()[key % Freedom.COUNT])
                    && (!masses.containsKey(node) || own(node)[key % Freedom.COUNT] == 0)) {
                free.add(key);
            }
        });
        int lacking = LEAST_MASSES - moving.length;
        if (free.size() < lacking) {
            return false;
        }
        double token = TOKEN * Arrays.stream(moving).min().orElseThrow();
        IntStream.range(0, lacking)
                .map(i -> free.get((int) ((long) i * free.size() / lacking)))
                .forEach(key -> own(key / Freedom.COUNT)[key % Freedom.COUNT] = token);
        // NON-NLS
        script.note("Its eigensolver needs more masses than modes, so " + lacking
                + " more freedoms have a billionth of the least true mass.");
        return true;
    }

    private double[] own(int node) {
        return masses.computeIfAbsent(node, key -> new double[Freedom.COUNT]);
    }
}
