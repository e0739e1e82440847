package cl.nazca.report.document.chapters;

import cl.nazca.model.base.Texts;
import java.util.function.BiConsumer;

/** Nazca's own chapters, in their order. Those of plug-ins come before {@link #REMARKS}. */
public enum Topic {
    SUMMARY("summary", "Summary of results", "Summary", Verdicts::summary),
    SITE("site", "Site and seismic parameters", "Site##a sheet", Premises::site),
    STRUCTURE("structure", "Structural system and materials", "Structure", Inventory::structure),
    LOADS("loads", "Loads and seismic weight", "Loads", Inventory::loads),
    MODEL("model", "Model and method of analysis", "Model", Premises::model),
    PLANS("plans", "View and plans", "Plans", Figures::building),
    MODES("modes", "Modes of vibration", "Modes", Spectra::modes),
    SPECTRUM("spectrum", "Design spectrum", "Spectrum", Spectra::spectrum),
    BASE_SHEAR("base-shear", "Base shear", "Base shear", Spectra::baseShear),
    STORIES("stories", "Story shears, moments and drifts", "Stories", Responses::stories),
    TORSION("torsion", "Torsion", "Torsion", Responses::torsion),
    SEPARATIONS("separations", "Roof displacement and separations", "Separations", Responses::separations),
    PARTITIONS("partitions", "Partitions", "Partitions", Elements::partitions),
    SECONDARY("secondary", "Secondary elements", "Secondary elements", Elements::secondary),
    COMBINATIONS("combinations", "Load combinations", "Combinations", Elements::combinations),
    FOUNDATIONS("foundations", "Foundations and earth pressure", "Foundations", Elements::foundations),
    WALLS("walls", "Critical sections of walls", "Walls", Elements::walls),
    OTHER("calculations", "Other calculations", "Other calculations", Elements::others),
    CHECKS("checks", "Checks of the code", "Checks", Verdicts::checks),
    REVIEWS("reviews", "Further checks", "Further checks", Verdicts::reviews),
    COMPARISON("comparison", "Comparison of editions", "Editions", Editions::compare),
    REMARKS("remarks", "The engineer's remarks", "Remarks", (run, draft) -> {}),
    OPEN("open", "Assumed, not evaluated or left to the engineer", "Open points", Closing::open),
    NOTES("notes", "Notes for the drawings", "Notes", Closing::notes),
    RECORD("record", "Record of the run", "Record", Closing::record),
    ALL_CHECKS("all-checks", "Every check", "Every check", Verdicts::everyCheck),
    MEMBERS("members", "Member forces", "Member forces", Elements::forces),
    ENVELOPES("envelopes", "Envelopes of the combinations, and reactions", "Envelopes", Elements::envelopes);

    private final String id;
    private final String title;
    private final String tab;
    private final BiConsumer<Run, Draft> writer;

    Topic(String id, String title, String tab, BiConsumer<Run, Draft> writer) {
        this.id = id;
        this.title = title;
        this.tab = tab;
        this.writer = writer;
    }

    public String id() {
        return id;
    }

    public String title() {
        return Texts.format(title);
    }

    public String tab() {
        return Texts.format(tab);
    }

    /** Whether a reviewer would be misled without it, so that it cannot be left out. */
    public boolean isRequired() {
        return this == SUMMARY || this == OPEN || this == RECORD;
    }

    public boolean isAnnex() {
        return compareTo(RECORD) > 0;
    }

    public void write(Run run, Draft draft) {
        writer.accept(run, draft);
    }
}
