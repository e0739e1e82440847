package cl.nazca.ui.plan.internal;

import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.report.plan.Viewport;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.widgets.Deferred;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The plan of one open building: its canvas, its palette and bars, and the tool in use. */
public final class PlanEditor {
    /** How near the cursor a point snaps, in pixels. */
    static final double SNAP_REACH = 9;

    private static final Map<BuildingDocument, PlanEditor> OPEN = new HashMap<>();

    private final BuildingDocument document;
    private final Patterns patterns;
    private final PlanLayers layers;
    private final PlanCanvas canvas;
    private final ToolOptions options;
    private final Palette palette;
    private final StoryBar stories;
    private PlanTool tool;
    private String toolName = "select";
    private String refusal = "";
    private List<PlanShape> selectedShapes = List.of();
    private boolean editing;

    PlanEditor(Composite parent, BuildingDocument document) {
        this.document = document;
        patterns = new Patterns(document.building());
        layers = new PlanLayers(this);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
        stories = new StoryBar(parent, this);
        palette = new Palette(parent);
        Composite work = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(work);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(work);
        canvas = new PlanCanvas(work, layers::paintUnder, layers::paintOver, layers::paintMoving, this::rightClick);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        options = new ToolOptions(work, this);
        tool = new SelectTool(this);
        parent.setTabList(new Control[] {work});
        OPEN.put(document, this);
        parent.addDisposeListener(event -> {
            OPEN.remove(document);
            layers.underlay().tracery().release();
        });
        PlanClipboard.install(this);
        Command.takeLetters(canvas.control(), () -> !(tool instanceof GestureTool drawing && drawing.isTyping()));
        Editing.addMenu(canvas.control(), () -> PlanCommands.ofSelection(Optional.of(this)));
        palette.fill(this);
        Deferred refresh = new Deferred(parent, () -> {
            showStory();
            stories.refresh();
        });
        DisplayUnits.follow(parent, () -> {
            options.show(tool);
            refresh.request();
        });
        document.follow(parent, change -> {
            changed(change);
            if (change != BuildingDocument.Change.PROGRESS && change != BuildingDocument.Change.SELECTION) {
                refresh.request();
            }
        });
        showStory();
        stories.refresh();
        fit();
        useSelection();
    }

    /** The plan of a building, once it has been shown. */
    public static Optional<PlanEditor> of(BuildingDocument document) {
        return Optional.ofNullable(OPEN.get(document));
    }

    public PlanCanvas canvas() {
        return canvas;
    }

    /** The lines that the plan writes about its results. */
    public List<String> legend() {
        return layers.legend();
    }

    BuildingDocument document() {
        return document;
    }

    Patterns patterns() {
        return patterns;
    }

    PlanLayers layers() {
        return layers;
    }

    ToolOptions options() {
        return options;
    }

    PlanTool tool() {
        return tool;
    }

    /** The name of the tool in use, which is also that of its icon. */
    String toolName() {
        return toolName;
    }

    /** Why the last step was not taken, or else empty. */
    public String refusal() {
        return refusal;
    }

    void useSelection() {
        use("select", new SelectTool(this));
    }

    void use(String name, Gesture gesture) {
        use(name, new GestureTool(this, gesture));
        canvas.control().setFocus();
    }

    /** The selected elements that this story shows. */
    List<EObject> selected() {
        return selectedShapes.stream().map(PlanShape::element).toList();
    }

    List<PlanShape> selectedShapes() {
        return selectedShapes;
    }

    /** Changes the story that shows as one step, and selects what the change returns. */
    void edit(String label, Function<Story, List<? extends EObject>> change) {
        Story story = document.story()
                .orElseThrow(() -> new InputException(
                        Place.BUILDING, "the building has no stories. Add one from the Building menu."));
        List<EObject> result = new ArrayList<>();
        editing = true;
        try {
            document.edit(label, building -> result.addAll(change.apply(story)));
            showStory();
            document.select(result);
        } finally {
            editing = false;
        }
    }

    /** Takes a step that the engineer asked for. If it is refused, the plan says why until the next one. */
    void respond(Runnable step) {
        refusal = "";
        attempt(step);
    }

