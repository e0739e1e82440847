package cl.nazca.io.etabs.internal;

import cl.nazca.model.AreaLoad;
import cl.nazca.model.Beam;
import cl.nazca.model.LineLoad;
import cl.nazca.model.Load;
import cl.nazca.model.LoadPattern;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.PlacedLoad;
import cl.nazca.model.PointLoad;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Segment;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads the vertical forces on points, lines and areas. Only those count as mass in ETABS. */
final class LoadReader {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final EtabsFile file;
    private final Geometry geometry;
    private final Stories stories;
    private final Loading loading;
    private final Summary summary;

    LoadReader(EtabsFile file, Geometry geometry, Stories stories, Loading loading, Summary summary) {
        this.file = file;
        this.geometry = geometry;
        this.stories = stories;
        this.loading = loading;
        this.summary = summary;
    }

    void readPoints() {
        for (Statement statement : file.all("POINTLOAD")) {
            Entry entry = Entry.of(statement, 2);
            gravityPattern(entry, "FORCE").ifPresent(pattern -> {
                if (entry.number("FZ", 0) != 0) {
                    addPoint(pattern, geometry.point(entry).first(), -file.convert(entry.number("FZ"), 1, 0));
                    summary.add(Topic.LOADS, entry);
                }
                if (Stream.of("FX", "FY", "MX", "MY", "MZ").anyMatch(key -> entry.number(key, 0) != 0)) {
                    summary.add(Topic.OTHER_LOADS, entry);
                }
            });
        }
    }

    void readLines(FrameReader frames) {
        for (Statement statement : file.all("LINELOAD")) {
            Entry entry = Entry.of(statement, 2);
            gravityPattern(entry, "UNIFF|TRAPF|POINTF").ifPresent(pattern -> {
                Drawn line = geometry.line(entry);
                double length = line.first().distance(line.last());
                double cosine = line.span().length() / length;
                double sine = (line.last().z() - line.first().z()) / length;
                double factor = downward(entry, cosine, Map.of("1", -sine, "2", -cosine));
                if (factor != 0) {
                    addLine(pattern, line, factor, frames.beam(line.key()));
                }
            });
        }
    }

    /** Takes the areas that are openings, which carry nothing. */
    void readAreas(SlabReader slabs, Set<List<String>> openings) {
        for (Statement statement : file.all("AREALOAD")) {
            Entry entry = Entry.of(statement, 2);
            Drawn area = geometry.area(entry);
            List<Slab> own = slabs.slabs(area.key());
            if (openings.contains(area.key())) {
                continue;
            }
            if (entry.word("TYPE", "").equals("UNIFLOADSET")) {
                summary.add(Topic.LOADS, entry);
                readSet(statement.word(4), area, own);
                continue;
            }
            gravityPattern(entry, "UNIFF").ifPresent(pattern -> {
                double cosine = area.isUpright()
                        ? 0
                        : own.isEmpty() ? 1 : 1 / Math.hypot(1, own.get(0).getSlope());
                double factor = downward(entry, cosine, Map.of("3", -cosine));
                if (factor != 0) {
                    summary.add(Topic.LOADS, entry);
                    addArea(pattern, area, own, factor * file.convert(entry.number("FVAL"), 1, -2));
                }
            });
        }
    }

    private void readSet(String name, Drawn area, List<Slab> slabs) {
        List<Statement> loads = file.all("SHELLUNIFORMLOADSET").stream()
                .filter(set -> set.word(0).equals(name))
                .toList();
        if (loads.isEmpty()) {
            throw EtabsFile.undefined(area.entry().line(), "SHELLUNIFORMLOADSET", name);
        }
        for (Statement statement : loads) {
            Entry load = Entry.of(statement, 1);
            LoadPattern pattern = loading.pattern(load.text("LOADPAT"), load.line());
            if (pattern.eContainer() != null) {
                addArea(pattern, area, slabs, file.convert(load.number("VALUE"), 1, -2));
            }
        }
    }

    /** The pattern of a load, unless it is a lateral one or the load is not of the given types. */
    private Optional<LoadPattern> gravityPattern(Entry entry, String types) {
        LoadPattern pattern = loading.pattern(entry.text("LC"), entry.line());
        String type = entry.word("TYPE", "");
        if (pattern.eContainer() != null && type.matches(types)) {
            return Optional.of(pattern);
        }
        boolean weightless = type.matches("(UNIF|TRAP|POINT)M|TEMP.*|DISP.*|GROUND.*|WIND.*");
        summary.add(loading.isInMass(pattern) && !weightless ? Topic.MASS_LOADS : Topic.OTHER_LOADS, entry);
        return Optional.empty();
    }

