package cl.nazca.model.base;

import java.util.List;

/** The most that Nazca takes of each thing, well above real use. A reader checks as it counts, before it allocates. */
public enum Limit {
    /** Of a file, and of what a compressed one unpacks to. */
    MEGABYTES(200, "it is larger than the limit of %s MB. Check that it is the right file."),
    NESTING(32, "it is nested deeper than the limit of %s levels. Check that it is the right file."),
    /** Of a JSON or XML file. */
    VALUES(10_000_000, "it has more than the limit of %s values. Check that it is the right file."),
    ROWS(2_000_000, "it has more than the limit of %s lines. Check that it is the right file."),
    /** Of a CSV file, or of the sheets that are read from a workbook, with the empty ones inside a row. */
    CELLS(5_000_000, "it has more than the limit of %s cells. Check that it is the right file."),
    /** Of a table of modes from another program. */
    MODES(2000, "it has more than the limit of %s modes. Keep those that hold the mass."),
    /** Of a drawing, with its blocks expanded. */
    ENTITIES(2_000_000, "it has more than the limit of %s entities. Keep only the plan that you need."),
    /** Of the layers of a drawing that become members. */
    CONVERTED(200_000, "the chosen layers have more than the limit of %s lines. Choose fewer layers."),
    STORIES(500, "it has more than the limit of %s stories. Check that it is one building."),
    /** Of all the stories, with a shared plan counted in each. */
    MEMBERS(500_000, "it has more than the limit of %s members. Analyze each structure in a file of its own."),
    PLAN_MEMBERS(20_000, "its plan has more than the limit of %s members. Draw each wall or slab as one."),
    /** Of one slab with its holes, or of one load. */
    CORNERS(2000, "it has more than the limit of %s corners. Draw it with fewer, or in parts."),
    OPENINGS(500, "it has more than the limit of %s openings. Split the wall."),
    NODES(2_000_000, "the mesh has more than %s nodes. Use a coarser mesh.");

    private final int most;
    private final String refusal;

    Limit(int most, String refusal) {
        this.most = most;
        this.refusal = refusal;
    }

    public int most() {
        return most;
    }

    /** The error of something that passes the limit. */
    public Problem passed(Place place) {
        return Problem.error(place, refusal, most);
    }

    /** @throws InputException if a count passes the limit */
    public void check(double count, Place place) {
        if (count > most) {
            throw new InputException(List.of(passed(place)));
        }
    }
}
