package cl.nazca.io.etabs.internal.export;

import cl.nazca.model.Building;
import cl.nazca.model.ChannelSection;
import cl.nazca.model.CircleSection;
import cl.nazca.model.ISection;
import cl.nazca.model.Material;
import cl.nazca.model.RectangleSection;
import cl.nazca.model.Section;
import cl.nazca.model.ShellMember;
import cl.nazca.model.Slab;
import cl.nazca.model.SlabBending;
import cl.nazca.model.TubeSection;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.base.Units;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Writes materials, sections and modifiers. */
// NON-NLS
final class PropertyWriter {
    private static final List<String> SECTION_KEYS =
            List.of("AMOD", "A2MOD", "A3MOD", "JMOD", "I2MOD", "I3MOD", "MMOD", "WMOD");

    private PropertyWriter() {}

    static void write(Building building, Sheet sheet) {
        for (Material material : building.getMaterials()) {
            String type = Map.of("concrete", "Concrete", "steel", "Steel", "masonry", "Masonry")
                    .getOrDefault(String.valueOf(material.getKind()), "Other");
            sheet.add(
                    Sheet.Section.MATERIAL_PROPERTIES,
                    Sheet.words(
                            "MATERIAL  %s  TYPE %s  WEIGHTPERVOLUME %s",
                            material.getId(), type, material.getUnitWeight()));
            sheet.add(
                    Sheet.Section.MATERIAL_PROPERTIES,
                    Sheet.words(
                            "MATERIAL  %s  SYMTYPE \"Isotropic\"  E %s  U %s",
                            material.getId(), material.getE() * Units.MEGAPASCAL, material.getPoisson()));
        }
        for (Section section : building.getSections()) {
            sheet.add(
                    Sheet.Section.FRAME_SECTIONS,
                    Sheet.words(
                                    "FRAMESECTION  %s  MATERIAL %s  SHAPE ",
                                    section.getId(), section.getMaterial().getId())
                            + shape(section)
                            + modifiers(section.getModifiers(), SECTION_KEYS));
        }
    }

    /** The name of the section of a wall or a slab. */
    static String shell(ShellMember member, Sheet sheet) {
        String material = member.getMaterial().getId();
        String name = material + " " + Math.round(1000 * member.getThickness());
        if (member instanceof Slab slab) {
            String type = Map.of(
                            SlabBending.NONE,
                            "Membrane",
                            SlabBending.THIN,
                            "ShellThin",
                            SlabBending.THICK,
                            "ShellThick")
                    .get(slab.getBending());
            return sheet.define(
                    Sheet.Section.SLAB_PROPERTIES,
                    "SHELLPROP",
                    "Slab " + name,
                    Sheet.words("PROPTYPE \"Slab\"  MATERIAL %s  MODELINGTYPE %s", material, type)
                            + (slab.isOneWay() ? "  ONEWAYLOADDIST \"Yes\"" : "")
                            + Sheet.words("  SLABTYPE \"Slab\"  SLABTHICKNESS %s", slab.getThickness()));
        }
        return sheet.define(
                Sheet.Section.WALL_PROPERTIES,
                "SHELLPROP",
                "Wall " + name,
                Sheet.words(
                        "PROPTYPE \"Wall\"  MATERIAL %s  MODELINGTYPE \"ShellThick\"  WALLTHICKNESS %s",
                        material, member.getThickness()));
    }

    /** The keys are in the order of the features. The last two, for mass and weight, both take the weight's factor. */
    static String modifiers(@Nullable EObject modifiers, List<String> keys) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; modifiers != null && i < keys.size(); i++) {
            double value =
                    (Double) modifiers.eGet(modifiers.eClass().getEStructuralFeature(Math.min(i, keys.size() - 2)));
            text.append(value == 1 ? "" : "  " + keys.get(i) + Sheet.words(" %s", value));
        }
        return text.toString();
    }

    private static String shape(Section section) {
        if (section instanceof RectangleSection shape) {
            return Sheet.words("\"Concrete Rectangular\"  D %s B %s", shape.getH(), shape.getB());
        } else if (section instanceof CircleSection shape) {
            return shape.isSetT()
                    ? Sheet.words("\"Steel Pipe\"  D %s T %s", shape.getD(), shape.getT())
                    : Sheet.words("\"Concrete Circle\"  D %s", shape.getD());
        } else if (section instanceof TubeSection shape) {
            return Sheet.words("\"Steel Tube\"  D %s B %s TF %s TW %3$s", shape.getH(), shape.getB(), shape.getT());
        } else if (section instanceof ISection shape) {
            return Sheet.words(
                    "\"Steel I/Wide Flange\"  D %s B %s TF %s TW %s",
                    shape.getH(), shape.getB(), shape.getTf(), shape.getTw());
        } else if (section instanceof ChannelSection shape) {
            return Sheet.words(
                    "\"Steel Channel\"  D %s B %s TF %s TW %s",
                    shape.getH(), shape.getB(), shape.getTf(), shape.getTw());
        }
        SectionProperties given = SectionProperties.of(section);
        return Sheet.words(
                "\"General\"  D %s B %s AREA %s AS2 %s AS3 %s I33 %s I22 %s TORSION %s",
                Math.sqrt(12 * given.inertia33() / given.area()),
                Math.sqrt(12 * given.inertia22() / given.area()),
                given.area(),
                given.shear2(),
                given.shear3(),
                given.inertia33(),
                given.inertia22(),
                given.torsion());
    }
}
