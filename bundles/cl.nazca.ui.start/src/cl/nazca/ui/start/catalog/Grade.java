package cl.nazca.ui.start.catalog;

import cl.nazca.model.Material;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A material of the catalog. Each figure comes with its source, in words.
 *
 * @param kind as {@link Material#getKind}
 * @param modulus E in MPa; empty where the engineer must give it
 * @param unitWeight in kN/m³; empty where the engineer must give it
 */
public record Grade(
        String id,
        String title,
        String kind,
        OptionalDouble modulus,
        String modulusSource,
        double poisson,
        String poissonSource,
        OptionalDouble unitWeight,
        String weightSource) {
    public static final String CONCRETE = "concrete";
    public static final String STEEL = "steel";
    public static final String MASONRY = "masonry";
    public static final String WOOD = "wood";

    /** The ids of the concrete and the steel that are offered first. */
    public static final Set<String> USUAL = Set.of("G25", "A270ES");

    /** The whole catalog, in the user's language. */
    public static List<Grade> all() {
        List<Grade> all = new ArrayList<>();
        IntStream.of(17, 20, 25, 30, 35, 40, 45, 50, 55, 60).forEach(strength -> all.add(concrete(strength)));
        all.add(steel("A240ES", 240));
        all.add(steel("A270ES", 270));
        all.add(steel("A345ES", 345));
        all.add(steel("A36", 250));
        all.add(steel("A572-50", 345));
        all.add(masonry(Texts.format("Brick"), Texts.format("Masonry of clay bricks")));
        all.add(masonry(Texts.format("Block"), Texts.format("Masonry of concrete blocks")));
        all.add(new Grade(
                Texts.format("Wood"),
                Texts.format("Wood"),
                WOOD,
                OptionalDouble.empty(),
                Texts.format("As given. It depends on the species, the grade and the moisture."),
                0.3,
                Texts.format("Assumed. Wood is not isotropic, so this overstates its stiffness in shear and torsion."),
                OptionalDouble.empty(),
                Texts.format("As given.")));
        return all;
    }

    /** A grade of concrete, by its cylinder strength in MPa. */
    public static Grade concrete(int strength) {
        return new Grade(
                "G" + strength,
                Texts.format("G%s concrete, f'c = %s MPa", strength, strength),
                CONCRETE,
                OptionalDouble.of(Math.rint(4700 * Math.sqrt(strength))),
                Texts.format("4700 √f'c in MPa: ACI 318-19, equation 19.2.2.1.b, as others quote it."),
                0.2,
                Texts.format("Usual practice, as in Chilean ETABS models."),
                OptionalDouble.of(2.5 * Units.GRAVITY),
                Texts.format("2500 kgf/m³ with its reinforcement: usual practice, as in Chilean ETABS models."));
    }

    private static Grade steel(String id, int yield) {
        String source = Texts.format("Usual practice for every structural steel, as in Chilean ETABS models.");
        return new Grade(
                id,
                Texts.format("%s steel, Fy = %s MPa", id, yield),
                STEEL,
                OptionalDouble.of(200_000),
                source,
                0.3,
                source,
                OptionalDouble.of(7.85 * Units.GRAVITY),
                source);
    }

    private static Grade masonry(String id, String title) {
        return new Grade(
                id,
                title,
                MASONRY,
                OptionalDouble.empty(),
                Texts.format("As given. Take it from the prism strength f'm, as the masonry code says."),
                0.25,
                Texts.format("Assumed. It gives G = 0.4 E; for a lower G, lower the walls' modifier f12."),
                OptionalDouble.empty(),
                Texts.format("As given. It depends on the units and on their grouting."));
    }

    /** Whether it has all its figures, so that the engineer need give none. */
    public boolean isComplete() {
        return modulus.isPresent() && unitWeight.isPresent();
    }

    /** The material of a complete grade. */
    public Material material() {
        return material(modulus.orElseThrow(), unitWeight.orElseThrow());
    }

    /** The material, with a modulus and a unit weight. */
    public Material material(double elasticModulus, double weight) {
        Material material = ModelFactory.eINSTANCE.createMaterial();
        material.setId(id);
        material.setKind(kind);
        material.setE(elasticModulus);
        material.setPoisson(poisson);
        material.setUnitWeight(weight);
        return material;
    }
}
