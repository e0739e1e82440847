package cl.nazca.io.etabs.internal;

import cl.nazca.model.Building;
import cl.nazca.model.FrameModifiers;
import cl.nazca.model.Material;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.RectangleSection;
import cl.nazca.model.Slab;
import cl.nazca.model.SlabBending;
import cl.nazca.model.base.Units;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the materials, frame sections and slab properties that members use. Unused ones are not imported. */
final class Properties {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final EtabsFile file;
    private final Building building;
    private final Refusals refusals;
    private final Loading loading;
    private final Map<List<String>, Entry> materialEntries;
    private final Map<List<String>, Entry> sectionEntries;
    private final Map<List<String>, Entry> shellEntries;
    private final Map<String, Material> materials = new HashMap<>();
    private final Map<String, Optional<RectangleSection>> sections = new HashMap<>();
    private final Map<String, Optional<Slab>> slabs = new HashMap<>();

    Properties(EtabsFile file, Building building, Refusals refusals, Loading loading) {
        this.file = file;
        this.building = building;
        this.refusals = refusals;
        this.loading = loading;
        materialEntries = file.entries("MATERIAL", 1);
        sectionEntries = file.entries("FRAMESECTION", 1);
        shellEntries = file.entries("SHELLPROP", 1);
    }

    /** The section that an assignment names, unless it is refused. */
    Optional<RectangleSection> section(Entry assignment) {
        return sections.computeIfAbsent(
                assignment.text("SECTION"),
                name -> named(sectionEntries, "frame section", name, assignment).flatMap(this::readSection));
    }

    /** A new slab with the properties that an assignment names, unless they are refused. */
    Optional<Slab> slab(Entry assignment) {
        return slabs.computeIfAbsent(
                        assignment.text("SECTION"),
                        name -> named(shellEntries, "slab section", name, assignment)
                                .flatMap(this::readSlab))
                .map(EcoreUtil::copy);
    }

    /** Modifiers from the keys for area, shear 2, shear 3, torsion, inertia 22, inertia 33, mass and weight. */
    @Nullable
    FrameModifiers frameModifiers(Entry entry, String... keys) {
        return modifiers(FACTORY.createFrameModifiers(), entry, keys);
    }

    private Optional<Entry> named(Map<List<String>, Entry> entries, String kind, String name, Entry user) {
        Entry entry = entries.get(List.of(name));
        if (entry == null && name.equalsIgnoreCase("None")) {
            refusals.add(user, "objects without a section");
        } else if (entry == null) {
            throw EtabsFile.undefined(user.line(), kind, name);
        }
        return Optional.ofNullable(entry);
    }

    private Optional<RectangleSection> readSection(Entry entry) {
        if (!entry.word("SHAPE", "").matches("(CONCRETE )?RECTANGULAR")) {
            refusals.add(
                    entry.line(),
                    "frame sections that are not solid rectangles",
                    entry.title() + " SHAPE \"" + entry.text("SHAPE") + '"');
            return Optional.empty();
        }
        RectangleSection section = FACTORY.createRectangleSection();
        section.setId(entry.name(0));
        section.setMaterial(material(entry));
        section.setB(file.metres(entry.number("B")));
        section.setH(file.metres(entry.number("D")));
        section.setModifiers(frameModifiers(entry, "AMOD", "A2MOD", "A3MOD", "JMOD", "I2MOD", "I3MOD", "MMOD", "WMOD"));
        entry.finish(refusals, "NOTIONALUSERVALUE", "INCLUDEAUTORIGIDZONEAREA");
        building.getSections().add(section);
        return Optional.of(section);
    }

    private Optional<Slab> readSlab(Entry entry) {
        SlabBending bending = Map.of(
                        "SHELLTHIN", SlabBending.THIN, "SHELLTHICK", SlabBending.THICK, "MEMBRANE", SlabBending.NONE)
                .get(entry.word("MODELINGTYPE", ""));
        if (bending == null
                || !entry.word("PROPTYPE", "").equals("SLAB")
                || !entry.word("SLABTYPE", "SLAB").equals("SLAB")) {
            refusals.add(entry, "decks, and ribbed, waffle or layered slabs");
            return Optional.empty();
        }
        Slab slab = FACTORY.createSlab();
        slab.setMaterial(material(entry));
        slab.setThickness(file.metres(entry.number("SLABTHICKNESS")));
        slab.setBending(bending);
        slab.setModifiers(modifiers(
                FACTORY.createShellModifiers(),
                entry,
                "F11MOD",
                "F22MOD",
                "F12MOD",
                "M11MOD",
                "M22MOD",
                "M12MOD",
                "V13MOD",
                "V23MOD",
                "MMOD",
                "WMOD"));
        entry.finish(refusals, "NOTIONALUSERVALUE", "ONEWAYLOADDIST");
        return Optional.of(slab);
    }

    /** The keys are in the order of the modifiers' own features, with the two for mass and weight last. */
    private <T extends EObject> @Nullable T modifiers(T modifiers, Entry entry, String... keys) {
        boolean any = false;
        for (int i = 0; i < keys.length - 1; i++) {
            double value = i < keys.length - 2
                    ? entry.number(keys[i], 1)
                    : loading.weightModifier(entry.number(keys[i], 1), entry.number(keys[i + 1], 1));
            if (value != 1) {
                modifiers.eSet(modifiers.eClass().getEStructuralFeature(i), value);
                any = true;
            }
        }
        return any ? modifiers : null;
    }

    private Material material(Entry user) {
        return materials.computeIfAbsent(user.text("MATERIAL"), name -> {
            Entry entry = materialEntries.get(List.of(name));
            if (entry == null) {
                throw EtabsFile.undefined(user.line(), "material", name);
            }
            Material material = FACTORY.createMaterial();
            String type = entry.word("TYPE", "").toLowerCase(Locale.ROOT);
            material.setId(name);
            material.setKind(Set.of("concrete", "steel", "masonry").contains(type) ? type : "other");
            // The other keys of a material are strengths and nonlinear behaviour.
            if (entry.word("SYMTYPE", "ISOTROPIC").equals("ISOTROPIC")) {
                material.setE(file.convert(entry.number("E") / Units.MEGAPASCAL, 1, -2));
                material.setPoisson(entry.number("U"));
            } else {
                refusals.add(entry, "materials that are not isotropic");
            }
            material.setUnitWeight(file.convert(entry.number("WEIGHTPERVOLUME", 0), 1, -3));
            building.getMaterials().add(material);
            return material;
        });
    }
}
