package cl.nazca.ui.tables.internal.grid;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.TableText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Edits the cell under the cursor: in a field over it, or from a drop-down. */
final class InPlaceEditor {
    private final CellGrid grid;
    private final Table table;
    private final CellSelection selection;
    private final Footnote footnote;
    private final TableEditor holder;
    private Optional<Typing> typing = Optional.empty();
    private OptionalInt firstTab = OptionalInt.empty();

    /**
     * An open field.
     *
     * @param start the text that it was opened with
     * @param overtyping whether it was opened by typing, so that the arrows leave it
     */
    private record Typing(Text field, Cells cells, int row, int column, String start, boolean overtyping) {}

    InPlaceEditor(CellGrid grid, Footnote footnote) {
        this.grid = grid;
        this.footnote = footnote;
        table = grid.table();
        selection = grid.selection();
        holder = new TableEditor(table);
        holder.grabHorizontal = true;
    }

    /** Opens the field with what was typed, or else with the text of the cell. */
    void open(Optional<String> typed) {
        if (table.isDisposed() || typing.isPresent() || selection.row() >= table.getItemCount()) {
            return;
        }
        Cells cells = grid.cells();
        int row = selection.row();
        int column = selection.column();
        Optional<String> present = cells.text(row, column);
        if (present.isEmpty()) {
            grid.explain();
            return;
        }
        grid.revealCursor();
        Text field = new Text(table, SWT.SINGLE | SWT.BORDER);
        field.setText(typed.orElse(present.get()));
        Typing opened =
                new Typing(field, cells, row, column, typed.isPresent() ? "" : field.getText(), typed.isPresent());
        typing = Optional.of(opened);
        holder.minimumHeight = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        holder.setEditor(field, table.getItem(row), column + 1);
        field.setFocus();
        field.setSelection(typed.isPresent() ? field.getCharCount() : 0, field.getCharCount());
        List<String> choices = cells.hasChoices(row, column) ? cells.choices(row, column) : List.of();
        typed.ifPresent(start -> complete(field, start, choices));
        field.setData(cl.nazca.ui.command.Command.PENDING, (IntPredicate) this::letsRun);
        field.addListener(SWT.Traverse, event -> event.doit = false);
        field.addListener(SWT.KeyDown, event -> pressed(opened, event, choices));
        field.addListener(SWT.FocusOut, event -> {
            // The field keeps its text while another window, or a menu, has the keyboard.
            event.display.asyncExec(() -> {
                Control focus = event.display.getFocusControl();
                if (typing.equals(Optional.of(opened)) && !field.isDisposed() && focus != null && focus != field) {
                    leave();
                }
            });
        });
    }

