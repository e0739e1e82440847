package cl.nazca.ui.tests;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Finds widgets itself, and sends the window real mouse and key events. */
final class RobotDriver implements Driver {
    private static final int TRIES = 1200;
    private static final int PAUSE = 50;

    private final Display display;
    private final Robot robot;

    RobotDriver(Display display) throws AWTException {
        this.display = display;
        robot = new Robot();
        robot.setAutoDelay(PAUSE);
    }

    @Override
    public void clickButton(String text) {
        click(await(
                "a button " + text,
                () -> visible(Button.class)
                        .filter(button -> button.getText().equals(text))
                        .findFirst()
                        .map(button -> center(button.getParent(), button.getBounds()))));
    }

    @Override
    public void clickTab(String title) {
        click(await(
                "a tab " + title,
                () -> visible(CTabFolder.class)
                        .flatMap(folder -> Stream.of(folder.getItems()))
                        .filter(item -> item.getText().equals(title))
                        .findFirst()
                        .map(item -> center(item.getParent(), item.getBounds()))));
    }

    @Override
    public void clickRow(String heading, int row) {
        click(await(
                "a table headed " + heading,
                () -> findTable(heading)
                        .map(table -> center(table, table.getItem(row).getBounds(0)))));
    }

    @Override
    public void click(int x, int y) {
        robot.mouseMove(x - 2, y);
        robot.mouseMove(x, y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    @Override
    public void press(int... keys) {
        for (int key : keys) {
            robot.keyPress(key);
            robot.keyRelease(key);
        }
    }

    @Override
    public List<List<String>> table(String heading) {
        return await(
                "a table headed " + heading,
                () -> findTable(heading)
                        .map(table -> Stream.of(table.getItems())
                                .map(item -> IntStream.range(0, table.getColumnCount())
                                        .mapToObj(item::getText)
                                        .toList())
                                .toList()));
    }

    @Override
    public String text(String words) {
        return await(
                "the words " + words,
                () -> visible(Control.class)
                        .map(control -> control instanceof Label label
                                ? label.getText()
                                : control instanceof Text field
                                        ? field.getText()
                                        : control instanceof Combo list
                                                ? list.getText()
                                                : control instanceof CLabel status
                                                        ? String.valueOf(status.getText())
                                                        : "")
                        .filter(text -> text.contains(words))
                        .findFirst());
    }

    @Override
    public <T> T await(String description, Supplier<Optional<T>> answer) {
        for (int attempt = 0; attempt < TRIES; attempt++) {
            // Asked twice, so that a widget has been laid out before it is clicked.
            Optional<T> found = display.syncCall(answer::get);
            robot.delay(2 * PAUSE);
            if (found.isPresent() && found.equals(display.syncCall(answer::get))) {
                return found.get();
            }
        }
        throw new AssertionError("The window never showed " + description);
    }

    private void click(Point point) {
        click(point.x, point.y);
    }

    private Optional<Table> findTable(String heading) {
        return visible(Table.class)
                .filter(table ->
                        table.getItemCount() > 0 && table.getColumn(0).getText().equals(heading))
                .findFirst();
    }

    private <T extends Control> Stream<T> visible(Class<T> type) {
        return Stream.of(display.getShells())
                .flatMap(RobotDriver::tree)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static Stream<Control> tree(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(RobotDriver::tree)
                        : Stream.empty());
    }

    private static Point center(Control parent, Rectangle bounds) {
        return parent.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    }
}
