package cl.nazca.ui.tests;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What the page objects need of a way to drive the window. */
interface Driver {
    /** Clicks the button with a text, once it shows. */
    void clickButton(String text);

    void clickTab(String title);

    /** Clicks a row of the visible table that has a given first heading. */
    void clickRow(String heading, int row);

    /** Clicks a point of the screen. */
    void click(int x, int y);

    /** Presses and releases some keys in turn, given by their codes in {@link java.awt.event.KeyEvent}. */
    void press(int... keys);

    /** The cells of the visible table that has a given first heading, once it has rows. */
    List<List<String>> table(String heading);

    /** Waits until a label, a text field or a drop-down list shows some words, and returns all its text. */
    String text(String words);

    /** Waits for an answer from the UI thread. The description says what was missing if none comes. */
    <T> T await(String description, Supplier<Optional<T>> answer);
}