    /** Offers the choices of the cell. The one that is chosen goes into all selected rows. */
    void dropDown() {
        if (table.isDisposed() || !grid.cells().hasChoices(selection.row(), selection.column())) {
            return;
        }
        Cells cells = grid.cells();
        List<Integer> rows = selection.rows();
        int column = selection.column();

        List<String> choices = cells.choices(selection.row(), column);
        if (choices.isEmpty()) {
            footnote.say(Texts.format("There is nothing to choose from yet. Add it in its own table first."));
            return;
        }
        Menu menu = new Menu(table);
        for (String choice : choices) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(
                    choice.isEmpty()
                            ? Texts.format("(empty)")
                            : TableText.printable(choice).replace("&", "&&"));

            item.addListener(
                    SWT.Selection,
                    event -> event.display.asyncExec(() -> attempt(() -> cells.enter(
                            cells.columnCount() > 1 ? rows : List.of(selection.row()), List.of(column), choice))));
        }
        menu.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
        grid.revealCursor();
        Rectangle box = grid.bounds(selection.row(), column);
        menu.setLocation(table.toDisplay(box.x, box.y + box.height));
        menu.setVisible(true);
    }

    /** Enters what was typed, in its cell or in all that are selected. If that is refused, the field stays open. */
    boolean commit(boolean everywhere) {
        if (typing.isEmpty()) {
            return true;
        }
        Typing open = typing.orElseThrow();
        String text = open.field.getText();
        boolean unchanged = !open.overtyping && !everywhere && text.equals(open.start);
        typing = Optional.empty();
        boolean accepted = unchanged
                || attempt(() -> open.cells.enter(
                        everywhere ? selection.rows() : List.of(open.row),
                        everywhere ? selection.columns() : List.of(open.column),
                        text));
        typing = Optional.of(open);
        if (accepted) {
            close();
        } else {
            open.field.selectAll();
        }
        return accepted;
    }

    /** Enters what was typed if that is accepted, and closes the field in any case. */
    void leave() {
        commit(false);
        close();
    }

    void close() {
        Optional<Text> field = typing.map(Typing::field).filter(open -> !open.isDisposed());
        typing = Optional.empty();
        field.ifPresent(open -> {
            if (open.isFocusControl()) {
                table.setFocus();
            }
            holder.setEditor(null, null, 0);
            open.dispose();
        });
    }

    void tab(boolean back) {
        int start = firstTab.orElse(selection.column());
        int columns = grid.cells().columnCount();
        int next = Math.max(0, selection.row() * columns + selection.column() + (back ? -1 : 1));
        step(next / columns - selection.row(), next % columns - selection.column());
        firstTab = OptionalInt.of(start);
    }

    /** Moves down, and back to the column where a run of tabs began. */
    void enter(boolean back) {
        step(back ? -1 : 1, firstTab.orElse(selection.column()) - selection.column());
    }

    void forgetTabs() {
        firstTab = OptionalInt.empty();
    }

    private void step(int rows, int columns) {
        forgetTabs();
        selection.moveTo(selection.row() + rows, selection.column() + columns);
        grid.moved();
    }

    private void pressed(Typing open, Event event, List<String> choices) {
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        boolean control = (event.stateMask & SWT.MOD1) != 0;
        event.doit = false;
        if (event.character == SWT.ESC) {
            close();
            grid.explain();
        } else if (event.character == SWT.CR || event.character == SWT.TAB) {
            if (commit(control && event.character == SWT.CR) && !control) {
                Consumer<Boolean> move = event.character == SWT.CR ? this::enter : this::tab;
                move.accept(shift);
            }
        } else if (event.keyCode == SWT.ARROW_DOWN && event.stateMask == SWT.ALT && !choices.isEmpty()) {
            close();
            dropDown();
        } else {
            event.doit = !leavesByArrow(open, event) && !completes(open.field, event, choices);
        }
    }

    /** Enters the text before a command such as Save. Undo takes back the typing alone, and the clipboard works in it. */
    private boolean letsRun(int key) {
        if (key == (SWT.MOD1 | 'Z')) {
            close();
            return false;
        }
        return key == SWT.DEL || "ACVX".chars().anyMatch(letter -> key == (SWT.MOD1 | letter)) || commit(false);
    }

    private boolean leavesByArrow(Typing open, Event event) {
        int rows = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        int columns = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        boolean leaves = (event.stateMask & SWT.MODIFIER_MASK) == 0 && (rows != 0 || columns != 0 && open.overtyping);
        if (leaves && commit(false)) {
            step(rows, columns);
        }
        return leaves;
    }

    private static boolean completes(Text field, Event event, List<String> choices) {
        return !Character.isISOControl(event.character)
                && (event.stateMask & SWT.MOD1) == 0
                && field.getSelection().y == field.getCharCount()
                && complete(field, field.getText().substring(0, field.getSelection().x) + event.character, choices);
    }

    /** Completes a start that only one choice has, with the rest selected so that typing goes on over it. */
    private static boolean complete(Text field, String start, List<String> choices) {
        String wanted = start.toLowerCase(Locale.ROOT);
        List<String> fitting = choices.stream()
                .filter(choice -> choice.toLowerCase(Locale.ROOT).startsWith(wanted))
                .toList();
        if (start.isEmpty() || fitting.size() != 1) {
            return false;
        }
        field.setText(start + fitting.get(0).substring(start.length()));
        field.setSelection(start.length(), field.getCharCount());
        return true;
    }

    private boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException e) {
            footnote.refuse(e.problems().get(0));
            grid.revealCursor();
            return false;
        }
    }
}
