package cl.nazca.ui.tests;

import cl.nazca.model.Member;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.plan.internal.PlanEditor;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;

/** The plan of the building on top. Its points are in metres. */
record PlanPage(WindowPage window) {
    /** Clicks a button of the palette. */
    void tool(String name) {
        window.driver()
                .click(window.driver()
                        .find(
                                ToolItem.class,
                                "the tool " + name,
                                item -> String.valueOf(item.getToolTipText()).startsWith(name + " (")));
    }

    /** Types a value for the tool in use, in the field after a label. */
    void setting(String label, String value) {
        window.driver()
                .click(window.driver()
                        .find(Text.class, "the setting " + label, field -> label.equals(field.getData())));
        window.driver().press("Ctrl+A");
        window.driver().type(value + "\n");
    }

    /** Clicks a little off a point, as a hand does. */
    void click(double x, double y, String... held) {
        Point at = pixel(x, y);
        window.driver().click(canvas(), (int) at.x() + 1, (int) at.y() - 1, held);
    }

    void point(double x, double y) {
        Point at = pixel(x, y);
        window.driver().move(canvas(), (int) Math.round(at.x()), (int) Math.round(at.y()));
    }

    void drag(double fromX, double fromY, double toX, double toY) {
        Point from = pixel(fromX, fromY);
        Point to = pixel(toX, toY);
        window.driver().drag(canvas(), (int) from.x(), (int) from.y(), (int) to.x(), (int) to.y());
    }

    Point pixel(double x, double y) {
        return window.driver()
                .await(
                        "the plan",
                        () -> editor().map(plan -> plan.canvas().viewport().toPen(new Point(x, y))));
    }

    /** The defining points of the shapes of a kind, as "x y x y …", in order. */
    List<String> shapes(PlanShape.Kind kind) {
        return window.driver()
                .await(
                        "the plan",
                        () -> editor().map(plan -> plan.canvas().shapes().stream()
                                .filter(shape -> shape.kind() == kind)
                                .map(shape -> shape.axis().stream()
                                        .map(point -> Texts.number(point.x()) + " " + Texts.number(point.y()))
                                        .collect(Collectors.joining(" ")))
                                .toList()));
    }

    List<String> selection() {
        return window.read(document -> document.selection().stream()
                .map(member -> ((Member) member).getId())
                .toList());
    }

    void awaitWords(String words) {
        window.driver()
                .awaitThat(
                        "the words " + words + " on the plan",
                        () -> editor().filter(plan -> (plan.refusal() + plan.legend()).contains(words))
                                .isPresent());
    }

    /** Waits until the screen shows something on the plan: more than one color. */
    void awaitPaint() {
        Control canvas = canvas();
        window.driver().awaitThat("something painted on the plan", () -> {
            Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
            GC gc = new GC(canvas);
            gc.copyArea(image, 0, 0);
            gc.dispose();
            org.eclipse.swt.graphics.ImageData data = image.getImageData();
            image.dispose();
            return IntStream.range(0, data.width * data.height)
                    .anyMatch(i -> data.getPixel(i % data.width, i / data.width) != data.getPixel(0, 0));
        });
    }

    private Control canvas() {
        return window.driver()
                .await("the plan", () -> editor().map(plan -> plan.canvas().control()));
    }

    private static Optional<PlanEditor> editor() {
        return Documents.active(WindowPage.window())
                .flatMap(PlanEditor::of)
                .filter(plan -> plan.canvas().control().isVisible());
    }
}
