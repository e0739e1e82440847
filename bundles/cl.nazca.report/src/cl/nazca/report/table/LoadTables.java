package cl.nazca.report.table;

import cl.nazca.analysis.GravityPattern;
import cl.nazca.analysis.Part;
import cl.nazca.analysis.Reaction;
import cl.nazca.analysis.Solution;
import cl.nazca.analysis.Station;
import cl.nazca.codes.Bearing;
import cl.nazca.codes.Check;
import cl.nazca.codes.Effects;
import cl.nazca.codes.LoadCombination;
import cl.nazca.codes.Loading;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The tables of gravity loads, their combinations with the earthquake, and the envelopes of those. */
record LoadTables(Loading loading) {
    private static final List<Term> REACTIONS = List.of(
            new Term("fx", "Fx", "Reaction along X", Measure.FORCE),
            new Term("fy", "Fy", "Reaction along Y", Measure.FORCE),
            new Term("fz", "Fz", "Vertical reaction", Measure.FORCE),
            new Term("mx", "Mx", "Reaction about X", Measure.MOMENT),
            new Term("my", "My", "Reaction about Y", Measure.MOMENT),
            new Term("mz", "Mz", "Reaction about the vertical", Measure.MOMENT));
    private static final List<ToDoubleFunction<Reaction>> COMPONENTS =
            List.of(Reaction::fx, Reaction::fy, Reaction::fz, Reaction::mx, Reaction::my, Reaction::mz);

    /** Those that the building has anything for. */
    List<NamedTable> all() {
        List<NamedTable> tables =
                new ArrayList<>(List.of(NamedTable.further("patterns", "Gravity loads", false, this::patterns)));
        if (loading.combinations().isEmpty()) {
            return tables;
        }
        tables.add(NamedTable.further("combinations", "Load combinations", false, this::combinations));
        Set<Term> bending = Set.of(Terms.AXIAL, Terms.MOMENT_3);
        List<Term> forces = ResultTables.MEMBER_TERMS;
        envelope("beams", "Envelope of beams", Set.of(Part.Kind.BEAM), forces, bending)
                .ifPresent(tables::add);
        envelope("columns", "Envelope of columns", Set.of(Part.Kind.COLUMN), forces, Set.of(Terms.AXIAL))
                .ifPresent(tables::add);
        envelope("braces", "Envelope of braces", Set.of(Part.Kind.BRACE), List.of(Terms.AXIAL), Set.of(Terms.AXIAL))
                .ifPresent(tables::add);
        envelope(
                        "piers",
                        "Envelope of piers and walls",
                        Set.of(Part.Kind.PIER, Part.Kind.WALL),
                        forces,
                        Set.of(Terms.AXIAL))
                .ifPresent(tables::add);
        envelope("spandrels", "Envelope of spandrels", Set.of(Part.Kind.SPANDREL), forces, bending)
                .ifPresent(tables::add);
        tables.add(NamedTable.further("reactions", "Envelope of reactions", true, this::reactions));
        return tables;
    }

    private Table patterns(String title) {
        Solution solution = loading.solution();
        Bearing all = new Bearing(
                "", 0, IntStream.range(0, solution.supports().size()).boxed().toList(), Point.ORIGIN, 0);
        return new Table(
                title,
                List.of(
                        ResultTables.column("pattern", "Load pattern"), ResultTables.column("kind", "Kind"),
                        ResultTables.column("load", "Applied load", Measure.FORCE),
                                ResultTables.column("reaction", "Vertical reaction", Measure.FORCE)),
                IntStream.range(0, solution.patterns().size())
                        .mapToObj(i -> {
                            GravityPattern pattern = solution.patterns().get(i);
                            Term kind = LoadCombination.term(pattern.kind(), Measure.NONE);
                            return Table.Row.of(
                                    Cell.of(pattern.id()),
                                    new Cell.Label(
                                            pattern.kind().getLiteral(),
                                            kind.title() + " " + kind.symbol(),
                                            Measure.NONE),
                                    Cell.of(solution.loadAbove(i, 0), Measure.FORCE),
                                    Cell.of(
                                            all.resultant(solution, solution.gravity(i))
                                                    .fz(),
                                            Measure.FORCE));
                        })
                        .toList());
    }

    private Table combinations(String title) {
        List<Table.Column> columns = new ArrayList<>(List.of(
                ResultTables.column("design", "Design##method"), ResultTables.column("name", "Combination##of loads")));
        LoadCombination.KINDS.forEach(kind -> columns.add(Table.Column.of(
                kind.getLiteral(), LoadCombination.term(kind, Measure.NONE).symbol(), Measure.NONE)));
        columns.addAll(
                List.of(Table.Column.of("earthquake", "E", Measure.NONE), ResultTables.column("clause", "Clause")));
        return new Table(
                title,
                columns,
                loading.combinations().stream()
                        .map(combination -> {
                            List<Cell> cells = new ArrayList<>(List.of(
                                    design(combination.design()),
                                    new Cell.Label(
                                            Language.ENGLISH.during(combination::name),
                                            combination.name(),
                                            Measure.NONE)));
                            DoubleStream.concat(
                                            LoadCombination.KINDS.stream().mapToDouble(combination::factor),
                                            DoubleStream.of(combination.earthquake()))
                                    .forEach(factor ->
                                            cells.add(factor == 0 ? Cell.EMPTY : Cell.of(factor, Measure.NONE)));
                            cells.add(Cell.of(combination.clause()));
                            return Table.Row.of(cells);
                        })
                        .toList());
    }

