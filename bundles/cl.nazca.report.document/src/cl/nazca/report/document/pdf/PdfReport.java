package cl.nazca.report.document.pdf;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.document.model.Document;
import cl.nazca.report.document.model.Logo;
import cl.nazca.report.document.model.Paper;
import cl.nazca.report.document.model.Tone;
import cl.nazca.report.document.type.Face;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Stroke;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** Writes a report as PDF. */
public final class PdfReport {
    private static final double LEFT = Paper.SIDE;

    private final Document document;
    private final Paper paper;
    private final PDDocument pdf;
    private final Pages pages;
    private final List<Entry> entries = new ArrayList<>();

    /** A line of the contents, and the first strip of the title that it leads to. */
    private record Entry(boolean chapter, String number, String title, Strip target) {}

    private PdfReport(Document document, PDDocument pdf) {
        this.document = document;
        this.pdf = pdf;
        paper = document.paper();
        pages = new Pages(paper);
    }

    public static void write(Document document, OutputStream output) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            new PdfReport(document, pdf).fill();
            pdf.save(output);
        }
    }

    private void fill() throws IOException {
        List<List<Strip>> runs = body();

        List<Strip> contents = new ArrayList<>(Strip.lines(
                Texts.format("Contents"), Lettering.of(Tone.PLAIN.ink(), 14).inBold(), LEFT, paper.textWidth(), 0));
        double room = paper.height() - 2 * Paper.END - contents.get(0).height() - 1;
        double scale = room
                / entries.stream()
                        .map(entry -> line(entry, 1))
                        .mapToDouble(line -> line.gap() + line.height())
                        .sum();
        // Somewhat smaller type is better than a second page with a few lines.
        List<Strip> lines = entries.stream()
                .map(entry -> line(entry, scale < 0.8 ? 1 : Math.min(1, scale)))
                .toList();
        contents.addAll(lines);
        pages.add(cover());
        pages.add(contents);
        runs.forEach(pages::add);

        Map<Face, PDFont> fonts = new EnumMap<>(Face.class);
        for (Face face : Face.values()) {
            fonts.put(face, PDType0Font.load(pdf, face.open(), true));
        }
        List<PDPage> sheets = new ArrayList<>();
        for (List<Pages.Placed> strips : pages.all()) {
            PDPage page = new PDPage(new PDRectangle((float) paper.width(), (float) paper.height()));
            pdf.addPage(page);
            sheets.add(page);
            try (PDPageContentStream stream = new PDPageContentStream(pdf, page)) {
                PdfPen pen = new PdfPen(stream, fonts, paper.height());
                strips.forEach(placed -> placed.strip().painter().paint(pen, placed.top()));
                if (sheets.size() > 1) {
                    frame(pen, sheets.size());
                }
            }
        }
        link(sheets, lines);
        PDDocumentInformation information = pdf.getDocumentInformation();
        information.setTitle(document.running());
        information.setAuthor(document.cover().author());
        information.setCreator("Nazca");
        pdf.getDocumentCatalog().setLanguage(document.language().tag());
    }

    /** The strips of the chapters, in runs that each start a page. */
    private List<List<Strip>> body() {
        Typesetter typesetter = new Typesetter(paper.textWidth(), document.units());
        List<List<Strip>> runs = new ArrayList<>();
        for (Document.Chapter chapter : document.chapters()) {
            if (document.startsPage(chapter)) {
                runs.add(new ArrayList<>());
            }
            List<Strip> run = runs.get(runs.size() - 1);
            List<Strip> title = typesetter.title(chapter);
            entries.add(new Entry(true, chapter.number(), chapter.title(), title.get(0)));
            run.addAll(title);
            for (Block block : chapter.blocks()) {
                List<Strip> strips = typesetter.set(block);
                if (block instanceof Block.Heading heading) {
                    entries.add(new Entry(false, heading.number(), heading.text(), strips.get(0)));
                }
                run.addAll(strips);
            }
        }
        return runs;
    }

    private List<Strip> cover() throws IOException {
        Document.Cover cover = document.cover();
        double width = paper.textWidth();
        List<Strip> strips = new ArrayList<>();
        strips.add(Strip.of(86, (pen, top) -> {}));
        if (cover.logo().isPresent()) {
            Logo logo = cover.logo().get();
            PDImageXObject image = PDImageXObject.createFromByteArray(pdf, logo.content(), "logo");
            strips.set(0, Strip.of(86, (pen, top) -> pen.image(image, LEFT, top, logo.width(), logo.height())));
        }
        strips.addAll(Strip.lines(cover.office(), Lettering.of(Tone.GREY, 13).inBold(), LEFT, width, 0));
        strips.addAll(
                Strip.lines(cover.title(), Lettering.of(Tone.PLAIN.ink(), 26).inBold(), LEFT, width, 80));
        strips.add(Strip.of(14, (pen, top) -> pen.rule(LEFT, top + 7, width, Tone.PLAIN.ink(), 2)));
        strips.addAll(Strip.lines(cover.project(), Lettering.of(Tone.INK, 18), LEFT, width, 4));
        strips.add(Strip.of(40, (pen, top) -> {}));
        cover.facts().forEach((label, value) -> {
            List<Strip> lines =
                    new ArrayList<>(Strip.lines(value, Lettering.of(Tone.INK, 11), LEFT + 100, width - 100, 5));
            Strip first = lines.get(0);
            lines.set(
                    0,
                    first.over((pen, top) ->
                            pen.text(new Point(LEFT, top + first.height() / 2), label, Lettering.of(Tone.GREY, 11))));
            strips.addAll(lines);
        });
        double x = LEFT + width / 2;
        Lettering signer = Lettering.of(Tone.INK, 10).at(Lettering.Anchor.MIDDLE);
        strips.add(Strip.of(4, (pen, top) -> pen.rule(x, top, width / 2, Tone.INK, 0.6))
                .after(90));
        strips.addAll(Strip.lines(
                cover.author().isEmpty() ? Texts.format("Signature of the structural engineer") : cover.author(),
                signer,
                x,
                width / 2,
                0));
        return strips;
    }

    private Strip line(Entry entry, double scale) {
        Lettering lettering = new Lettering(
                Tone.INK, scale * (entry.chapter ? 9.5 : 8.5), entry.chapter, Lettering.Anchor.START, false);
        double x = LEFT + (entry.chapter ? 0 : 24);
        double start = x + (entry.chapter ? 24 : 30);
        double right = LEFT + paper.textWidth();
        String title = Face.of(entry.chapter).shorten(entry.title, lettering.size(), right - start - 40);
        double height = 1.25 * lettering.size();
        return Strip.of(height, (pen, top) -> {
                    double y = top + height / 2;
                    pen.text(new Point(x, y), entry.number, lettering);
                    pen.text(new Point(start, y), title, lettering);
                    pen.line(
                            List.of(
                                    new Point(right - 22, y + 3),
                                    new Point(start + pen.width(title, lettering) + 5, y + 3)),
                            Stroke.solid(Tone.GREY, 0.5).dashed(1, 3));
                    pen.text(
                            new Point(right, y),
                            String.valueOf(pages.find(entry.target).page() + 1),
                            lettering.at(Lettering.Anchor.END));
                })
                .after(entry.chapter ? 4 * scale : 0);
    }

    private void frame(PdfPen pen, int number) {
        Lettering small = Lettering.of(Tone.GREY, 7.5);
        double width = paper.textWidth();
        double foot = paper.height() - 40;
        pen.text(new Point(LEFT, 40), Face.REGULAR.shorten(document.running(), 7.5, width), small);
        pen.rule(LEFT, 48, width, Tone.RULE, 0.5);
        pen.rule(LEFT, foot - 8, width, Tone.RULE, 0.5);
        pen.text(new Point(LEFT, foot), Face.REGULAR.shorten(document.footing(), 7.5, width - 80), small);
        pen.text(
                new Point(LEFT + width, foot),
                Texts.format("Page %s of %s", number, pages.all().size()),
                small.at(Lettering.Anchor.END));
    }

    /** Makes a bookmark of each title, and a link of each line of the contents. */
    private void link(List<PDPage> sheets, List<Strip> lines) throws IOException {
        PDDocumentOutline outline = new PDDocumentOutline();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Pages.Placed target = pages.find(entry.target);
            PDPageXYZDestination destination = new PDPageXYZDestination();
            destination.setPage(sheets.get(target.page()));
            destination.setTop((int) (paper.height() - target.top()) + 8);
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(entry.number + " " + entry.title);
            item.setDestination(destination);
            (entry.chapter ? outline : outline.getLastChild()).addLast(item);

            Pages.Placed line = pages.find(lines.get(i));
            PDBorderStyleDictionary border = new PDBorderStyleDictionary();
            border.setWidth(0);
            PDAnnotationLink link = new PDAnnotationLink();
            link.setBorderStyle(border);
            link.setDestination(destination);
            link.setRectangle(new PDRectangle(
                    (float) LEFT,
                    (float) (paper.height() - line.top() - line.strip().height()),
                    (float) paper.textWidth(),
                    (float) line.strip().height()));
            sheets.get(line.page()).getAnnotations().add(link);
        }
        pdf.getDocumentCatalog().setDocumentOutline(outline);
        pdf.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
    }
}
