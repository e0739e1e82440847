package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.fem.element.ShellElement;
import cl.nazca.fem.element.ShellRigidity;
import cl.nazca.fem.element.ShellRigidity.PlaneRigidity;
import cl.nazca.fem.element.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Solves a small Tcl script by what the manual of OpenSees says of its commands, as the tests cannot run OpenSees. Its
 * shells are Nazca's elements with the script's sections. A command that it does not know fails the test.
 */
final class OpenSeesModel {
    private static final Set<String> SETTINGS = Set.of("wipe", "model", "constraints", "numberer", "system");
    private static final List<Vector3> AXES = List.of(Vector3.X, Vector3.Y, Vector3.Z);

    private final Map<String, Command> defined = new HashMap<>();
    private final Map<Integer, Vector3> nodes = new HashMap<>();
    private final Map<Integer, Integer> centers = new HashMap<>();
    private final Set<Integer> fixed = new HashSet<>();
    private final Map<Integer, Double> masses = new HashMap<>();
    private final Map<Integer, Integer> unknowns = new HashMap<>();
    private final List<Command> elements = new ArrayList<>();
    private DMatrixRMaj stiffness = new DMatrixRMaj(0, 0);

    /** The words of a line. */
    record Command(List<String> words) {
        double real(int index) {
            return Double.parseDouble(words.get(index));
        }

        int tag(int index) {
            return Integer.parseInt(words.get(index));
        }

        Vector3 vector(int index) {
            return new Vector3(real(index), real(index + 1), real(index + 2));
        }

        /** The vector at some place after an option, or another where the option is absent. */
        Vector3 vector(String option, int after, Vector3 absent) {
            return words.contains(option) ? vector(words.indexOf(option) + 1 + after) : absent;
        }
    }

    OpenSeesModel(String script) {
        commands(script).forEach(this::obey);
    }

    /** The commands of OpenSees in a script in either language, less the definitions and the loop of the language. */
    static List<Command> commands(String script) {
        return script.lines()
                .filter(line -> !line.matches("(#|\\s|}|(proc|set|foreach|import|def|for) ).*|"))
                .map(line -> new Command(List.of(
                        line.replaceFirst("^ops\\.", "").replace("'", "").split("[ (),]+"))))
                .toList();
    }

    private void obey(Command command) {
        String name = command.words.get(0);
        switch (name) {
            case "node" -> assertNull(nodes.put(command.tag(1), command.vector(2)));
            case "fix" ->
                IntStream.range(0, 6)
                        .filter(i -> command.tag(2 + i) == 1)
                        .forEach(i -> assertTrue(fixed.add(6 * command.tag(1) + i)));
            case "mass" ->
                IntStream.range(0, 6)
                        .filter(i -> command.real(2 + i) > 0)
                        .forEach(i -> masses.put(6 * command.tag(1) + i, command.real(2 + i)));
            case "rigidDiaphragm" ->
                IntStream.range(3, command.words.size())
                        .forEach(i -> assertNull(centers.put(command.tag(i), command.tag(2))));
            case "element", "link" -> {
                assertNull(defined.put("element" + command.tag(name.equals("link") ? 1 : 2), command));
                elements.add(command);
            }
            case "section", "beamIntegration", "geomTransf", "uniaxialMaterial", "nDMaterial" ->
                assertNull(defined.put(name + command.tag(2), command));
            default -> assertTrue(SETTINGS.contains(name), command::toString);
        }
    }

    /** The periods, longest first, from the flexibility of the freedoms that have mass. */
    double[] periods() {
        nodes.keySet().forEach(node -> IntStream.range(0, 6).forEach(i -> terms(node, i)));
        stiffness = new DMatrixRMaj(unknowns.size(), unknowns.size());
        elements.forEach(this::assemble);
        List<Integer> moving = List.copyOf(masses.keySet());
        DMatrixRMaj loads = new DMatrixRMaj(unknowns.size(), moving.size());
        for (int i = 0; i < moving.size(); i++) {
            loads.set(unknowns.get(moving.get(i)), i, Math.sqrt(masses.get(moving.get(i))));
        }
        DMatrixRMaj motions = loads.createLike();
        assertTrue(CommonOps_DDRM.solveSPD(stiffness, loads, motions), "the stiffness is not positive definite");
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(moving.size(), false, true);
        eigen.decompose(CommonOps_DDRM.multTransA(loads, motions, null));
        return IntStream.range(0, moving.size())
                .mapToDouble(i -> -2 * Math.PI * Math.sqrt(Math.abs(eigen.getEigenvalue(i).real)))
                .sorted()
                .map(period -> -period)
                .toArray();
    }

