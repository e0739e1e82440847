package cl.nazca.report.document.word;

import cl.nazca.report.document.model.Notation;
import cl.nazca.report.document.model.Plain;
import java.util.Locale;
import java.util.stream.Collectors;

/** The WordprocessingML of what POI has no calls for: equations, fields and styles. All text passes {@link #escape}. */
final class Markup {
    static final String NAMESPACES = " xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'"
            + " xmlns:m='http://schemas.openxmlformats.org/officeDocument/2006/math'";

    private Markup() {}

    static String fill(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }

    /** The content of an element, as XMLBeans reads it. */
    static String fragment(String content) {
        return "<xml-fragment" + NAMESPACES + ">" + content + "</xml-fragment>";
    }

    /** Twentieths of a point, in which Word measures. */
    static long twips(double points) {
        return Math.round(20 * points);
    }

    static String style(String id) {
        return "<w:pPr><w:pStyle w:val='" + id + "'/></w:pPr>";
    }

    static String run(String text) {
        return "<w:r><w:t xml:space='preserve'>" + escape(text) + "</w:t></w:r>";
    }

    static String tab() {
        return "<w:r><w:tab/></w:r>";
    }

    /** A field, with the result that it shows until it is updated. */
    static String field(String instruction, String result) {
        return fieldStart(instruction) + run(result) + fieldEnd();
    }

    static String fieldStart(String instruction) {
        return "<w:r><w:fldChar w:fldCharType='begin'/></w:r><w:r><w:instrText xml:space='preserve'> "
                + escape(instruction) + " </w:instrText></w:r><w:r><w:fldChar w:fldCharType='separate'/></w:r>";
    }

    static String fieldEnd() {
        return "<w:r><w:fldChar w:fldCharType='end'/></w:r>";
    }

    /** An equation on a line of its own, which Word's editor can change. */
    static String equation(Notation notation) {
        return "<m:oMathPara><m:oMathParaPr><m:jc m:val='left'/></m:oMathParaPr><m:oMath>" + math(notation)
                + "</m:oMath></m:oMathPara>";
    }

    private static String math(Notation notation) {
        if (notation instanceof Notation.Sign sign) {
            // Upright signs other than numbers are plain text, so that an asterisk is not spaced as an operator.
            return "<m:r>" + (sign.italic() || sign.text().matches("[\\d.,]+") ? "" : "<m:rPr><m:nor/></m:rPr>")
                    + "<w:rPr><w:rFonts w:ascii='Cambria Math' w:hAnsi='Cambria Math'/></w:rPr>"
                    + "<m:t xml:space='preserve'>" + escape(sign.text()) + "</m:t></m:r>";
        }
        if (notation instanceof Notation.Row row) {
            return row.parts().stream().map(Markup::math).collect(Collectors.joining());
        }
        if (notation instanceof Notation.Fraction fraction) {
            return fill(
                    "<m:f><m:num>%s</m:num><m:den>%s</m:den></m:f>", math(fraction.above()), math(fraction.below()));
        }
        if (notation instanceof Notation.Script script) {
            return fill(
                    script.raised()
                            ? "<m:sSup><m:e>%s</m:e><m:sup>%s</m:sup></m:sSup>"
                            : "<m:sSub><m:e>%s</m:e><m:sub>%s</m:sub></m:sSub>",
                    math(script.base()),
                    math(script.script()));
        }
        if (notation instanceof Notation.Root root) {
            return fill(
                    "<m:rad><m:radPr><m:degHide m:val='1'/></m:radPr><m:deg/><m:e>%s</m:e></m:rad>",
                    math(root.inner()));
        }
        Notation.Fence fence = (Notation.Fence) notation;
        return fill(
                "<m:d>%s<m:e>%s</m:e></m:d>",
                fence.bars() ? "<m:dPr><m:begChr m:val='|'/><m:endChr m:val='|'/></m:dPr>" : "", math(fence.inner()));
    }

    private static String escape(String text) {
        return Plain.text(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
