package cl.nazca.ui.start.catalog;

import cl.nazca.model.Material;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.Section;
import cl.nazca.model.base.Texts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The shapes of the catalog of sections. */
public enum Shape {
    RECTANGLE(ModelPackage.Literals.RECTANGLE_SECTION, "R", List.of("h", "b"), 0.6, 0.3),
    CIRCLE(ModelPackage.Literals.CIRCLE_SECTION, "D", List.of("d", "t"), 0.5),
    I(ModelPackage.Literals.ISECTION, "I", List.of("h", "b", "tf", "tw"), 0.4, 0.2, 0.014, 0.008),
    TUBE(ModelPackage.Literals.TUBE_SECTION, "T", List.of("h", "b", "t"), 0.2, 0.2, 0.006),
    CHANNEL(ModelPackage.Literals.CHANNEL_SECTION, "C", List.of("h", "b", "tf", "tw"), 0.2, 0.075, 0.005, 0.005);

    private final EClass type;
    private final String initial;
    private final List<String> dimensions;
    private final double[] usual;

    Shape(EClass type, String initial, List<String> dimensions, double... usual) {
        this.type = type;
        this.initial = initial;
        this.dimensions = dimensions;
        this.usual = usual;
    }

    public String title() {
        return switch (this) {
            case RECTANGLE -> Texts.format("Rectangle");
            case CIRCLE -> Texts.format("Circle or round tube");
            case I -> Texts.format("I or H");
            case TUBE -> Texts.format("Rectangular tube");
            case CHANNEL -> Texts.format("Channel");
        };
    }

    /** Its dimensions, the depth first. */
    public List<EStructuralFeature> dimensions() {
        return dimensions.stream().map(type::getEStructuralFeature).toList();
    }

    /** A section with its dimensions in metres, in their order, named after them. */
    public Section section(Material material, double... sizes) {
        Section section = sized(sizes);
        section.setMaterial(material);
        section.setId(name(section));
        return section;
    }

    /** A section of a common size, with no name and no material yet. */
    Section usual() {
        return sized(usual);
    }

    /** A name such as R30x60, in centimetres with the width first, or I400x200x14x8, in millimetres. */
    String name(Section section) {
        List<Double> sizes = new ArrayList<>(dimensions().stream()
                .filter(section::eIsSet)
                .map(dimension -> (Double) section.eGet(dimension))
                .toList());
        boolean solid = this == RECTANGLE || sizes.size() == 1;
        if (solid) {
            Collections.reverse(sizes);
        }
        return initial
                + sizes.stream()
                        .map(size -> BigDecimal.valueOf(size * (solid ? 100 : 1000))
                                .round(new MathContext(5))
                                .stripTrailingZeros()
                                .toPlainString())
                        .collect(Collectors.joining("x"));
    }

    private Section sized(double... sizes) {
        Section section = (Section) EcoreUtil.create(type);
        for (int i = 0; i < sizes.length; i++) {
            section.eSet(dimensions().get(i), sizes[i]);
        }
        return section;
    }
}
