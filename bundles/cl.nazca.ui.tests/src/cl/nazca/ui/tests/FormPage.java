package cl.nazca.ui.tests;

import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The labelled fields of a dialog or a form page. */
record FormPage(Driver driver) {
    /** Replaces the text of the field whose label starts with some words. */
    void type(String label, String text) {
        driver.click(field(Text.class, label));
        driver.press("Ctrl+A");
        if (text.isEmpty()) {
            driver.press("Back_Space");
        }
        driver.type(text);
    }

    /** Opens the list with a label, and chooses the entry that starts with some words. */
    void choose(String label, String entry) {
        Combo combo = field(Combo.class, label);
        int index = driver.await(
                "the entry " + entry,
                () -> IntStream.range(0, combo.getItemCount())
                        .boxed()
                        .filter(i -> combo.getItem(i).startsWith(entry))
                        .findFirst());
        int steps = index - driver.read(combo::getSelectionIndex);
        if (steps != 0) {
            driver.click(combo);
            driver.press(Collections.nCopies(Math.abs(steps), steps > 0 ? "Down" : "Up")
                    .toArray(String[]::new));
            driver.press("Enter");
            awaitValue(label, entry);
        }
    }

    /** Clicks the check box whose text starts with some words. */
    void tick(String words) {
        Button box = driver.find(
                Button.class, "a box " + words, button -> Widgets.text(button).startsWith(words));
        reveal(box);
        driver.click(box, 8, driver.read(() -> box.getSize().y / 2));
    }

    /** Waits until the value of a field starts with some words. */
    void awaitValue(String label, String words) {
        driver.awaitThat(
                words + " in the field " + label,
                () -> after(Control.class, label)
                        .filter(field -> Widgets.text(field).startsWith(words))
                        .isPresent());
    }

    private <T extends Control> T field(Class<T> type, String label) {
        T field = driver.await("a field " + label, () -> after(type, label));
        reveal(field);
        return field;
    }

    private void reveal(Control control) {
        control.getDisplay()
                .syncExec(() -> Stream.iterate(control.getParent(), Objects::nonNull, Composite::getParent)
                        .filter(ScrolledComposite.class::isInstance)
                        .forEach(scroller -> ((ScrolledComposite) scroller).showControl(control)));
    }

    private static <T extends Control> Optional<T> after(Class<T> type, String label) {
        return Widgets.visible(Label.class)
                .filter(candidate -> Widgets.text(candidate).equals(label)
                        || Widgets.text(candidate).startsWith(label + " ("))
                .filter(candidate -> candidate.getShell().getShells().length == 0
                        || Stream.of(candidate.getShell().getShells())
                                .noneMatch(shell -> shell.isVisible() && (shell.getStyle() & SWT.TITLE) != 0))
                .flatMap(found -> Stream.of(found.getParent().getChildren())
                        .dropWhile(child -> child != found)
                        .skip(1)
                        .limit(1))
                .filter(field -> type.isInstance(field) && !(field instanceof Label))
                .map(type::cast)
                .findFirst();
    }
}
