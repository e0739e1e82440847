package cl.nazca.ui.tests;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The outline view. A row is named by the start of its text. */
record OutlinePage(Driver driver) {
    TreeItem row(String start) {
        return driver.await(
                "a row " + start,
                () -> Widgets.visible(TreeItem.class)
                        .filter(item ->
                                item.getParent() == tree() && item.getText().startsWith(start))
                        .findFirst());
    }

    void click(String start) {
        TreeItem row = row(start);
        row.getDisplay().syncExec(() -> row.getParent().showItem(row));
        driver.click(row);
    }

    /** Clicks a row, and opens it with the keyboard. */
    void open(String start) {
        click(start);
        driver.press("Enter");
    }

    void filter(String words) {
        driver.click(driver.await("the filter", () -> Optional.of(field())));
        driver.press("Escape");
        driver.type(words);
    }

    /** Waits until the rows that show start with some texts, in turn. */
    void awaitRows(String... starts) {
        driver.awaitThat("the rows " + List.of(starts), () -> {
            List<String> rows = Widgets.visible(TreeItem.class)
                    .filter(item -> item.getParent() == tree())
                    .map(TreeItem::getText)
                    .toList();
            return rows.size() == starts.length
                    && IntStream.range(0, starts.length)
                            .allMatch(i -> rows.get(i).startsWith(starts[i]));
        });
    }

    private static Text field() {
        return Widgets.visible(Text.class)
                .filter(text -> Stream.of(text.getParent().getChildren()).anyMatch(Tree.class::isInstance)
                        && text.getMessage().equals("Filter"))
                .findFirst()
                .orElseThrow();
    }

    private static Control tree() {
        return field().getParent().getChildren()[1];
    }
}
