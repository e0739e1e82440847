package cl.nazca.io.etabs.internal.export;

import cl.nazca.model.Building;
import cl.nazca.model.Fixity;
import cl.nazca.model.Slab;
import cl.nazca.model.Support;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes restraints and springs, once the members are drawn. */
// NON-NLS
final class SupportWriter {
    private static final List<String> FREEDOMS = List.of("UX", "UY", "UZ", "RX", "RY", "RZ");

    private final Sheet sheet;
    private final Drawing drawing;

    /** The restraints of each point that a support holds, by its name and story. */
    private final Map<String, BitSet> restraints = new LinkedHashMap<>();

    private final Map<String, double[]> springs = new LinkedHashMap<>();

    SupportWriter(Sheet sheet, Drawing drawing) {
        this.sheet = sheet;
        this.drawing = drawing;
    }

    void write(Building building) {
        building.getStories()
                .forEach(story -> story.getSupports()
                        .forEach(support -> add(support, Placement.of(story).foot() + support.getRise())));
        BitSet usual = new BitSet();
        usual.set(
                0,
                Map.of(Fixity.FIXED, 6, Fixity.PINNED, 3, Fixity.FREE, 0)
                        .get(Buildings.settings(building).getBaseFixity()));
        List<Region> bedded = Buildings.plan(building.getStories().get(0)).getSlabs().stream()
                .filter(Slab::isSetSubgrade)
                .map(Region::of)
                .toList();
        drawing.cornersAt(0).stream()
                .filter(joint -> bedded.stream().noneMatch(slab -> slab.covers(joint.at())))
                .forEach(joint -> restraints.putIfAbsent(drawing.point(joint), usual));
        restraints.forEach((point, held) -> {
            if (!held.isEmpty()) {
                sheet.add(
                        Sheet.Section.POINT_ASSIGNS,
                        "POINTASSIGN  " + point
                                + Sheet.words(
                                        "  RESTRAINT %s",
                                        held.stream().mapToObj(FREEDOMS::get).collect(Collectors.joining(" "))));
            }
        });
        springs.forEach((point, rates) -> sheet.add(
                Sheet.Section.POINT_ASSIGNS,
                "POINTASSIGN  " + point
                        + Sheet.words(
                                "  SPRINGPROP %s",
                                sheet.define(
                                        Sheet.Section.POINT_SPRING_PROPERTIES,
                                        "POINTSPRING",
                                        "Spring",
                                        "STIFFNESSOPTION \"USERDEFINED\""
                                                + IntStream.range(0, 6)
                                                        .mapToObj(i ->
                                                                "  " + FREEDOMS.get(i) + Sheet.words(" %s", rates[i]))
                                                        .collect(Collectors.joining())))));
    }

    private void add(Support support, double z) {
        Segment line = new Segment(support.getAt(), Objects.requireNonNullElse(support.getTo(), support.getAt()));
        boolean[] held = {support.isUx(), support.isUy(), support.isUz(), support.isRx(), support.isRy(), support.isRz()
        };
        Drawing.Joint start = new Drawing.Joint(line.from(), z);
        Drawing.Joint end = new Drawing.Joint(line.to(), z);
        Stream.concat(Stream.of(start, end), drawing.cornersAt(z).stream().filter(joint -> line.touches(joint.at())))
                .map(joint -> restraints.computeIfAbsent(drawing.point(joint), point -> new BitSet()))
                .forEach(own -> IntStream.range(0, 6).filter(i -> held[i]).forEach(own::set));
        boolean point = line.length() <= Segment.TOLERANCE;
        Point axis = point ? Point.direction(0) : line.direction();
        Point first = turned(support, axis, support.getKx(), support.getKy());
        Point second = turned(support, axis, support.getKrx(), support.getKry());
        double[] rates = {first.x(), first.y(), support.getKz(), second.x(), second.y(), support.getKrz()};
        if (Arrays.stream(rates).sum() == 0) {
            return;
        }
        if (point) {
            double[] sum = springs.computeIfAbsent(drawing.point(start), name -> new double[6]);
            Arrays.setAll(sum, i -> sum[i] + rates[i]);
        } else if (rates[3] + rates[4] + rates[5] > 0) {
            throw EtabsExporter.unfit(support);
        } else {
            String spring = sheet.define(
                    Sheet.Section.LINE_SPRING_PROPERTIES,
                    "LINESPRING",
                    "Spring",
                    Sheet.words("U1 %s  U2 %s  U3 %s", rates[0], rates[2], rates[1]));
            sheet.add(
                    Sheet.Section.LINE_ASSIGNS,
                    "LINEASSIGN  " + drawing.line("Spring", "BEAM", start, end)
                            + Sheet.words("  SECTION \"None\"  SPRINGPROP %s", spring));
        }
    }

    /** Two springs of a support as those along an axis and across it. */
    private static Point turned(Support support, Point axis, double along, double across) {
        double cosine = Math.abs(Point.direction(support.getAngle()).dot(axis));
        if (along != across && cosine > 1e-4 && cosine < 1 - 1e-8) {
            throw EtabsExporter.unfit(support);
        }
        return cosine > 0.5 ? new Point(along, across) : new Point(across, along);
    }
}
