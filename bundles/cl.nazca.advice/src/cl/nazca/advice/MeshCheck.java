package cl.nazca.advice;

import cl.nazca.analysis.Modes;
import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.NamedTable;
import cl.nazca.report.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** How far the periods and drifts of a building move when its mesh is refined. It keeps neither solution. */
public final class MeshCheck implements Advice {
    /** What the sides of the elements are divided by, unless another factor is asked for. */
    public static final double USUAL_FACTOR = 2;

    /** The change from which a mesh is called too coarse. No code sets it. */
    private static final double TOLERANCE = 0.05;

    /** A drift under a twentieth of NCh433's least limit decides nothing, so its relative change does not count. */
    private static final double SLIGHT_DRIFT = 5e-5;

    private static final int MODES = 6;

    private final Refinement refinement;
    private final int freedoms;
    private final int refinedFreedoms;
    private final List<Change> periods = new ArrayList<>();
    private final List<Change> shears = new ArrayList<>();
    private final List<Change> drifts = new ArrayList<>();
    private final List<Change> stories = new ArrayList<>();
    private final List<Check> earlier;
    private final List<Check> turned;

    /** One result on both meshes. */
    private record Change(Cell.Label name, Check.Scope scope, Measure measure, double present, double refined) {
        boolean counts() {
            return Math.max(present, refined) > (measure == Measure.DRIFT ? SLIGHT_DRIFT : 0) && present > 0;
        }

        double share() {
            return refined / present - 1;
        }
    }

    private MeshCheck(
            Refinement refinement,
            Solution present,
            Optional<Evaluation> before,
            Solution refined,
            Optional<Evaluation> after) {
        this.refinement = refinement;
        freedoms = present.freedoms();
        refinedFreedoms = refined.freedoms();
        addPeriods(present.modes(), refined.modes());
        earlier = before.map(Evaluation::checks).orElse(List.of());
        if (before.isPresent() && after.isPresent()) {
            List<Demand> directions = before.get().assessment().directions();
            for (int i = 0; i < directions.size(); i++) {
                addDemand(
                        directions.get(i), after.get().assessment().directions().get(i));
            }
        }
        List<Check> later = after.map(Evaluation::checks).orElse(List.of());
        Set<List<Object>> failed = DriftChecks.failures(earlier);
        Set<List<Object>> failing = DriftChecks.failures(later);
        turned = later.stream()
                .filter(check ->
                        failed.contains(DriftChecks.identity(check)) != failing.contains(DriftChecks.identity(check)))
                .toList();
    }

