package cl.nazca.io.dxf.file;

import cl.nazca.io.Exporter;
import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.Transform;
import cl.nazca.io.dxf.tracing.Role;
import cl.nazca.model.Building;
import cl.nazca.model.CircleSection;
import cl.nazca.model.Column;
import cl.nazca.model.GridLine;
import cl.nazca.model.Hole;
import cl.nazca.model.Member;
import cl.nazca.model.Opening;
import cl.nazca.model.Plan;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.base.Segment;
import cl.nazca.model.edit.Ids;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Writes the plans of a building in their true place, each on layers named after its lowest story. Only the first
 * plan's are on. A wall is a polyline on its axis, as wide as it is thick.
 */
public final class DxfExporter implements Exporter {
    private static final double BUBBLE = 0.4;
    private static final double LETTER = 0.15;

    /** Release 12 allows 31 characters in the name of a layer. */
    private static final int LONGEST_STORY = 12;

    private final DxfWriter writer = new DxfWriter();
    private String prefix = Role.OWN_LAYERS;
    private boolean shown = true;

    @Override
    public byte[] write(Building building) {
        building.getGrids().forEach(this::grid);
        Ids names = new Ids(Stream.of());
        Set<Plan> written = new HashSet<>();
        for (Story story : building.getStories()) {
            Plan plan = Buildings.plan(story);
            if (!plan.eContents().isEmpty() && written.add(plan)) {
                String name = Role.plain(String.valueOf(story.getId())).replaceAll("[^A-Z0-9-]", "_");
                prefix = Role.OWN_LAYERS + names.like(name.substring(0, Math.min(name.length(), LONGEST_STORY))) + "-";
                plan.getSlabs().forEach(this::slab);
                plan.getBeams().forEach(beam -> line(beam, layer("BEAMS", 4, false), beam.getFrom(), beam.getTo()));
                plan.getBraces()
                        .forEach(brace -> line(brace, layer("BRACES", 3, true), brace.getFrom(), brace.getTo()));
                plan.getWalls().forEach(this::wall);
                plan.getColumns().forEach(this::column);
                shown = false;
            }
        }
        return writer.bytes();
    }

    private void grid(GridLine grid) {
        DxfWriter.Style layer = layer("GRIDS", 8, true);
        Segment line = axis(grid, grid.getFrom(), grid.getTo());
        writer.line(layer, line.from(), line.to());
        Point bubble = line.at(-2 * BUBBLE);
        writer.circle(layer, bubble, BUBBLE);
        writer.text(layer, bubble, BUBBLE * 0.8, 0, Objects.requireNonNullElse(grid.getId(), ""));
    }

    private void slab(Slab slab) {
        Stream.concat(Stream.of(slab.getOutline()), slab.getHoles().stream().map(Hole::getOutline))
                .filter(outline -> outline.size() > 1)
                .forEach(outline -> writer.polyline(layer("SLABS", 9, false), outline, true, 0));
    }

    private void line(Member member, DxfWriter.Style layer, @Nullable Point from, @Nullable Point to) {
        if (from == null || to == null) {
            throw misplaced(member);
        }
        writer.line(layer, from, to);
    }

    private void wall(Wall wall) {
        Segment axis = axis(wall, wall.getFrom(), wall.getTo());
        writer.polyline(layer("WALLS", 7, false), List.of(axis.from(), axis.to()), false, wall.getThickness());
        Point along = axis.direction();
        Point side = along.normal().times(wall.getThickness() / 2 + 0.05);
        for (Opening opening : wall.getOpenings()) {
            Point start = axis.at(opening.getOffset());
            Point end = axis.at(opening.getOffset() + opening.getWidth());
            writer.polyline(
                    layer("OPENINGS", 5, false),
                    List.of(start.plus(side), end.plus(side), end.minus(side), start.minus(side)),
                    true,
                    0);
        }
        mark(
                wall,
                axis.middle().plus(along.normal().times(wall.getThickness() / 2 + LETTER)),
                Math.toDegrees(Math.atan(along.y() / along.x())));
    }

    private void column(Column column) {
        if (column.getAt() == null || column.getSection() == null) {
            throw misplaced(column);
        }
        DxfWriter.Style layer = layer("COLUMNS", 1, false);
        Transform place = Transform.of(column.getAt(), column.getAngle(), 1, 1);
        Box box = Box.EMPTY;
        for (List<Point> contour : SectionProperties.contours(column.getSection())) {
            List<Point> corners = contour.stream().map(place::apply).toList();
            box = box.with(Box.of(corners));
            if (column.getSection() instanceof CircleSection) {
                writer.circle(layer, column.getAt(), contour.get(0).length());
            } else {
                writer.polyline(layer, corners, true, 0);
            }
        }
        mark(column, new Point(box.right() + 2 * LETTER, box.top() + LETTER), 0);
    }

    private void mark(Member member, Point at, double degrees) {
        writer.text(layer("IDS", 2, false), at, LETTER, degrees, Buildings.label(member));
    }

    private DxfWriter.Style layer(String kind, int color, boolean dashed) {
        return new DxfWriter.Style(prefix + kind, shown ? color : -color, dashed);
    }

    private static Segment axis(EObject owner, @Nullable Point from, @Nullable Point to) {
        if (from == null || to == null || from.equals(to)) {
            throw misplaced(owner);
        }
        return new Segment(from, to);
    }

    private static InputException misplaced(EObject element) {
        return new InputException(
                Buildings.place(element), "it cannot be drawn without its place and size. Give them, or delete it.");
    }
}
