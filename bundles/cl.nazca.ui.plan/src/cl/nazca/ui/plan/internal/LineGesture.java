package cl.nazca.ui.plan.internal;

import cl.nazca.model.Building;
import cl.nazca.model.GridLine;
import cl.nazca.model.Member;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Ids;
import cl.nazca.report.plan.PlanShape;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Draws walls and beams as a chain, and braces and grid lines one at a time. */
final class LineGesture extends Gesture {
    private final EClass kind;
    private final String label;
    private final boolean chained;

    LineGesture(PlanEditor editor, EClass kind, String label) {
        super(editor);
        this.kind = kind;
        this.label = label;
        chained = kind == ModelPackage.eINSTANCE.getWall() || kind == ModelPackage.eINSTANCE.getBeam();
    }

    @Override
    String prompt() {
        if (kind == ModelPackage.eINSTANCE.getBrace()) {
            return points.isEmpty()
                    ? Texts.format("Click the foot of the brace, or type x;y.")
                    : Texts.format("Click the top of the brace, or type its length in plan.");
        }
        return points.isEmpty()
                ? Texts.format("Click the start, or type x;y.")
                : chained
                        ? Texts.format("Click the next point, or type a length. Enter ends the chain.")
                        : Texts.format("Click the end, or type a length.");
    }

    @Override
    void pick(Point point) {
        if (points.isEmpty()) {
            points.add(point);
        } else if (repeats(point)) {
            finish();
        } else {
            add(line(point));
            boolean closed = points.get(0).equals(point);
            points.add(point);
            if (!chained || closed) {
                finish();
            }
        }
    }

    @Override
    List<PlanShape> preview(Point cursor) {
        return points.isEmpty() ? List.of() : shapes(line(cursor));
    }

    @Override
    List<Setting> settings() {
        if (kind == ModelPackage.eINSTANCE.getGridLine()) {
            return List.of();
        }
        Member pattern = editor.patterns().of(kind);
        return pattern instanceof Wall
                ? List.of(
                        new Setting(Texts.format("Thickness"), pattern, "thickness", Measure.LENGTH),
                        new Setting(Texts.format("Material"), pattern, "material", Measure.NONE))
                : List.of(new Setting(Texts.format("Section"), pattern, "section", Measure.NONE));
    }

    private void add(EObject line) {
        editor.edit(label, story -> {
            if (line instanceof GridLine grid) {
                Building building = (Building) story.eContainer();
                grid.setId(gridId(building, grid));
                building.getGrids().add(grid);
            } else {
                editor.patterns().add(story, (Member) line);
            }
            return List.of();
        });
    }

    /** A grid line is lettered or numbered like the others that run its way. The first along Y is lettered. */
    private static String gridId(Building building, GridLine grid) {
        Ids ids = Ids.of(building.getGrids());
        boolean numbered = building.getGrids().stream()
                .filter(other -> other.getFrom() != null && other.getTo() != null && other.getId() != null)
                .findFirst()
                .map(other -> other.getId().matches("\\d.*") == (runsAlongX(other) == runsAlongX(grid)))
                .orElse(runsAlongX(grid));
        return numbered ? ids.next("") : ids.nextLetter();
    }

    private static boolean runsAlongX(GridLine grid) {
        Point way = grid.getTo().minus(grid.getFrom());
        return Math.abs(way.x()) > Math.abs(way.y());
    }

    private EObject line(Point end) {
        EObject line = kind == ModelPackage.eINSTANCE.getGridLine()
                ? EcoreUtil.create(kind)
                : EcoreUtil.copy(editor.patterns().of(kind));
        line.eSet(kind.getEStructuralFeature("from"), anchor().orElseThrow());
        line.eSet(kind.getEStructuralFeature("to"), end);
        return line;
    }
}
