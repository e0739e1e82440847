package cl.nazca.model.edit;

import cl.nazca.model.Building;
import cl.nazca.model.Material;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Units;

/** The material that new members start with. */
public final class Materials {
    private Materials() {}

    /** The building's first material, or else a loose G25 concrete with E = 4700 √f'c, as in ACI 318, 8.5.1. */
    public static Material first(Building building) {
        return building.getMaterials().stream().findFirst().orElseGet(() -> {
            Material concrete = ModelFactory.eINSTANCE.createMaterial();
            concrete.setId("G25");
            concrete.setKind("concrete");
            concrete.setE(4700 * Math.sqrt(25));
            concrete.setPoisson(0.2);
            concrete.setUnitWeight(2.5 * Units.GRAVITY);
            return concrete;
        });
    }
}
