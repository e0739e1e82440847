package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.FrameRigidity;
import cl.nazca.fem.element.ShellRigidity;
import cl.nazca.model.FrameMember;
import cl.nazca.model.FrameModifiers;
import cl.nazca.model.Material;
import cl.nazca.model.Section;
import cl.nazca.model.ShellMember;
import cl.nazca.model.ShellModifiers;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.base.Units;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Turns sections, materials and modifiers into rigidities. */
public final class Sections {
    /**
     * What is left of a torsional or shell stiffness that is set to zero. It changes no result, and keeps a node
     * that only twists from passing for a mechanism.
     */
    private static final double REMNANT = 1e-6;

    private Sections() {}

    static Profile profile(FrameMember member) {
        Section section = member.getSection();
        Material material = section.getMaterial();
        SectionProperties gross = SectionProperties.of(section);
        ToDoubleFunction<ToDoubleFunction<FrameModifiers>> factor =
                property -> Stream.of(section.getModifiers(), member.getModifiers())
                        .filter(Objects::nonNull)
                        .mapToDouble(property)
                        .reduce(1, (a, b) -> a * b);
        double elastic = material.getE() * Units.MEGAPASCAL;
        double shear = elastic / (2 * (1 + material.getPoisson()));
        double leastTorsion = REMNANT * Math.min(gross.inertia22(), gross.inertia33());
        FrameRigidity rigidity = new FrameRigidity(
                elastic * gross.area() * factor.applyAsDouble(FrameModifiers::getArea),
                gross.shear2() == 0
                        ? Double.POSITIVE_INFINITY
                        : shear * gross.shear2() * factor.applyAsDouble(FrameModifiers::getShear2),
                gross.shear3() == 0
                        ? Double.POSITIVE_INFINITY
                        : shear * gross.shear3() * factor.applyAsDouble(FrameModifiers::getShear3),
                shear * Math.max(leastTorsion, gross.torsion() * factor.applyAsDouble(FrameModifiers::getTorsion)),
                elastic * gross.inertia22() * factor.applyAsDouble(FrameModifiers::getInertia22),
                elastic * gross.inertia33() * factor.applyAsDouble(FrameModifiers::getInertia33));
        return new Profile(
                rigidity,
                Math.sqrt(12 * gross.inertia33() / gross.area()),
                Math.sqrt(12 * gross.inertia22() / gross.area()),
                gross.area() * material.getUnitWeight() * factor.applyAsDouble(FrameModifiers::getWeight),
                kind(material));
    }

    static ShellRigidity rigidity(ShellMember member) {
        Material material = member.getMaterial();
        ShellRigidity solid =
                ShellRigidity.solid(material.getE() * Units.MEGAPASCAL, material.getPoisson(), member.getThickness());
        ShellModifiers factors = member.getModifiers();
        if (factors == null) {
            return solid;
        }
        return new ShellRigidity(
                solid.membrane().times(kept(factors.getF11()), kept(factors.getF22()), kept(factors.getF12())),
                solid.bending().times(kept(factors.getM11()), kept(factors.getM22()), kept(factors.getM12())),
                solid.shear13() * kept(factors.getV13()),
                solid.shear23() * kept(factors.getV23()));
    }

    /** A section that all but does not bend. */
    static ShellRigidity membrane(ShellRigidity full) {
        return new ShellRigidity(
                        full.membrane(),
                        full.bending().times(REMNANT, REMNANT, REMNANT),
                        full.shear13(),
                        full.shear23())
                .thin();
    }

    /** The own weight of a square metre of a wall or slab. */
    static double weight(ShellMember member) {
        ShellModifiers factors = member.getModifiers();
        return member.getThickness()
                * member.getMaterial().getUnitWeight()
                * (factors == null ? 1 : factors.getWeight());
    }

    static String kind(Material material) {
        return Objects.requireNonNullElse(material.getKind(), "other");
    }

    private static double kept(double modifier) {
        return Math.max(modifier, REMNANT);
    }
}
