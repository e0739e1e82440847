package cl.nazca.model.validation;

import static cl.nazca.model.base.Measure.AREA;
import static cl.nazca.model.base.Measure.INERTIA;
import static cl.nazca.model.base.Measure.LENGTH;
import static cl.nazca.model.base.Measure.LINE_LOAD;
import static cl.nazca.model.base.Measure.PRESSURE;
import static cl.nazca.model.base.Measure.STRESS;
import static cl.nazca.model.base.Measure.UNIT_WEIGHT;
import static cl.nazca.model.base.Measure.VELOCITY;

import cl.nazca.model.AreaLoad;
import cl.nazca.model.BasementWall;
import cl.nazca.model.Beam;
import cl.nazca.model.Footing;
import cl.nazca.model.GeneralSection;
import cl.nazca.model.LineLoad;
import cl.nazca.model.Load;
import cl.nazca.model.Material;
import cl.nazca.model.Offset;
import cl.nazca.model.Partition;
import cl.nazca.model.Plan;
import cl.nazca.model.Section;
import cl.nazca.model.ShellMember;
import cl.nazca.model.Slab;
import cl.nazca.model.SoilLayer;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.Story;
import cl.nazca.model.StoryMass;
import cl.nazca.model.Wall;
import cl.nazca.model.WallSection;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Region;
import cl.nazca.model.wording.Key;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Warns of values that are surely in another unit. The bounds are wide for a real building, and yet leave out the same
 * building in cm or mm, kgf/m², kgf/cm², tonf/m³, kPa or GPa.
 */
final class UnitRules {
    private static final double WIDEST_PLAN = 500;
    private static final double HEAVIEST_AREA_LOAD = 90;
    private static final double HEAVIEST_LINE_LOAD = 450;

    private final List<Problem> problems = new ArrayList<>();

    private UnitRules() {}

    /** The warnings of all that lies in an object, whose values are present and in range. */
    static List<Problem> check(EObject whole) {
        UnitRules rules = new UnitRules();
        whole.eAllContents().forEachRemaining(object -> {
            rules.checkStructure(object);
            rules.checkLoads(object);
            rules.checkSurroundings(object);
        });
        return rules.problems;
    }

    private void checkStructure(EObject object) {
        if (object instanceof Material material) {
            checkMaterial(material);
        } else if (object instanceof GeneralSection general) {
            // A link may have a huge area or a huge inertia on purpose, but seldom both.
            within(object, AREA, 0, Math.min(general.getI33(), general.getI22()) > 25 ? 25 : Double.MAX_VALUE, "A");
            within(object, INERTIA, 0, Math.max(25, 400 * general.getA()), "I33", "I22");
        } else if (object instanceof Section) {
            within(object, LENGTH, 0, 6, "b", "h", "d");
        } else if (object instanceof Story) {
            within(object, LENGTH, 0, 50, "height");
        } else if (object instanceof Plan plan) {
            checkExtent(plan);
        } else if (object instanceof ShellMember) {
            within(object, LENGTH, 0, object instanceof Wall ? 4 : 5, "thickness");
        } else if (object instanceof Beam) {
            within(object, LENGTH, 0, 6, "drop");
        } else if (object instanceof Offset) {
            within(object, LENGTH, 0, 10, "x", "y", "z");
        } else if (object instanceof WallSection) {
            within(object, STRESS, 2, 120, "fc");
            within(object, STRESS, 100, 1000, "fy");
            within(object, AREA, 0, 0.5, "endSteel");
            within(object, LENGTH, 0, 19, "neutralAxis", "confinedLength", "hingeLength", "endLength");
            within(object, LENGTH, 0, 3, "yieldDisplacement");
        }
    }

    private void checkMaterial(Material material) {
        String kind = String.valueOf(material.getKind());
        boolean steel = kind.equals("steel");
        boolean stone = kind.equals("concrete") || kind.equals("masonry");
        within(material, STRESS, steel ? 5e4 : 100, stone || kind.equals("wood") ? 7e4 : 1e6, "E");
        within(material, UNIT_WEIGHT, steel ? 10 : stone ? 3 : 0, 200, "unitWeight");
    }

    private void checkLoads(EObject object) {
        if (object instanceof Slab) {
            within(object, PRESSURE, 0, HEAVIEST_AREA_LOAD, "dead");
            within(object, PRESSURE, 0, 49, "live");
        } else if (object instanceof AreaLoad || object instanceof Load && object.eContainer() instanceof Slab) {
            within(object, PRESSURE, 0, HEAVIEST_AREA_LOAD, "value");
        } else if (object instanceof LineLoad || object instanceof Load) {
            within(object, LINE_LOAD, 0, HEAVIEST_LINE_LOAD, "value", "endValue");
        } else if (object instanceof StoryMass) {
            double area = Buildings.plan((Story) object.eContainer()).getSlabs().stream()
                    .mapToDouble(slab -> Region.of(slab).area())
                    .sum();
            within(object, Measure.FORCE, 0, area > 0 ? 250 * area : Double.MAX_VALUE, "weight");
            within(object, LENGTH, 0, WIDEST_PLAN / 2, "gyration");
        }
    }

    private void checkSurroundings(EObject object) {
        if (object instanceof SoilProfile) {
            within(object, LENGTH, 0, 60, "foundationDepth");
        } else if (object instanceof SoilLayer) {
            within(object, VELOCITY, 20, 5000, "vs");
            within(object, STRESS, 0, 500, "qu");
            within(object, STRESS, 0, 5, "su");
            within(object, UNIT_WEIGHT, 3, 40, "dryUnitWeight");
        } else if (object instanceof BasementWall) {
            within(object, LENGTH, 0, 60, "height");
            within(object, UNIT_WEIGHT, 3, 40, "unitWeight", "saturatedUnitWeight");
        } else if (object instanceof Partition) {
            within(object, LENGTH, 0, 0.5, "allowance");
        } else if (object instanceof Footing) {
            within(object, LENGTH, 0, 8, "thickness");
            within(object, UNIT_WEIGHT, 3, 200, "unitWeight");
            within(object, PRESSURE, 0, 500, "overburden");
            within(object, PRESSURE, 20, 15_000, "allowableStatic", "allowableSeismic");
        }
    }

    private void checkExtent(Plan plan) {
        double extent = Buildings.members(plan).stream()
                .map(Extent::of)
                .reduce(Extent::with)
                .map(Extent::longerSide)
                .orElse(0.0);
        if (extent > WIDEST_PLAN) {
            problems.add(Problem.warning(
                    Buildings.place(plan), "its plan is %s m across. Check that lengths are in metres.", extent));
        }
    }

    /** Zero is the same in any unit. A key that the object lacks, as a circle does a width, is passed over. */
    private void within(EObject object, Measure measure, double least, double most, String... keys) {
        for (String name : keys) {
            EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
            if (feature != null
                    && object.eIsSet(feature)
                    && object.eGet(feature) instanceof Double value
                    && value != 0
                    && (Math.abs(value) < least || Math.abs(value) > most)) {
                Key key = new Key(object.eClass(), feature);
                problems.add(Problem.warning(
                        Buildings.place(object),
                        "\"%s\" is %s, which is unlike any real one. Check that it is in %s.",
                        key,
                        key.amount(value, measure),
                        key.symbol(measure)));
            }
        }
    }
}
