package cl.nazca.codes.nch433.internal;

import cl.nazca.analysis.Response;
import cl.nazca.analysis.Upright;
import cl.nazca.codes.Check;
import cl.nazca.codes.Findings;
import cl.nazca.codes.nch433.Nch433Edition;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.nch433.StructuralSystem;
import cl.nazca.codes.nch433.procedure.Procedure;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.Method;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The share of the story shear that concrete walls take, for criterion A of table 5.1 and the factor f of 6.2.3.1.3. */
public final class WallShare {
    private final Nch433Rules rules;
    private final List<Share> shares = new ArrayList<>();

    private record Share(String direction, int story, double value) {}

    public WallShare(Nch433Rules rules) {
        this.rules = rules;
    }

    /** f, where the engineer asks for it and the building has the walls for it. */
    public Optional<CodeValue> factor() {
        return wantsFactor()
                ? lowerHalf()
                        .filter(q -> q.value() >= 0.5)
                        .map(q -> Term.of("f", "Wall factor")
                                .computed(rules.clause("6.2.3.1.3"), "1.25 - 0.5 * min(1, q)", q))
                : Optional.empty();
    }

    public void review(Findings findings) {
        List<String> systems = rules.subject().systems();
        if (systems.contains(StructuralSystem.CRITERION_A) || systems.contains(StructuralSystem.WITHOUT_CRITERION_A)) {
            Share least = least(Integer.MAX_VALUE);
            Clause clause = rules.clause("Table 5.1");
            Check check = Check.atLeast(
                            clause,
                            Texts.format("Criterion A: shear taken by concrete walls"),
                            value(least, clause),
                            Term.of("limit", "Least share", Measure.SHARE)
                                    .given(clause, 0.5, Texts.format("fixed by the clause")))
                    .at(Check.Scope.of(
                            least.direction,
                            rules.procedure()
                                    .solution()
                                    .floors()
                                    .get(least.story)
                                    .id()));
            findings.add(
                    systems.contains(StructuralSystem.CRITERION_A)
                            ? check.advising(Texts.format(
                                    "The system's R is too high for this building. Choose %s, or add concrete walls.",
                                    StructuralSystem.WITHOUT_CRITERION_A))
                            : check.ending(Check.Status.NOT_APPLICABLE)
                                    .saying(
                                            check.status() == Check.Status.PASS
                                                    ? Texts.format(
                                                            "The criterion is met, so the system %s may be chosen.",
                                                            StructuralSystem.CRITERION_A)
                                                    : Texts.format(
                                                            "The criterion is not met, as the system supposes.")));
        }
        if (rules.subject().isOn(Nch433Edition.WALL_FACTOR) && factor().isEmpty()) {
            findings.add(
                    Check.of(
                            rules.clause("6.2.3.1.3"),
                            Texts.format("Wall factor f"),
                            Check.Status.NOT_APPLICABLE,
                            Texts.format(
                                    "It needs a system of concrete walls that take at least half of the shear in the lower half of the building, so Cmax is not lowered.")));
        }
    }

    private boolean wantsFactor() {
        return rules.subject().isOn(Nch433Edition.WALL_FACTOR)
                && rules.systems().get(0).isConcrete()
                && rules.systems().get(0).hasWalls();
    }

    /** q: the least share in the stories that start below half the height. */
    private Optional<CodeValue> lowerHalf() {
        return rules.subject()
                .solution()
                .map(solution -> value(
                        least((int) solution.floors().stream()
                                .filter(floor -> floor.elevation() - floor.height() < solution.height() / 2 - 1e-9)
                                .count()),
                        rules.clause("6.2.3.1.3")));
    }

    private CodeValue value(Share share, Clause clause) {
        return Term.of("q", "Least share of the shear taken by concrete walls", Measure.SHARE)
                .given(
                        clause,
                        share.value,
                        Texts.format(
                                "story %s, direction %s",
                                rules.procedure()
                                        .solution()
                                        .floors()
                                        .get(share.story)
                                        .id(),
                                share.direction));
    }

    private Share least(int stories) {
        if (shares.isEmpty()) {
            Procedure procedure = rules.procedure();
            for (Subject.Direction direction : rules.subject().directions()) {
                Point vector = direction.vector();
                Response response = rules.subject().settings().getMethod() == Method.STATIC
                        ? procedure.staticShape(vector, 1)
                        : procedure.modalShape(vector);
                for (int k = procedure.solution().base();
                        k < procedure.solution().floors().size();
                        k++) {
                    double walls = response.shearTakenBy(
                            k,
                            vector,
                            member -> member.kind() == Upright.Kind.WALL
                                    && member.materialKind().equals("concrete"));
                    if (response.shear(k, vector) > 1e-9 * response.shear(0, vector)) {
                        shares.add(new Share(direction.id(), k, walls / response.shear(k, vector)));
                    }
                }
            }
        }
        return shares.stream()
                .filter(share -> share.story < stories)
                .min(Comparator.comparingDouble(Share::value))
                .orElseThrow();
    }
}
