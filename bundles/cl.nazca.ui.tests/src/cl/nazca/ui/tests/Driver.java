package cl.nazca.ui.tests;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** What the page objects need of a way to drive the window. Tests call it from their own thread. */
interface Driver {
    /** Waits for an answer from the UI thread. The description says what was missing if none comes. */
    <T> T await(String description, Supplier<Optional<T>> answer);

    /** Waits for a visible control, or an item of one, that meets a condition, which is tried on the UI thread. */
    <T extends Widget> T find(Class<T> type, String description, Predicate<T> condition);

    /** Clicks the middle of a control or an item. */
    void click(Widget widget);

    /** Clicks a point of a control, while keys such as "Shift" or "Ctrl" are held. */
    void click(Control control, int x, int y, String... held);

    void doubleClick(Control control, int x, int y);

    void move(Control control, int x, int y);

    /** Drags with the left button from one point of a control to another. */
    void drag(Control control, int fromX, int fromY, int toX, int toY);

    /** Turns the wheel where the pointer is; away from the hand for a positive count. */
    void wheel(int notches);

    /** Presses some strokes in turn, such as "Ctrl+Z", "Enter", "Down", "F4" or "W". */
    void press(String... strokes);

    /** Types ASCII text. A line break is Enter. */
    void type(String text);

    /** Chooses an entry of the menu bar by the starts of the titles on its way, without their mnemonics. */
    void menu(String... path);

    /** Reads something on the UI thread, which is prodded until it answers: under a file dialog, SWT can miss a call until the next. */
    default <T> T read(Supplier<T> question) {
        Display display = Display.getDefault();
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(question, display::asyncExec);
        for (int tries = 0; tries < 600 && !answer.isDone(); tries++) {
            answer.copy().completeOnTimeout(null, 100, TimeUnit.MILLISECONDS).join();
            display.asyncExec(() -> {});
        }
        return answer.orTimeout(1, TimeUnit.SECONDS).join();
    }

    default void awaitThat(String description, BooleanSupplier condition) {
        await(description, () -> Optional.of(condition.getAsBoolean()).filter(met -> met));
    }
}
