package cl.nazca.io.etabs.internal;

import cl.nazca.model.GeneralSection;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Turns the shape of a frame section into one of the building's. */
final class Shapes {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final EtabsFile file;
    private final Entry entry;
    private final Summary summary;

    /** A rectangle, by its sides and its center along axes 2 and 3. */
    private record Plate(double depth, double width, double at2, double at3) {
        double area() {
            return depth * width;
        }
    }

    Shapes(EtabsFile file, Entry entry, Summary summary) {
        this.file = file;
        this.entry = entry;
        this.summary = summary;
    }

    /** A section that the file only names is a general one without properties, which validation asks for. */
    Section read() {
        entry.refuseSlipFor("SHAPE");
        String shape = entry.word("SHAPE", "").replaceFirst("^(CONCRETE|STEEL) ", "");
        Section section =
                switch (entry.has("D") || entry.has("AREA") ? shape : "") {
                    case "RECTANGULAR", "PLATE" -> sized(FACTORY.createRectangleSection(), "b", "B", "h", "D");
                    case "CIRCLE", "ROD" -> sized(FACTORY.createCircleSection(), "d", "D");
                    case "PIPE" -> sized(FACTORY.createCircleSection(), "d", "D", "t", entry.has("T") ? "T" : "TW");
                    case "I/WIDE FLANGE" -> sized(FACTORY.createISection(), "b", "B", "h", "D", "tf", "TF", "tw", "TW");
                    case "CHANNEL" -> sized(FACTORY.createChannelSection(), "b", "B", "h", "D", "tf", "TF", "tw", "TW");
                    case "TUBE", "BOX", "BOX/TUBE" ->
                        size("TF") == size("TW")
                                ? sized(FACTORY.createTubeSection(), "b", "B", "h", "D", "t", "TF")
                                : box();
                    case "TEE", "ANGLE", "L", "DOUBLE ANGLE", "DOUBLE CHANNEL" -> ofPlates(plates(shape));
                    default -> entry.has("AREA") && entry.has("I33") ? general() : FACTORY.createGeneralSection();
                };
        if (section instanceof GeneralSection general && !general.isSetA()) {
            summary.add(Topic.UNSIZED, entry);
        }
        return section;
    }

    private Section sized(Section section, String... featuresAndKeys) {
        for (int i = 0; i < featuresAndKeys.length; i += 2) {
            section.eSet(section.eClass().getEStructuralFeature(featuresAndKeys[i]), size(featuresAndKeys[i + 1]));
        }
        return section;
    }

    private Section general() {
        GeneralSection section = FACTORY.createGeneralSection();
        section.setA(file.convert(entry.number("AREA"), 0, 2));
        section.setAs2(file.convert(entry.number("AS2", 0), 0, 2));
        section.setAs3(file.convert(entry.number("AS3", 0), 0, 2));
        section.setI33(file.convert(entry.number("I33"), 0, 4));
        section.setI22(file.convert(entry.number("I22"), 0, 4));
        section.setJ(file.convert(entry.number(entry.has("J") ? "J" : "TORSION"), 0, 4));
        if (entry.number("I23", 0) != 0) {
            summary.add(Topic.PLATES, entry);
        }
        entry.pass("D", "B", "S33POS", "S33NEG", "S22POS", "S22NEG", "S33", "S22", "Z33", "Z22", "R33", "R22");
        return section;
    }

    /** A tube with two thicknesses, whose torsion is Bredt's. */
    private Section box() {
        double depth = size("D") - size("TF");
        double width = size("B") - size("TW");
        GeneralSection section = ofPlates(Stream.of(1, -1)
                .flatMap(side -> Stream.of(
                        new Plate(size("TF"), size("B"), side * depth / 2, 0),
                        new Plate(depth - size("TF"), size("TW"), 0, side * width / 2)))
                .toList());
        section.setJ(2 * Math.pow(depth * width, 2) / (width / size("TF") + depth / size("TW")));
        return section;
    }

    private List<Plate> plates(String shape) {
        double depth = size("D");
        double flange = size("TF");
        double web = size("TW");
        double gap = shape.startsWith("DOUBLE") ? size("DIS") : 0;
        double width = shape.startsWith("DOUBLE") ? (size("B") - gap) / 2 : size("B");
        boolean channel = shape.endsWith("CHANNEL");
        List<Plate> plates = new ArrayList<>();
        for (int side : shape.startsWith("DOUBLE") ? new int[] {1, -1} : new int[] {1}) {
            plates.add(new Plate(flange, width, (depth - flange) / 2, side * (gap + width) / 2));
            plates.add(new Plate(
                    depth - (channel ? 2 : 1) * flange,
                    web,
                    channel ? 0 : -flange / 2,
                    side * (gap + (shape.equals("TEE") ? width : web)) / 2));
            if (channel) {
                plates.add(new Plate(flange, width, (flange - depth) / 2, side * (gap + width) / 2));
            }
        }
        return plates;
    }

    private GeneralSection ofPlates(List<Plate> plates) {
        ToDoubleFunction<ToDoubleFunction<Plate>> sum = part -> plates.stream()
                .mapToDouble(plate -> plate.area() * part.applyAsDouble(plate))
                .sum();
        double area = sum.applyAsDouble(plate -> 1);
        double center2 = sum.applyAsDouble(Plate::at2) / area;
        double center3 = sum.applyAsDouble(Plate::at3) / area;
        GeneralSection section = FACTORY.createGeneralSection();
        section.setA(area);
        section.setI33(sum.applyAsDouble(plate -> plate.depth * plate.depth / 12 + Math.pow(plate.at2 - center2, 2)));
        section.setI22(sum.applyAsDouble(plate -> plate.width * plate.width / 12 + Math.pow(plate.at3 - center3, 2)));
        section.setJ(sum.applyAsDouble(plate -> {
            double thin = Math.min(plate.depth, plate.width);
            return thin * thin * (1.0 / 3 - 0.21 * thin / Math.max(plate.depth, plate.width));
        }));
        section.setAs2(sum.applyAsDouble(plate -> plate.depth >= plate.width ? 1 : 0));
        section.setAs3(sum.applyAsDouble(plate -> plate.depth < plate.width ? 5.0 / 6 : 0));
        summary.add(Topic.PLATES, entry);
        return section;
    }

    private double size(String key) {
        return file.metres(entry.number(key));
    }
}
