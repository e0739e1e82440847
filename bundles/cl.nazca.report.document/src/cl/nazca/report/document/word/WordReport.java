package cl.nazca.report.document.word;

import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.base.Texts;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.document.model.Document;
import cl.nazca.report.document.model.Equation;
import cl.nazca.report.document.model.Logo;
import cl.nazca.report.document.model.Notation;
import cl.nazca.report.document.model.Paper;
import cl.nazca.report.document.model.Plain;
import cl.nazca.report.document.type.Face;
import cl.nazca.report.document.type.MathBox;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;

/** Writes a report as a Word document, with styles, fields and equations that an office can go on editing. */
public final class WordReport {
    private final Document document;
    private final XWPFDocument word;
    private int bookmarks;

    private WordReport(Document document, XWPFDocument word) {
        this.document = document;
        this.word = word;
    }

    public static void write(Document document, OutputStream output) throws IOException {
        try (XWPFDocument word = new XWPFDocument()) {
            new WordReport(document, word).fill();
            word.write(output);
        } catch (XmlException | InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    private void fill() throws IOException, XmlException, InvalidFormatException {
        WordStyles.define(word, document);
        cover();
        contents();
        for (Document.Chapter chapter : document.chapters()) {
            add("<w:pPr><w:pStyle w:val='Heading1'/>"
                    + (document.startsPage(chapter) ? "<w:pageBreakBefore/>" : "")
                    + (chapter.annex()
                            ? "<w:numPr><w:ilvl w:val='0'/><w:numId w:val='" + WordStyles.ANNEXES + "'/></w:numPr>"
                            : "")
                    + "</w:pPr>" + marked(chapter.title()));
            for (Block block : chapter.blocks()) {
                add(block);
            }
        }
        // Word wants a paragraph after a last table.
        add("<w:pPr><w:spacing w:line='20' w:lineRule='exact'/></w:pPr>");
        page();
        word.enforceUpdateFields();
        word.getProperties().getCoreProperties().setTitle(Plain.text(document.running()));
        word.getProperties()
                .getCoreProperties()
                .setCreator(Plain.text(document.cover().author()));
        word.getProperties().getExtendedProperties().setApplication("Nazca");
    }

    private void cover() throws IOException, XmlException, InvalidFormatException {
        Document.Cover cover = document.cover();
        if (cover.logo().isPresent()) {
            Logo logo = cover.logo().get();
            picture(
                    "Normal",
                    logo.content(),
                    logo.png() ? PictureType.PNG : PictureType.JPEG,
                    "Logo",
                    logo.width(),
                    logo.height());
        }
        add("Office", cover.office());
        add("Title", cover.title());
        add("Subtitle", cover.project());
        for (Map.Entry<String, String> fact : cover.facts().entrySet()) {
            add(Markup.style("CoverFact") + Markup.run(fact.getKey()) + Markup.tab() + Markup.run(fact.getValue()));
        }
        add(
                "Signature",
                cover.author().isEmpty() ? Texts.format("Signature of the structural engineer") : cover.author());
    }

    /** A table of contents. Only the program that opens the file knows its pages, and adds their numbers. */
    private void contents() throws XmlException {
        add("TOCHeading", Texts.format("Contents"));
        List<List<String>> entries = new ArrayList<>();
        for (Document.Chapter chapter : document.chapters()) {
            entries.add(List.of("TOC1", chapter.number(), chapter.title()));
            for (Block block : chapter.blocks()) {
                if (block instanceof Block.Heading heading) {
                    entries.add(List.of("TOC2", heading.number(), heading.text()));
                }
            }
        }
        for (int i = 0; i < entries.size(); i++) {
            List<String> entry = entries.get(i);
            add(Markup.style(entry.get(0))
                    + (i == 0 ? Markup.fieldStart("TOC \\o \"1-2\" \\h \\z \\u") : "")
                    + "<w:hyperlink w:anchor='" + bookmark(i) + "'>"
                    + Markup.run(entry.get(1)) + Markup.tab() + Markup.run(entry.get(2))
                    + "</w:hyperlink>"
                    + (i == entries.size() - 1 ? Markup.fieldEnd() : ""));
        }
    }

    private void add(Block block) throws IOException, XmlException, InvalidFormatException {
        double width = document.paper().textWidth();
        if (block instanceof Block.Heading heading) {
            add(Markup.style("Heading2") + marked(heading.text()));
        } else if (block instanceof Block.Paragraph paragraph) {
            add(held("BodyText", paragraph.held()) + Markup.run(paragraph.text()));
        } else if (block instanceof Block.Bullets bullets) {
            for (String item : bullets.items()) {
                add("ListBullet", item);
            }
        } else if (block instanceof Block.Notice notice) {
            add(WordStyles.notice(notice.tone()) + "Title", notice.title());
            for (String line : notice.lines()) {
                add(WordStyles.notice(notice.tone()), line);
            }
        } else if (block instanceof Block.Figure figure) {
            double height = figure.shape() * width;
            picture(
                    "Figure",
                    ImagePen.png(figure.picture(), width, height),
                    PictureType.PNG,
                    figure.caption(),
                    width,
                    height);
            caption(Texts.format("Figure"), figure.number(), figure.caption(), false);
        } else if (block instanceof Block.Grid grid) {
            caption(Texts.format("Table"), grid.number(), grid.table().title(), true);
            word.getDocument()
                    .getBody()
                    .addNewTbl()
                    .set(CTTbl.Factory.parse(Markup.fragment(WordTable.markup(grid, document))));
        } else {
            for (CodeValue value : ((Block.Steps) block).values()) {
                step(new Equation(value, document.units()));
            }
        }
    }

    private void step(Equation equation) throws XmlException {
        add(Markup.style("Step")
                + Markup.run(equation.title())
                + Markup.tab()
                + Markup.run(Equation.cite(equation.value().clause())));
        // LibreOffice sets every equation at 12 points.
        List<Notation> lines = equation.lines(
                line -> MathBox.of(line, 12).width() <= document.paper().textWidth() - 30);
        for (int i = 0; i < lines.size(); i++) {
            add(held("Equation", i < lines.size() - 1) + Markup.equation(lines.get(i)));
        }
    }

    private void caption(String label, int number, String text, boolean above) throws XmlException {
        add(held("Caption", above)
                + Markup.run(label + " ")
                + Markup.field("SEQ " + label + " \\* ARABIC", String.valueOf(number))
                + Markup.run(". " + text));
    }

    private void picture(String style, byte[] image, PictureType type, String name, double width, double height)
            throws IOException, InvalidFormatException {
        XWPFParagraph paragraph = word.createParagraph();
        paragraph.setStyle(style);
        paragraph
                .createRun()
                .addPicture(
                        new ByteArrayInputStream(image),
                        type,
                        Plain.text(name),
                        Units.toEMU(width),
                        Units.toEMU(height));
    }

    private void page() throws XmlException {
        word.createHeader(HeaderFooterType.FIRST).createParagraph();
        word.createFooter(HeaderFooterType.FIRST).createParagraph();
        double width = document.paper().textWidth();
        word.createHeader(HeaderFooterType.DEFAULT)
                .createParagraph()
                .getCTP()
                .set(parse(Markup.style("Header") + Markup.run(Face.REGULAR.shorten(document.running(), 7.5, width))));
        String[] words = Texts.format("Page %s of %s", "#", "#").split("#", -1);
        word.createFooter(HeaderFooterType.DEFAULT)
                .createParagraph()
                .getCTP()
                .set(parse(Markup.style("Footer")
                        + Markup.run(Face.REGULAR.shorten(document.footing(), 7.5, width - 90))
                        + Markup.tab()
                        + Markup.run(words[0])
                        + Markup.field("PAGE", "")
                        + Markup.run(words[1])
                        + Markup.field("NUMPAGES", "")));
        CTSectPr section = word.getDocument().getBody().getSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(twips(document.paper().width()));
        size.setH(twips(document.paper().height()));
        CTPageMar margins = section.addNewPgMar();
        margins.setLeft(twips(Paper.SIDE));
        margins.setRight(twips(Paper.SIDE));
        margins.setTop(twips(Paper.END));
        margins.setBottom(twips(Paper.END));
        margins.setHeader(twips(36));
        margins.setFooter(twips(36));
        margins.setGutter(BigInteger.ZERO);
    }

    /** A title inside the next bookmark, which is the target of its line in the contents. */
    private String marked(String title) {
        int id = bookmarks++;
        return Markup.fill(
                "<w:bookmarkStart w:id='%1$s' w:name='%2$s'/>%3$s<w:bookmarkEnd w:id='%1$s'/>",
                id, bookmark(id), Markup.run(title));
    }

    private void add(String style, String text) throws XmlException {
        add(Markup.style(style) + Markup.run(text));
    }

    private void add(String paragraph) throws XmlException {
        word.createParagraph().getCTP().set(parse(paragraph));
    }

    private static String held(String style, boolean withNext) {
        return withNext ? "<w:pPr><w:pStyle w:val='" + style + "'/><w:keepNext/></w:pPr>" : Markup.style(style);
    }

    private static CTP parse(String paragraph) throws XmlException {
        return CTP.Factory.parse(Markup.fragment(paragraph));
    }

    private static String bookmark(int number) {
        return "_Toc" + (100_000 + number);
    }

    private static BigInteger twips(double points) {
        return BigInteger.valueOf(Markup.twips(points));
    }
}
