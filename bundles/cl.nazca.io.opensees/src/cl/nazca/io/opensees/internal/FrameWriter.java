package cl.nazca.io.opensees.internal;

import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.FrameElement;
import cl.nazca.fem.element.FrameRigidity;
import cl.nazca.fem.element.Release;
import cl.nazca.fem.element.Vector3;
import cl.nazca.io.opensees.internal.Script.Chapter;
import cl.nazca.model.FrameMember;
import cl.nazca.model.Material;
import cl.nazca.model.base.Units;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes frames as force-based elements with elastic sections. Their flexibility is a quadratic along them, so Simpson's
 * rule gives Timoshenko's stiffness exactly. OpenSees's own Timoshenko element would ignore the rigid offsets.
 */
// NON-NLS
final class FrameWriter {
    /** The shear area, as a multiple of the area, that stands for no deformation in shear. */
    private static final double NO_SHEAR = 1e9;

    private static final Set<Release> MOMENTS = EnumSet.of(Release.MOMENT2, Release.MOMENT3);

    private final Script script;

    /** An integration point, with its place and its weight as shares of the element's length. */
    private record Station(double at, double weight, Set<Release> releases) {}

    FrameWriter(Script script) {
        this.script = script;
    }

    void write(Form.Bar bar, FrameMember member, List<Integer> nodes) {
        Material material = member.getSection().getMaterial();
        double modulus = material.getE() * Units.MEGAPASCAL;
        int tag = script.define(
                "Material " + Dialect.quoted(material.getId()) + ": E", "uniaxialMaterial", "Elastic", modulus);
        script.element(Chapter.MEMBERS, "truss", nodes, bar.axial() / modulus, tag);
    }

    void write(FrameElement frame, FrameMember member, List<Integer> nodes) {
        FrameElement.End start = frame.start();
        FrameElement.End end = frame.end();
        Vector3 axis1 = end.centroid().minus(start.centroid()).unit();
        double flexible = frame.length() - start.rigidLength() - end.rigidLength();
        double offset = frame.isStub() ? 0 : 1;
        Vector3 first = start.centroid().minus(start.node()).plus(axis1.times(offset * start.rigidLength()));
        Vector3 second = end.centroid().minus(end.node()).minus(axis1.times(offset * end.rigidLength()));
        int axes = script.define(
                "",
                "geomTransf",
                "Linear",
                axis1.cross(frame.axis2()).unit(),
                first.length() + second.length() < 1e-9 ? List.of() : List.of("-jntOffset", first, second));

        List<Station> stations = frame.isStub() ? stub(frame) : simpson(0, 1, 1, start.releases(), end.releases());
        // A rigid zone still stretches and twists, so the length that is integrated does so for the whole.
        double share =
                frame.isStub() ? stations.stream().mapToDouble(Station::weight).sum() : flexible / frame.length();
        List<Integer> sections = stations.stream()
                .map(station -> section(frame, member, station, share))
                .toList();
        int rule = !frame.isStub() && Set.copyOf(sections).size() == 1
                ? script.define("", "beamIntegration", "Lobatto", sections.get(0), 3)
                : script.define(
                        "",
                        "beamIntegration",
                        "UserDefined",
                        stations.size(),
                        sections,
                        stations.stream().map(Station::at).toList(),
                        stations.stream().map(Station::weight).toList());
        script.element(Chapter.MEMBERS, "forceBeamColumn", nodes, axes, rule);
    }

    /** A piece within a rigid zone keeps its length, and its points weigh only what is left of its flexibility. */
    private static List<Station> stub(FrameElement frame) {
        double from = Math.min(1, frame.start().rigidLength() / frame.length());
        double to = Math.max(0, 1 - frame.end().rigidLength() / frame.length());
        List<Station> stations = new ArrayList<>(simpson(0, 1, FrameElement.RIGID, Set.of(), Set.of()));
        simpson(
                        from,
                        to,
                        Math.max(to - from, 1e-6 * FrameElement.RIGID),
                        frame.start().releases(),
                        frame.end().releases())
                .stream()
                .filter(station -> to > from || !station.releases.isEmpty())
                .forEach(stations::add);
        return stations;
    }

    private static List<Station> simpson(double from, double to, double weight, Set<Release> start, Set<Release> end) {
        return List.of(
                new Station(from, weight / 6, start),
                new Station((from + to) / 2, weight * 4 / 6, Set.of()),
                new Station(to, weight / 6, end));
    }

    /** A release is a section that keeps next to nothing of one rigidity. */
    private int section(FrameElement frame, FrameMember member, Station station, double share) {
        Material material = member.getSection().getMaterial();
        double modulus = material.getE() * Units.MEGAPASCAL;
        double shear = modulus / (2 * (1 + material.getPoisson()));
        FrameRigidity rigidity = frame.rigidity();
        ToDoubleBiFunction<Release, Double> unless =
                (release, whole) -> station.releases.contains(release) ? remnant(frame, station, release) : whole;
        double area = unless.applyAsDouble(Release.AXIAL, rigidity.axial() * share) / modulus;
        List<Double> shearFactors = Stream.of(
                        unless.applyAsDouble(Release.SHEAR2, rigidity.shear2()),
                        unless.applyAsDouble(Release.SHEAR3, rigidity.shear3()))
                .map(sliding -> Math.min(sliding, NO_SHEAR * rigidity.axial()) / (shear * area))
                .toList();
        boolean slender = Double.isInfinite(Math.min(rigidity.shear2(), rigidity.shear3()))
                && MOMENTS.containsAll(station.releases);
        return script.define(
                title(member, station, share) + ": E, A, I33, I22, G, J" + (slender ? "" : ", As2/A, As3/A"),
                "section",
                "Elastic",
                modulus,
                area,
                unless.applyAsDouble(Release.MOMENT3, rigidity.bending33()) / modulus,
                unless.applyAsDouble(Release.MOMENT2, rigidity.bending22()) / modulus,
                shear,
                unless.applyAsDouble(Release.TORSION, rigidity.torsion() * share) / shear,
                slender ? List.of() : shearFactors);
    }

    /** The rigidity at a station that resists the slip of a release as Nazca does, with a share of the frame's stiffness. */
    private static double remnant(FrameElement frame, Station station, Release release) {
        Vector3 tip = Vector3.X.times(frame.length());
        double before = frame.start().rigidLength();
        double after = frame.end().rigidLength();
        double[][] whole = new FrameElement(
                        frame.rigidity(),
                        new FrameElement.End(Vector3.ZERO, Vector3.ZERO, before),
                        new FrameElement.End(tip, tip, after),
                        Vector3.Y)
                .stiffness();
        double length = frame.isStub() ? frame.length() : frame.length() - before - after;
        double arm = (frame.isStub() ? 0 : before) + station.at * length;
        double stiffness =
                switch (release) {
                    case MOMENT2 -> whole[4][4] + 2 * arm * whole[2][4] + arm * arm * whole[2][2];
                    case MOMENT3 -> whole[5][5] - 2 * arm * whole[1][5] + arm * arm * whole[1][1];
                    default -> whole[release.ordinal()][release.ordinal()];
                };
        return FrameElement.REMNANT * stiffness * station.weight * length;
    }

    private static String title(FrameMember member, Station station, double share) {
        return "Section " + Dialect.quoted(member.getSection().getId())
                + (Math.abs(share - 1) < 1e-12 ? "" : ", with A and J for a frame whose rigid zones stretch and twist")
                + (station.releases.isEmpty()
                        ? ""
                        : station.releases.stream()
                                .sorted()
                                .map(release -> release.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(" ", ", at an end that releases ", "")));
    }
}
