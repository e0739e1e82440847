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

    /** A plate that is this much stiffer in shear than a solid one is thin. */
    private static final double THIN = 1e3;

    /** The most flexibility in shear, as a share of that in bending, that a coarse element of a wall may lose. */
    private static final double SLENDER = 0.25;

    private final Script script;
    private final Map<Integer, Integer> floorOfNode = new HashMap<>();
    private final Map<List<Object>, Integer> sections = new HashMap<>();

    ShellWriter(Script script, FiniteModel model) {
        this.script = script;
        IntStream.range(0, model.floors().size())
                .forEach(i -> model.floors().get(i).nodes().forEach(node -> floorOfNode.put(JointWriter.tag(node), i)));
    }

    void write(Form.Shell form, ShellMember member, List<Integer> nodes) {
        ShellRigidity rigidity = form.shell().rigidity();
        boolean warped = IntStream.range(0, form.nodes().size())
                .anyMatch(i ->
                        form.nodes().get(i).minus(form.shell().corners().get(i)).length() > 1e-9);
        if (warped) {
            script.note(
                    "Where the nodes of a sloping slab lie a little off its plane, its elements are warped, and have no rigid arms.");
        }
        if (isCoarse(form)) {
            script.note(
                    "A large element of a wall with a mesh of its own is two: a membrane, and a plate without transverse shear.");
            add(form, member, nodes, membrane(rigidity, member.getThickness()), false);
            add(form, member, nodes, plate(rigidity, REMNANT), true);
            return;
        }
        if (form.action() == Form.Action.MEMBRANE) {
            rigidity = membrane(rigidity, member.getThickness());
        } else if (form.action() == Form.Action.BENDING) {
            // Under a rigid diaphragm a membrane is harmless, unless it would join two of them.
            boolean rigid = floorOfNode.containsKey(nodes.get(0))
                    && nodes.stream().map(floorOfNode::get).distinct().count() == 1;
            rigidity = plate(rigidity, rigid ? 1 : REMNANT);
        }
        add(form, member, nodes, rigidity, Double.isInfinite(rigidity.shear13()) && isIsotropic(rigidity) && !warped);
    }

    /** The Kirchhoff elements take their first side for axis 1, which only suits a wall or an isotropic slab. */
    private void add(
            Form.Shell form, ShellMember member, List<Integer> nodes, ShellRigidity rigidity, boolean kirchhoff) {
        if (!kirchhoff || form.action() != Form.Action.BENDING) {
            script.note("""
                    Its shell elements are not Nazca's, which have incompatible modes and DKMQ plates. The mesh and the rigidities
                    are the same, so the periods differ by the error of the mesh: most where walls have few elements.""");
        }
        String type =
                nodes.size() == 3 ? kirchhoff ? "ShellDKGT" : "ASDShellT3" : kirchhoff ? "ShellDKGQ" : "ASDShellQ4";
        script.element(
                Chapter.MEMBERS,
                type,
                nodes,
                sections.computeIfAbsent(List.of(rigidity, kirchhoff), key -> section(rigidity, member, kirchhoff)),
                kirchhoff || isIsotropic(rigidity)
                        ? List.of()
                        : List.of("-local", form.shell().axis1()),
                kirchhoff || form.action() != Form.Action.FIRM ? List.of() : List.of("-drillingStab", 1.0));
    }

    /**
     * Whether it is an element of a wall that bends far more than it shears over its height. ASDShellQ4 cannot bend in double
     * curvature within one element, and would be far too stiff across the wall.
     */
    private static boolean isCoarse(Form.Shell form) {
        ShellRigidity rigidity = form.shell().rigidity();
        double height = form.shell().corners().get(2).z()
                - form.shell().corners().get(0).z();
        return form.action() == Form.Action.FIRM
                && 12 * rigidity.bending().along2() < SLENDER * rigidity.shear23() * height * height;
    }

    /** The membrane of a section, with next to nothing of a plate. */
    private static ShellRigidity membrane(ShellRigidity whole, double thickness) {
        PlaneRigidity bending = isotropic(whole.membrane(), REMNANT * thickness * thickness / 12);
        double shear = 10 * bending.shear() / (thickness * thickness);
        return new ShellRigidity(whole.membrane(), bending, shear, shear);
    }

    /** The plate of a section, with a share of an isotropic membrane. */
    private static ShellRigidity plate(ShellRigidity whole, double share) {
        return new ShellRigidity(isotropic(whole.membrane(), share), whole.bending(), whole.shear13(), whole.shear23());
    }

    private static PlaneRigidity isotropic(PlaneRigidity law, double share) {
        double poisson = poisson(law);
        return PlaneRigidity.isotropic(law.along1() * (1 - poisson * poisson) * share, poisson);
    }

    private int section(ShellRigidity rigidity, ShellMember member, boolean kirchhoff) {
        double thickness = member.getThickness();
        PlaneRigidity bending = rigidity.bending();
        double solid = 10 * bending.shear() / (thickness * thickness);
        double shear = 2 / (1 / rigidity.shear13() + 1 / rigidity.shear23());
        if (!kirchhoff && rigidity.shear13() != rigidity.shear23()) {
            script.note("Where the modifiers v13 and v23 of a shell differ, it has their harmonic mean for both.");
        }
        String title =
                "Shell of " + Dialect.quoted(member.getMaterial().getId()) + ", " + (float) thickness + " m thick";
        if (kirchhoff) {
            shear = solid;
        } else if (Double.isInfinite(shear)) {
            script.note(
                    "A thin slab that is warped or not isotropic is a thick plate, a thousand times as stiff in shear.");
            shear = THIN * solid;
        }
        if (!isIsotropic(rigidity)) {
            return sandwich(title, rigidity, thickness, shear);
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

    /**
     * Three equal layers, each of which OpenSees integrates at its middle. The skins give all the bending, and the core the
     * rest of the membrane. Where that rest would not be positive, the layers are made deeper.
     */
    private int sandwich(String title, ShellRigidity rigidity, double thickness, double shear) {
        PlaneRigidity bending = rigidity.bending();
        double depth = thickness / 3;
        while (!isPositive(less(rigidity.membrane(), bending, 1.1 / (depth * depth)))) {
            depth *= 2;
        }
        double across = shear / (3 * depth);
        int skin = material(title + ", in its skins", bending, 2 * Math.pow(depth, 3), across);
        int core = material(
                title + ", in its core", less(rigidity.membrane(), bending, 1 / (depth * depth)), depth, across);
        return script.define(
                title + ": a sandwich with its rigidities",
                "section",
                "LayeredShell",
                3,
                skin,
                depth,
                core,
                depth,
                skin,
                depth);
    }

    /** The orthotropic material whose law in plane stress, times a scale, is a given one. */
    private int material(String title, PlaneRigidity law, double scale, double across) {
        double modulus1 = determinant(law) / law.along2() / scale;
        return script.define(
                title + ": E1, E2, E3, nu12, nu23, nu31, G12, G23, G31",
                "nDMaterial",
                "ElasticOrthotropic",
                List.of(modulus1, determinant(law) / law.along1() / scale, modulus1),
                List.of(law.coupling() / law.along2(), 0.0, 0.0),
                List.of(law.shear() / scale, across, across));
    }

    private static PlaneRigidity less(PlaneRigidity law, PlaneRigidity other, double factor) {
        return new PlaneRigidity(
                law.along1() - factor * other.along1(),
                law.along2() - factor * other.along2(),
                law.coupling() - factor * other.coupling(),
                law.shear() - factor * other.shear());
    }

    private static boolean isPositive(PlaneRigidity law) {
        return law.along1() > 0 && determinant(law) > 0 && law.shear() > 0;
    }

    private static double determinant(PlaneRigidity law) {
        return law.along1() * law.along2() - law.coupling() * law.coupling();
    }

    private static boolean isIsotropic(ShellRigidity rigidity) {
        return isIsotropic(rigidity.membrane()) && isIsotropic(rigidity.bending());
    }

    private static boolean isIsotropic(PlaneRigidity law) {
        return Math.abs(law.along2() / law.along1() - 1) < 1e-9
                && Math.abs(2 * law.shear() / (law.along1() - law.coupling()) - 1) < 1e-9;
    }

    private static double poisson(PlaneRigidity law) {
        return law.coupling() / Math.sqrt(law.along1() * law.along2());
    }
}
