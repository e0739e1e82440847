package cl.nazca.report.document.chapters;

import cl.nazca.codes.Check;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks as tables that fit across a page. */
final class CheckTables {
    private CheckTables() {}

    static Table each(String caption, List<Check> checks) {
        return table(caption, checks.stream().map(List::of).toList());
    }

    /** The worst of each kind of check in each direction, the gravest first. */
    static Table worst(String caption, List<Check> checks) {
        return table(caption, kinds(checks));
    }

    /** Checks that differ only by their story or member, each kind with its worst first. */
    static List<List<Check>> kinds(List<Check> checks) {
        return List.copyOf(checks.stream()
                .sorted(Wording.GRAVEST_FIRST)
                .collect(Collectors.groupingBy(
                        check -> List.of(
                                check.status(),
                                check.clause(),
                                check.title(),
                                check.scope().direction()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    /** Such as "X, story 3". */
    static String place(Check.Scope scope) {
        return Stream.of(
                        scope.direction().toUpperCase(Locale.ROOT),
                        scope.story().isEmpty() ? "" : Texts.format("story %s", scope.story()),
                        scope.member())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static Table table(String caption, List<List<Check>> kinds) {
        Tabulation table = new Tabulation(caption)
                .words(
                        Texts.format("Result"),
                        Texts.format("Clause"),
                        Texts.format("Check##the noun"),
                        Texts.format("Where"),
                        Texts.format("Value"),
                        Texts.format("Limit"))
                .numbers(Texts.format("Use##of a limit"), Measure.SHARE)
                .words(Texts.format("Note"));
        for (List<Check> kind : kinds) {
            Check check = kind.get(0);
            table.row(
                    Wording.status(check.status()),
                    check.clause(),
                    check.title(),
                    place(check.scope()),
                    check.value(),
                    check.limit(),
                    check.utilization().stream().boxed().findFirst(),
                    ((kind.size() > 1 ? Texts.format("The worst of %s.", kind.size()) + " " : "") + check.message())
                            .strip());
        }
        Table plain = table.table();
        return new Table(
                caption,
                plain.columns(),
                IntStream.range(0, kinds.size())
                        .mapToObj(i -> new Table.Row(
                                plain.rows().get(i).cells(),
                                kinds.get(i).get(0).scope(),
                                Optional.of(kinds.get(i).get(0))))
                        .toList());
    }
}
