package cl.nazca.ui.tests;

import cl.nazca.ui.document.Documents;
import cl.nazca.ui.plan.internal.PlanShape;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The window, as an engineer uses it. */
record WindowPage(Driver driver) {
    void openExample(String title) {
        driver.clickButton(title);
    }

    /** Opens a file as the launcher does: the system's own file dialog is not ours to test. */
    void open(Path file) {
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> Documents.open(window(), file));
    }

    void closeAll() {
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> {
            Stream.of(window().getShell().getShells()).forEach(Shell::close);
            window().getActivePage().closeAllEditors(false);
        });
        driver.text("Or try an example");
    }

    /** Brings a view to the front, and reads its table by the first heading. */
    List<List<String>> view(String title, String heading) {
        driver.clickTab(title);
        return driver.table(heading);
    }

    /** The value along X of the summary's row that starts with some words. */
    double summary(String quantity) {
        return Double.parseDouble(driver.table("Quantity").stream()
                .filter(row -> row.get(0).startsWith(quantity))
                .findFirst()
                .orElseThrow()
                .get(1));
    }

    /** In the dialog of the site, goes down each list after the edition's by some steps, and accepts. */
    void chooseSite(int... steps) {
        driver.press(KeyEvent.VK_F4);
        driver.text("By moments");
        for (int step : steps) {
            driver.press(KeyEvent.VK_TAB);
            driver.press(IntStream.range(0, step).map(i -> KeyEvent.VK_DOWN).toArray());
        }
        driver.clickButton("OK");
    }

    long shapesOnPlan(PlanShape.Kind kind) {
        return driver.await(
                "a plan",
                () -> Optional.of(shapes().filter(part -> ((PlanShape) part.getModel()).kind() == kind)
                        .count()));
    }

    void clickOnPlan(String member) {
        org.eclipse.swt.graphics.Point at = driver.await(
                "member " + member,
                () -> shapes().filter(part -> ((PlanShape) part.getModel()).id().equals(member))
                        .findFirst()
                        .map(part -> part.getFigure().getBounds().getCenter())
                        .map(center -> viewer().getControl().toDisplay(center.x, center.y)));
        driver.click(at.x, at.y);
    }

    private static Stream<GraphicalEditPart> shapes() {
        List<?> parts = viewer().getContents().getChildren();
        return parts.stream().map(GraphicalEditPart.class::cast);
    }

    private static GraphicalViewer viewer() {
        return window().getActivePage().getActiveEditor().getAdapter(GraphicalViewer.class);
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }
}
