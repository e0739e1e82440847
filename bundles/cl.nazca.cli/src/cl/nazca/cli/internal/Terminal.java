package cl.nazca.cli.internal;

import cl.nazca.analysis.Progress;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.TableText;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Where a command writes: results to one stream, and warnings, errors and progress to the other. */
record Terminal(PrintWriter out, PrintWriter err) {
    static Terminal ofProcess() {
        return new Terminal(
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }

    /** The width that paragraphs are wrapped to. */
    static final int WIDTH = 110;

    private static final int MOST_LINES = 15;
    private static final long QUIET_NANOS = 2_000_000_000L;

    void line(String text) {
        out.print(TableText.printable(text).stripTrailing() + "\n");
    }

    /** A paragraph whose later lines are indented. */
    void paragraph(String indent, String text) {
        List<String> lines = Texts.wrap(text, WIDTH - indent.length() - 2);
        for (int i = 0; i < lines.size(); i++) {
            line(indent + (i == 0 ? "" : "  ") + lines.get(i));
        }
    }

    void table(Table table, UnitSystem units) {
        out.print("\n" + TableText.aligned(table, units));
    }

    /** Reports problems of a file, or of the command where there is none. Many are cut short unless all are asked for. */
    void report(String file, List<Problem> problems, boolean all) {
        problems.stream()
                .limit(all ? Long.MAX_VALUE : MOST_LINES)
                .forEach(problem -> err.println(TableText.printable((problem.isError() ? "" : "warning: ")
                        + (file.isEmpty() ? problem.toString() : problem.in(file)))));
        if (!all && problems.size() > MOST_LINES) {
            err.println(Texts.format(
                    problems.get(0).isError()
                            ? "… and %s more. Mend these first."
                            : "… and %s more. Add --details to see them all.",
                    problems.size() - MOST_LINES));
        }
    }

    /** Prints what is only to be known, and calls for nothing. */
    void note(String file, List<Problem> notes) {
        notes.forEach(note -> err.println(TableText.printable(note.in(file))));
    }

    /** Says nothing for two seconds, then one line for each further fifth of the job. */
    Progress progress(String file) {
        long start = System.nanoTime();
        AtomicInteger shown = new AtomicInteger(-1);
        return (task, share) -> {
            int step = (int) (5 * share);
            if (step > shown.get()
                    && System.nanoTime() - start > QUIET_NANOS
                    && shown.getAndAccumulate(step, Math::max) < step) {
                err.println(Texts.format(
                        "%s: %s (%s%%)", TableText.printable(file), Texts.format(task), Math.round(100 * share)));
            }
        };
    }
}
