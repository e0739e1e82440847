package cl.nazca.testing;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Gives a reader damaged copies of a sample. Each must end in a result or a clear {@link InputException}: no other
 * exception, no hang, and no word of Java in the message. The property {@code nazca.fuzz} multiplies the rounds, and
 * {@code nazca.fuzz.seed} gives other ones. One file for each kind of fault is kept in the temporary folder.
 */
public final class Fuzzer {
    /** A hang is a minute of the processor, or five of the clock, so that a busy computer is not taken for one. */
    private static final int PATIENCE_SECONDS = 60;

    private static final int WAITS = 5;
    private static final int LONGEST_MESSAGE = 1500;
    private static final Pattern UNCLEAR =
            Pattern.compile("[a-z]Exception|[a-z]Error\\b|\\bjava\\.|\\bnull\\b|NaN|Infinity");

    private Fuzzer() {}

    /**
     * @param name that of the sample's file, which also seeds the damage
     * @param reader reads a file, and asserts what must hold of the result
     */
    public static void run(String name, byte[] sample, int rounds, Consumer<byte[]> reader) {
        reader.accept(sample);
        SplittableRandom seeds = new SplittableRandom(Long.getLong("nazca.fuzz.seed", 0) * 31 + name.hashCode());
        Map<String, String> faults = new LinkedHashMap<>();
        for (long round = 0; round < rounds * Long.getLong("nazca.fuzz", 1); round++) {
            byte[] damaged = Damage.of(sample, new Random(seeds.nextLong()));
            Optional<Throwable> fault = attempt(damaged, reader);
            fault.ifPresent(found -> faults.computeIfAbsent(
                    kind(found),
                    kind -> keep(name, damaged) + ": " + shortened(found.toString()) + "\n" + origin(found)));
            if (fault.filter(TimeoutException.class::isInstance).isPresent()) {
                break;
            }
        }
        if (!faults.isEmpty()) {
            throw new AssertionError(String.join("\n", faults.values()));
        }
    }

    /** Fails unless problems read as words for an engineer. They may quote the file. */
    public static void assertClear(List<Problem> problems, byte[] file) {
        for (Problem problem : problems) {
            String message = problem.toString();
            if (message.length() > LONGEST_MESSAGE
                    || UNCLEAR.matcher(message)
                            .results()
                            .anyMatch(word -> !new String(file, StandardCharsets.ISO_8859_1).contains(word.group()))) {
                throw new Unclear(problem);
            }
        }
    }

    private static Optional<Throwable> attempt(byte[] damaged, Consumer<byte[]> reader) {
        FutureTask<Boolean> task = new FutureTask<>(
                () -> {
                    try {
                        reader.accept(damaged);
                    } catch (InputException refusal) {
                        assertClear(refusal.problems(), damaged);
                    }
                },
                true);
        Thread thread = new Thread(task, "fuzzer");
        thread.setDaemon(true);
        thread.start();
        try {
            for (int wait = 0; wait < WAITS && thread.isAlive() && seconds(thread) < PATIENCE_SECONDS; wait++) {
                thread.join(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
            }
            task.get(0, TimeUnit.SECONDS);
            return Optional.empty();
        } catch (ExecutionException e) {
            return Optional.of(e.getCause());
        } catch (TimeoutException e) {
            e.setStackTrace(thread.getStackTrace());
            thread.interrupt();
            return Optional.of(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static long seconds(Thread thread) {
        return TimeUnit.NANOSECONDS.toSeconds(
                ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()));
    }

    private static String kind(Throwable fault) {
        return fault instanceof Unclear unclear ? unclear.kind : origin(fault);
    }

    private static String origin(Throwable fault) {
        return Arrays.stream(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("cl.nazca.") && !(fault instanceof Unclear))
                .limit(5)
                .map(frame -> "    at " + frame)
                .collect(Collectors.joining("\n"));
    }

    private static String shortened(String text) {
        return text.length() > 400 ? text.substring(0, 300) + "…" + text.substring(text.length() - 100) : text;
    }

    private static Path keep(String name, byte[] damaged) {
        try {
            return Files.write(Files.createTempFile("fuzz-", "-" + name), damaged);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Unclear extends AssertionError {
        private final String kind;

        Unclear(Problem problem) {
            super(problem.toString());
            kind = problem.phrase().pattern()
                    + Pattern.compile("\\w+(Exception|Error)")
                            .matcher(problem.message())
                            .results()
                            .map(name -> name.group())
                            .toList();
        }
    }
}
