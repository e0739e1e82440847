package cl.nazca.ui.tests;

import cl.nazca.model.Building;
import cl.nazca.model.base.Language;
import cl.nazca.model.edit.History;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.sheets.Arrangement;
import cl.nazca.tables.sheets.Edits;
import cl.nazca.tables.sheets.Sheet;
import cl.nazca.tables.sheets.SheetEdits;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The tables of a building without their widgets. */
final class TableBench {
    final Building building;
    final History history;
    final List<String> asked = new ArrayList<>();
    boolean consenting = true;

    TableBench(Building building) {
        this.building = building;
        history = new History(building);
    }

    Edits edits() {
        return new Edits(building, history::perform, losses -> asked.addAll(losses) && consenting);
    }

    SheetEdits open(String label) {
        return open(Sheet.all().stream()
                .filter(sheet -> sheet.caption().label().equals(label))
                .findFirst()
                .orElseThrow());
    }

    SheetEdits open(Sheet sheet) {
        return new SheetEdits(new Arrangement(sheet, building), edits(), List::of);
    }

    /** Pastes at a row, from 0, and a column. */
    SheetEdits.Done paste(String table, int row, String column, String text) {
        SheetEdits sheet = open(table);
        return sheet.paste(List.of(row), List.of(field(sheet, column)), text, false);
    }

    List<String> column(String table, String column) {
        return column(open(table), column);
    }

    String file() {
        return new String(NazcaFile.write(building), StandardCharsets.UTF_8);
    }

    static List<String> column(SheetEdits sheet, String column) {
        return sheet.arrangement().rows().stream()
                .map(field(sheet, column)::text)
                .toList();
    }

    static Field field(SheetEdits sheet, String name) {
        return sheet.arrangement().sheet().fields().stream()
                .filter(field ->
                        Language.ENGLISH.during(field.title()::fullName).equals(name))
                .findFirst()
                .orElseThrow();
    }
}