    /** A freedom as a sum of unknowns. */
    private Map<Integer, Double> terms(int node, int freedom) {
        Integer center = centers.get(node);
        if (center != null && (freedom < 2 || freedom == 5)) {
            Vector3 arm = nodes.get(node).minus(nodes.get(center));
            Map<Integer, Double> sum = new HashMap<>(terms(center, freedom));
            terms(center, 5).keySet().forEach(turn -> sum.putIfAbsent(turn, freedom == 0 ? -arm.y() : arm.x()));
            return sum;
        }
        return fixed.contains(6 * node + freedom)
                ? Map.of()
                : Map.of(unknowns.computeIfAbsent(6 * node + freedom, key -> unknowns.size()), 1.0);
    }

    private Command get(String kind, int tag) {
        return Objects.requireNonNull(defined.get(kind + tag), kind + tag);
    }

    private void assemble(Command element) {
        if (element.words.get(0).equals("link")) {
            IntStream.range(0, 6).forEach(i -> spring(element, 2, AXES.get(i % 3), i / 3, element.real(4)));
            return;
        }
        Vector3 span = nodes.get(element.tag(4)).minus(nodes.get(element.tag(3)));
        switch (element.words.get(1)) {
            case "truss" ->
                spring(
                        element,
                        3,
                        span.unit(),
                        0,
                        element.real(5)
                                * get("uniaxialMaterial", element.tag(6)).real(3)
                                / span.length());
            case "zeroLength" -> {
                assertEquals(0, span.length());
                Vector3 x = element.vector("-orient", 0, Vector3.X);
                Vector3 y = element.vector("-orient", 3, Vector3.Y);
                int count = element.words.indexOf("-dir") - 6;
                for (int i = 0; i < count; i++) {
                    int direction = element.tag(7 + count + i) - 1;
                    spring(
                            element,
                            3,
                            List.of(x, y, x.cross(y)).get(direction % 3),
                            direction / 3,
                            get("uniaxialMaterial", element.tag(6 + i)).real(3));
                }
            }
            case "ElasticTimoshenkoBeam" -> {
                assertEquals(
                        List.of("1.0"),
                        element.words.subList(7, 13).stream().distinct().toList());
                Command unit = new Command(
                        List.of(("- - - " + element.real(5) + " 1 1 1 " + element.real(6) + " 1 1 1").split(" ")));
                frame(element, get("geomTransf", element.tag(13)), List.of(unit, unit, unit), lobatto());
            }
            case "forceBeamColumn" -> {
                Command rule = get("beamIntegration", element.tag(6));
                boolean lobatto = rule.words.get(1).equals("Lobatto");
                int count = rule.tag(lobatto ? 4 : 3);
                frame(
                        element,
                        get("geomTransf", element.tag(5)),
                        IntStream.range(0, count)
                                .mapToObj(i -> get("section", rule.tag(lobatto ? 3 : 4 + i)))
                                .toList(),
                        lobatto
                                ? lobatto()
                                : IntStream.range(0, 2 * count)
                                        .mapToDouble(i -> rule.real(4 + count + i))
                                        .toArray());
            }
            case "ASDShellQ4", "ShellDKGQ" -> shell(element, 4);
            case "ASDShellT3", "ShellDKGT" -> shell(element, 3);
            default -> throw new AssertionError(element);
        }
    }

    /** The places of three points, and then their weights. */
    private static double[] lobatto() {
        return new double[] {0, 0.5, 1, 1.0 / 6, 4.0 / 6, 1.0 / 6};
    }

    /** A spring along a vector, or about it. */
    private void spring(Command element, int firstNode, Vector3 along, int turning, double rate) {
        DMatrixRMaj strain = new DMatrixRMaj(1, 12);
        put(strain, 0, 3 * turning, along.times(-1));
        put(strain, 0, 6 + 3 * turning, along);
        add(element, firstNode, strain, new DMatrixRMaj(new double[][] {{rate}}));
    }

    /** The force method, whose unknowns are the force and the moment at the second end, in local axes. */
    private void frame(Command element, Command axes, List<Command> sections, double[] points) {
        Vector3 first = nodes.get(element.tag(3));
        Vector3 secondArm = axes.vector("-jntOffset", 3, Vector3.ZERO);
        Vector3 end = nodes.get(element.tag(4)).plus(secondArm);
        Vector3 span = end.minus(first.plus(axes.vector("-jntOffset", 0, Vector3.ZERO)));
        Vector3 y = axes.vector(3).cross(span).unit();
        List<Vector3> local = List.of(span.unit(), y, span.unit().cross(y));
        DMatrixRMaj flexibility = new DMatrixRMaj(6, 6);
        for (int i = 0; i < sections.size(); i++) {
            Command section = sections.get(i);
            double shear = section.real(7) * section.real(4);
            boolean deep = section.words.size() > 9;
            double[] rigidities = {
                section.real(3) * section.real(4),
                deep ? shear * section.real(9) : Double.POSITIVE_INFINITY,
                deep ? shear * section.real(10) : Double.POSITIVE_INFINITY,
                section.real(7) * section.real(8),
                section.real(3) * section.real(6),
                section.real(3) * section.real(5)
            };
            DMatrixRMaj forces = CommonOps_DDRM.identity(6);
            forces.set(4, 2, -(1 - points[i]) * span.length());
            forces.set(5, 1, (1 - points[i]) * span.length());
            DMatrixRMaj strains = forces.copy();
            CommonOps_DDRM.divideRows(rigidities, strains);
            CommonOps_DDRM.multAddTransA(points[sections.size() + i] * span.length(), forces, strains, flexibility);
        }
        DMatrixRMaj motion = new DMatrixRMaj(6, 12);
        for (int i = 0; i < 3; i++) {
            Vector3 axis = local.get(i);
            put(motion, i, 0, axis.times(-1));
            put(motion, i, 3, axis.cross(end.minus(first)));
            put(motion, i, 6, axis);
            put(motion, i, 9, secondArm.cross(axis));
            put(motion, 3 + i, 3, axis.times(-1));
            put(motion, 3 + i, 9, axis);
        }
        assertTrue(CommonOps_DDRM.invertSPD(flexibility, flexibility));
        add(element, 3, motion, flexibility);
    }

