package cl.nazca.study;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.Column;
import cl.nazca.model.GeneralSection;
import cl.nazca.model.Material;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Section;
import cl.nazca.model.Story;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.Point;

/** A uniform cantilever that stands for a building of a given period. */
public enum Rod {
    /** It deforms in shear alone, as a frame does. */
    SHEAR(1e-6),
    /** Under a uniform load, shear and bending give equal parts of its top displacement. */
    MIXED(1),
    /** It deforms in bending alone, as a slender wall does. */
    BENDING(Double.POSITIVE_INFINITY);

    /** With this many, its first three periods are within 0.5% of the continuous rod's. */
    private static final int SEGMENTS = 40;

    private static final double HEIGHT = 60;
    private static final double POISSON = 0.2;

    /** The top displacement from bending over that from shear, under a uniform load. */
    private final double bendingOverShear;

    Rod(double bendingOverShear) {
        this.bendingOverShear = bendingOverShear;
    }

    /** The rod as a building of concrete walls and category II, with no site, whose first period is the given one. */
    public Building building(double period) {
        ModelFactory factory = ModelFactory.eINSTANCE;
        Building building = factory.createBuilding();
        building.setCategory(Category.II);
        building.setSystem("rc-walls");
        building.setSettings(factory.createSettings());
        building.getSettings().setTorsion(Torsion.NONE);
        Material material = factory.createMaterial();
        material.setId("rod");
        material.setE(25_000);
        material.setPoisson(POISSON);
        material.setUnitWeight(25);
        building.getMaterials().add(material);
        Column column = factory.createColumn();
        column.setId("rod");
        column.setAt(Point.ORIGIN);
        column.setSection(section(material));
        building.getSections().add(column.getSection());
        for (int i = 0; i < SEGMENTS; i++) {
            Story story = factory.createStory();
            story.setId(Integer.toString(i + 1));
            story.setHeight(HEIGHT / SEGMENTS);
            building.getStories().add(story);
            if (i == 0) {
                story.setPlan(factory.createPlan());
                story.getPlan().getColumns().add(column);
            } else {
                story.setLike(building.getStories().get(0));
            }
        }
        double found = Solution.of(building, Progress.NONE).modes().all().get(0).period();
        material.setE(material.getE() * Math.pow(found / period, 2));
        return building;
    }

    /** The tops move w·H⁴/8EI and w·H²/2GAs. */
    private Section section(Material material) {
        GeneralSection section = ModelFactory.eINSTANCE.createGeneralSection();
        double inertia = 1000 / Math.min(1, bendingOverShear);
        section.setId("rod");
        section.setMaterial(material);
        section.setA(100);
        section.setI22(inertia);
        section.setI33(inertia);
        section.setJ(1000);
        if (Double.isFinite(bendingOverShear)) {
            section.setAs2(bendingOverShear * 8 * (1 + POISSON) * inertia / (HEIGHT * HEIGHT));
            section.setAs3(section.getAs2());
        }
        return section;
    }
}
