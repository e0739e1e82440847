package cl.nazca.io.etabs.internal;

import cl.nazca.model.Building;
import cl.nazca.model.GridLine;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads grid lines. They bear on no result, so what is not understood in them is passed over. */
final class Grids {
    private Grids() {}

    static void read(EtabsFile file, Building building) {
        for (Entry system : Stream.of("GRIDSYSTEM", "COORDSYSTEM")
                .flatMap(keyword -> file.entries(keyword, 1).values().stream())
                .toList()) {
            Point origin = new Point(file.metres(system.number("UX", 0)), file.metres(system.number("UY", 0)));
            Point axis = Point.direction(system.number("RZ", 0));
            BiFunction<Double, Double, Point> place = (x, y) ->
                    origin.plus(axis.times(file.metres(x))).plus(axis.normal().times(file.metres(y)));
            List<Entry> lines = lines(file, "GRID", system).stream()
                    .filter(line -> line.has("COORD") && line.has("LABEL"))
                    .toList();
            for (Entry line : system.word("TYPE", "CARTESIAN").equals("CARTESIAN") ? lines : List.<Entry>of()) {
                String direction = line.word("DIR", "X");
                DoubleSummaryStatistics others = lines.stream()
                        .filter(other -> !other.word("DIR", "X").equals(direction))
                        .mapToDouble(other -> other.number("COORD"))
                        .summaryStatistics();
                double at = line.number("COORD");
                if (others.getMax() > others.getMin()) {
                    boolean isX = direction.equals("X");
                    add(
                            building,
                            line,
                            isX ? place.apply(at, others.getMin()) : place.apply(others.getMin(), at),
                            isX ? place.apply(at, others.getMax()) : place.apply(others.getMax(), at));
                }
            }
            for (Entry line : lines(file, "GENGRID", system)) {
                add(
                        building,
                        line,
                        place.apply(line.number("X1"), line.number("Y1")),
                        place.apply(line.number("X2"), line.number("Y2")));
            }
        }
    }

    private static List<Entry> lines(EtabsFile file, String keyword, Entry system) {
        return file.all(keyword).stream()
                .filter(statement -> statement.word(0).equals(system.name(0)))
                .map(statement -> Entry.of(statement, 1))
                .toList();
    }

    private static void add(Building building, Entry entry, Point from, Point to) {
        GridLine line = ModelFactory.eINSTANCE.createGridLine();
        line.setId(entry.text("LABEL").isBlank() ? "-" : entry.text("LABEL"));
        line.setFrom(from);
        line.setTo(to);
        building.getGrids().add(line);
    }
}
