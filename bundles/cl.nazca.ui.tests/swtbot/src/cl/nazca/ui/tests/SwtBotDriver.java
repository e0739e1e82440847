package cl.nazca.ui.tests;

import java.awt.AWTException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.swtbot.swt.finder.SWTBot;
import org.eclipse.swtbot.swt.finder.keyboard.Keyboard;
import org.eclipse.swtbot.swt.finder.keyboard.KeyboardFactory;
import org.eclipse.swtbot.swt.finder.utils.SWTBotPreferences;
import org.eclipse.swtbot.swt.finder.utils.SWTUtils;
import org.eclipse.swtbot.swt.finder.waits.DefaultCondition;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotButton;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotCTabItem;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotCheckBox;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotMenu;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotRadio;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotShell;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotToolbarPushButton;
import org.eclipse.swtbot.swt.finder.widgets.SWTBotToolbarToggleButton;
import org.hamcrest.CustomMatcher;
import org.hamcrest.Matcher;

/**
 * Waits, finds controls, types, and works menus, tabs and buttons through SWTBot. That has no wheel, no free drag and
 * no click with a key held, so what is aimed at a point goes to the real pointer.
 */
final class SwtBotDriver implements Driver {
    private static final long PATIENCE = TimeUnit.SECONDS.toMillis(Integer.getInteger("nazca.patience", 60));
    private static final int PAUSE = 40;

    private final Display display;
    private final Driver pointer;
    private final Keyboard keyboard;

    SwtBotDriver(Display display) throws AWTException {
        this.display = display;
        pointer = new RobotDriver(display);
        SWTBotPreferences.TIMEOUT = PATIENCE;
        SWTBotPreferences.KEYBOARD_LAYOUT = "EN_US";
        keyboard = KeyboardFactory.getAWTKeyboard();
    }

    @Override
    public <T> T await(String description, Supplier<Optional<T>> answer) {
        AtomicReference<Optional<T>> last = new AtomicReference<>(Optional.empty());
        DefaultCondition steady = new DefaultCondition() {
            /** The answer must come twice, so that a widget has been laid out before it is clicked. */
            @Override
            public boolean test() {
                Optional<T> found = read(answer);
                return last.getAndSet(found).equals(found) && found.isPresent();
            }

            @Override
            public String getFailureMessage() {
                return "The window never showed " + description;
            }
        };
        new SWTBot().waitUntil(steady, PATIENCE, PAUSE);
        return last.get().orElseThrow();
    }

    /** SWTBot's finder does not go into the rows of tables and trees, so items are found as the other driver does. */
    @Override
    public <T extends Widget> T find(Class<T> type, String description, Predicate<T> condition) {
        if (!Control.class.isAssignableFrom(type)) {
            return await(
                    description, () -> Widgets.visible(type).filter(condition).findFirst());
        }
        Matcher<T> matcher =
                matching(type, description, control -> ((Control) control).isVisible() && condition.test(control));
        SWTBot bot = new SWTBot();
        return await(
                description,
                () -> bot.getFinder().findControls(List.<Widget>of(display.getShells()), matcher, true).stream()
                        .findFirst());
    }

    @Override
    public void click(Widget widget) {
        int style = read(widget::getStyle);
        if (widget instanceof CTabItem tab) {
            new SWTBotCTabItem(tab).activate();
        } else if (widget instanceof Button button) {
            // A real click takes the focus, which is what makes a field accept its text.
            read(button::setFocus);
            click(button, style);
        } else if (widget instanceof ToolItem item && (style & SWT.PUSH) != 0) {
            new SWTBotToolbarPushButton(item).click();
        } else if (widget instanceof ToolItem item && (style & SWT.CHECK) != 0) {
            new SWTBotToolbarToggleButton(item).click();
        } else {
            pointer.click(widget);
        }
        settle();
    }

    @Override
    public void click(Control control, int x, int y, String... held) {
        pointer.click(control, x, y, held);
    }

    @Override
    public void doubleClick(Control control, int x, int y) {
        pointer.doubleClick(control, x, y);
    }

    @Override
    public void move(Control control, int x, int y) {
        pointer.move(control, x, y);
    }

    @Override
    public void drag(Control control, int fromX, int fromY, int toX, int toY) {
        pointer.drag(control, fromX, fromY, toX, toY);
    }

    @Override
    public void wheel(int notches) {
        pointer.wheel(notches);
    }

    @Override
    public void press(String... strokes) {
        for (String stroke : strokes) {
            keyboard.pressShortcut(
                    Stream.of(stroke.split("\\+(?=.)")).map(SwtBotDriver::key).toArray(KeyStroke[]::new));
            settle();
        }
    }

    @Override
    public void type(String text) {
        for (String part : text.split("(?<=[\n\t])")) {
            keyboard.typeText(part, 8);
            settle();
        }
    }

    @Override
    public void menu(String... path) {
        SWTBotMenu entry = new SWTBotShell(read(() -> WindowPage.window().getShell()))
                .menu()
                .menu(entry(path[0]), false, 0);
        for (int level = 1; level < path.length; level++) {
            entry = entry.menu(entry(path[level]), false, 0);
        }
        entry.click();
        settle();
    }

    private static void click(Button button, int style) {
        if ((style & SWT.CHECK) != 0) {
            new SWTBotCheckBox(button).click();
        } else if ((style & SWT.RADIO) != 0) {
            new SWTBotRadio(button).click();
        } else {
            new SWTBotButton(button).click();
        }
    }

    private static Matcher<MenuItem> entry(String title) {
        return matching(
                MenuItem.class,
                "the enabled entry " + title,
                item -> item.getEnabled() && Widgets.text(item).startsWith(title));
    }

    private static <T> Matcher<T> matching(Class<T> type, String description, Predicate<T> condition) {
        return new CustomMatcher<>(description) {
            @Override
            public boolean matches(Object candidate) {
                return type.isInstance(candidate) && condition.test(type.cast(candidate));
            }
        };
    }

    /** Keys go by their names in AWT, of which JFace has most. */
    private static KeyStroke key(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        String formal =
                switch (upper) {
                    case "CTRL", "SHIFT", "ALT" -> upper + "+";
                    case "UP", "DOWN", "LEFT", "RIGHT" -> "ARROW_" + upper;
                    case "BACK_SPACE" -> "BS";
                    case "MINUS" -> "-";
                    case "EQUALS" -> "=";
                    default -> upper;
                };
        try {
            return KeyStroke.getInstance(formal);
        } catch (ParseException | IllegalArgumentException e) {
            // SWTBot hands a code that it does not know to AWT as it is.
            return KeyStroke.getInstance(
                    javax.swing.KeyStroke.getKeyStroke(upper).getKeyCode());
        }
    }

    /** Lets the window take in what was sent. The system's own dialogs keep it from answering at all. */
    private void settle() {
        SWTUtils.sleep(PAUSE / 2);
        for (int round = 0; round < 2; round++) {
            CompletableFuture<Boolean> idle = new CompletableFuture<>();
            display.asyncExec(() -> idle.complete(true));
            idle.completeOnTimeout(false, 2, TimeUnit.SECONDS).join();
        }
    }
}
