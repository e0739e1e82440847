package cl.nazca.report.table;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Solution;
import cl.nazca.analysis.Upright;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.Findings;
import cl.nazca.codes.Loading;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of one solved building, and of its evaluation under one edition. */
public final class ResultTables {
    static final List<Term> MEMBER_TERMS =
            List.of(Terms.AXIAL, Terms.SHEAR_2, Terms.SHEAR_3, Terms.MOMENT_2, Terms.MOMENT_3);

    private ResultTables() {}

    /** Every table that an evaluation has, in the order in which they are read. */
    public static List<NamedTable> all(Evaluation evaluation) {
        Assessment assessment = evaluation.assessment();
        String parameters = Texts.format("Parameters");
        List<NamedTable> tables = new ArrayList<>(List.of(
                new NamedTable(
                        "parameters",
                        parameters,
                        true,
                        false,
                        () -> values(parameters, assessment.basis().parameters())),
                basic("floors", "Floors", () -> floors(evaluation.solution())),
                basic("modes", "Modes", () -> modes(evaluation.solution(), mode -> true)),
                basic("summary", "Base shear and largest story results", () -> summary(assessment, term -> true)),
                basic("stories", "Stories", () -> stories(assessment)),
                new NamedTable(
                        "members",
                        Texts.format("Forces at the foot of members"),
                        true,
                        true,
                        () -> members(evaluation)),
                basic("checks", "Checks", () -> checks(evaluation)),
                basic("calculations", "Other calculations", () -> calculations(evaluation.calculations())),
                basic("checklist", "Left to the engineer", () -> checklist(evaluation))));
        tables.addAll(StoryTables.all(assessment));
        tables.addAll(new LoadTables(Loading.of(evaluation.solution(), assessment)).all());
        return tables;
    }

    private static NamedTable basic(String key, String title, Supplier<Table> table) {
        return new NamedTable(key, Texts.format(title), true, false, table);
    }

    /** The floors from the top down, as a building stands. */
    public static Table floors(Solution solution) {
        List<Table.Row> rows = new ArrayList<>();
        for (Floor floor : solution.floors()) {
            rows.add(
                    0,
                    Table.Row.of(
                            List.of(
                                    Cell.of(floor.id()),
                                    Cell.of(floor.elevation(), Measure.LENGTH),
                                    Cell.of(floor.weight(), Measure.FORCE),
                                    Cell.of(floor.centerOfMass().x(), Measure.LENGTH),
                                    Cell.of(floor.centerOfMass().y(), Measure.LENGTH)),
                            Check.Scope.of("", floor.id())));
        }
        return new Table(
                Texts.format("Floors"),
                List.of(
                        column("story", "Story"),
                        column("elevation", "Level", Measure.LENGTH),
                        column("weight", "Weight", Measure.FORCE),
                        column("centerX", "Center X", Measure.LENGTH),
                        column("centerY", "Center Y", Measure.LENGTH)),
                rows);
    }

    /** The modes whose numbers, from 0, are chosen. A residual one is marked, as its period is not a true one. */
    public static Table modes(Solution solution, IntPredicate chosen) {
        List<Table.Row> rows = new ArrayList<>();
        List<Mode> modes = solution.modes().all();
        boolean hasResidual =
                IntStream.range(solution.modes().exact(), modes.size()).anyMatch(chosen);
        double sumX = 0;
        double sumY = 0;
        for (int i = 0; i < modes.size(); i++) {
            Mode mode = modes.get(i);
            sumX += mode.massX();
            sumY += mode.massY();
            if (chosen.test(i)) {
                List<Cell> cells = new ArrayList<>(List.of(Cell.of(i + 1), Cell.of(mode.period(), Measure.PERIOD)));
                DoubleStream.of(mode.massX(), mode.massY(), mode.massRz(), sumX, sumY)
                        .forEach(share -> cells.add(Cell.of(share, Measure.SHARE)));
                if (hasResidual) {
                    cells.add(
                            i < solution.modes().exact()
                                    ? Cell.EMPTY
                                    : new Cell.Label("residual", Texts.format("residual"), Measure.NONE));
                }
                rows.add(Table.Row.of(cells));
            }
        }
        return new Table(
                Texts.format("Modes"),
                Stream.of(
                                column("mode", "Mode"),
                                column("period", "Period", Measure.PERIOD),
                                column("massX", "Mass X", Measure.SHARE),
                                column("massY", "Mass Y", Measure.SHARE),
                                column("massRz", "Mass Rz", Measure.SHARE),
                                column("sumX", "Sum X", Measure.SHARE),
                                column("sumY", "Sum Y", Measure.SHARE),
                                column("note", "Note"))
                        .filter(column -> hasResidual || !column.key().equals("note"))
                        .toList(),
                rows);
    }

