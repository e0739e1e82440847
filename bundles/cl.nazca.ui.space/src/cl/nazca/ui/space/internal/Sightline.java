package cl.nazca.ui.space.internal;

import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.GridLine;
import cl.nazca.model.Identified;
import cl.nazca.model.Member;
import cl.nazca.model.Slab;
import cl.nazca.model.Support;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.document.BuildingDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A line of the plan along which there is an elevation.
 *
 * @param source the grid line, wall, beam or brace that gives it
 */
record Sightline(EObject source, Segment line) {
    static Optional<Sightline> of(EObject object) {
        if (object instanceof GridLine grid) {
            return of(grid, grid.getFrom(), grid.getTo());
        } else if (object instanceof Wall wall) {
            return of(wall, wall.getFrom(), wall.getTo());
        } else if (object instanceof Beam beam) {
            return of(beam, beam.getFrom(), beam.getTo());
        }
        return object instanceof Brace brace ? of(brace, brace.getFrom(), brace.getTo()) : Optional.empty();
    }

    private static Optional<Sightline> of(EObject source, @Nullable Point from, @Nullable Point to) {
        return from != null && to != null && from.distance(to) > Segment.TOLERANCE && from.distance(to) < 1e6
                ? Optional.of(new Sightline(source, new Segment(from, to)))
                : Optional.empty();
    }

    /** The line of the one selected object, if it has one. */
    static Optional<Sightline> selected(BuildingDocument document) {
        return document.selection().size() == 1 ? of(document.selection().get(0)) : Optional.empty();
    }

    /** The line that the engineer asked for, while its source is in the building, or else the first. */
    static Optional<Sightline> shown(BuildingDocument document) {
        return Outlook.of(document)
                .line
                .filter(source -> EcoreUtil.isAncestor(document.building(), source))
                .flatMap(Sightline::of)
                .or(() -> standing(document.building()).findFirst());
    }

    /** The grid lines or, without any, one member on each line of the building. The shown line is among them. */
    static List<Sightline> offered(BuildingDocument document) {
        List<Sightline> lines = new ArrayList<>();
        standing(document.building()).forEachOrdered(next -> {
            if (next.source instanceof GridLine || lines.stream().noneMatch(next::runsOn)) {
                lines.add(next);
            }
        });
        shown(document).filter(shown -> !lines.contains(shown)).ifPresent(shown -> {
            int twin = IntStream.range(0, lines.size())
                    .filter(i -> !(lines.get(i).source instanceof GridLine) && shown.runsOn(lines.get(i)))
                    .findFirst()
                    .orElse(-1);
            if (twin < 0) {
                lines.add(shown);
            } else {
                lines.set(twin, shown);
            }
        });
        return lines;
    }

    /** Shows the line that is some places further in the list, which goes round. */
    static void step(BuildingDocument document, int places) {
        List<Sightline> lines = offered(document);
        shown(document)
                .ifPresent(now -> lines.get(Math.floorMod(lines.indexOf(now) + places, lines.size()))
                        .show(document));
    }

    /** What a grid line, a member or a footing is called. */
    static String name(EObject object) {
        String id = object instanceof Member member
                ? Buildings.label(member)
                : object instanceof Identified named ? Objects.requireNonNullElse(named.getId(), "") : "";
        if (object instanceof GridLine) {
            return Texts.format("Grid line %s", id);
        } else if (object instanceof Wall) {
            return Texts.format("Wall %s", id);
        } else if (object instanceof Beam) {
            return Texts.format("Beam %s", id);
        } else if (object instanceof Brace) {
            return Texts.format("Brace %s", id);
        } else if (object instanceof Column) {
            return Texts.format("Column %s", id);
        } else if (object instanceof Support) {
            return Texts.format("Support");
        }
        return object instanceof Slab ? Texts.format("Slab %s", id) : Texts.format("Footing %s", id);
    }

    void show(BuildingDocument document) {
        Outlook.of(document).change(outlook -> {
            outlook.line = Optional.of(source);
            outlook.elevation.fit();
        });
    }

    private boolean runsOn(Sightline other) {
        return Math.abs(other.line.across(line.from())) <= Segment.TOLERANCE
                && Math.abs(other.line.across(line.to())) <= Segment.TOLERANCE;
    }

    private static Stream<Sightline> standing(Building building) {
        List<Sightline> grids =
                building.getGrids().stream().flatMap(grid -> of(grid).stream()).toList();
        return !grids.isEmpty()
                ? grids.stream()
                : building.getStories().stream()
                        .map(Buildings::plan)
                        .distinct()
                        .flatMap(plan -> Stream.of(plan.getWalls(), plan.getBeams(), plan.getBraces())
                                .<EObject>flatMap(List::stream))
                        .flatMap(member -> of(member).stream());
    }
}
