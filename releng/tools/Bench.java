package bench;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.analysis.internal.dynamics.FiniteModel;
import cl.nazca.codes.Registry;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.fem.solver.Condensation;
import cl.nazca.fem.solver.SparseStiffness;
import cl.nazca.io.Exporter;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The measurements of releng/bench that are made inside the product. That script builds this as a plug-in, whose
 * "exporters" write a line for each run: its name, its elapsed and processor seconds, and a count.
 */
public abstract class Bench implements Exporter {
    private static final int RUNS = Integer.getInteger("bench.runs", 5);

    /** Short work is repeated for a second or two before Java has compiled it, as a first analysis is in two runs. */
    private static final int SHORT_WARMING = 150;

    final StringBuilder lines = new StringBuilder();

    abstract void measure(Building building);

    @Override
    public byte[] write(Building building) {
        measure(building);
        return lines.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Makes some runs to warm up, and then those that count. Only the work is timed. */
    void repeat(String name, int warming, int runs, IntConsumer prepare, LongSupplier work) {
        for (int run = 0; run < warming + runs; run++) {
            prepare.accept(run);
            long processor = processorNanos();
            long start = System.nanoTime();
            long count = work.getAsLong();
            double elapsed = (System.nanoTime() - start) / 1e9;
            if (run >= warming) {
                lines.append(String.format(
                        Locale.ROOT, "%s %f %f %d%n", name, elapsed, (processorNanos() - processor) / 1e9, count));
            }
        }
    }

    private static long processorNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }

    /** Edits one after another, each followed by what the workbench then does: a copy, its solution and all its checks. */
    public static final class Edits extends Bench {
        private Solution solution;

        @Override
        void measure(Building building) {
            List<String> wanted = List.of(System.getProperty("bench.rows").split(","));
            LongSupplier analysis = () -> analyze(EcoreUtil.copy(building));
            repeat("first", 2, RUNS, run -> forget(), analysis);
            if (wanted.contains("wall")) {
                repeat("thickness", 2, 2 * RUNS + 1, run -> thicken(building, run), analysis);
            }
            if (wanted.contains("site")) {
                List<String> soils = List.of("B", "D", "C");
                List<Category> categories = List.of(Category.III, Category.I, Category.II);
                List<String> editions = List.of("of96", "nch433-2026", "mod2009", "ds61");
                repeat(
                        "soil",
                        SHORT_WARMING,
                        3 * RUNS,
                        run -> building.getSite().getSoil().put("ds61", soils.get(run % 3)),
                        analysis);
                repeat("category", 3, 3 * RUNS, run -> building.setCategory(categories.get(run % 3)), analysis);
                repeat(
                        "edition",
                        4,
                        4 * RUNS,
                        run -> Buildings.ownSettings(building).setEdition(editions.get(run % 4)),
                        analysis);
            }
            if (wanted.contains("length")) {
                repeat("length", 1, RUNS, run -> lengthen(building, run), analysis);
            }
        }

        private void forget() {
            solution = null;
            System.gc();
        }

        private long analyze(Building copy) {
            solution = solution == null ? Solution.of(copy, Progress.NONE) : solution.update(copy, Progress.NONE);
            return Registry.installed()
                    .chosenBy(copy)
                    .evaluate(copy, solution)
                    .checks()
                    .size();
        }

        /** Each edit is of another wall on another story, so that no state comes twice. */
        private static void thicken(Building building, int run) {
            List<Wall> walls = ownWalls(building, run);
            Wall wall = walls.get(5 * run % walls.size());
            wall.setThickness(wall.getThickness() + 0.05);
        }

        /** The shortest wall of the tower's stories has a free end. */
        private static void lengthen(Building building, int run) {
            Wall wall = ownWalls(building, run).stream()
                    .min(Comparator.comparingDouble(one -> one.getFrom().distance(one.getTo())))
                    .orElseThrow();
            Point span = wall.getTo().minus(wall.getFrom());
            wall.setTo(wall.getTo().plus(span.times(0.2 + 0.1 * run)));
        }

        /** The walls of a story, which is given a plan of its own. */
        private static List<Wall> ownWalls(Building building, int run) {
            List<Story> stories = building.getStories();
            Story story = stories.get((12 + 7 * run) % stories.size());
            for (Story other : stories) {
                if (other.getLike() != null && (other == story || other.getLike() == story)) {
                    other.setPlan(EcoreUtil.copy(Buildings.plan(other)));
                    other.setLike(null);
                }
            }
            return story.getPlan().getWalls();
        }
    }

    /** Orders, assembles and factors the stiffness, with the matrices of its elements. It counts the factor's terms. */
    public static final class Factor extends Bench {
        @Override
        void measure(Building building) {
            Assembly assembly = FiniteModel.of(building, Progress.NONE).assembly();
            repeat("factor", 3, RUNS, run -> System.gc(), () -> new Condensation(assembly, share -> {}).factorTerms());
        }
    }

    /** The terms of the stiffness that are not zero, in the Matrix Market format. */
    public static final class Matrix extends Bench {
        @Override
        void measure(Building building) {
            SparseStiffness matrix =
                    SparseStiffness.of(FiniteModel.of(building, Progress.NONE).assembly());
            int size = matrix.starts().length - 1;
            lines.append("%%MatrixMarket matrix coordinate real symmetric\n");
            lines.append(size + " " + size + " "
                    + Arrays.stream(matrix.values()).filter(term -> term != 0).count() + "\n");
            for (int column = 0; column < size; column++) {
                for (int i = matrix.starts()[column]; i < matrix.starts()[column + 1]; i++) {
                    if (matrix.values()[i] != 0) {
                        lines.append((column + 1) + " " + (matrix.rows()[i] + 1) + " " + matrix.values()[i] + "\n");
                    }
                }
            }
        }
    }
}
