package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Part;
import cl.nazca.analysis.SupportPoint;
import cl.nazca.analysis.Upright;
import cl.nazca.analysis.internal.mesh.CrossSection;
import cl.nazca.analysis.internal.mesh.Cut;
import cl.nazca.analysis.internal.mesh.Ground;
import cl.nazca.analysis.internal.mesh.Members;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The forces of members and supports, as rows.
 *
 * @param uprightRows the five forces at the foot of each upright
 * @param partRows the five forces at each station of each part
 * @param reactionRows the six reactions of each support
 */
public record Recovered(
        List<Upright> uprights,
        List<double[][]> uprightRows,
        List<Part> parts,
        List<List<double[][]>> partRows,
        List<SupportPoint> supports,
        List<double[][]> reactionRows) {

    /** Every cut that has to be read. */
    static List<Cut> cuts(Mesh mesh, List<Ground.Bearing> bearings) {
        return Stream.concat(
                        Stream.concat(mesh.members().parts().stream(), mesh.members().uprights().stream())
                                .flatMap(entry -> entry.sections().stream())
                                .flatMap(section -> section.cuts().stream()),
                        bearings.stream().flatMap(bearing -> Stream.of(bearing.balance(), bearing.springs())))
                .filter(cut -> !cut.gauge().corners().isEmpty())
                .distinct()
                .toList();
    }

    /** Takes the six rows of each cut. */
    static Recovered of(
            Structure structure, Mesh mesh, List<Ground.Bearing> bearings, Function<Cut, double[][]> readings) {
        Members members = mesh.members();
        Map<CrossSection, Integer> numbers = new IdentityHashMap<>();
        List<CrossSection> sections = Stream.concat(members.parts().stream(), members.uprights().stream())
                .flatMap(entry -> entry.sections().stream())
                .filter(section -> numbers.putIfAbsent(section, numbers.size()) == null)
                .toList();
        List<double[][]> known = sections.parallelStream()
                .map(section -> rows(section, readings))
                .toList();
        Function<CrossSection, double[][]> rows = section -> known.get(numbers.get(section));
        return new Recovered(
                members.uprights().stream().map(Members.Entry::owner).toList(),
                members.uprights().stream()
                        .map(entry -> rows.apply(entry.sections().get(0)))
                        .toList(),
                members.parts().stream().map(Members.Entry::owner).toList(),
                members.parts().stream()
                        .map(entry -> entry.sections().stream().map(rows).toList())
                        .toList(),
                bearings.stream()
                        .map(bearing -> support(structure, mesh, bearing.node()))
                        .toList(),
                bearings.stream().map(bearing -> reaction(bearing, readings)).toList());
    }

    private static double[][] rows(CrossSection section, Function<Cut, double[][]> readings) {
        List<Vector3> axes =
                List.of(section.axis1(), section.axis2(), section.axis3(), section.axis2(), section.axis3());
        double[][] rows = new double[axes.size()][];
        for (Cut cut : section.cuts()) {
            double[][] read = readings.apply(cut);
            for (int i = 0; i < rows.length; i++) {
                Vector3 axis = axes.get(i).times(section.ahead() ? -1 : 1);
                Vector3 force = i < 3 ? axis : axis.cross(cut.gauge().center().minus(section.center()));
                Vector3 moment = i < 3 ? Vector3.ZERO : axis;
                double[] row = Rows.mix(read, force.x(), force.y(), force.z(), moment.x(), moment.y(), moment.z());
                rows[i] = rows[i] == null ? row : Rows.add(rows[i], 1, row);
            }
        }
        return rows;
    }

    private static double[][] reaction(Ground.Bearing bearing, Function<Cut, double[][]> readings) {
        double[][] balance = readings.apply(bearing.balance());
        double[][] springs = readings.apply(bearing.springs());
        double[][] rows = new double[Freedom.COUNT][];
        Arrays.setAll(
                rows,
                i -> Rows.mix(
                        new double[][] {balance[i], springs[i]},
                        bearing.fixed().contains(Freedom.values()[i]) ? 1 : 0,
                        -1));
        return rows;
    }

    private static SupportPoint support(Structure structure, Mesh mesh, int node) {
        double z = mesh.position(node).z();
        int story = (int) structure.stories().stream()
                .skip(1)
                .filter(above -> above.foot() <= z)
                .count();
        return new SupportPoint(mesh.owner(node).id(), mesh.plan(node), z, story);
    }
}
