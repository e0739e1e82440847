package cl.nazca.ui.tables.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.tables.sheets.Sheet;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.CommandProvider;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Parts;
import cl.nazca.ui.widgets.Icons;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IWorkbenchWindow;

/** The menu entries of the tables. */
public final class TableCommands implements CommandProvider {
    private static final int ROWS = 40;
    private static final int ORDER = 45;

    @Override
    public List<Command> commands(IWorkbenchWindow window) {
        List<Command> all = new ArrayList<>(onRows(() -> Documents.active(window)
                .filter(any -> Parts.page(window).equals(Optional.of(TablesPage.ID)))
                .flatMap(TablesPage::of)));
        Sheet.all()
                .forEach(sheet -> all.add(Command.onBuilding(
                                window,
                                Command.Home.BUILDING,
                                60,
                                sheet.title(),
                                document -> TablesPage.show(window, sheet, ""))
                        .under(Texts.format("&Tables"))));
        return all;
    }

    /** The commands that work on the table that shows, if one does. */
    static List<Command> onRows(Supplier<Optional<Workbook>> book) {
        BooleanSupplier growing = () -> book.get()
                .filter(open -> !open.pane().arrangement().sheet().isFixed())
                .isPresent();
        BooleanSupplier hasRows =
                () -> book.get().filter(open -> open.pane().hasRows()).isPresent();
        return List.of(
                of(
                                book,
                                20,
                                Texts.format("Copy with &Headings"),
                                open -> open.pane().copy(true))
                        .key(
                                book.get()
                                                .filter(open -> open.pane()
                                                        .grid()
                                                        .table()
                                                        .isFocusControl())
                                                .isPresent()
                                        ? "M1+M2+C"
                                        : ""),
                of(book, ROWS, Texts.format("&Insert Rows"), open -> open.pane().insert())
                        .key("M1++")
                        .icon(icon("insert"))
                        .when(growing),
                of(book, ROWS, Texts.format("Delete Ro&ws"), open -> open.pane().deleteRows())
                        .key("M1+-")
                        .icon(icon("delete"))
                        .when(growing)
                        .when(hasRows),
                of(book, ROWS, Texts.format("Fi&ll Down"), open -> open.pane().fillDown())
                        .key("M1+D")
                        .icon(icon("fill")),
                of(
                                book,
                                ROWS,
                                Texts.format("Read Rows from a Fil&e…"),
                                open -> open.pane().readFile())
                        .key("M1+M2+O")
                        .icon(icon("read"))
                        .when(growing),
                of(
                        book,
                        ORDER,
                        Texts.format("Sort Asce&nding"),
                        open -> open.pane().sort(Optional.of(open.pane().cursorField()), false)),
                of(
                        book,
                        ORDER,
                        Texts.format("Sort Descendin&g"),
                        open -> open.pane().sort(Optional.of(open.pane().cursorField()), true)),
                of(
                                book,
                                ORDER,
                                Texts.format("Restore the &Order"),
                                open -> open.pane().sort(Optional.empty(), false))
                        .when(() -> book.get()
                                .flatMap(open -> open.pane().arrangement().sorted())
                                .isPresent()),
                of(book, ORDER, Texts.format("&Filter Rows"), Workbook::focusFilter)
                        .key("M1+F"),
                of(
                                book,
                                ORDER,
                                Texts.format("Filter by This &Value"),
                                open -> open.filter(Stream.of(
                                                open.pane().arrangement().filter(),
                                                open.pane().likeCursor())
                                        .filter(part -> !part.isBlank())
                                        .collect(Collectors.joining("; "))))
                        .when(hasRows));
    }

    private static Command of(Supplier<Optional<Workbook>> book, int group, String title, Consumer<Workbook> work) {
        return Command.of(Command.Home.EDIT, group, title, () -> book.get().ifPresent(work))
                .when(() -> book.get().isPresent());
    }

    private static ImageDescriptor icon(String name) {
        return Icons.of(TableCommands.class, name);
    }
}
