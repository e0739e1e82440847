package cl.nazca.io.etabs.internal;

import cl.nazca.model.Building;
import cl.nazca.model.FrameModifiers;
import cl.nazca.model.GeneralSection;
import cl.nazca.model.Material;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Section;
import cl.nazca.model.ShellMember;
import cl.nazca.model.SlabBending;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Units;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the materials and the sections that members use. Unused ones are not imported. */
final class Properties {
    /** The keys of the modifiers of a section, in the order of their features, and then those for mass and weight. */
    static final List<String> SECTION_KEYS =
            List.of("AMOD", "A2MOD", "A3MOD", "JMOD", "I2MOD", "I3MOD", "MMOD", "WMOD");

    /** The same for a frame object. */
    static final List<String> FRAME_KEYS = Stream.of("A", "A2", "A3", "T", "I22", "I33", "M", "W")
            .map(key -> "PROPMOD" + key)
            .toList();

    /** The same for a shell, with MOD after each on a section and PROPMOD before it on an object. */
    static final List<String> SHELL_KEYS = List.of("F11", "F22", "F12", "M11", "M22", "M12", "V13", "V23", "M", "W");

    /** The factor on its transverse shear that makes a wall a thin shell. */
    private static final double THIN = 1000;

    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final EtabsFile file;
    private final Building building;
    private final Summary summary;
    private final Loading loading;
    private final Map<List<String>, Entry> materialEntries;
    private final Map<List<String>, Entry> sectionEntries;
    private final Map<List<String>, Entry> shellEntries;
    private final Map<String, Material> materials = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private final Map<String, Shell> shells = new HashMap<>();

    /** The section of a wall or a slab, with a factor for each of the {@link #SHELL_KEYS}. */
    record Shell(Material material, double thickness, SlabBending bending, boolean oneWay, double[] factors) {}

    Properties(EtabsFile file, Building building, Summary summary, Loading loading) {
        this.file = file;
        this.building = building;
        this.summary = summary;
        this.loading = loading;
        materialEntries = file.entries("MATERIAL", 1);
        sectionEntries = file.entries("FRAMESECTION", 1);
        shellEntries = file.entries("SHELLPROP", 1);
    }

    /** The frame section that an assignment names. */
    Section section(Entry assignment) {
        return sections.computeIfAbsent(assignment.text("SECTION"), name -> {
            Entry entry = named(sectionEntries, "FRAMESECTION", name, assignment);
            Section section = new Shapes(file, entry, summary).read();
            section.setId(name);
            section.setMaterial(material(entry, "MATERIAL"));
            section.setModifiers(modifiers(FACTORY.createFrameModifiers(), entry, factors(entry, SECTION_KEYS)));
            if (!(section instanceof GeneralSection general) || general.isSetA()) {
                entry.finish(
                        summary,
                        "NOTIONALUSERVALUE",
                        "NOTIONALAUTOFACTOR",
                        "INCLUDEAUTORIGIDZONEAREA",
                        "FILE",
                        "COLOR");
            }
            summary.add(Topic.SECTIONS, entry);
            building.getSections().add(section);
            return section;
        });
    }

    /** The modifiers of a frame object, with a further factor on its weight. */
    @Nullable
    FrameModifiers frameModifiers(Entry assignment, double weight) {
        double[] factors = factors(assignment, FRAME_KEYS);
        factors[factors.length - 2] *= weight;
        factors[factors.length - 1] *= weight;
        return modifiers(FACTORY.createFrameModifiers(), assignment, factors);
    }

    /** Gives a wall or a slab the section and the modifiers of an assignment. */
    Shell apply(Entry assignment, ShellMember member) {
        Shell shell = shells.computeIfAbsent(
                assignment.text("SECTION"), name -> readShell(named(shellEntries, "SHELLPROP", name, assignment)));
        double[] factors = factors(
                assignment, SHELL_KEYS.stream().map(key -> "PROPMOD" + key).toList());
        Arrays.setAll(factors, i -> factors[i] * shell.factors[i]);
        if (member instanceof Wall && shell.bending == SlabBending.NONE) {
            Arrays.fill(factors, 3, 6, 0);
        }
        if (member instanceof Wall && shell.bending == SlabBending.THIN) {
            Arrays.fill(factors, 6, 8, THIN);
        }
        member.setMaterial(shell.material);
        member.setThickness(shell.thickness);
        member.setModifiers(modifiers(FACTORY.createShellModifiers(), assignment, factors));
        return shell;
    }

    private Shell readShell(Entry entry) {
        double[] factors =
                factors(entry, SHELL_KEYS.stream().map(key -> key + "MOD").toList());
        if (entry.word("PROPTYPE", "").equals("DECK")) {
            return readDeck(entry, factors);
        }
        String type = entry.word("MODELINGTYPE", entry.word("TYPE", "SHELL") + entry.word("PLATETYPE", "THIN"));
        SlabBending bending = type.startsWith("MEMBRANE")
                ? SlabBending.NONE
                : type.endsWith("THICK") ? SlabBending.THICK : SlabBending.THIN;
        double thickness = file.metres(entry.number(entry.among("SLABTHICKNESS", "WALLTHICKNESS", "TM")));
        if (entry.has("TB")) {
            IntStream.range(3, 6).forEach(i -> factors[i] *= Math.pow(file.metres(entry.number("TB")) / thickness, 3));
        }
        if (type.startsWith("PLATE")) {
            Arrays.fill(factors, 0, 3, 0);
        }
        if (type.equals("LAYERED") || !entry.word("SLABTYPE", "SLAB").matches("SLAB|DROP|MAT|FOOTING")) {
            summary.add(Topic.RIBS, entry);
        }

        Shell shell = new Shell(
                material(entry, "MATERIAL"),
                thickness,
                bending,
                entry.yes("ONEWAYLOADDIST", entry.yes("ONEWAY", false)),
                factors);
        entry.finish(summary, "NOTIONALUSERVALUE", "NOTIONALAUTOFACTOR", "INCLUDEAUTORIGIDZONEAREA", "COLOR");
        return shell;
    }

