package cl.nazca.io.dxf.file;

import cl.nazca.io.TextContent;
import cl.nazca.io.dxf.drawing.DrawingUnit;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the model space of an ASCII DXF file, of any version. It opens no other file. */
public final class DxfReader {
    private static final Pattern CODE_PAGE =
            Pattern.compile("(?i)\\$DWGCODEPAGE\\s+3\\s+(ANSI_|DOS|ISO8859-)(\\d{1,4})\\s");

    private final Groups groups;
    private final Block model = new Block(Point.ORIGIN);
    private final Map<String, Block> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Entity> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private Entity header = new Entity("SECTION", 0);
    private Entity next;
    private int count;
    private int onPaper;

    private DxfReader(String text) {
        groups = new Groups(text);
        next = groups.next();
    }

    /** @throws InputException if the file is not such a drawing, is damaged or empty, or passes a limit */
    public static DxfDrawing read(byte[] content) {
        String start = start(content, 32);
        if (start.startsWith("AutoCAD Binary DXF")) {
            throw new InputException(
                    Place.BUILDING, "this is a binary DXF file. Save it from the CAD program as ASCII DXF.");
        } else if (start.matches("(?s)AC[12][.\\d]\\d.*")) {
            throw new InputException(Place.BUILDING, "this is a DWG file. Save it from the CAD program as ASCII DXF.");
        }
        return new DxfReader(decode(content)).drawing();
    }

    /** A file that is not in Unicode is in the code page that its header names. */
    private static String decode(byte[] content) {
        Matcher page = CODE_PAGE.matcher(start(content, 20_000));
        if (page.find() && !page.group(2).equals("1252")) {
            String family = page.group(1);
            String name =
                    (family.endsWith("-") ? "ISO-8859-" : family.endsWith("_") ? "windows-" : "IBM") + page.group(2);
            if (Charset.isSupported(name) && new String(content, StandardCharsets.UTF_8).contains("\uFFFD")) {
                return new String(content, Charset.forName(name));
            }
        }
        return TextContent.decode(content);
    }

    private static String start(byte[] content, int bytes) {
        return new String(content, 0, Math.min(content.length, bytes), StandardCharsets.ISO_8859_1);
    }

    private DxfDrawing drawing() {
        boolean found = false;
        while (!next.is("EOF")) {
            Entity entity = take();
            String section = entity.is("SECTION") ? entity.text(2).toUpperCase(Locale.ROOT) : "";
            if (section.equals("HEADER")) {
                header = entity;
            } else if (section.equals("ENTITIES")) {
                fill(model, "ENDSEC");
                found = true;
            } else if (entity.is("LAYER")) {
                layers.put(Words.name(entity.text(2)), entity);
            } else if (entity.is("BLOCK")) {
                Block block = new Block(new Point(entity.number(10, 0), entity.number(20, 0)));
                fill(block, "ENDBLK");
                if (!entity.flag(4 | 8)) {
                    blocks.put(Words.name(entity.text(2)), block);
                }
            }
        }
        if (!found) {
            throw cutShort();
        }
        Expansion expansion = new Expansion(model, blocks, layers);
        List<Problem> notes = notes(expansion);
        if (expansion.layers().stream().allMatch(layer -> layer.figures().isEmpty())) {
            throw new InputException(Stream.concat(
                            Stream.of(
                                    Problem.error(
                                            Place.BUILDING,
                                            "the drawing has no lines in its model space. Put the plan there, explode its objects, and save it again.")),
                            notes.stream())
                    .toList());
        }
        int format = setting("$LUNITS");
        return new DxfDrawing(
                expansion.layers(), DrawingUnit.coded(setting("$INSUNITS")), format == 3 || format == 4, notes);
    }

    private void fill(Block block, String end) {
        while (!next.is(end)) {
            if (next.is("EOF") || next.is("ENDSEC")) {
                throw cutShort();
            }
            Entity entity = take();
            List<Entity> vertices = new ArrayList<>();
            while (entity.is("POLYLINE") && next.is("VERTEX")) {
                vertices.add(take());
            }
            if (next.is("EOF")) {
                throw cutShort();
            } else if (block == model && entity.integer(67) == 1) {
                onPaper++;
            } else {
                block.add(entity, vertices);
            }
        }
    }

    private Entity take() {
        Entity entity = next;
        count++;
        Limit.ENTITIES.check(count, entity.place());
        next = groups.next();
        return entity;
    }

    private int setting(String name) {
        return header.variable(name).map(Entity.Group::number).orElse(0.0).intValue();
    }

    private List<Problem> notes(Expansion expansion) {
        List<Problem> notes = new ArrayList<>();
        if (!expansion.unread.isEmpty()) {
            notes.add(Problem.warning(
                    Place.BUILDING,
                    "these entities are not read: %s.",
                    list(expansion.unread.entrySet().stream()
                            .map(kind -> kind.getKey() + " (" + kind.getValue() + ")"))));
        }
        if (onPaper > 0) {
            notes.add(Problem.warning(Place.BUILDING, "the entities in paper space are not read (%s).", onPaper));
        }
        if (!expansion.missing.isEmpty()) {
            notes.add(Problem.warning(
                    Place.BUILDING,
                    "external references and blocks that are not in the file are not read: %s. Bind them in the CAD program.",
                    list(expansion.missing.stream())));
        }
        return notes;
    }

    private static String list(Stream<String> names) {
        int most = 12;
        List<String> all = names.limit(most + 1L).toList();
        return all.size() > most ? String.join(", ", all.subList(0, most)) + ", …" : String.join(", ", all);
    }

    private InputException cutShort() {
        return new InputException(
                Place.line(groups.line()),
                "the drawing ends before its entities do, so the file is incomplete. Save or copy it again.");
    }
}
