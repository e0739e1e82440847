package cl.nazca.ui.plan.internal;

import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.io.dxf.drawing.Underlays;
import cl.nazca.io.dxf.tracing.Role;
import cl.nazca.io.dxf.tracing.Rules;
import cl.nazca.io.dxf.tracing.Tracing;
import cl.nazca.model.Underlay;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Phrase;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.report.plan.PlanPainter;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.report.table.Wording;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** Shows a drawing with what its layers would become, and says what would be left. It works in the background. */
final class UnderlayPreview {
    /** How long after a change it starts, in milliseconds, so that a number is typed whole. */
    private static final int PAUSE = 150;

    private static final int LEFT = 0xe0201a;

    private final UnderlayDraft draft;
    private final Runnable follower;
    private final PlanCanvas canvas;
    private final Text summary;
    private final List<PlanShape> existing;
    private final Runnable start = this::start;
    private CompletableFuture<?> work = CompletableFuture.completedFuture(true);
    private volatile int changes;
    private Outcome outcome = new Outcome(Tracery.none(), Tracery.none(), Optional.empty(), List.of());
    private boolean current;
    private List<Point> fitted = List.of();

    private record Outcome(Tracery drawing, Tracery left, Optional<Tracing> tracing, List<String> words) {
        void release() {
            drawing.release();
            left.release();
        }
    }

    /** The follower is called when {@link #tracing} has changed. */
    UnderlayPreview(Composite parent, UnderlayDraft draft, Runnable follower) {
        this.draft = draft;
        this.follower = follower;
        existing = PlanShape.of(draft.building(), Optional.of(draft.story));
        GridLayoutFactory.fillDefaults().applyTo(parent);
        Composite frame = new Composite(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
        frame.setLayout(new org.eclipse.swt.layout.FillLayout());
        canvas = new PlanCanvas(frame, this::paintUnder, this::paintOver, painter -> {}, () -> {});
        canvas.use(new AbstractTool() {
            @Override
            protected String getCommandName() {
                return "";
            }
        });
        summary = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().hint(200, 6 * summary.getLineHeight()).applyTo(summary);
        parent.addListener(SWT.Dispose, event -> outcome.release());
    }

    /** What the draft gives as it is now, once that is known, unless it gives nothing. */
    Optional<Tracing> tracing() {
        return outcome.tracing.filter(tracing -> current && !tracing.elements().isEmpty());
    }

    /** Whether a point of the plan is in view. */
    boolean shows(Point point) {
        return canvas.isInView(point);
    }

    void refresh() {
        changes++;
        current = false;
        summary.getDisplay().timerExec(PAUSE, start);
        follower.run();
    }

    private void start() {
        if (summary.isDisposed()) {
            return;
        }
        Display display = summary.getDisplay();
        summary.setText(Texts.format("Preparing the preview…"));
        int change = changes;
        Underlay underlay = EcoreUtil.copy(draft.underlay);
        List<Layer> layers = List.copyOf(draft.layers);
        Rules rules = draft.rules();
        work = work.thenRunAsync(() -> {
                    if (change == changes) {
                        Outcome found = trace(Underlays.placed(underlay, layers), rules);
                        display.asyncExec(() -> show(change, found));
                    }
                })
                .exceptionally(failure -> {
                    org.eclipse.core.runtime.ILog.get().error(failure.toString(), failure);
                    return null;
                });
    }

    private Outcome trace(List<Layer> layers, Rules rules) {
        Tracery drawing = Tracery.of(layers, Tracery.COLOR);
        if (rules.roles().stream().allMatch(Role.NONE::equals)) {
            return new Outcome(
                    drawing,
                    Tracery.none(),
                    Optional.empty(),
                    List.of(Texts.format("To convert a layer, select it and choose what it becomes.")));
        }
        try {
            Tracing tracing = new Tracing(layers, rules, draft.story);
            return new Outcome(
                    drawing,
                    new Tracery(tracing.left(), List.of(), LEFT),
                    Optional.of(tracing),
                    Stream.concat(Stream.of(tracing.count()), tracing.remarks().stream())
                            .map(Phrase::toString)
                            .toList());
        } catch (InputException e) {
            return new Outcome(
                    drawing,
                    Tracery.none(),
                    Optional.empty(),
                    List.of(Wording.sentence(e.problems().get(0))));
        }
    }

    private void show(int change, Outcome found) {
        if (summary.isDisposed() || change != changes) {
            return;
        }
        outcome.release();
        outcome = found;
        current = true;
        canvas.show(PlanShape.sorted(found.tracing.stream().flatMap(tracing -> tracing.elements().stream())));
        List<Point> corners =
                draft.box().mapped(Underlays.placing(draft.underlay)).corners();
        if (!corners.equals(fitted)) {
            fitted = corners;
            canvas.fit(corners);
        }
        summary.setText(
                Stream.concat(found.words.stream(), draft.notes().stream()).collect(Collectors.joining("\n")));
        follower.run();
    }

    private void paintUnder(PlanPainter painter) {
        existing.forEach(shape ->
                painter.outline(shape, Stroke.solid(PlanPainter.FAINT, 1).dashed(3, 3)));
        outcome.drawing.paint(painter, canvas.control());
    }

    private void paintOver(PlanPainter painter) {
        outcome.left.paint(painter, canvas.control());
        painter.scaleBar(new Point(12, canvas.control().getSize().y - 9));
        if (outcome.tracing.filter(tracing -> !tracing.left().isEmpty()).isPresent()) {
            painter.note(new Point(6, 10), Texts.format("Red lines are not converted."), Lettering.of(LEFT, 12));
        }
    }
}
