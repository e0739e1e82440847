package cl.nazca.advice;

import cl.nazca.model.ChannelSection;
import cl.nazca.model.CircleSection;
import cl.nazca.model.GeneralSection;
import cl.nazca.model.ISection;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.RectangleSection;
import cl.nazca.model.Section;
import cl.nazca.model.TubeSection;
import cl.nazca.model.base.Texts;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What can be made larger in a wall, or in the section of a column. */
public enum Dimension {
    /** Of a wall. */
    THICKNESS("thickness", 0.05),
    WIDTH("b", 0.05),
    DEPTH("h", 0.05),
    DIAMETER("d", 0.05),
    FLANGE("tf", 0.002),
    /** The wall of a tube. */
    PLATE("t", 0.002),
    /** Of a section that is given by its properties, all of which grow with it. No shape is known to build. */
    AREA("A", 0);

    private final String key;
    private final double step;

    Dimension(String key, double step) {
        this.key = key;
        this.step = step;
    }

    static List<Dimension> of(Section section) {
        if (section instanceof RectangleSection) {
            return List.of(WIDTH, DEPTH);
        } else if (section instanceof CircleSection circle) {
            return List.of(circle.isSetT() ? PLATE : DIAMETER);
        } else if (section instanceof ISection || section instanceof ChannelSection) {
            return List.of(FLANGE);
        }
        return List.of(section instanceof TubeSection ? PLATE : AREA);
    }

    /** Its key in a building file. */
    public String key() {
        return key;
    }

    String title() {
        return switch (this) {
            case THICKNESS -> Texts.format("thickness");
            case WIDTH -> Texts.format("width b");
            case DEPTH -> Texts.format("depth h");
            case DIAMETER -> Texts.format("diameter");
            case FLANGE -> Texts.format("flanges");
            case PLATE -> Texts.format("tube's wall");
            case AREA -> Texts.format("whole section");
        };
    }

    double in(EObject wallOrSection) {
        return (Double) wallOrSection.eGet(feature(wallOrSection));
    }

    void set(EObject wallOrSection, double value) {
        if (this == AREA) {
            double scale = value / in(wallOrSection);
            ModelPackage.eINSTANCE.getGeneralSection().getEAttributes().stream()
                    .filter(wallOrSection::eIsSet)
                    .forEach(property -> wallOrSection.eSet(property, scale * (Double) wallOrSection.eGet(property)));
        } else {
            wallOrSection.eSet(feature(wallOrSection), value);
        }
    }

    /** The most that it may be made. Plates stay within a quarter of their section's size. */
    double limit(EObject wallOrSection, double growth) {
        if (wallOrSection instanceof GeneralSection) {
            return in(wallOrSection);
        }
        double room = this != FLANGE && this != PLATE
                ? Double.POSITIVE_INFINITY
                : wallOrSection instanceof CircleSection
                        ? DIAMETER.in(wallOrSection)
                        : Math.min(WIDTH.in(wallOrSection), DEPTH.in(wallOrSection));
        return Math.min(growth * in(wallOrSection), room / 4);
    }

    /** The next round size above one. An imported size that is a hair off a round one counts as that. */
    double above(double size) {
        return step == 0 ? Double.POSITIVE_INFINITY : round(Math.floor(size / step + 0.02) + 1);
    }

    double below(double size) {
        return round(Math.ceil(size / step - 0.02) - 1);
    }

    /** Whether one size is larger than another by more than such a hair. */
    boolean exceeds(double size, double other) {
        return size > other + 0.02 * step;
    }

    private double round(double steps) {
        return Math.round(steps * step * 1000) / 1000.0;
    }

    private EStructuralFeature feature(EObject owner) {
        return owner.eClass().getEStructuralFeature(key);
    }
}
