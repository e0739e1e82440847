package cl.nazca.advice;

import cl.nazca.codes.Check;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that have a row for each size of a wall or column. */
record SizeTables(Ranking ranked) {
    /** The best for the gravest check first. */
    Table ranking() {
        List<Check> targets = ranked.targets();
        return new Table(
                Texts.format("Ranking (%% of the limit per m³)"),
                columns(targets.stream()
                        .map(target -> Table.Column.of(DriftChecks.key(target), DriftChecks.name(target)))),
                IntStream.range(0, ranked.sizes().size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -ranked.gain(i, targets.get(0))))
                        .map(i -> row(
                                ranked.sizes().get(i),
                                targets.stream().map(target -> Cell.of(100 * ranked.gain(i, target), Measure.NONE))))
                        .toList());
    }

    Table proposal(Optional<Proposal> proposal) {
        List<Table.Row> rows = new ArrayList<>();
        List<Double> values = proposal.map(known -> known.resizing().values()).orElse(List.of());
        for (int i = 0; i < values.size(); i++) {
            Size size = ranked.sizes().get(i);
            if (values.get(i) != size.value()) {
                rows.add(row(size, Stream.of(Cell.of(values.get(i), Measure.DISPLACEMENT))));
            }
        }
        return new Table(
                Texts.format("Proposed sizes"),
                columns(Stream.of(Table.Column.of("proposed", Texts.format("Proposed"), Measure.DISPLACEMENT))),
                rows);
    }

    private static List<Table.Column> columns(Stream<Table.Column> more) {
        return Stream.concat(
                        Stream.of(
                                Table.Column.of("stories", Texts.format("Stories")),
                                Table.Column.of("kind", Texts.format("Kind")),
                                Table.Column.of("id", Texts.format("Element")),
                                Table.Column.of("dimension", Texts.format("Dimension")),
                                Table.Column.of("present", Texts.format("Now"), Measure.DISPLACEMENT)),
                        more)
                .toList();
    }

    private Table.Row row(Size size, Stream<Cell> more) {
        List<Story> all = ranked.evaluation().building().getStories();
        String id = Buildings.label(size.member());
        return Table.Row.of(
                Stream.concat(
                                Stream.of(
                                        Cell.of(Buildings.runs(
                                                all,
                                                size.stories().stream()
                                                        .map(all::get)
                                                        .toList())),
                                        size.member() instanceof Wall
                                                ? new Cell.Label("wall", Texts.format("wall"), Measure.NONE)
                                                : new Cell.Label("column", Texts.format("column"), Measure.NONE),
                                        Cell.of(id),
                                        new Cell.Label(
                                                size.dimension().key(),
                                                size.dimension().title(),
                                                Measure.NONE),
                                        size.dimension() == Dimension.AREA
                                                ? Cell.EMPTY
                                                : Cell.of(size.value(), Measure.DISPLACEMENT)),
                                more)
                        .toList(),
                new Check.Scope("", all.get(size.stories().get(0)).getId(), id));
    }
}