    /**
     * Analyzes a copy of a building with the sides of its elements divided by a factor.
     *
     * @param evaluation without it, only periods are compared
     * @throws InputException if the finer mesh is too large, or does not fit in memory
     */
    public static MeshCheck of(
            Building building, Solution solution, Optional<Evaluation> evaluation, double factor, Progress progress) {
        Refinement refinement = new Refinement(solution.mesh(), factor);
        Building copy = EcoreUtil.copy(building);
        refinement.apply(copy);
        try {
            Solution refined = Solution.of(copy, new Stage(progress, Texts.format("Analyzing the finer mesh"), 0, 1));
            return new MeshCheck(
                    refinement,
                    solution,
                    evaluation,
                    refined,
                    evaluation.map(known -> known.edition().evaluate(copy, refined)));
        } catch (InputException e) {
            throw Stage.explained(
                    Problem.error(
                            Place.BUILDING,
                            "a mesh %s times finer cannot be analyzed, for the reason that follows. Refine by a smaller factor.",
                            factor),
                    e);
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    Place.BUILDING,
                    "a mesh %s times finer, with up to about %s freedoms, does not fit in %s MB of memory. Refine by a smaller factor, or allow more with NAZCA_JAVA_OPTIONS=-Xmx8g.",
                    factor,
                    1000 * (long) Math.ceil(solution.freedoms() * factor * factor / 1000),
                    Runtime.getRuntime().maxMemory() >> 20);
        }
    }

    public int freedoms() {
        return freedoms;
    }

    public int refinedFreedoms() {
        return refinedFreedoms;
    }

    /** The largest change, with its sign, among the first periods and T*, as a share. */
    public double periodChange() {
        return largest(periods).orElse(0.0);
    }

    /** The same among the largest drifts of each direction, if any was worked out and is more than slight. */
    public Optional<Double> driftChange() {
        return largest(drifts);
    }

    @Override
    public Check.Status status() {
        return turned.isEmpty() && isSteady() ? Check.Status.PASS : Check.Status.WARNING;
    }

    @Override
    public String verdict() {
        if (!hasShells()) {
            return Texts.format(
                    "The mesh does not matter here: refining it adds no freedom, and frames are exact in one piece.");
        }
        String moves = driftChange()
                .map(drift -> Texts.format(
                        "periods move by up to %s and the largest drifts by up to %s",
                        signed(periodChange()), signed(drift)))
                .orElseGet(() -> Texts.format("periods move by up to %s", signed(periodChange())));
        return Texts.format(
                        "With a mesh %s times finer (%s freedoms in place of %s), %s.",
                        refinement.factor(), refinedFreedoms, freedoms, moves)
                + " "
                + (!turned.isEmpty()
                        ? Texts.format("Checks that change their result: %s. Use the finer mesh.", turned.size())
                        : !isSteady()
                                ? Texts.format("That is over %s%%: use the finer mesh.", 100 * TOLERANCE)
                                : drifts.isEmpty()
                                        ? Texts.format("There are no drifts to compare until the site is given.")
                                        : Texts.format(
                                                "That is within %s%%, and no check changes its result.",
                                                100 * TOLERANCE));
    }

    @Override
    public List<NamedTable> tables() {
        return Stream.of(
                        Advice.named(
                                "summary",
                                table(
                                        Texts.format("Periods and drifts"),
                                        Stream.of(periods, shears, drifts)
                                                .flatMap(List::stream)
                                                .toList())),
                        Advice.named("stories", table(Texts.format("Drifts by story"), stories)),
                        Advice.named(
                                "checks",
                                DriftChecks.beside(
                                        Texts.format("Checks that change"),
                                        turned,
                                        earlier,
                                        Texts.format("Use, present mesh"),
                                        Texts.format("Use, finer mesh"))))
                .toList();
    }

    @Override
    public Optional<Consumer<Building>> edit() {
        return hasShells() ? Optional.of(refinement::apply) : Optional.empty();
    }

    private boolean hasShells() {
        return refinedFreedoms != freedoms;
    }

    private boolean isSteady() {
        return Math.abs(periodChange()) <= TOLERANCE && Math.abs(driftChange().orElse(0.0)) <= TOLERANCE;
    }

    private void addPeriods(Modes present, Modes refined) {
        for (int i = 0; i < Math.min(MODES, Math.min(present.exact(), refined.exact())); i++) {
            periods.add(new Change(
                    new Cell.Label("period" + (i + 1), Texts.format("Period of mode %s", i + 1), Measure.NONE),
                    Check.Scope.BUILDING,
                    Measure.PERIOD,
                    present.all().get(i).period(),
                    refined.all().get(i).period()));
        }
    }

    private void addDemand(Demand present, Demand refined) {
        Check.Scope whole = Check.Scope.of(present.id(), "");
        add(
                periods,
                whole,
                present.values().find(Terms.PERIOD_STAR),
                refined.values().find(Terms.PERIOD_STAR));
        add(
                shears,
                whole,
                present.values().find(Terms.BASE_SHEAR),
                refined.values().find(Terms.BASE_SHEAR));
        for (Term term : List.of(Terms.DRIFT, Terms.EXCESS_DRIFT, Terms.LARGEST_DRIFT)) {
            add(drifts, whole, present.largest(term), refined.largest(term));
            for (int k = present.stories().size() - 1; k >= 0; k--) {
                add(
                        stories,
                        Check.Scope.of(present.id(), present.stories().get(k).id()),
                        present.stories().get(k).values().find(term),
                        refined.stories().get(k).values().find(term));
            }
        }
    }

    private static void add(
            List<Change> changes, Check.Scope scope, Optional<CodeValue> present, Optional<CodeValue> refined) {
        if (present.isPresent() && refined.isPresent()) {
            Term term = present.get().term();
            changes.add(new Change(
                    new Cell.Label(term.key(), term.title(), Measure.NONE),
                    scope,
                    term.measure(),
                    present.get().value(),
                    refined.get().value()));
        }
    }

    private static Optional<Double> largest(List<Change> changes) {
        return changes.stream().filter(Change::counts).map(Change::share).max(Comparator.comparingDouble(Math::abs));
    }

    private static String signed(double share) {
        return (share > 0 ? "+" : "") + UnitSystem.SI.number(share, Measure.SHARE) + "%";
    }

    private static Table table(String title, List<Change> changes) {
        boolean byStory =
                changes.stream().anyMatch(change -> !change.scope.story().isEmpty());
        List<Table.Column> columns = new ArrayList<>(List.of(
                Table.Column.of("quantity", Texts.format("Quantity")),
                Table.Column.of("direction", Texts.format("Dir.")),
                Table.Column.of("present", Texts.format("Present mesh")),
                Table.Column.of("refined", Texts.format("Finer mesh")),
                Table.Column.of("change", Texts.format("Change"), Measure.SHARE)));
        if (byStory) {
            columns.add(2, Table.Column.of("story", Texts.format("Story")));
        }
        List<Table.Row> rows = new ArrayList<>();
        for (Change change : changes) {
            List<Cell> cells = new ArrayList<>(List.of(
                    change.name,
                    Cell.of(change.scope.direction()),
                    new Cell.Quantity(change.present, change.measure, true, Optional.empty()),
                    new Cell.Quantity(change.refined, change.measure, true, Optional.empty()),
                    change.counts() ? Cell.of(change.share(), Measure.SHARE) : Cell.EMPTY));
            if (byStory) {
                cells.add(2, Cell.of(change.scope.story()));
            }
            rows.add(Table.Row.of(cells, change.scope));
        }
        return new Table(title, columns, rows);
    }
}
