package cl.nazca.codes;

import cl.nazca.model.base.Texts;

/** One of the things that an edition lets the engineer choose: an id for files, and a title for people. */
public record Choice(String id, String title) {
    /** Its English title, in the current language. */
    @Override
    public String title() {
        return Texts.format(title);
    }
}