    private Shell readDeck(Entry entry, double[] factors) {
        ToDoubleFunction<String> size = key -> file.metres(entry.number("DECK" + key, entry.number(key, 0)));
        Material concrete = material(entry, entry.among("CONCMATERIAL", "DECKMATERIAL", "MATERIAL"));
        boolean filled = !entry.word("DECKTYPE", "FILLED").equals("UNFILLED");
        double thickness = size.applyAsDouble(filled ? "SLABDEPTH" : "SHEARTHICKNESS");
        double width = size.applyAsDouble("RIBWIDTH")
                + (size.applyAsDouble("RIBWIDTHTOP") + size.applyAsDouble("RIBWIDTHBOTTOM")) / 2;
        double spacing = entry.word("DECKTYPE", "FILLED").equals("FILLED") ? size.applyAsDouble("RIBSPACING") : 0;
        double depth = filled ? thickness + (spacing > 0 ? size.applyAsDouble("RIBDEPTH") * width / spacing : 0) : 0;
        double weight = depth * concrete.getUnitWeight()
                + file.convert(entry.number("DECKUNITWEIGHT", entry.number("WEIGHT", 0)), 1, -2);
        Material material = filled || !entry.has("DECKMATERIAL") ? concrete : material(entry, "DECKMATERIAL");
        double own = thickness * material.getUnitWeight();
        IntStream.range(8, 10).forEach(i -> factors[i] *= own > 0 ? weight / own : 1);
        summary.add(Topic.DECKS, entry);
        return new Shell(material, thickness, SlabBending.NONE, true, factors);
    }

    private static double[] factors(Entry entry, List<String> keys) {
        return keys.stream().mapToDouble(key -> entry.number(key, 1)).toArray();
    }

    private <T extends EObject> @Nullable T modifiers(T modifiers, Entry entry, double[] factors) {
        int last = factors.length - 2;
        if (factors[last] != factors[last + 1]
                && loading.weightModifier(factors[last], factors[last + 1]) != factors[last + 1]) {
            summary.add(Topic.MASS_MODIFIERS, entry);
        }
        boolean any = false;
        for (int i = 0; i <= last; i++) {
            double value = i < last ? factors[i] : loading.weightModifier(factors[i], factors[i + 1]);
            EStructuralFeature feature = modifiers.eClass().getEStructuralFeature(i);
            if (value != 1) {
                // ETABS takes a zero for any stiffness, where a frame here keeps a trace of it.
                boolean positive = "positive".equals(EcoreUtil.getAnnotation(feature, "nazca", "range"));
                modifiers.eSet(
                        feature, value == 0 && positive ? feature.getName().startsWith("shear") ? 1e6 : 1e-6 : value);
                any = true;
            }
        }
        return any ? modifiers : null;
    }

    /** The other keys of a material are strengths and nonlinear behaviour. */
    private Material material(Entry user, String key) {
        return materials.computeIfAbsent(user.text(key), name -> {
            Entry entry = named(materialEntries, "MATERIAL", name, user);
            Material material = FACTORY.createMaterial();
            String type = entry.word("TYPE", "");
            String kind = (type.endsWith("TROPIC") ? entry.word("DESIGNTYPE", "") : type).toLowerCase(Locale.ROOT);
            material.setId(name);
            material.setKind(Set.of("concrete", "steel", "masonry").contains(kind) ? kind : "other");
            if (!entry.has("E")) {
                summary.add(Topic.ANISOTROPY, entry);
            }
            material.setE(file.convert(entry.number(entry.among("E", "E1")) / Units.MEGAPASCAL, 1, -2));
            material.setPoisson(entry.number("U", entry.number("U12", 0.3)));
            material.setUnitWeight(file.convert(entry.number("WEIGHTPERVOLUME", entry.number("W", 0)), 1, -3));
            double byMass = file.convert(entry.number("M", 0), 1, -4) * Units.GRAVITY;
            if (entry.has("M")
                    && loading.weighsElements()
                    && Math.abs(byMass - material.getUnitWeight()) > 0.005 * byMass) {
                summary.add(Topic.DENSITY, entry);
            }
            summary.add(Topic.MATERIALS, entry);
            building.getMaterials().add(material);
            return material;
        });
    }

    private static Entry named(Map<List<String>, Entry> entries, String keyword, String name, Entry user) {
        Entry entry = entries.get(List.of(name));
        if (entry == null) {
            throw EtabsFile.undefined(user.line(), keyword, name);
        }
        return entry;
    }
}
