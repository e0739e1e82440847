package cl.nazca.report.document.word;

import cl.nazca.model.base.Language;
import cl.nazca.model.base.Texts;
import cl.nazca.report.document.model.Document;
import cl.nazca.report.document.model.Tone;
import cl.nazca.report.document.type.Columns;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;

/** The styles and the numbering of a Word report. The built-in ones keep the names by which Word knows them. */
final class WordStyles {
    /** The id of the numbering of annexes. */
    static final int ANNEXES = 3;

    private final StringBuilder xml = new StringBuilder();

    private WordStyles() {}

    static void define(XWPFDocument word, Document document) throws XmlException {
        WordStyles styles = new WordStyles();
        styles.xml.append(Markup.fill(
                "<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii='Arial' w:hAnsi='Arial' w:cs='Arial'/>"
                        + "<w:sz w:val='19'/><w:lang w:val='%s'/></w:rPr></w:rPrDefault></w:docDefaults>"
                        + "<w:style w:type='paragraph' w:default='1' w:styleId='Normal'><w:name w:val='Normal'/>"
                        + "<w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>",
                document.language() == Language.SPANISH ? "es-CL" : "en-US"));
        long width = Markup.twips(document.paper().textWidth());
        styles.text(width);
        styles.front(width);
        styles.tables();
        word.createStyles().setStyles(CTStyles.Factory.parse(Markup.fragment(styles.xml.toString())));

        XWPFNumbering numbering = word.createNumbering();
        List<String> lists = List.of(
                level(0, "decimal", "Heading1", "%1", 480, 480) + level(1, "decimal", "Heading2", "%1.%2", 620, 620),
                level(0, "bullet", "ListBullet", "•", 340, 240),
                level(0, "upperLetter", "", Texts.format("Annex %s", "%1"), 1400, 1400));
        for (String levels : lists) {
            CTAbstractNum list = CTAbstractNum.Factory.parse(Markup.fragment(levels));
            list.setAbstractNumId(BigInteger.valueOf(lists.indexOf(levels)));
            numbering.addNum(numbering.addAbstractNum(new XWPFAbstractNum(list)));
        }
    }

