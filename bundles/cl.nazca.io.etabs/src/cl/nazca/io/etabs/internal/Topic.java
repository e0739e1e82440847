package cl.nazca.io.etabs.internal;

import cl.nazca.model.Treatment;
import cl.nazca.model.base.Phrase;
import cl.nazca.model.base.Texts;

/** The kinds of thing that the summary of an import tells of. */
record Topic(Treatment treatment, boolean bearing, Phrase subject) {
    static final Topic STORIES = read(Texts.later("Stories"));
    static final Topic MATERIALS = read(Texts.later("Materials"));
    static final Topic SECTIONS = read(Texts.later("Frame sections"));
    static final Topic COLUMNS = read(Texts.later("Columns"));
    static final Topic BEAMS = read(Texts.later("Beams"));
    static final Topic BRACES = read(Texts.later("Braces"));
    static final Topic WALLS = read(Texts.later("Wall panels"));
    static final Topic SLABS = read(Texts.later("Slabs"));
    static final Topic OPENINGS = read(Texts.later("Openings in slabs and walls"));
    static final Topic SUPPORTS = read(Texts.later("Supports and springs"));
    static final Topic DIAPHRAGMS = read(Texts.later("Diaphragms, floor by floor"));
    static final Topic LOADS = read(Texts.later("Gravity loads"));
    static final Topic SITE = read(Texts.later("Zone, soil and category, from an NCh433 function"));
    static final Topic BASE_LEVEL =
            read(Texts.later("Base level, from the lateral loads. The masses at and below it do not vibrate"));

    static final Topic ADDED_STORIES = approximated(
            Texts.later(
                    "Floors off the story levels, which became stories. ETABS may have moved some of their mass to its levels"));
    static final Topic EMPTY_STORIES =
            approximated(Texts.later("Levels at which nothing ends, whose stories joined the next"));
    static final Topic PLATES =
            approximated(Texts.later("Shapes of plates, as general sections on their geometric axes"));
    static final Topic DECKS =
            approximated(Texts.later("Decks, as one-way membranes as thick as their topping, with their full weight"));
    static final Topic TRAPEZOIDS =
            approximated(Texts.later("Wall panels that are not rectangles, as rectangles of their mean height"));
    static final Topic WARPED = approximated(Texts.later("Warped slabs, as flat triangles"));
    static final Topic MESHES =
            approximated(Texts.later("Slabs meshed by divisions or not at all, with the nearest element size"));
    static final Topic LONG_ZONES =
            approximated(Texts.later("End offsets longer than their member, which were shortened"));
    static final Topic MASS_MODIFIERS = approximated(
            Texts.later("Mass and weight modifiers that differ, as the one factor that gives the same mass"));
    static final Topic UNLUMPED = approximated(Texts.later("Mass between the floors, which is lumped at them"));
    static final Topic END_LOADS =
            approximated(Texts.later("Loads on columns, braces and walls, which were moved to their ends"));
    static final Topic SPECKS = approximated(Texts.later("Members under 20 mm, whose ends are one joint"));

    static final Topic UNSIZED =
            ignored(Texts.later("Sections that the file names without their dimensions. Give them their properties"));
    static final Topic SPECTRA = ignored(
            Texts.later("Spectra with their scale factors, lateral loads and combinations. The edition gives its own"));
    static final Topic OTHER_LOADS = ignored(Texts.later("Loads that are not vertical forces"));
    static final Topic SITES =
            ignored(Texts.later("NCh433 functions that disagree on the site, or that cannot be read"));

    static final Topic SETTING = bearing(Texts.later("A setting that Nazca does not know"));
    static final Topic STATEMENT = bearing(Texts.later("A kind of line that Nazca does not know"));
    static final Topic P_DELTA = bearing(Texts.later("P-delta effects, and modes that start from a nonlinear case"));
    static final Topic INACTIVE = bearing(Texts.later("Inactive degrees of freedom, which are all active here"));
    static final Topic VERTICAL_MASS =
            bearing(Texts.later("Vertical mass, and mass that is moved or left out laterally"));
    static final Topic DENSITY =
            bearing(Texts.later("Densities that do not match their unit weight, which is used instead"));
    static final Topic ANISOTROPY =
            bearing(Texts.later("Materials that are not isotropic, which take their first modulus"));
    static final Topic RIBS = bearing(Texts.later("The ribs or layers of slabs and walls"));
    static final Topic SLIVERS = bearing(Texts.later("Members that are too small or too misshapen to analyze"));
    static final Topic UNJOINED =
            bearing(Texts.later("Frames that are not to be joined where they meet others, and are joined here"));
    static final Topic SHELL_OFFSETS =
            bearing(Texts.later("Offsets of slabs and walls from their plane, and turned axes of walls"));
    static final Topic UNTIED = bearing(Texts.later("Diaphragms on joints and slabs that lie off the floors"));
    static final Topic DISCONNECTED =
            bearing(Texts.later("Joints disconnected from the diaphragm of their slab, which still holds them"));
    static final Topic SPRINGS =
            bearing(Texts.later("Springs that are not linear, or lie on sloping members, walls or membranes"));
    static final Topic MASS_LOADS = bearing(Texts.later("Loads of an unknown kind in the mass source"));

    private static Topic read(Phrase subject) {
        return new Topic(Treatment.READ, false, subject);
    }

    private static Topic approximated(Phrase subject) {
        return new Topic(Treatment.APPROXIMATED, false, subject);
    }

    private static Topic ignored(Phrase subject) {
        return new Topic(Treatment.IGNORED, false, subject);
    }

    private static Topic bearing(Phrase subject) {
        return new Topic(Treatment.IGNORED, true, subject);
    }
}