    /** The same for the rest of a step, which leaves the refusal of its start standing. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            refusal = Wording.sentence(e.problems().get(0));
        }
        canvas.repaint();
    }

    /**
     * The point that a pixel stands for. Shift holds it along X or Y from the anchor, and Ctrl frees it of the shapes. The
     * building's own ends and crossings come before those of the drawing under it.
     */
    Snap snap(Point pixel, Optional<Point> anchor, int keys) {
        Viewport view = canvas.viewport();
        double reach = SNAP_REACH / view.scale();
        boolean square = (keys & SWT.SHIFT) != 0;
        Point cursor = view.toPlan(pixel.x(), pixel.y());
        List<PlanShape> targets = new ArrayList<>();
        Snapper snapper = new Snapper(targets, reach, step());
        if ((keys & SWT.MOD1) == 0) {
            targets.addAll(canvas.shapes());
            targets.addAll(layers.below());
            List<PlanShape> drawn = layers.underlay().near(Snapper.aim(cursor, anchor, square), reach);
            if (!drawn.isEmpty() && snapper.snap(cursor, anchor, square).kind().compareTo(Snap.Kind.INTERSECTION) > 0) {
                targets.addAll(drawn);
            }
        }
        return snapper.snap(cursor, anchor, square);
    }

    /** The round length that free points fall on at this zoom, and that the arrow keys move by. */
    double step() {
        return Math.max(0.01, canvas.viewport().roundLength(1.2));
    }

    /** The nearest straight member that meets a condition, if the point is on it or within reach. */
    Optional<PlanShape> nearest(Point point, Predicate<EObject> condition) {
        double reach = SNAP_REACH / canvas.viewport().scale();
        return canvas.shapes().stream()
                .filter(shape -> shape.lines().size() == 1)
                .filter(shape ->
                        shape.lines().get(0).distance(point) <= reach || new Polygon(shape.outline()).contains(point))
                .filter(shape -> condition.test(shape.element()))
                .min(Comparator.comparingDouble(shape -> shape.lines().get(0).distance(point)));
    }

    /** Shows one of {@link PlanLayers#choices}. */
    void showResults(int choice) {
        layers.choose(choice);
        stories.refresh();
    }

    void fit() {
        canvas.fit(Stream.concat(PlanShape.extent(document.building()).stream(), layers.underlay().corners().stream())
                .toList());
    }

    private void use(String name, PlanTool next) {
        tool = next;
        toolName = name;
        refusal = "";
        canvas.use(next);
        palette.show(name);
        options.show(next);
        canvas.repaint();
    }

    private void changed(BuildingDocument.Change change) {
        if (change == BuildingDocument.Change.SELECTION) {
            showSelection();
            if (!editing
                    && !selectedShapes.isEmpty()
                    && !canvas.control().isFocusControl()
                    && selectedShapes.stream().map(PlanShape::middle).noneMatch(canvas::isInView)) {
                canvas.center(selectedShapes.get(0).middle());
            }
        } else if (change == BuildingDocument.Change.MODE) {
            layers.choose(PlanLayers.MODE);
        } else if (change == BuildingDocument.Change.ADVICE) {
            showResults(PlanLayers.ADVICE);
        } else if (!editing && (change == BuildingDocument.Change.MODEL || change == BuildingDocument.Change.STORY)) {
            // What a gesture holds may be gone, as after an undo.
            if (tool instanceof GestureTool drawing
                    && (drawing.gesture() instanceof MotionGesture || drawing.gesture() instanceof UnderlayGesture)) {
                useSelection();
            } else if (tool instanceof GestureTool drawing) {
                drawing.gesture().points.clear();
                options.show(drawing);
            }
            if (canvas.control().isVisible()) {
                showStory();
            }
        }
    }

    private void showStory() {
        canvas.show(PlanShape.of(document.building(), document.story()));
        layers.refresh();
        showSelection();
    }

    private void showSelection() {
        Set<EObject> selection = new HashSet<>(document.selection());
        selectedShapes = canvas.shapes().stream()
                .filter(shape -> selection.contains(shape.element()))
                .toList();
        if (tool instanceof SelectTool) {
            options.show(tool);
        }
        canvas.redraw();
    }

    private void rightClick() {
        if (tool instanceof GestureTool drawing) {
            respond(() -> drawing.end(true));
            return;
        }
        org.eclipse.swt.graphics.Point at =
                canvas.control().toControl(canvas.control().getDisplay().getCursorLocation());
        canvas.shapeAt(new Point(at.x, at.y))
                .map(PlanShape::element)
                .filter(element -> selectedShapes.isEmpty()
                        || !(element instanceof Slab) && !selected().contains(element))
                .ifPresent(element -> document.select(List.of(element)));
        canvas.control().getMenu().setVisible(true);
    }
}
