package cl.nazca.ui.tests;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** Reads the widgets of the window, on the UI thread. */
final class Widgets {
    private Widgets() {}

    /** The visible controls of a type, or the items of that type in visible controls. */
    static <T extends Widget> Stream<T> visible(Class<T> type) {
        return Stream.of(Display.getCurrent().getShells())
                .flatMap(Widgets::tree)
                .filter(Control::isVisible)
                .flatMap(control -> Stream.concat(
                        Stream.of(control), Item.class.isAssignableFrom(type) ? items(control, type) : Stream.empty()))
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** What a widget says, without its mnemonic. */
    static String text(Widget widget) {
        if (widget instanceof Text field) {
            return field.getText();
        } else if (widget instanceof StyledText field) {
            return field.getText();
        } else if (widget instanceof Combo list) {
            return list.getText();
        }
        String text = widget instanceof Label label
                ? label.getText()
                : widget instanceof Button button
                        ? button.getText()
                        : widget instanceof Link link
                                ? link.getText().replaceAll("</?a[^>]*>", "")
                                : widget instanceof CLabel label
                                        ? label.getText()
                                        : widget instanceof org.eclipse.ui.forms.widgets.Hyperlink link
                                                ? link.getText()
                                                : widget instanceof Shell shell
                                                        ? shell.getText()
                                                        : widget instanceof Item item ? item.getText() : "";
        return Objects.requireNonNullElse(text, "").replaceAll("&(.)", "$1");
    }

    /** Where a control or an item lies on the screen. */
    static Rectangle bounds(Widget widget) {
        Display display = widget.getDisplay();
        if (widget instanceof CTabItem item) {
            return display.map(item.getParent(), null, item.getBounds());
        } else if (widget instanceof ToolItem item) {
            return display.map(item.getParent(), null, item.getBounds());
        } else if (widget instanceof TableItem item) {
            return display.map(item.getParent(), null, item.getBounds(0));
        } else if (widget instanceof TreeItem item) {
            return display.map(item.getParent(), null, item.getBounds());
        }
        Control control = (Control) widget;
        return display.map(control.getParent(), null, control.getBounds());
    }

    private static Stream<? extends Widget> items(Control control, Class<?> type) {
        if (control instanceof CTabFolder folder) {
            return Stream.of(folder.getItems());
        } else if (control instanceof ToolBar bar) {
            return Stream.of(bar.getItems());
        } else if (control instanceof org.eclipse.swt.widgets.Table table && type == TableItem.class) {
            return Stream.of(table.getItems());
        }
        return control instanceof Tree tree && type == TreeItem.class
                ? Stream.of(tree.getItems()).flatMap(Widgets::branch)
                : Stream.empty();
    }

    private static Stream<TreeItem> branch(TreeItem item) {
        return Stream.concat(
                Stream.of(item),
                item.getExpanded() ? Stream.of(item.getItems()).flatMap(Widgets::branch) : Stream.empty());
    }

    private static Stream<Control> tree(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Widgets::tree)
                        : Stream.empty());
    }
}
