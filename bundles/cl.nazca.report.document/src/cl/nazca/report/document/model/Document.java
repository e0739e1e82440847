package cl.nazca.report.document.model;

import cl.nazca.model.base.Language;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A report, worded and numbered, before it takes a format.
 *
 * @param running the words at the head of every page
 * @param footing the words at the foot of every page
 */
public record Document(
        Cover cover,
        List<Chapter> chapters,
        String running,
        String footing,
        Paper paper,
        UnitSystem units,
        Language language) {

    /**
     * The first sheet.
     *
     * @param facts labels and their values, in order
     * @param author who signs; may be empty
     */
    public record Cover(
            String title,
            String project,
            String office,
            Map<String, String> facts,
            String author,
            Optional<Logo> logo) {}

    /**
     * A chapter.
     *
     * @param number such as 3 or, for an annex, A
     * @param tab a short name, for a sheet of a workbook
     */
    public record Chapter(String id, String number, String title, String tab, boolean annex, List<Block> blocks) {
        /** What stands before the title. */
        public String label() {
            return annex ? Texts.format("Annex %s", number) : number;
        }
    }

    /** Whether a chapter starts a page. The summary has a page to itself, and so has each annex. */
    public boolean startsPage(Chapter chapter) {
        return chapter.annex() || chapter == chapters.get(0) || chapter == chapters.get(1);
    }
}
