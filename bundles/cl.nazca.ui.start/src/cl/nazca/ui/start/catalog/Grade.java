package cl.nazca.ui.start.catalog;

import cl.nazca.model.Material;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A material of the catalog. Each figure comes with its source, in words.
 *
 * @param kind as {@link Material#getKind}
 * @param asked the name of the stress that the engineer must give, where the modulus depends on one
 * @param modulus E in MPa, from that stress
 * @param unitWeight in kN/m³; empty where the engineer must give it
 */
public record Grade(
        String id,
        String title,
        String kind,
        Optional<String> asked,
        DoubleUnaryOperator modulus,
        String modulusSource,
        double poisson,
        String poissonSource,
        OptionalDouble unitWeight,
        String weightSource) {
    public static final String CONCRETE = "concrete";
    public static final String STEEL = "steel";
    public static final String MASONRY = "masonry";
    public static final String WOOD = "wood";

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
                Optional.of(Texts.format("Elastic modulus E")),
                given -> given,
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
                Optional.empty(),
                given -> Math.rint(4700 * Math.sqrt(strength)),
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
                Optional.empty(),
                given -> 200_000,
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
                Optional.of(Texts.format("Prism strength f'm")),
                strength -> 1000 * strength,
                Texts.format("1000 f'm, recalled from NCh1928 and NCh2123 and unconfirmed. Check it in their text."),
                0.25,
                Texts.format("Assumed. It gives G = 0.4 E; for a lower G, lower the walls' modifier f12."),
                OptionalDouble.empty(),
                Texts.format("As given. It depends on the units and on their grouting."));
    }

    /** The material, from the stress that is asked for, if any, and a unit weight. */
    public Material material(double stress, double weight) {
        Material material = ModelFactory.eINSTANCE.createMaterial();
        material.setId(id);
        material.setKind(kind);
        material.setE(modulus.applyAsDouble(stress));
        material.setPoisson(poisson);
        material.setUnitWeight(weight);
        return material;
    }
}
