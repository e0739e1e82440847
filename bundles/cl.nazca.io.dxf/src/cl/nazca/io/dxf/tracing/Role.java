package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.model.base.Texts;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the figures of a layer become. */
public enum Role {
    NONE("Nothing"),
    GRIDS("Grid lines"),
    WALL_FACES("Walls, from pairs"),
    WALL_AXES("Walls, from single lines"),
    COLUMNS("Columns");

    /** How the names of the layers that Nazca writes start. */
    public static final String OWN_LAYERS = "NAZCA-";

    private static final Pattern ANNOTATION =
            word("TEXT\\w*|DIM\\w*|COTAS?|HATCH\\w*|ACHURAD\\w*|PATT|IDEN|ANNO|STEM|CORTINA|CIELO");
    private static final Pattern GRID = word("GRID(S|LINES?)?|EJES?|AXIS|AXES|CENT(ER|RE) ?LINES?");
    private static final Pattern WALL = word("WALLS?|MUROS?");
    private static final Pattern COLUMN = word("COLS?|COLUMNS?|COLUMNAS?|PILAR(ES)?");

    private final String title;

    Role(String title) {
        this.title = title;
    }

    /** What the name of a layer that shows says it holds, in English or Spanish. Nazca's own say it last. */
    static Role suggested(Layer layer) {
        String whole = plain(layer.name());
        boolean own = whole.startsWith(OWN_LAYERS);
        String name = whole.substring(
                1 + (own ? whole.lastIndexOf('-') : Math.max(whole.lastIndexOf('$'), whole.lastIndexOf('|'))));
        boolean wall = WALL.matcher(name).find();
        if (layer.hidden()
                || layer.figures().isEmpty()
                || ANNOTATION.matcher(name).find()) {
            return NONE;
        } else if (GRID.matcher(name).find()) {
            return wall ? WALL_AXES : GRIDS;
        } else if (wall) {
            return own ? WALL_AXES : WALL_FACES;
        }
        return COLUMN.matcher(name).find() ? COLUMNS : NONE;
    }

    /** A name in capitals, without accents. */
    public static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toUpperCase(Locale.ROOT);
    }

    public String title() {
        return Texts.format(title);
    }

    private static Pattern word(String choices) {
        return Pattern.compile("(?<![A-Z])(" + choices + ")(?![A-Z])");
    }
}