    private Optional<NamedTable> envelope(
            String key, String name, Set<Part.Kind> kinds, List<Term> terms, Set<Term> signed) {
        List<Part> parts = loading.solution().parts();
        return parts.stream().noneMatch(part -> kinds.contains(part.kind()))
                ? Optional.empty()
                : Optional.of(NamedTable.further(key, name, true, title -> {
                    List<Table.Row> rows = new ArrayList<>();
                    List<Integer> chosen = IntStream.range(0, parts.size())
                            .filter(i -> kinds.contains(parts.get(i).kind()))
                            .boxed()
                            .sorted(Comparator.comparingInt(i -> -parts.get(i).story()))
                            .toList();
                    for (int i : chosen) {
                        Part part = parts.get(i);
                        for (Station station : part.stations()) {
                            addRows(
                                    rows,
                                    part.story(),
                                    part.id(),
                                    List.of(kind(part.kind()), station(part.kind(), station)),
                                    terms.stream()
                                            .map(loading.ofPart(i, station))
                                            .toList(),
                                    signed);
                        }
                    }
                    return new Table(
                            title,
                            columns(
                                    List.of(
                                            ResultTables.column("kind", "Kind"),
                                            ResultTables.column("station", "Section##along a member")),
                                    terms,
                                    signed),
                            rows);
                }));
    }

    private Table reactions(String title) {
        Set<Term> signed = Set.of(REACTIONS.get(2));
        List<Table.Row> rows = new ArrayList<>();
        for (Bearing bearing : Bearing.byMember(loading.solution())) {
            addRows(
                    rows,
                    bearing.story(),
                    bearing.name(),
                    List.of(
                            Cell.of(bearing.center().x(), Measure.LENGTH),
                            Cell.of(bearing.center().y(), Measure.LENGTH)),
                    IntStream.range(0, REACTIONS.size())
                            .mapToObj(i -> bearing.effects(loading, REACTIONS.get(i), COMPONENTS.get(i)))
                            .toList(),
                    signed);
        }
        return new Table(
                title,
                columns(
                        List.of(Table.Column.of("x", "X", Measure.LENGTH), Table.Column.of("y", "Y", Measure.LENGTH)),
                        REACTIONS,
                        signed),
                rows);
    }

    private void addRows(
            List<Table.Row> rows, int story, String member, List<Cell> where, List<Effects> forces, Set<Term> signed) {
        String id = loading.solution().floors().get(story).id();
        for (LoadCombination.Design design : LoadCombination.Design.values()) {
            List<LoadCombination> combinations = loading.combinations(design);
            if (combinations.isEmpty()) {
                continue;
            }
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(id), Cell.of(member)));
            cells.addAll(where);
            cells.add(design(design));
            for (Effects force : forces) {
                (signed.contains(force.term())
                                ? List.of(Effects.Extreme.LEAST, Effects.Extreme.LARGEST)
                                : List.of(Effects.Extreme.SIZE))
                        .forEach(extreme -> cells.add(Cell.bare(Optional.of(force.envelope(combinations, extreme)))));
            }
            rows.add(Table.Row.of(cells, new Check.Scope("", id, member)));
        }
    }

    private static List<Table.Column> columns(List<Table.Column> where, List<Term> terms, Set<Term> signed) {
        List<Table.Column> columns =
                new ArrayList<>(List.of(ResultTables.column("story", "Story"), ResultTables.column("id", "Member")));
        columns.addAll(where);
        columns.add(ResultTables.column("design", "Design##method"));
        for (Term term : terms) {
            if (signed.contains(term)) {
                columns.add(Table.Column.of(term.key() + "Min", Texts.format("%s min", term.symbol()), term.measure()));
                columns.add(Table.Column.of(term.key() + "Max", Texts.format("%s max", term.symbol()), term.measure()));
            } else {
                columns.add(Table.Column.of(term.key(), "|" + term.symbol() + "|", term.measure()));
            }
        }
        return columns;
    }

    private static Cell design(LoadCombination.Design design) {
        return label(design, design.title());
    }

    private static Cell kind(Part.Kind kind) {
        return label(
                kind,
                Texts.format(
                        switch (kind) {
                            case COLUMN -> "column";
                            case WALL -> "wall";
                            case BRACE -> "brace";
                            case BEAM -> "beam";
                            case PIER -> "pier";
                            case SPANDREL -> "spandrel";
                        }));
    }

    private static Cell station(Part.Kind kind, Station station) {
        boolean level = kind == Part.Kind.BEAM || kind == Part.Kind.SPANDREL;
        return label(
                station,
                Texts.format(
                        switch (station) {
                            case START -> level ? "start##of a beam" : "foot##of a member";
                            case MIDDLE -> "middle##of a beam";
                            case END -> level ? "end##of a beam" : "top##of a member";
                        }));
    }

    private static Cell label(Enum<?> constant, String words) {
        return new Cell.Label(constant.name().toLowerCase(Locale.ROOT), words, Measure.NONE);
    }
}