    private void shell(Command element, int count) {
        List<Vector3> corners = IntStream.range(0, count)
                .mapToObj(i -> nodes.get(element.tag(3 + i)))
                .toList();
        Vector3 side = corners.get(1).minus(corners.get(0));
        Vector3 normal = side.cross(corners.get(2).minus(corners.get(0))).unit();
        Vector3 axis1 = element.vector("-local", 0, side).unit();
        ShellRigidity rigidity = rigidity(get("section", element.tag(3 + count)));
        boolean thin = element.words.get(1).startsWith("ShellDKG");
        ShellElement shell = new ShellElement(thin ? rigidity.thin() : rigidity, corners, axis1, normal.cross(axis1));
        add(
                element,
                3,
                CommonOps_DDRM.identity(6 * count),
                new DMatrixRMaj(element.words.contains("-drillingStab") ? shell.firmStiffness() : shell.stiffness()));
    }

    private ShellRigidity rigidity(Command section) {
        if (section.words.get(1).equals("ElasticMembranePlateSection")) {
            ShellRigidity plate =
                    ShellRigidity.solid(section.real(3) * section.real(7), section.real(4), section.real(5));
            return new ShellRigidity(
                    PlaneRigidity.isotropic(section.real(3) * section.real(5), section.real(4)),
                    plate.bending(),
                    plate.shear13(),
                    plate.shear23());
        }
        assertEquals("LayeredShell", section.words.get(1));
        double[][] sums = new double[2][4];
        double shear = 0;
        double z = -IntStream.range(0, section.tag(3))
                        .mapToDouble(i -> section.real(5 + 2 * i))
                        .sum()
                / 2;
        for (int i = 0; i < section.tag(3); i++) {
            Command material = get("nDMaterial", section.tag(4 + 2 * i));
            double depth = section.real(5 + 2 * i);
            double factor = 1 / (1 - Math.pow(material.real(6), 2) * material.real(4) / material.real(3));
            double[] law = {
                material.real(3) * factor,
                material.real(4) * factor,
                material.real(6) * material.real(4) * factor,
                material.real(9)
            };
            for (int k = 0; k < 4; k++) {
                sums[0][k] += law[k] * depth;
                sums[1][k] += law[k] * depth * Math.pow(z + depth / 2, 2);
            }
            shear += material.real(10) * depth;
            z += depth;
        }
        List<PlaneRigidity> laws = Arrays.stream(sums)
                .map(sum -> new PlaneRigidity(sum[0], sum[1], sum[2], sum[3]))
                .toList();
        return new ShellRigidity(laws.get(0), laws.get(1), shear, shear);
    }

    private static void put(DMatrixRMaj matrix, int row, int column, Vector3 vector) {
        IntStream.range(0, 3).forEach(axis -> matrix.set(row, column + axis, vector.get(axis)));
    }

    /** Adds Bᵀ·D·B, on the nodes that an element lists from some word on. */
    private void add(Command element, int firstNode, DMatrixRMaj strains, DMatrixRMaj rigidity) {
        DMatrixRMaj matrix = CommonOps_DDRM.multTransA(strains, CommonOps_DDRM.mult(rigidity, strains, null), null);
        List<Map<Integer, Double>> sums = IntStream.range(0, matrix.numRows)
                .mapToObj(i -> terms(element.tag(firstNode + i / 6), i % 6))
                .toList();
        for (int i = 0; i < matrix.numRows; i++) {
            for (int j = 0; j < matrix.numRows; j++) {
                double term = matrix.get(i, j);
                Map<Integer, Double> across = sums.get(j);
                sums.get(i)
                        .forEach((row, left) ->
                                across.forEach((column, right) -> stiffness.add(row, column, left * term * right)));
            }
        }
    }
}
