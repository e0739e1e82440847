package cl.nazca.tables.exchange;

import cl.nazca.io.Exporter;
import cl.nazca.model.Building;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.Measure;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.Fields;
import cl.nazca.tables.fields.Verbatim;
import cl.nazca.tables.files.Heading;
import cl.nazca.tables.files.Value;
import cl.nazca.tables.files.XlsxWriter;
import cl.nazca.tables.sheets.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;

/** Writes a whole building as a workbook in the current language: one sheet of its own values, and one for each list. */
public final class WorkbookExporter implements Exporter {
    @Override
    public byte[] write(Building building) {
        Verbatim verbatim = new Verbatim(building);
        List<XlsxWriter.Column> own = new ArrayList<>(List.of(new XlsxWriter.Column(
                TabNames.format(), Value.Kind.TEXT, List.of(), List.of(Value.of(TabNames.FORMAT)))));
        own.addAll(columns(
                Fields.whole(List.of()),
                List.of(building),
                verbatim,
                field -> !field.features().isEmpty()));
        List<XlsxWriter.Tab> tabs = new ArrayList<>(List.of(new XlsxWriter.Tab(TabNames.building(), false, own)));
        for (Sheet sheet : Sheet.whole()) {
            List<EObject> rows = sheet.rows(building);
            if (!rows.isEmpty()
                    || !sheet.caption().isElsewhere() && !sheet.isFixed()
                    || sheet.list() == ModelPackage.Literals.SITE__SOIL) {
                tabs.add(new XlsxWriter.Tab(
                        TabNames.of(sheet),
                        true,
                        columns(
                                sheet.fields(),
                                rows,
                                verbatim,
                                field -> !field.title().isElsewhere())));
            }
        }
        return XlsxWriter.write(tabs);
    }

    /** @param offered whether a field has its column even where no row has a value for it */
    private static List<XlsxWriter.Column> columns(
            List<Field> fields, List<EObject> rows, Verbatim verbatim, Predicate<Field> offered) {
        List<XlsxWriter.Column> columns = new ArrayList<>();
        List<List<Value>> lines =
                rows.stream().map(row -> verbatim.cells(fields, row)).toList();
        for (Field field : fields) {
            int index = fields.indexOf(field);
            List<Value> cells = lines.stream().map(line -> line.get(index)).toList();
            int longest =
                    cells.stream().mapToInt(cell -> cell.text().length()).max().orElse(0);
            Value.Kind kind = !field.isNumeric()
                    ? Value.Kind.TEXT
                    : field.measure() == Measure.SHARE ? Value.Kind.PERCENT : Value.Kind.NUMBER;
            if (longest > XlsxWriter.LONGEST_TEXT) {
                for (int start = 0; start < longest; start += XlsxWriter.LONGEST_TEXT) {
                    columns.add(new XlsxWriter.Column(
                            start == 0 ? FiledTable.heading(field) : Heading.CONTINUED,
                            kind,
                            List.of(),
                            pieces(cells, start)));
                }
            } else if (longest > 0 || offered.test(field)) {
                columns.add(new XlsxWriter.Column(FiledTable.heading(field), kind, Verbatim.choices(field), cells));
            }
        }
        return columns;
    }

    private static List<Value> pieces(List<Value> cells, int start) {
        return cells.stream()
                .map(Value::text)
                .map(text -> text.length() <= start
                        ? Value.EMPTY
                        : Value.of(text.substring(start, Math.min(text.length(), start + XlsxWriter.LONGEST_TEXT))))
                .toList();
    }
}
