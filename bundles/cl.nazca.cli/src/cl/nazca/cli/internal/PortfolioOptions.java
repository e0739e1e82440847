package cl.nazca.cli.internal;

import cl.nazca.io.Storage;
import cl.nazca.io.TextContent;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that turn a command on one building into a screening of many. */
final class PortfolioOptions {

    @Option(names = "--summary", order = 56, description = "Print the summary row even for one file.")
    boolean summary;

    @Option(
            names = "--list",
            order = 57,
            description = "Each FILE is a list of buildings, one to a line, relative to the list's folder.")
    boolean lists;

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            order = 58,
            description = "Take only the K-th of every N files, K from 1, as one of N batch jobs.")
    Optional<String> shard = Optional.empty();

    boolean isAsked(List<String> more) {
        return summary || lists || shard.isPresent() || !more.isEmpty();
    }

    /** The files of this run, in the order given. */
    List<String> files(String first, List<String> more) {
        List<String> all = Stream.concat(Stream.of(first), more.stream())
                .flatMap(file -> lists ? listed(file) : Stream.of(file))
                .toList();
        java.util.regex.Matcher parts =
                Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})").matcher(shard.orElse("1/1"));
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new InputException(
                    Place.named("--shard"),
                    "\"%s\" is not a share of the files. Give K/N with K from 1 to N, as in 3/8.",
                    shard.orElse(""));
        }
        int count = Integer.parseInt(parts.group(2));
        return IntStream.iterate(Integer.parseInt(parts.group(1)) - 1, i -> i < all.size(), i -> i + count)
                .mapToObj(all::get)
                .toList();
    }

    private static Stream<String> listed(String list) {
        try {
            Path folder = Path.of(list).getParent();
            // Windows puts quotes around a path that is copied.
            List<String> names = TextContent.lines(Storage.read(Path.of(list))).stream()
                    .map(line -> line.strip().replaceFirst("^\"(.*)\"$", "$1"))
                    .filter(line -> !line.isEmpty())
                    .toList();
            if (names.isEmpty()) {
                throw new InputException(Place.BUILDING, "the list is empty. Name one building on each line.");
            }
            return names.stream()
                    .map(line -> folder == null || new File(line).isAbsolute() ? line : folder + File.separator + line);
        } catch (InputException e) {
            throw new InputException(Place.named(list), "%s", String.valueOf(e.getMessage()));
        }
    }
}
