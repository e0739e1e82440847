package cl.nazca.io.opensees.internal;

import cl.nazca.analysis.internal.dynamics.FiniteModel;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.ShellRigidity;
import cl.nazca.fem.element.ShellRigidity.PlaneRigidity;
import cl.nazca.io.opensees.internal.Script.Chapter;
import cl.nazca.model.ShellMember;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the elements of walls and slabs as the nearest that OpenSees has, with sections of the same rigidities. */
// NON-NLS
final class ShellWriter {
    /** What is left of a stiffness that does not act. */
    private static final double REMNANT = 1e-8;

    /** Of two sections in parallel, one is this much thinner than the member and only stretches; one as much thicker. */
    private static final double APART = 1e4;

    /** A plate that is this much stiffer in shear than a solid one is thin. */
    private static final double THIN = 1e3;

    private final Script script;
    private final Map<Integer, Integer> floorOfNode = new HashMap<>();
    private final Map<List<Object>, Integer> sections = new HashMap<>();

    ShellWriter(Script script, FiniteModel model) {
        this.script = script;
        IntStream.range(0, model.floors().size())
                .forEach(i -> model.floors().get(i).nodes().forEach(node -> floorOfNode.put(JointWriter.tag(node), i)));
    }

    void write(Form.Shell form, ShellMember member, List<Integer> nodes) {
        ShellRigidity rigidity = acting(form, nodes);
        boolean isotropic = isIsotropic(rigidity.membrane()) && isIsotropic(rigidity.bending());
        boolean warped = IntStream.range(0, form.nodes().size())
                .anyMatch(i ->
                        form.nodes().get(i).minus(form.shell().corners().get(i)).length() > 1e-9);
        boolean thin = Double.isInfinite(rigidity.shear13()) && form.action() != Form.Action.MEMBRANE;
        boolean kirchhoff = thin && isotropic && !warped;
        if (!kirchhoff || form.action() != Form.Action.BENDING) {
            script.note("""
                    Its shell elements are not Nazca's, which have incompatible modes and DKMQ plates. The mesh and the rigidities
                    are the same, so the periods differ by the error of the mesh: most where walls have few elements.""");
        }
        if (warped) {
            script.note(
                    "Where the nodes of a sloping slab lie a little off its plane, its elements are warped, and have no rigid arms.");
        }
        if (thin && !kirchhoff) {
            script.note(
                    "A thin slab that is warped or not isotropic is a thick plate, a thousand times as stiff in shear.");
        }
        int section = sections.computeIfAbsent(
                List.of(rigidity, kirchhoff), key -> section(rigidity, member, isotropic, kirchhoff));
        boolean triangle = nodes.size() == 3;
        script.element(
                Chapter.MEMBERS,
                kirchhoff ? triangle ? "ShellDKGT" : "ShellDKGQ" : triangle ? "ASDShellT3" : "ASDShellQ4",
                nodes,
                section,
                isotropic ? List.of() : List.of("-local", form.shell().axis1()));
    }

    /** A slab under a rigid diaphragm only bends. Its membrane is harmless, unless it would join two diaphragms. */
    private ShellRigidity acting(Form.Shell form, List<Integer> nodes) {
        ShellRigidity whole = form.shell().rigidity();
        if (form.action() != Form.Action.BENDING) {
            return whole;
        }
        boolean rigid = floorOfNode.containsKey(nodes.get(0))
                && nodes.stream().map(floorOfNode::get).distinct().count() == 1;
        PlaneRigidity membrane = whole.membrane();
        double poisson = poisson(membrane);
        return new ShellRigidity(
                PlaneRigidity.isotropic(membrane.along1() * (1 - poisson * poisson) * (rigid ? 1 : REMNANT), poisson),
                whole.bending(),
                whole.shear13(),
                whole.shear23());
    }

    private int section(ShellRigidity rigidity, ShellMember member, boolean isotropic, boolean kirchhoff) {
        double thickness = member.getThickness();
        PlaneRigidity bending = rigidity.bending();
        double solid = 10 * bending.shear() / (thickness * thickness);
        double shear = 2 / (1 / rigidity.shear13() + 1 / rigidity.shear23());
        if (rigidity.shear13() != rigidity.shear23()) {
            script.note("Where the modifiers v13 and v23 of a shell differ, it has their harmonic mean for both.");
        }
        String title =
                "Shell of " + Dialect.quoted(member.getMaterial().getId()) + ", " + (float) thickness + " m thick";
        if (Double.isInfinite(shear)) {
            shear = kirchhoff ? solid : THIN * solid;
        }
        if (!isotropic) {
            double thinner = thickness / APART;
            double thicker = thickness * APART;
            return script.define(
                    title + ": its membrane and its plate together",
                    "section",
                    "Parallel",
                    layer(title + ", as a membrane", rigidity.membrane(), thinner, thinner, REMNANT * shear),
                    layer(title + ", as a plate", bending, Math.pow(thicker, 3) / 12, thicker, shear));
        }
        // This section's transverse shear follows its bending, so its depth is the one that gives both.
        double depth = thickness * Math.sqrt(solid / shear);
        double poisson = poisson(rigidity.membrane());
        return script.define(
                title + ": E, nu, depth, density, factor on bending",
                "section",
                "ElasticMembranePlateSection",
                rigidity.membrane().along1() * (1 - poisson * poisson) / depth,
                poisson,
                depth,
                0.0,
                12 * bending.along1() / (depth * depth * rigidity.membrane().along1()));
    }

    /** A section of an orthotropic material, whose plane-stress law times a scale is a given one. */
    private int layer(String title, PlaneRigidity law, double scale, double depth, double shear) {
        double determinant = law.along1() * law.along2() - law.coupling() * law.coupling();
        double modulus1 = determinant / law.along2() / scale;
        double across = shear * 6 / 5 / depth;
        int material = script.define(
                title + ": E1, E2, E3, nu12, nu23, nu31, G12, G23, G31",
                "nDMaterial",
                "ElasticOrthotropic",
                List.of(modulus1, determinant / law.along1() / scale, modulus1),
                List.of(law.coupling() / law.along2(), 0.0, 0.0),
                List.of(law.shear() / scale, across, across));
        return script.define("", "section", "PlateFiber", material, depth);
    }

    private static boolean isIsotropic(PlaneRigidity law) {
        return Math.abs(law.along2() / law.along1() - 1) < 1e-9
                && Math.abs(2 * law.shear() / (law.along1() - law.coupling()) - 1) < 1e-9;
    }

    private static double poisson(PlaneRigidity law) {
        return law.coupling() / Math.sqrt(law.along1() * law.along2());
    }
}
