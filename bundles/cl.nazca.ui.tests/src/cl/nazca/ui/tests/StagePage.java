package cl.nazca.ui.tests;

import cl.nazca.model.base.Point;
import cl.nazca.report.space.Projection;
import cl.nazca.report.space.Xyz;
import cl.nazca.ui.space.internal.ElevationStage;
import cl.nazca.ui.space.internal.SpaceStage;
import cl.nazca.ui.space.internal.Stage;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Canvas;

/** The 3D view or the elevation, as an engineer uses it. */
record StagePage(Driver driver, Canvas canvas) {
    static StagePage space(WindowPage window) {
        window.clickTab("3D");
        return of(window.driver(), SpaceStage.class);
    }

    static StagePage elevation(WindowPage window) {
        window.clickTab("Elevation");
        return of(window.driver(), ElevationStage.class);
    }

    private static StagePage of(Driver driver, Class<? extends Stage> type) {
        return new StagePage(
                driver,
                driver.find(Canvas.class, "a " + type.getSimpleName(), canvas -> type.isInstance(canvas.getData())));
    }

    Projection projection() {
        return driver.read(() -> stage().projection());
    }

    /** Where a point of space shows. */
    Point place(Xyz point) {
        return projection().show(point);
    }

    /** Clicks a point of space, once a member has been painted there. */
    void click(Xyz point, String... held) {
        Point place = driver.await(
                "a member at " + point,
                () -> Optional.of(stage().projection().show(point))
                        .filter(shown -> stage().pick(shown).isPresent()));
        driver.click(canvas, (int) place.x(), (int) place.y(), held);
    }

    void drag(int right, int down) {
        driver.drag(canvas, 150, 150, 150 + right, 150 + down);
    }

    void wheelAt(Point place, int notches) {
        driver.move(canvas, (int) Math.round(place.x()), (int) Math.round(place.y()));
        driver.wheel(notches);
    }

    void awaitProjection(String description, Predicate<Projection> condition) {
        driver.awaitThat(description, () -> condition.test(stage().projection()));
    }

    /** Waits for the first line of the caption, with the building painted in a mode's shape or at rest. */
    void awaitCaption(String line, boolean deformed) {
        driver.awaitThat(
                "the caption " + line,
                () -> stage().caption().stream().findFirst().orElse("").equals(line)
                        && stage().isDeformed() == deformed);
    }

    void awaitMemberAt(Xyz point, int story) {
        driver.awaitThat(
                "a member of story " + story + " at " + point,
                () -> stage().pick(stage().projection().show(point))
                        .filter(solid -> solid.story() == story)
                        .isPresent());
    }

    private Stage stage() {
        return (Stage) canvas.getData();
    }
}
