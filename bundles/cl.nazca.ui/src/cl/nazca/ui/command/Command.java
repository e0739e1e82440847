package cl.nazca.ui.command;

import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.widgets.Icons;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * An entry of the menu bar, with its key.
 *
 * @param group commands of one group stand together, between separators; groups go by their numbers
 * @param submenu the title of its submenu, or empty
 * @param title with {@code &} before its mnemonic
 * @param key such as {@code M1+M2+S}, {@code F4} or {@code W}, or empty. M1 is Ctrl, and M2 Shift. A key that types or
 *     moves works only in a control that {@link #takeLetters takes letters}.
 * @param checked whether it is on, for a command that shows a tick
 * @param onToolBar whether it has a button too, which needs an icon
 */
public record Command(
        Home home,
        int group,
        String submenu,
        Supplier<String> title,
        String key,
        Optional<ImageDescriptor> icon,
        BooleanSupplier enabled,
        Optional<BooleanSupplier> checked,
        boolean onToolBar,
        Runnable work) {
    /** The key of the mark that {@link #takeLetters} leaves on a control. */
    public static final String LETTERS = "cl.nazca.ui.letters";

    /**
     * The key of an {@link IntPredicate} on a control whose entry is unfinished. It is given the accelerator of a
     * command before that runs, and tells whether it may.
     */
    public static final String PENDING = "cl.nazca.ui.pending";

    /** The menus of the menu bar. */
    public enum Home {
        FILE,
        EDIT,
        VIEW,
        DRAW,
        MODIFY,
        BUILDING,
        RESULTS,
        TOOLS,
        HELP
    }

    public static Command of(Home home, int group, String title, Runnable work) {
        return new Command(
                home, group, "", () -> title, "", Optional.empty(), () -> true, Optional.empty(), false, work);
    }

    /** A command that works on the building on top, and is off while there is none. */
    public static Command onBuilding(
            IWorkbenchWindow window, Home home, int group, String title, Consumer<BuildingDocument> work) {
        return of(home, group, title, () -> Documents.active(window).ifPresent(work))
                .when(() -> Documents.active(window).isPresent());
    }

    /** Lets keys such as {@code W} run their commands while a control has the focus and a condition holds. */
    public static void takeLetters(Control control, BooleanSupplier condition) {
        control.setData(LETTERS, condition);
    }

    public Command key(String stroke) {
        return new Command(home, group, submenu, title, stroke, icon, enabled, checked, onToolBar, work);
    }

    public Command icon(ImageDescriptor image) {
        return new Command(home, group, submenu, title, key, Optional.of(image), enabled, checked, onToolBar, work);
    }

    public Command under(String menu) {
        return new Command(home, group, menu, title, key, icon, enabled, checked, onToolBar, work);
    }

    /** The same command with a title that changes. */
    public Command titled(Supplier<String> words) {
        return new Command(home, group, submenu, words, key, icon, enabled, checked, onToolBar, work);
    }

    /** The same command, which is on only where a further condition holds. */
    public Command when(BooleanSupplier condition) {
        return new Command(
                home,
                group,
                submenu,
                title,
                key,
                icon,
                () -> enabled.getAsBoolean() && condition.getAsBoolean(),
                checked,
                onToolBar,
                work);
    }

    public Command checkedWhen(BooleanSupplier condition) {
        return new Command(home, group, submenu, title, key, icon, enabled, Optional.of(condition), onToolBar, work);
    }

    public Command withButton() {
        return new Command(home, group, submenu, title, key, icon, enabled, checked, true, work);
    }

    /** Does its work. But for the Edit menu's commands, a field that is being typed in first takes its text. */
    public void run() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus != null && focus.getData(PENDING) instanceof IntPredicate pending) {
            if (!pending.test(accelerator())) {
                return;
            }
        } else if (home != Home.EDIT && focus instanceof Text field) {
            field.notifyListeners(SWT.FocusOut, new Event());
        }
        work.run();
    }

    /** The title without its mnemonic and its ellipsis. */
    public String plainTitle() {
        return title.get().replaceAll("&(.)", "$1").replace("…", "");
    }

    /** The key as SWT's accelerator code, or 0. */
    public int accelerator() {
        if (key.isEmpty()) {
            return 0;
        }
        try {
            return SWTKeySupport.convertKeyStrokeToAccelerator(KeyStroke.getInstance(key));
        } catch (org.eclipse.jface.bindings.keys.ParseException e) {
            throw new IllegalArgumentException(key, e);
        }
    }

    /** The key as people read it. */
    public String keyName() {
        return key.isEmpty()
                ? ""
                : SWTKeySupport.getKeyFormatterForPlatform()
                        .format(SWTKeySupport.convertAcceleratorToKeyStroke(accelerator()));
    }

    /** Adds the command to a menu, as it stands now. */
    public void addTo(Menu menu) {
        MenuItem item = new MenuItem(menu, checked.isPresent() ? SWT.CHECK : SWT.PUSH);
        item.setText(title.get() + (key.isEmpty() ? "" : "\t" + keyName()));
        item.setEnabled(enabled.getAsBoolean());
        checked.ifPresentOrElse(
                on -> item.setSelection(on.getAsBoolean()),
                () -> icon.map(Icons::image).ifPresent(item::setImage));
        // Later, so that the menu has closed and given the focus back.
        item.addListener(SWT.Selection, event -> event.display.asyncExec(this::run));
    }

    /** Fills a menu with some commands each time that it opens, group by group. */
    public static void fill(Menu menu, Supplier<List<Command>> commands) {
        Runnable refill = () -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            Map<String, Menu> submenus = new HashMap<>();
            Optional<Command> last = Optional.empty();
            for (Command command : commands.get().stream()
                    .sorted(Comparator.comparingInt(Command::group))
                    .toList()) {
                if (last.filter(before -> before.group != command.group).isPresent()) {
                    new MenuItem(menu, SWT.SEPARATOR);
                }
                last = Optional.of(command);
                command.addTo(
                        command.submenu.isEmpty()
                                ? menu
                                : submenus.computeIfAbsent(command.submenu, name -> {
                                    MenuItem cascade = new MenuItem(menu, SWT.CASCADE);
                                    cascade.setText(name);
                                    cascade.setMenu(new Menu(cascade));
                                    return cascade.getMenu();
                                }));
            }
        };
        menu.addListener(SWT.Show, event -> refill.run());
    }
}
