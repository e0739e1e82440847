package cl.nazca.ui.tests;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Finds widgets itself, and sends the window real mouse and key events. */
final class RobotDriver implements Driver {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(Integer.getInteger("nazca.patience", 60));
    private static final int PAUSE = 40;
    private static final int DRAG_STEPS = 8;
    private static final String SHIFTED = "!@#$%^&*()_+{}|:\"<>?";
    private static final String UNSHIFTED = "1234567890-=[]\\;',./";

    private final Display display;
    private final Robot robot;

    RobotDriver(Display display) throws AWTException {
        this.display = display;
        robot = new Robot();
        robot.setAutoDelay(4);
    }

    @Override
    public <T> T await(String description, Supplier<Optional<T>> answer) {
        long start = System.nanoTime();
        do {
            // Asked twice, so that a widget has been laid out before it is clicked.
            Optional<T> found = read(answer);
            robot.delay(PAUSE);
            if (found.isPresent() && found.equals(read(answer))) {
                return found.get();
            }
        } while (System.nanoTime() - start < PATIENCE);
        throw new AssertionError("The window never showed " + description);
    }

    @Override
    public <T extends Widget> T find(Class<T> type, String description, Predicate<T> condition) {
        return await(description, () -> Widgets.visible(type).filter(condition).findFirst());
    }

    @Override
    public void click(Widget widget) {
        Rectangle bounds = await("the place of a widget", () -> Optional.of(Widgets.bounds(widget)));
        point(new Point(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2));
        click();
        settle();
    }

    @Override
    public void click(Control control, int x, int y, String... held) {
        move(control, x, y);
        Stream.of(held).forEach(key -> robot.keyPress(code(key)));
        click();
        Stream.of(held).forEach(key -> robot.keyRelease(code(key)));
        settle();
    }

    @Override
    public void doubleClick(Control control, int x, int y) {
        move(control, x, y);
        click();
        click();
        settle();
    }

    @Override
    public void move(Control control, int x, int y) {
        point(read(() -> control.toDisplay(x, y)));
    }

    @Override
    public void drag(Control control, int fromX, int fromY, int toX, int toY) {
        move(control, fromX, fromY);
        Point origin = read(() -> control.toDisplay(fromX, fromY));
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        for (int step = 1; step <= DRAG_STEPS; step++) {
            robot.mouseMove(origin.x + (toX - fromX) * step / DRAG_STEPS, origin.y + (toY - fromY) * step / DRAG_STEPS);
            settle();
        }
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        settle();
    }

    @Override
    public void wheel(int notches) {
        robot.mouseWheel(-notches);
        settle();
    }

    @Override
    public void press(String... strokes) {
        for (String stroke : strokes) {
            chord(Stream.of(stroke.split("\\+(?=.)"))
                    .mapToInt(RobotDriver::code)
                    .toArray());
            settle();
        }
    }

    @Override
    public void type(String text) {
        for (char letter : text.toCharArray()) {
            int shifted = SHIFTED.indexOf(letter);
            int code = KeyEvent.getExtendedKeyCodeForChar(shifted < 0 ? letter : UNSHIFTED.charAt(shifted));
            chord(
                    shifted >= 0 || Character.isUpperCase(letter)
                            ? new int[] {KeyEvent.VK_SHIFT, code}
                            : new int[] {code});
            if (letter == '\n' || letter == '\t') {
                settle();
            }
        }
        settle();
    }

    @Override
    public void menu(String... path) {
        MenuItem item = await(
                "the menu " + path[0],
                () -> entry(
                        PlatformUI.getWorkbench()
                                .getWorkbenchWindows()[0]
                                .getShell()
                                .getMenuBar(),
                        path[0]));
        press("Alt+" + read(() -> LegacyActionTools.extractMnemonic(item.getText())));
        Menu menu = read(item::getMenu);
        for (int level = 1; level < path.length; level++) {
            Menu open = menu;
            String title = path[level];
            MenuItem next =
                    await("the enabled entry " + title, () -> open.isVisible() ? entry(open, title) : Optional.empty());
            int steps = read(() -> choosable(open).toList().indexOf(next));
            IntStream.range(0, steps).forEach(step -> chord(KeyEvent.VK_DOWN));
            menu = read(next::getMenu);
            press(level + 1 < path.length ? "Right" : "Enter");
        }
        settle();
    }

    private static Optional<MenuItem> entry(Menu menu, String title) {
        return choosable(menu)
                .filter(item -> Widgets.text(item).startsWith(title))
                .findFirst();
    }

    private static Stream<MenuItem> choosable(Menu menu) {
        return Stream.of(menu.getItems()).filter(item -> item.getEnabled() && (item.getStyle() & SWT.SEPARATOR) == 0);
    }

    private void point(Point at) {
        robot.mouseMove(at.x - 1, at.y);
        robot.mouseMove(at.x, at.y);
        settle();
    }

    private void click() {
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    private void chord(int... codes) {
        IntStream.of(codes).forEach(robot::keyPress);
        IntStream.range(0, codes.length).forEach(i -> robot.keyRelease(codes[codes.length - 1 - i]));
    }

    /** Lets the window take in what was sent. SWT runs what is posted only when it has no event waiting. */
    private void settle() {
        robot.delay(PAUSE / 2);
        for (int round = 0; round < 2; round++) {
            CompletableFuture<Boolean> idle = new CompletableFuture<>();
            display.asyncExec(() -> idle.complete(true));
            // The system's own dialogs keep SWT from running it at all.
            idle.completeOnTimeout(false, 2, TimeUnit.SECONDS).join();
        }
    }

    private static int code(String key) {
        String name = key.equals("Ctrl") ? "CONTROL" : key.toUpperCase(Locale.ROOT);
        return javax.swing.KeyStroke.getKeyStroke(name).getKeyCode();
    }
}
