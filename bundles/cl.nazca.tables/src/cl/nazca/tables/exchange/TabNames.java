package cl.nazca.tables.exchange;

import cl.nazca.model.base.Language;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.fields.Captions;
import cl.nazca.tables.files.Heading;
import cl.nazca.tables.sheets.Sheet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the sheets of a workbook are called. */
final class TabNames {
    /** What the first row of the building's own sheet says. */
    static final String FORMAT = "nazca-workbook/1";

    private static final int LONGEST = 31;

    private TabNames() {}

    static String building() {
        return Texts.format("Building");
    }

    static String format() {
        return Texts.format("Format");
    }

    /** The title of a table. One that several kinds of row have, as members have their plug-in data, names the kind. */
    static String of(Sheet sheet) {
        String name = !sheet.list().getEContainingClass().isAbstract()
                ? sheet.title()
                : sheet.title() + ", "
                        + Captions.of(sheet.path()
                                        .get(sheet.path().size() - 2)
                                        .getEReferenceType()
                                        .getName())
                                .name();
        return name.substring(0, Math.min(LONGEST, name.length())).strip();
    }

    /** A name in every language, the current one first. */
    static Stream<String> inAnyLanguage(Supplier<String> name) {
        return Stream.concat(Stream.of(Language.current()), Stream.of(Language.values()))
                .map(language -> language.during(name))
                .distinct();
    }

    static boolean isCalled(Supplier<String> name, String given) {
        return inAnyLanguage(name).map(Heading::key).anyMatch(Heading.key(given)::equals);
    }

    /** The name of a table that some words are a misspelling of. */
    static Optional<String> nearest(String given, Stream<String> names) {
        Map<String, String> byKey = names.collect(
                Collectors.toMap(Heading::key, name -> name, (first, later) -> first, LinkedHashMap::new));
        return Texts.nearest(Heading.key(given), byKey.keySet()).map(byKey::get);
    }
}
