package cl.nazca.report.document.excel;

import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Formula;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.model.Equation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;

/** Knows which cell holds each value, and writes a value's own formula in terms of those cells. */
final class Formulas {
    private final UnitSystem units;
    private final Map<Key, Address> cells = new HashMap<>();
    private final Map<String, Placed> periods = new HashMap<>();

    private record Key(String direction, Term term, double value) {}

    private record Address(String sheet, int row, int column) {
        String from(XSSFCell cell) {
            boolean same = sheet.equals(cell.getSheet().getSheetName());
            return new CellReference(same ? null : sheet, row, column, true, true).formatAsString();
        }
    }

    private record Placed(CodeValue value, Address address) {}

    Formulas(UnitSystem units) {
        this.units = units;
    }

    /** Notes that a cell holds a value, in the units of the report. */
    void remember(String direction, CodeValue value, XSSFCell cell) {
        Address address = new Address(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex());
        cells.put(new Key(direction, value.term(), value.value()), address);
        cells.put(new Key("", value.term(), value.value()), address);
        if (value.term().equals(Terms.PERIOD_STAR)) {
            periods.put(direction, new Placed(value, address));
        }
    }

    /**
     * What gives a value in a cell: its formula or, if it has none, the earlier cell of its direction that holds it.
     *
     * @param row the cells of the same row, by the values that they hold
     */
    Optional<String> of(CodeValue value, String direction, XSSFCell cell, Map<CodeValue, String> row) {
        if (value.formula().isPresent()) {
            return Optional.of(expand(value, input -> {
                String beside = row.get(input);
                return beside != null ? Optional.of(beside) : find(input, direction, cell);
            }));
        }
        if (direction.isEmpty() || !row.isEmpty()) {
            return Optional.empty();
        }
        // A spectrum calls T* by the name of any other period.
        Placed star = periods.get(direction);
        return star != null && value.as(Terms.PERIOD_STAR).equals(star.value)
                ? Optional.of(star.address.from(cell))
                : Optional.empty();
    }

    private Optional<String> find(CodeValue value, String direction, XSSFCell cell) {
        return Stream.of(direction, "")
                .map(scope -> cells.get(new Key(scope, value.term(), value.value())))
                .filter(Objects::nonNull)
                .findFirst()
                .map(address -> address.from(cell));
    }

    /** A formula that does not hold in the report's units takes its inputs back to internal ones. */
    private String expand(CodeValue value, Function<CodeValue, Optional<String>> references) {
        boolean direct = Equation.holds(value, measure -> units.of(measure).factor());
        String text = write(value.formula().orElseThrow(), symbol -> {
            CodeValue input = Equation.input(value, symbol);
            double factor = units.of(input.term().measure()).factor();
            String shown = references
                    .apply(input)
                    .orElseGet(() -> input.formula().isPresent()
                            ? "(" + expand(input, references) + ")"
                            : number(input.value() * factor));
            return direct || factor == 1 ? shown : "(" + shown + times(1 / factor) + ")";
        });
        double factor = units.of(value.term().measure()).factor();
        return direct || factor == 1 ? text : "(" + text + ")" + times(factor);
    }

    private static String write(Formula formula, UnaryOperator<String> symbols) {
        if (formula instanceof Formula.Constant constant) {
            return constant.value() == Math.PI ? "PI()" : number(constant.value());
        }
        if (formula instanceof Formula.Symbol symbol) {
            return symbols.apply(symbol.name());
        }
        if (formula instanceof Formula.Call call) {
            return call.arguments().stream()
                    .map(argument -> write(argument, symbols))
                    .collect(Collectors.joining(",", call.function().toUpperCase(Locale.ROOT) + "(", ")"));
        }
        Formula.Operation operation = (Formula.Operation) formula;
        int own = operation.precedence();
        return enclosed(operation.left(), symbols, own + (operation.operator() == '^' ? 1 : 0))
                + operation.operator()
                + enclosed(operation.right(), symbols, own + 1);
    }

    private static String enclosed(Formula formula, UnaryOperator<String> symbols, int least) {
        return formula.precedence() < least ? "(" + write(formula, symbols) + ")" : write(formula, symbols);
    }

    private static String times(double factor) {
        return factor >= 1 ? "*" + number(factor) : "/" + number(1 / factor);
    }

    /** A number with the fifteen digits that a spreadsheet keeps. */
    private static String number(double value) {
        String digits = BigDecimal.valueOf(value)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
        return value < 0 ? "(" + digits + ")" : digits;
    }
}
