package cl.nazca.ui.command;

import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;

/** The commands whose work depends on the control that has the focus. */
public enum Editing {
    CUT,
    COPY,
    PASTE,
    DELETE,
    SELECT_ALL,
    /** Exports the chart, plan or view as a picture. */
    EXPORT;

    /** Gives this command its work while a control, or one inside it, has the focus. */
    public void handle(Control control, Runnable work) {
        control.setData(getClass().getName() + name(), work);
    }

    /** The work of this command in a control, if it has any. */
    public Optional<Runnable> in(@Nullable Control control) {
        if (control instanceof Text text && this != EXPORT) {
            return Optional.of(() -> inText(text));
        }
        return Stream.iterate(
                        control,
                        inner -> inner != null && !inner.isDisposed(),
                        inner -> Objects.requireNonNull(inner).getParent())
                .map(outer -> Objects.requireNonNull(outer).getData(getClass().getName() + name()))
                .filter(Runnable.class::isInstance)
                .map(Runnable.class::cast)
                .findFirst();
    }

    /** This command as an entry for the Edit menu, or for the context menu of a control. */
    public Command command(Supplier<Optional<Control>> target) {
        Supplier<Optional<Runnable>> work = () -> target.get().flatMap(this::in);
        Runnable run = () -> work.get().ifPresent(Runnable::run);
        Command command =
                switch (this) {
                    case CUT ->
                        Command.of(Command.Home.EDIT, 20, Texts.format("Cu&t"), run)
                                .key("M1+X");
                    case COPY ->
                        Command.of(Command.Home.EDIT, 20, Texts.format("&Copy"), run)
                                .key("M1+C");
                    case PASTE ->
                        Command.of(Command.Home.EDIT, 20, Texts.format("&Paste"), run)
                                .key("M1+V");
                    case DELETE ->
                        Command.of(Command.Home.EDIT, 20, Texts.format("&Delete"), run)
                                .key("DEL");
                    case SELECT_ALL ->
                        Command.of(Command.Home.EDIT, 30, Texts.format("Select &All"), run)
                                .key("M1+A");
                    case EXPORT ->
                        Command.of(Command.Home.FILE, 40, Texts.format("Export &Picture…"), run)
                                .key("M1+E");
                };
        return command.when(() -> work.get().isPresent());
    }

    /** Gives a control a context menu with those of these commands that it handles, and some others. */
    public static void addMenu(Control control, Supplier<List<Command>> others) {
        Menu menu = new Menu(control);
        Command.fill(
                menu,
                () -> Stream.concat(
                                Stream.of(values())
                                        .filter(editing -> editing.in(control).isPresent())
                                        .map(editing -> editing.command(() -> Optional.of(control))),
                                others.get().stream())
                        .toList());
        control.setMenu(menu);
    }

    private void inText(Text text) {
        switch (this) {
            case CUT -> text.cut();
            case COPY -> text.copy();
            case PASTE -> text.paste();
            case SELECT_ALL -> text.selectAll();
            default -> {
                if (text.getEditable()) {
                    text.insert("");
                }
            }
        }
    }
}
