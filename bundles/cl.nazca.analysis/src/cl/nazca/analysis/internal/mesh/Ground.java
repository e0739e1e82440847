package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.analysis.internal.structure.SupportSpec;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.fem.solver.Corners;
import cl.nazca.model.Fixity;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** What holds each node: the listed supports, the ground under slabs, and the building's fixity at its foot. */
public final class Ground {
    /** The spring, in kN/m or kN·m, that stands for a support where a rigid floor already ties the freedom. */
    private static final double STIFF = 1e11;

    private final Mesh mesh;
    private final Map<Integer, Set<Freedom>> fixed = new TreeMap<>();
    private final Map<Integer, List<Element>> springs = new HashMap<>();

    /**
     * Where the reaction of a node is read.
     *
     * @param fixed the freedoms whose reaction is in {@code balance}
     * @param balance what the node applies to its elements, less its loads
     * @param springs what the node applies to its springs
     */
    public record Bearing(int node, Set<Freedom> fixed, Cut balance, Cut springs) {}

    /** Finds the supports of a mesh, and does not yet change it. */
    public Ground(Structure structure, Mesh mesh) {
        this.mesh = mesh;
        structure.supports().forEach(this::add);
        structure
                .all(StorySpec::slabs)
                .filter(slab -> slab.subgrade() > 0)
                .forEach(slab -> mesh.areas(slab)
                        .forEach((node, area) ->
                                addSpring(node, new double[] {0, 0, slab.subgrade() * area, 0, 0, 0}, Vector3.X)));
        if (structure.fixity() != Fixity.FREE) {
            mesh.nodesAt(0)
                    .forEach(node -> fixed.putIfAbsent(
                            node, structure.fixity() == Fixity.FIXED ? Freedom.ALL : Freedom.TRANSLATIONS));
        }
    }

    /** The nodes of which the ground holds a freedom, rigidly or not. */
    int[] holding(Freedom freedom) {
        return fixed.keySet().stream()
                .mapToInt(Integer::intValue)
                .filter(node -> holds(node, freedom))
                .toArray();
    }

    private boolean holds(int node, Freedom freedom) {
        return fixes(node, freedom)
                || springs.getOrDefault(node, List.of()).stream()
                        .anyMatch(spring -> spring.form().held().contains(freedom));
    }

    public boolean fixes(int node, Freedom freedom) {
        return fixed.getOrDefault(node, Set.of()).contains(freedom);
    }

    /** Puts the supports in the mesh, once its rigid floors are tied. */
    public List<Bearing> apply() {
        Assembly assembly = mesh.assembly();
        Map<Integer, Bearing> bearings = new TreeMap<>();
        for (int node : List.copyOf(fixed.keySet())) {
            Set<Freedom> exact = EnumSet.noneOf(Freedom.class);
            for (Freedom freedom : fixed.get(node)) {
                if (assembly.isTied(node, freedom)) {
                    double[] rates = new double[Freedom.COUNT];
                    rates[freedom.ordinal()] = STIFF;
                    addSpring(node, rates, Vector3.X);
                } else {
                    assembly.fix(node, freedom);
                    exact.add(freedom);
                }
            }
            Bearing bearing = new Bearing(node, exact, mesh.cut(mesh.position(node)), mesh.cut(mesh.position(node)));
            bearings.put(node, bearing);
            for (Element spring : springs.getOrDefault(node, List.of())) {
                assembly.add(spring);
                bearing.springs.add(spring, 0, mesh.position(node));
            }
            exact.forEach(freedom -> subtractLoad(bearing, freedom));
        }
        Bearing[] held = new Bearing[assembly.nodes().size()];
        bearings.forEach((node, bearing) -> held[node] = bearing.fixed.isEmpty() ? null : bearing);
        for (int element = 0; element < assembly.table().corners().parts(); element++) {
            addBalance(element, held);
        }
        return List.copyOf(bearings.values());
    }

    private void addBalance(int element, Bearing[] held) {
        Corners corners = mesh.assembly().table().corners();
        int first = corners.start(element);
        for (int corner = first; corner < corners.start(element + 1); corner++) {
            Bearing bearing = held[corners.node(corner)];
            if (bearing != null) {
                bearing.balance.add(
                        mesh.assembly().elements().get(element), corner - first, mesh.position(bearing.node));
            }
        }
    }

    private void subtractLoad(Bearing bearing, Freedom freedom) {
        double[] load = mesh.loads().byFreedom().get(Assembly.key(bearing.node, freedom));
        if (load != null) {
            Vector3 against = List.of(Vector3.X, Vector3.Y, Vector3.Z)
                    .get(freedom.ordinal() % 3)
                    .times(-1);
            boolean force = Freedom.TRANSLATIONS.contains(freedom);
            bearing.balance.addLoad(
                    mesh.position(bearing.node), force ? against : Vector3.ZERO, force ? Vector3.ZERO : against, load);
        }
    }

    private void add(SupportSpec support) {
        Segment line = support.line();
        boolean point = line.length() <= Segment.TOLERANCE;
        List<Integer> nodes = mesh.nodesAt(support.z()).stream()
                .filter(node -> line.touches(mesh.plan(node)))
                .sorted(Comparator.comparingDouble(node -> mesh.plan(node).distance(line.from())))
                .limit(point ? 1 : Integer.MAX_VALUE)
                .toList();
        if (nodes.isEmpty()) {
            mesh.warnings()
                    .add(Problem.warning(
                            support.name().place(),
                            "no member passes through it at %s, so it holds nothing. Move it onto one, or delete it.",
                            line.from()));
        }
        IntToDoubleFunction border = i -> i == 0
                ? 0
                : i == nodes.size()
                        ? line.length()
                        : (line.along(mesh.plan(nodes.get(i - 1))) + line.along(mesh.plan(nodes.get(i)))) / 2;
        for (int i = 0; i < nodes.size(); i++) {
            fixed.computeIfAbsent(nodes.get(i), node -> EnumSet.noneOf(Freedom.class))
                    .addAll(support.fixed());
            double length = point ? 1 : Math.max(0, border.applyAsDouble(i + 1) - border.applyAsDouble(i));
            if (support.hasSprings()) {
                addSpring(
                        nodes.get(i),
                        support.springs().stream()
                                .mapToDouble(rate -> rate * length)
                                .toArray(),
                        Mesh.raise(support.axis(), 0));
            }
        }
    }

    private void addSpring(int node, double[] rates, Vector3 axis) {
        fixed.putIfAbsent(node, EnumSet.noneOf(Freedom.class));
        springs.computeIfAbsent(node, key -> new ArrayList<>())
                .add(new Element(new Form.Spring(Arrays.stream(rates).boxed().toList(), axis), node));
    }
}
