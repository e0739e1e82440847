package cl.nazca.report.document.word;

import cl.nazca.report.document.model.Block;
import cl.nazca.report.document.model.Document;
import cl.nazca.report.document.model.Tone;
import cl.nazca.report.document.type.Columns;
import java.util.Arrays;
import java.util.List;

/** A table of a Word report. It is written as markup in one piece, as an annex has many thousands of cells. */
record WordTable(Block.Grid grid, Columns columns) {
    /** Arial's digits and letters are up to this much wider than those of the face that measures them. */
    private static final double SLACK = 1.04;

    static String markup(Block.Grid grid, Document document) {
        return new WordTable(
                        grid,
                        Columns.of(
                                grid.table(), document.units(), document.paper().textWidth(), SLACK))
                .markup();
    }

    private String markup() {
        StringBuilder xml = new StringBuilder(Markup.fill(
                "<w:tblPr><w:tblStyle w:val='ReportTable'/><w:tblW w:w='%s' w:type='dxa'/><w:tblLayout w:type='fixed'/>"
                        + "<w:tblLook w:val='0420' w:firstRow='1'/></w:tblPr><w:tblGrid>",
                Arrays.stream(columns.widths()).mapToLong(Markup::twips).sum()));
        for (double width : columns.widths()) {
            xml.append("<w:gridCol w:w='").append(Markup.twips(width)).append("'/>");
        }
        xml.append("</w:tblGrid><w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>");
        for (int i = 0; i < columns.headings().size(); i++) {
            cell(xml, i, columns.headings().get(i), "TableHeading", "", Tone.PLAIN);
        }
        xml.append("</w:tr>");
        int count = columns.rows().size();
        for (int row = 0; row < count; row++) {
            List<String> cells = columns.rows().get(row);
            boolean brief = cells.stream().allMatch(cell -> cell.length() < 600);
            boolean held = columns.holds(row);
            xml.append(brief ? "<w:tr><w:trPr><w:cantSplit/></w:trPr>" : "<w:tr>");
            for (int i = 0; i < cells.size(); i++) {
                cell(
                        xml,
                        i,
                        cells.get(i),
                        columns.flushRight().get(i) ? "TableNumber" : "TableText",
                        held ? "<w:keepNext/>" : "",
                        Tone.of(grid.table().rows().get(row)));
            }
            xml.append("</w:tr>");
        }
        return xml.toString();
    }

    private void cell(StringBuilder xml, int column, String text, String style, String keep, Tone tone) {
        xml.append("<w:tc><w:tcPr><w:tcW w:w='")
                .append(Markup.twips(columns.widths()[column]))
                .append("' w:type='dxa'/>");
        if (tone != Tone.PLAIN) {
            xml.append(Markup.fill("<w:shd w:val='clear' w:color='auto' w:fill='%06X'/>", tone.ground()));
        }
        xml.append("</w:tcPr><w:p><w:pPr><w:pStyle w:val='")
                .append(style)
                .append("'/>")
                .append(keep);
        if (columns.indent(column) > 0) {
            xml.append("<w:ind w:left='")
                    .append(Markup.twips(columns.indent(column)))
                    .append("'/>");
        }
        if (style.equals("TableHeading") && columns.flushRight().get(column)) {
            xml.append("<w:jc w:val='right'/>");
        }
        String run = Markup.run(text);
        xml.append("</w:pPr>")
                .append(
                        columns.size() < 8
                                ? run.replace(
                                        "<w:r>",
                                        Markup.fill("<w:r><w:rPr><w:sz w:val='%.0f'/></w:rPr>", 2 * columns.size()))
                                : run)
                .append("</w:p></w:tc>");
    }
}