    /** The id of the style of a box, whose title has the same id and then "Title". */
    static String notice(Tone tone) {
        return "Notice" + tone.name().charAt(0) + tone.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private void text(long width) {
        int accent = Tone.PLAIN.ink();
        add("BodyText", "Body Text", "<w:spacing w:before='140' w:line='269' w:lineRule='auto'/>", "");
        add(
                "Heading1",
                "heading 1",
                "<w:keepNext/><w:numPr><w:numId w:val='1'/></w:numPr>" + border("bottom", 6, 1, accent)
                        + "<w:spacing w:before='440' w:after='60'/><w:outlineLvl w:val='0'/>",
                type(true, accent, 14));
        add(
                "Heading2",
                "heading 2",
                "<w:keepNext/><w:numPr><w:ilvl w:val='1'/><w:numId w:val='1'/></w:numPr>"
                        + "<w:spacing w:before='280'/><w:outlineLvl w:val='1'/>",
                type(true, accent, 11));
        add(
                "ListBullet",
                "List Bullet",
                "<w:numPr><w:numId w:val='2'/></w:numPr><w:spacing w:before='80' w:line='269' w:lineRule='auto'/>",
                "");
        add("Caption", "caption", "<w:spacing w:before='220' w:after='60'/>", type(true, accent, 8.5));
        add("Figure", "Figure", "<w:keepNext/><w:spacing w:before='200'/><w:jc w:val='center'/>", "");
        add(
                "Step",
                "Step",
                "<w:keepNext/>" + tabs("none", width) + "<w:spacing w:before='140'/>",
                type(false, Tone.GREY, 8.5));
        add("Equation", "Equation", "<w:spacing w:before='60'/><w:ind w:left='360'/>", "");
        for (Tone tone : Tone.values()) {
            String box = "<w:keepLines/>" + border("left", 24, 8, tone.ink())
                    + Markup.fill("<w:shd w:val='clear' w:color='auto' w:fill='%06X'/>", tone.ground())
                    + "<w:spacing w:before='%s' w:line='300' w:lineRule='auto'/><w:ind w:left='220'/>";
            add(notice(tone), notice(tone), Markup.fill(box, 0), "");
            add(
                    notice(tone) + "Title",
                    notice(tone) + "Title",
                    "<w:keepNext/>" + Markup.fill(box, 200),
                    type(true, tone.ink(), 11));
        }
    }

    private void front(long width) {
        int accent = Tone.PLAIN.ink();
        add("Office", "Office", "<w:spacing w:before='200'/>", type(true, Tone.GREY, 13));
        add("Title", "Title", border("bottom", 16, 6, accent) + "<w:spacing w:before='2200'/>", type(true, accent, 26));
        add("Subtitle", "Subtitle", "<w:spacing w:before='200' w:after='900'/>", type(false, Tone.INK, 18));
        add(
                "CoverFact",
                "Cover Fact",
                "<w:spacing w:before='140'/><w:ind w:left='2000' w:hanging='2000'/>",
                type(false, Tone.INK, 11));
        add(
                "Signature",
                "Signature",
                border("top", 4, 4, Tone.INK) + "<w:spacing w:before='1800'/><w:ind w:left='" + width / 2
                        + "'/><w:jc w:val='center'/>",
                "");
        add(
                "TOCHeading",
                "TOC Heading",
                "<w:keepNext/><w:pageBreakBefore/><w:spacing w:after='80'/>",
                type(true, accent, 14));
        String tabs =
                "<w:tabs><w:tab w:val='left' w:pos='%s'/><w:tab w:val='right' w:leader='dot' w:pos='%s'/></w:tabs>";
        add("TOC1", "toc 1", Markup.fill(tabs, 480, width) + "<w:spacing w:before='80'/>", "<w:b/>");
        add("TOC2", "toc 2", Markup.fill(tabs, 1080, width) + "<w:ind w:left='480'/>", type(false, Tone.INK, 8.5));
        add("Header", "header", border("bottom", 4, 3, Tone.RULE), type(false, Tone.GREY, 7.5));
        add("Footer", "footer", border("top", 4, 3, Tone.RULE) + tabs("none", width), type(false, Tone.GREY, 7.5));
    }

    private void tables() {
        String spacing = "<w:spacing w:before='35' w:after='35'/>";
        add("TableText", "Table Text", spacing, type(false, Tone.INK, 8));
        add("TableNumber", "Table Number", spacing + "<w:jc w:val='right'/>", type(false, Tone.INK, 8));
        add("TableHeading", "Table Heading", "<w:keepNext/>" + spacing, type(true, Tone.PLAIN.ink(), 8));
        xml.append(Markup.fill(
                "<w:style w:type='table' w:styleId='ReportTable'><w:name w:val='Report Table'/><w:tblPr><w:tblBorders>"
                        + "<w:bottom w:val='single' w:sz='4' w:space='0' w:color='%1$06X'/>"
                        + "<w:insideH w:val='single' w:sz='4' w:space='0' w:color='%1$06X'/></w:tblBorders>"
                        + "<w:tblCellMar><w:left w:w='%2$s' w:type='dxa'/><w:right w:w='%2$s' w:type='dxa'/>"
                        + "</w:tblCellMar></w:tblPr><w:tblStylePr w:type='firstRow'><w:tcPr>"
                        + "<w:shd w:val='clear' w:color='auto' w:fill='%3$06X'/></w:tcPr></w:tblStylePr></w:style>",
                Tone.RULE, Markup.twips(Columns.PADDING), Tone.PLAIN.ground()));
    }

    private void add(String id, String name, String paragraph, String run) {
        xml.append(Markup.fill(
                "<w:style w:type='paragraph' w:styleId='%s'><w:name w:val='%s'/><w:basedOn w:val='Normal'/>%s"
                        + "<w:qFormat/><w:pPr>%s</w:pPr><w:rPr>%s</w:rPr></w:style>",
                id, name, id.startsWith("Heading") ? "<w:next w:val='BodyText'/>" : "", paragraph, run));
    }

    private static String type(boolean bold, int color, double size) {
        return Markup.fill("%s<w:color w:val='%06X'/><w:sz w:val='%.0f'/>", bold ? "<w:b/>" : "", color, 2 * size);
    }

    private static String border(String side, int eighths, int space, int color) {
        return Markup.fill(
                "<w:pBdr><w:%s w:val='single' w:sz='%s' w:space='%s' w:color='%06X'/></w:pBdr>",
                side, eighths, space, color);
    }

    private static String tabs(String leader, long right) {
        return Markup.fill("<w:tabs><w:tab w:val='right' w:leader='%s' w:pos='%s'/></w:tabs>", leader, right);
    }

    private static String level(int depth, String format, String style, String text, int left, int hanging) {
        return Markup.fill(
                "<w:lvl w:ilvl='%s'><w:start w:val='1'/><w:numFmt w:val='%s'/>%s<w:lvlText w:val='%s'/>"
                        + "<w:lvlJc w:val='left'/><w:pPr><w:ind w:left='%s' w:hanging='%s'/></w:pPr></w:lvl>",
                depth, format, style.isEmpty() ? "" : "<w:pStyle w:val='" + style + "'/>", text, left, hanging);
    }
}