    public static Table values(String title, Values values) {
        return new Table(
                title,
                List.of(
                        column("name", "Quantity"),
                        column("value", "Value"),
                        column("clause", "Clause"),
                        column("source", "From##a value's source")),
                values.all().stream()
                        .map(value -> Table.Row.of(
                                Cell.label(value.term()),
                                Cell.bare(Optional.of(value)),
                                Cell.of(value.clause()),
                                Cell.of(value.expression())))
                        .toList());
    }

    /** The way from T* to the design base shear, and the largest story results, with a column for each direction. */
    public static Table summary(Assessment assessment, Predicate<Term> chosen) {
        List<Demand> demands = assessment.directions();
        List<Table.Column> columns = new ArrayList<>(List.of(column("name", "Quantity")));
        demands.forEach(demand -> columns.add(Table.Column.of(demand.id(), Wording.direction(demand))));
        columns.add(column("clause", "Clause"));
        List<Values> values = demands.stream().map(ResultTables::headline).toList();
        List<Table.Row> rows = new ArrayList<>();
        for (Term term : terms(values).stream().filter(chosen).toList()) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.label(term)));
            values.forEach(direction -> cells.add(Cell.bare(direction.find(term))));
            cells.add(Cell.of(values.stream()
                    .flatMap(direction -> direction.find(term).stream())
                    .findFirst()
                    .orElseThrow()
                    .clause()));
            rows.add(Table.Row.of(cells));
        }
        return new Table(Texts.format("Base shear and largest story results"), columns, rows);
    }

    /** A direction's own values, then the largest of each of its stories' deformations. */
    static Values headline(Demand demand) {
        Values values = demand.values();
        for (Term term : List.of(
                Terms.OVERTURNING,
                Terms.DISPLACEMENT,
                Terms.DRIFT,
                Terms.EXCESS_DRIFT,
                Terms.LARGEST_DRIFT,
                Terms.SEPARATION,
                Terms.BODY_SEPARATION)) {
            values = values.with(demand.largest(term));
        }
        return values;
    }

    public static Table stories(Assessment assessment) {
        List<Term> terms = terms(assessment.directions().stream()
                .map(demand -> demand.stories().get(0).values())
                .toList());
        List<Table.Row> rows = new ArrayList<>();
        for (Demand demand : assessment.directions()) {
            int first = rows.size();
            demand.stories()
                    .forEach(story -> rows.add(
                            first,
                            row(
                                    Check.Scope.of(demand.id(), story.id()),
                                    List.of(Cell.of(demand.id()), Cell.of(story.id())),
                                    terms,
                                    story.values())));
        }
        return new Table(
                Texts.format("Stories"),
                columns(List.of(column("direction", "Dir."), column("story", "Story")), terms),
                rows);
    }

    /** The forces at the foot of each column, wall and brace. */
    public static Table members(Evaluation evaluation) {
        Solution solution = evaluation.solution();
        List<Table.Row> rows = new ArrayList<>();
        for (Demand demand : evaluation.assessment().directions()) {
            for (int i = 0; i < solution.uprights().size(); i++) {
                Upright member = solution.uprights().get(i);
                String story = solution.floors().get(member.story()).id();
                rows.add(row(
                        new Check.Scope(demand.id(), story, member.id()),
                        List.of(
                                Cell.of(demand.id()),
                                Cell.of(story),
                                Wording.kind(member.kind()),
                                Cell.of(member.id())),
                        MEMBER_TERMS,
                        demand.members().apply(i)));
            }
        }
        return new Table(
                Texts.format("Forces at the foot of members"),
                columns(
                        List.of(
                                column("direction", "Dir."),
                                column("story", "Story"),
                                column("kind", "Kind"),
                                column("id", "Member")),
                        MEMBER_TERMS),
                rows);
    }

    /** The columns that tell a check and its result, and some after them. */
    public static List<Table.Column> checkColumns(Table.Column... more) {
        Stream<Table.Column> first = Stream.of(
                column("status", "Result"),
                column("clause", "Clause"),
                column("title", "Check##the noun"),
                column("direction", "Dir."),
                column("story", "Story"),
                column("element", "Element"));
        return Stream.concat(first, Stream.of(more)).toList();
    }

    /** A check's cells under {@link #checkColumns}. */
    public static List<Cell> checkCells(Check check, Cell... more) {
        Stream<Cell> first = Stream.of(
                new Cell.Label(check.status().id(), Wording.status(check.status()), Measure.NONE),
                Cell.of(check.clause()),
                Cell.of(check.title()),
                Cell.of(check.scope().direction()),
                Cell.of(check.scope().story()),
                Cell.of(check.scope().member()));
        return Stream.concat(first, Stream.of(more)).toList();
    }

    /** Failures first, then the checks of each bundle, the gravest and most utilized first. */
    public static Table checks(Evaluation evaluation) {
        return new Table(
                Texts.format("Checks"),
                checkColumns(
                        column("value", "Value"),
                        column("limit", "Limit"),
                        column("utilization", "Use##of a limit", Measure.SHARE),
                        column("message", "Note")),
                evaluation.reviews().stream()
                        .flatMap(review -> review.findings().checks().stream().sorted(Wording.GRAVEST_FIRST))
                        .sorted(Comparator.comparing(check -> !check.status().isFailure()))
                        .map(check -> new Table.Row(
                                checkCells(
                                        check,
                                        Cell.withUnit(check.value()),
                                        Cell.withUnit(check.limit()),
                                        check.utilization().isPresent()
                                                ? Cell.of(check.utilization().getAsDouble(), Measure.SHARE)
                                                : Cell.EMPTY,
                                        Cell.of(check.message())),
                                check.scope(),
                                Optional.of(check)))
                        .toList());
    }

    public static Table calculations(List<Findings.Calculation> calculations) {
        return new Table(
                Texts.format("Other calculations"),
                List.of(
                        column("topic", "Topic"),
                        column("subject", "For##a calculation's subject"),
                        column("name", "Quantity"),
                        column("value", "Value"),
                        column("clause", "Clause")),
                calculations.stream()
                        .flatMap(calculation -> calculation.values().all().stream()
                                .map(value -> Table.Row.of(
                                        Cell.of(calculation.topic()),
                                        Cell.of(calculation.subject()),
                                        Cell.label(value.term()),
                                        Cell.bare(Optional.of(value)),
                                        Cell.of(value.clause()))))
                        .toList());
    }

    public static Table checklist(Evaluation evaluation) {
        return new Table(
                Texts.format("Left to the engineer"),
                List.of(column("clause", "Clause"), column("text", "Make sure that")),
                evaluation.checklist().stream()
                        .map(reminder -> Table.Row.of(Cell.of(reminder.clause()), Cell.of(reminder.text())))
                        .toList());
    }

    /** The ordinates of a spectrum at some periods. */
    public static Table spectrum(Spectrum spectrum, List<Double> periods) {
        List<Values> ordinates = periods.stream()
                .map(period -> spectrum.ordinates().apply(period))
                .toList();
        List<Term> terms = terms(ordinates);
        return new Table(
                Texts.format("Spectrum"),
                columns(List.of(), terms),
                ordinates.stream()
                        .map(values -> row(Check.Scope.BUILDING, List.of(), terms, values))
                        .toList());
    }

    /** The terms that any of some sets of values has, each after those that come before it in its own set. */
    static List<Term> terms(List<Values> values) {
        List<Term> terms = new ArrayList<>();
        for (Values set : values) {
            int next = 0;
            for (CodeValue value : set.all()) {
                if (!terms.contains(value.term())) {
                    terms.add(next, value.term());
                }
                next = Math.max(next, terms.indexOf(value.term()) + 1);
            }
        }
        return terms;
    }

    static Table.Row row(Check.Scope scope, List<Cell> names, List<Term> terms, Values values) {
        return Table.Row.of(
                Stream.concat(names.stream(), terms.stream().map(term -> Cell.bare(values.find(term))))
                        .toList(),
                scope);
    }

    static List<Table.Column> columns(List<Table.Column> first, List<Term> terms) {
        return Stream.concat(
                        first.stream(),
                        terms.stream().map(term -> Table.Column.of(term.key(), Wording.heading(term), term.measure())))
                .toList();
    }

    static Table.Column column(String key, String heading) {
        return Table.Column.of(key, Texts.format(heading));
    }

    static Table.Column column(String key, String heading, Measure measure) {
        return Table.Column.of(key, Texts.format(heading), measure);
    }
}