    /** The downward part of a unit load. Any other part is noted. */
    private double downward(Entry entry, double projection, Map<String, Double> localAxes) {
        String direction = entry.word("DIR", "GRAV");
        double factor =
                switch (direction) {
                    case "GRAV" -> 1;
                    case "GRAVPROJ" -> projection;
                    case "Z" -> -1;
                    case "ZPROJ" -> -projection;
                    default -> localAxes.getOrDefault(direction, 0.0);
                };
        if (!direction.matches("(GRAV|Z)(PROJ)?") && Math.abs(factor) < 0.999) {
            summary.add(Topic.OTHER_LOADS, entry);
        }
        return Math.abs(factor) > 1e-9 ? factor : 0;
    }

    private void addLine(LoadPattern pattern, Drawn line, double factor, Optional<Beam> beam) {
        Entry entry = line.entry();
        String type = entry.word("TYPE", "");
        summary.add(Topic.LOADS, entry);
        if (type.equals("POINTF")) {
            addPoint(
                    pattern,
                    line.first().toward(line.last(), entry.number("RDIST")),
                    factor * file.convert(entry.number("FVAL"), 1, 0));
            return;
        }
        boolean uniform = type.equals("UNIFF");
        double first = factor * file.convert(entry.number(uniform ? "FVAL" : "FSTART"), 1, -1);
        double last = factor * file.convert(entry.number(uniform ? "FVAL" : "FEND"), 1, -1);
        double from = uniform ? 0 : Math.max(0, entry.number("RDSTART"));
        double to = uniform ? 1 : Math.min(1, entry.number("RDEND"));
        Spot start = line.first().toward(line.last(), from);
        Spot end = line.first().toward(line.last(), to);
        if (to <= from) {
            return;
        }
        if (beam.isPresent()) {
            Load load = load(pattern, first);
            if (!uniform) {
                load.setStart(from);
                load.setEnd(to);
                load.setEndValue(last);
            }
            beam.get().getLoads().add(load);
        } else if (line.isLevel() && start.distance(end) > 2 * Spot.TOLERANCE) {
            int steps = first == last ? 1 : 8;
            for (int i = 0; i < steps; i++) {
                addStrip(
                        pattern,
                        new Segment(
                                start.toward(end, (double) i / steps).at(),
                                start.toward(end, (i + 1.0) / steps).at()),
                        start.z(),
                        first + (last - first) * (i + 0.5) / steps);
            }
        } else {
            double total = (first + last) / 2 * start.distance(end);
            double share = (from + to) / 2;
            addPoint(pattern, line.first(), total * (1 - share));
            addPoint(pattern, line.last(), total * share);
            summary.add(Topic.END_LOADS, entry);
        }
    }

    private void addArea(LoadPattern pattern, Drawn area, List<Slab> slabs, double value) {
        if (!slabs.isEmpty()) {
            slabs.forEach(slab -> slab.getLoads().add(load(pattern, value)));
        } else if (area.isUpright()) {
            WallReader.Panel panel = WallReader.Panel.of(area);
            DoubleStream.of(panel.foot(), panel.top())
                    .forEach(z -> addStrip(pattern, panel.line(), z, value * (panel.top() - panel.foot()) / 2));
            summary.add(Topic.END_LOADS, area.entry());
        } else if (new Polygon(area.outline()).area() > Spot.TOLERANCE * Spot.TOLERANCE) {
            AreaLoad load = FACTORY.createAreaLoad();
            load.setValue(value);
            load.getOutline().addAll(area.outline());
            place(
                    load,
                    pattern,
                    area.spots().stream().mapToDouble(Spot::z).average().orElseThrow());
        }
    }

    private void addStrip(LoadPattern pattern, Segment line, double z, double value) {
        if (line.length() <= 2 * Spot.TOLERANCE) {
            addPoint(pattern, new Spot(line.middle(), z), value * line.length());
            return;
        }
        LineLoad load = FACTORY.createLineLoad();
        load.setValue(value);
        load.setFrom(line.from());
        load.setTo(line.to());
        place(load, pattern, z);
    }

    private void addPoint(LoadPattern pattern, Spot spot, double value) {
        PointLoad load = FACTORY.createPointLoad();
        load.setValue(value);
        load.setAt(spot.at());
        place(load, pattern, spot.z());
    }

    private void place(PlacedLoad load, LoadPattern pattern, double z) {
        Story story = stories.under(z);
        load.setPattern(pattern);
        Stories.rise(z, stories.floor(story), load::setRise);
        story.getLoads().add(load);
    }

    private static Load load(LoadPattern pattern, double value) {
        Load load = FACTORY.createLoad();
        load.setPattern(pattern);
        load.setValue(value);
        return load;
    }
}
