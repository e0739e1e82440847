package cl.nazca.report.document.type;

import cl.nazca.report.document.model.Bundles;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;

/** The typefaces that a report carries with it. They measure and draw the same on every system. */
public enum Face {
    REGULAR("DejaVuSansCondensed"),
    BOLD("DejaVuSansCondensed-Bold"),
    MATH("DejaVuSerifCondensed"),
    MATH_ITALIC("DejaVuSerifCondensed-Italic");

    private static final int MISSING = 0xfffd;

    private final String file;
    private volatile @Nullable Loaded loaded;

    private record Loaded(TrueTypeFont font, CmapLookup glyphs, HorizontalMetricsTable advances, double em) {}

    Face(String file) {
        this.file = file;
    }

    public static Face of(boolean bold) {
        return bold ? BOLD : REGULAR;
    }

    /** Reads the font anew, for a file to embed. */
    public TrueTypeFont open() throws IOException {
        Bundle fonts = Stream.of(Bundles.installed())
                .filter(bundle -> "net.sf.jasperreports.fonts".equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
        try (InputStream content = fonts.getEntry("net/sf/jasperreports/fonts/dejavu/" + file + ".ttf")
                .openStream()) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(content));
            // Ligatures would change both the widths and the text that a search finds.
            font.setEnableGsub(false);
            return font;
        }
    }

    public boolean has(int letter) {
        return load().glyphs.getGlyphId(letter) != 0;
    }

    /** A text with a mark in place of each letter that this face lacks. */
    public String printable(String text) {
        StringBuilder shown = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .forEach(letter -> shown.appendCodePoint(has(letter) ? letter : letter <= ' ' ? ' ' : MISSING));
        return shown.toString();
    }

    public double width(String text, double size) {
        Loaded face = load();
        return printable(text)
                        .codePoints()
                        .map(letter -> face.advances.getAdvanceWidth(face.glyphs.getGlyphId(letter)))
                        .sum()
                * size
                / face.em;
    }

    /** A text in lines of some width, broken at spaces and, where a word is longer than a line, inside it. */
    public List<String> wrap(String text, double size, double width) {
        if (width(text, size) <= width + 0.01) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" +")) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (width(longer, size) <= width + 0.01) {
                line = longer;
                continue;
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
            line = "";
            for (int letter : word.codePoints().toArray()) {
                if (!line.isEmpty() && width(line + Character.toString(letter), size) > width + 0.01) {
                    lines.add(line);
                    line = "";
                }
                line += Character.toString(letter);
            }
        }
        lines.add(line);
        return lines;
    }

    /** The start of a text, with an ellipsis if the rest does not fit. */
    public String shorten(String text, double size, double width) {
        return width(text, size) <= width
                ? text
                : wrap(text, size, width - size).get(0) + "…";
    }

    /** The shapes of a text's letters, from the origin along their base line, with y down. */
    public synchronized Path2D outline(String text, double size) {
        Loaded face = load();
        Path2D shapes = new Path2D.Double();
        double scale = size / face.em;
        double x = 0;
        for (int letter : printable(text).codePoints().toArray()) {
            int id = face.glyphs.getGlyphId(letter);
            try {
                GlyphData glyph = face.font.getGlyph().getGlyph(id);
                if (glyph != null) {
                    shapes.append(
                            glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            x += scale * face.advances.getAdvanceWidth(id);
        }
        return shapes;
    }

    private Loaded load() {
        Loaded face = loaded;
        if (face == null) {
            try {
                TrueTypeFont font = open();
                face = new Loaded(font, font.getUnicodeCmapLookup(), font.getHorizontalMetrics(), font.getUnitsPerEm());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            loaded = face;
        }
        return face;
    }
}
