package cl.nazca.ui.plan.internal;

import cl.nazca.report.plan.PlanPainter;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.report.plan.Viewport;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.Nullable;

/** The edit part of a story's plan. It paints what lies under and over the shapes, which are its children. */
final class StoryPart extends AbstractGraphicalEditPart {
    private final Supplier<Viewport> viewport;
    private final Consumer<PlanPainter> under;
    private final Consumer<PlanPainter> over;
    private final BiConsumer<Graphics, Consumer<Graphics>> screen;
    private List<PlanShape> shapes = List.of();

    /**
     * @param under what lies under the members, and over the slabs
     * @param screen paints the screen, given what draws the plan
     */
    StoryPart(
            Supplier<Viewport> viewport,
            Consumer<PlanPainter> under,
            Consumer<PlanPainter> over,
            BiConsumer<Graphics, Consumer<Graphics>> screen) {
        this.screen = screen;
        this.viewport = viewport;
        this.under = under;
        this.over = over;
        setModel(shapes);
    }

    /** Shows other shapes. Those that have not changed keep their parts. */
    void show(List<PlanShape> next) {
        Map<PlanShape, PlanShape> known = shapes.stream().collect(Collectors.toMap(shape -> shape, shape -> shape));
        Set<PlanShape> kept = new HashSet<>(next);
        parts().stream().filter(part -> !kept.contains(part.shape())).toList().forEach(this::removeChild);
        shapes = next.stream().map(shape -> known.getOrDefault(shape, shape)).toList();
        refreshChildren();
    }

    /** Follows a change of the viewport. */
    void place() {
        parts().forEach(ShapePart::refreshVisuals);
    }

    @Override
    protected List<PlanShape> getModelChildren() {
        return shapes;
    }

    @Override
    protected EditPart createChild(@Nullable Object model) {
        return new ShapePart((PlanShape) Objects.requireNonNull(model), viewport);
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            /** In place of paintChildren, which is not called for a plan without shapes. */
            @Override
            protected void paintClientArea(@Nullable Graphics given) {
                Graphics graphics = Objects.requireNonNull(given);
                graphics.pushState();
                screen.accept(graphics, StoryPart.this::draw);
                graphics.popState();
            }
        };
    }

    @Override
    protected void createEditPolicies() {
        // The tools change the building through its document, whose history the tables share.
    }

    private void draw(Graphics graphics) {
        paintParts(graphics, shape -> shape.kind().compareTo(PlanShape.Kind.GRID) < 0);
        paintLayer(graphics, under);
        paintParts(graphics, shape -> shape.kind().compareTo(PlanShape.Kind.GRID) >= 0);
        paintLayer(graphics, over);
    }

    private void paintParts(Graphics graphics, Predicate<PlanShape> chosen) {
        org.eclipse.draw2d.geometry.Rectangle clip = graphics.getClip(new org.eclipse.draw2d.geometry.Rectangle());
        parts().stream()
                .filter(part -> chosen.test(part.shape()))
                .map(ShapePart::getFigure)
                .filter(figure -> figure.intersects(clip))
                .forEach(figure -> figure.paint(graphics));
    }

    private void paintLayer(Graphics graphics, Consumer<PlanPainter> layer) {
        graphics.pushState();
        layer.accept(new PlanPainter(new FigurePen(graphics), viewport.get()));
        graphics.popState();
    }

    private List<ShapePart> parts() {
        List<?> parts = getChildren();
        return parts.stream().map(ShapePart.class::cast).toList();
    }
}
