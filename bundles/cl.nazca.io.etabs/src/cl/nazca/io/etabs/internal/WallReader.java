package cl.nazca.io.etabs.internal;

import cl.nazca.model.ModelFactory;
import cl.nazca.model.Opening;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Segment;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Reads the areas that stand in a vertical plane. Each becomes a wall in every story that it enters. */
final class WallReader {
    private final EtabsFile file;
    private final Stories stories;
    private final Properties properties;
    private final Summary summary;
    private final double autoMesh;

    /** A vertical rectangle. */
    record Panel(Segment line, double foot, double top) {
        /** The rectangle that is as long as an area and has its mean heights. */
        static Panel of(Drawn area) {
            Segment line = area.span();
            List<DoubleSummaryStatistics> ends = Stream.of(line.from(), line.to())
                    .map(end -> area.spots().stream()
                            .filter(spot -> spot.at().distance(end) <= Spot.TOLERANCE)
                            .mapToDouble(Spot::z)
                            .summaryStatistics())
                    .toList();
            return new Panel(
                    line,
                    (ends.get(0).getMin() + ends.get(1).getMin()) / 2,
                    (ends.get(0).getMax() + ends.get(1).getMax()) / 2);
        }

        List<Spot> diagonal() {
            return List.of(new Spot(line.from(), foot), new Spot(line.to(), top));
        }
    }

    WallReader(EtabsFile file, Stories stories, Properties properties, Summary summary) {
        this.file = file;
        this.stories = stories;
        this.properties = properties;
        this.summary = summary;
        autoMesh = file.meshSize("WALLMESHMAXSIZE");
    }

    void read(List<Drawn> areas) {
        List<Drawn> openings = areas.stream().filter(Drawn::isOpening).toList();
        openings.forEach(opening -> summary.add(Topic.OPENINGS, opening.entry()));
        Nearby<Panel> voids = new Nearby<>(openings.stream().map(this::panel).toList(), Panel::diagonal);
        for (Drawn area : areas.stream().filter(Drawn::isMember).toList()) {
            Panel panel = panel(area);
            double least = Math.min(panel.line.length(), panel.top - panel.foot);
            if (least <= 2.25 * Spot.TOLERANCE) {
                summary.add(least <= Spot.TOLERANCE ? Topic.SPECKS : Topic.SLIVERS, area.entry());
                area.entry().passAll();
                continue;
            }
            for (Story story : stories.between(panel.foot, panel.top)) {
                Panel part = new Panel(
                        panel.line,
                        Math.max(panel.foot, stories.foot(story)),
                        Math.min(panel.top, stories.floor(story)));
                if (part.top - part.foot > 2.25 * Spot.TOLERANCE) {
                    Wall wall = wall(area.entry(), part, story);
                    voids.around(part.diagonal())
                            .forEach(opening -> addOpening(wall, part, opening, stories.foot(story)));
                    story.getPlan().getWalls().add(wall);
                }
            }
            summary.add(Topic.WALLS, area.entry());
        }
    }

    private Panel panel(Drawn area) {
        Panel panel = Panel.of(area);
        if (area.spots().stream().anyMatch(spot -> !spot.isAt(panel.foot) && !spot.isAt(panel.top))) {
            summary.add(Topic.TRAPEZOIDS, area.entry());
        }
        return panel;
    }

    /** Unless the file asks for a mesh, ETABS makes one element of a straight wall. */
    private Wall wall(Entry entry, Panel panel, Story story) {
        Wall wall = ModelFactory.eINSTANCE.createWall();
        wall.setId(stories.id(story, entry.name(0)));
        wall.setFrom(panel.line.from());
        wall.setTo(panel.line.to());
        Stories.rise(panel.foot, stories.foot(story), wall::setFootRise);
        Stories.rise(stories.floor(story), panel.top, wall::setTopDrop);
        properties.apply(entry, wall);
        boolean whole = entry.word("OBJMESHTYPE", "DEFAULT").matches("DEFAULT|NOAUTOMESH");
        double size = entry.has("MAXMESHSIZE") ? file.metres(entry.number("MAXMESHSIZE")) : autoMesh;
        wall.setMesh(whole ? Math.ceil(Math.max(panel.line.length(), panel.top - panel.foot)) : size);
        entry.label("PIER").ifPresent(wall::setPier);
        entry.label("SPANDREL").ifPresent(wall::setSpandrel);
        if (entry.number("ANG", 0) % 180 != 0 && wall.getModifiers() != null) {
            summary.add(Topic.SHELL_OFFSETS, entry);
        }
        return wall;
    }

    private static void addOpening(Wall wall, Panel panel, Panel hole, double storyFoot) {
        Segment line = panel.line;
        double width = line.overlap(hole.line);
        double sill = Math.max(panel.foot, hole.foot);
        double height = Math.min(panel.top, hole.top) - sill;
        if (Math.min(width, height) > 2.25 * Spot.TOLERANCE) {
            Opening opening = ModelFactory.eINSTANCE.createOpening();
            opening.setOffset(
                    Spot.rounded(Math.max(0, Math.min(line.along(hole.line.from()), line.along(hole.line.to())))));
            opening.setWidth(Spot.rounded(width));
            opening.setSill(Spot.rounded(sill - storyFoot));
            opening.setHeight(Spot.rounded(height));
            wall.getOpenings().add(opening);
        }
    }
}
