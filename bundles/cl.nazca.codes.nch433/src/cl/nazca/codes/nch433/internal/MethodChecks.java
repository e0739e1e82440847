package cl.nazca.codes.nch433.internal;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Response;
import cl.nazca.codes.Check;
import cl.nazca.codes.Findings;
import cl.nazca.codes.nch433.Nch433Edition;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.nch433.procedure.CommonChecks;
import cl.nazca.codes.nch433.procedure.DesignResponse;
import cl.nazca.codes.nch433.procedure.Procedure;
import cl.nazca.codes.nch433.procedure.Step;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Category;
import cl.nazca.model.Method;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Chapter 6: whether the building may be analyzed in the way that it was. */
public final class MethodChecks {
    private MethodChecks() {}

    public static void review(Nch433Rules rules, List<DesignResponse> responses, Findings findings) {
        Subject subject = rules.subject();
        boolean modal = subject.settings().getMethod() == Method.MODAL;
        if (modal) {
            CommonChecks.checkModalMass(rules, rules.clause("6.3.3"), findings);
            if (rules.modalFactor().isEmpty()) {
                findings.add(
                        Check.of(
                                rules.clause("Table 5.1"),
                                Texts.format("Modal method allowed"),
                                Check.Status.FAIL,
                                Texts.format(
                                        "This system has no R0, so the modal method is not allowed; R stands in for R*. Use the static method.")));
            }
        } else {
            checkStaticMethod(rules, findings);
            addFlexibleRoof(rules, responses, findings);
            if (subject.siteSpectrum().isPresent()) {
                findings.warn(
                        Place.SITE,
                        "the static method takes C from the soil class, so the site's spectrum is not used. Use the modal method to apply it.");
            }
        }
        if (rules.torsion() == Torsion.NONE) {
            findings.add(Check.of(
                    rules.clause(modal ? Step.MODAL_TORSION : Step.STATIC_TORSION),
                    Texts.format("Accidental torsion"),
                    Check.Status.FAIL,
                    Texts.format(
                            "It was left out, and the code requires it. Apply it by moments or by shifted masses.")));
        } else if (rules.torsion() != subject.settings().getTorsion()) {
            findings.warn(
                    Place.SETTINGS,
                    "the static method applies accidental torsion only by moments (6.2.8), so the masses are not shifted.");
        }
        waiver(rules).ifPresent(findings::add);
        if (subject.isOn(Nch433Edition.BY_STORIES) && !rules.reducesByStories()) {
            findings.add(Check.of(
                    rules.clause("6.3.5.4"),
                    Texts.format("R* by the number of stories"),
                    Check.Status.NOT_APPLICABLE,
                    Texts.format("It is for the modal method in a building of walls, so R* comes from T*.")));
        }
        if (subject.isOn(Nch433Edition.ONE_STORY) && (modal || !rules.lowersOneStory())) {
            findings.add(Check.of(
                    rules.clause("6.2.7"),
                    Texts.format("Lower coefficient for one story"),
                    Check.Status.NOT_APPLICABLE,
                    Texts.format(
                            "It is for the static method in one story under a rigid floor, so C is not lowered.")));
        }
        double skew = Math.toDegrees(Math.asin(Math.min(
                1,
                Math.abs(subject.directions()
                        .get(0)
                        .vector()
                        .dot(subject.directions().get(1).vector())))));
        if (skew > 1e-6) {
            findings.add(Check.of(
                    rules.clause("5.8.1"),
                    Texts.format("Directions of analysis"),
                    Check.Status.NOT_EVALUATED,
                    Texts.format(
                            "They are %s° off a right angle. The code asks for about a right angle, and sets no limit.",
                            Texts.fixed(skew, 1))));
        }
    }

    /** 6.1.2, where the engineer asks for it. */
    public static Optional<Check> waiver(Nch433Rules rules) {
        if (!rules.subject().isOn(Nch433Edition.TORSION_WAIVER)) {
            return Optional.empty();
        }
        Clause clause = rules.clause("6.1.2");
        double change = rules.subject().directions().stream()
                .mapToDouble(direction -> rules.procedure().changeByShifting(direction.vector()))
                .max()
                .orElseThrow();
        Check check = Check.atMost(
                clause,
                Texts.format("Waiver of accidental torsion"),
                Term.of("Δδ/δ", "Largest change in a displacement with the masses shifted", Measure.SHARE)
                        .given(clause, change, Texts.format("over all corners, floors and directions")),
                Term.of("limit", "Largest change allowed", Measure.SHARE)
                        .given(clause, 0.2, Texts.format("fixed by the clause")));
        return Optional.of(
                check.status() == Check.Status.PASS
                        ? check.saying(Texts.format(
                                "Member forces go without accidental torsion. Displacements keep it (5.9.1)."))
                        : check.ending(Check.Status.NOT_APPLICABLE)
                                .saying(Texts.format(
                                        "The condition is not met, so member forces keep accidental torsion.")));
    }

    private static void checkStaticMethod(Nch433Rules rules, Findings findings) {
        Subject subject = rules.subject();
        Procedure procedure = rules.procedure();
        Clause clause = rules.clause("6.2.1");
        String title = Texts.format("Static method allowed");
        int stories = subject.stories().size();
        if (subject.zone() == 1 && subject.category().getValue() <= Category.II.getValue()) {
            findings.add(Check.of(
                    clause,
                    title,
                    Check.Status.PASS,
                    Texts.format("a) Category %s in zone 1.", subject.categoryLabel())));
        } else if (stories <= 5 && procedure.solution().height() <= 20 + 1e-9) {
            findings.add(
                    Check.of(clause, title, Check.Status.PASS, Texts.format("b) No more than 5 stories and 20 m.")));
        } else if (stories <= 5 || stories > 15) {
            findings.add(Check.of(
                    clause,
                    title,
                    Check.Status.FAIL,
                    Texts.format(
                            "With %s stories and %s m, the building is in none of the cases a) to c). Use the modal method.",
                            stories, procedure.solution().height())));
        } else {
            String advice = Texts.format("Case c) is not met. Use the modal method.");
            for (Subject.Direction direction : subject.directions()) {
                findings.add(Check.atLeast(
                                clause,
                                Texts.format("Static method allowed: H/T*"),
                                Term.of("H/T*", "Height over period", Measure.VELOCITY)
                                        .computed(
                                                clause,
                                                "H / {T*}",
                                                procedure.height(),
                                                procedure.periodStar(direction.vector())),
                                Term.of("limit", "Least ratio", Measure.VELOCITY)
                                        .given(clause, 40, Texts.format("fixed by the clause")))
                        .at(Check.Scope.of(direction.id(), ""))
                        .advising(advice));
                findings.add(compareWithModal(procedure, direction, clause).advising(advice));
            }
        }
    }

    /** 6.2.1 c) ii: the story whose static shear or moment is farthest from the modal one, at equal base shear. */
    private static Check compareWithModal(Procedure procedure, Subject.Direction direction, Clause clause) {
        Point vector = direction.vector();
        Response modal = procedure.modalShape(vector);
        Response statical = procedure.staticShape(vector, modal.shear(0, vector));
        List<Floor> floors = procedure.solution().floors();
        CodeValue limit = Term.of("limit", "Largest difference allowed", Measure.SHARE)
                .given(clause, 0.1, Texts.format("fixed by the clause"));
        List<Check> checks = new ArrayList<>();
        for (int k = procedure.solution().base();
                k < floors.size() && modal.shear(k, vector) > 1e-9 * modal.shear(0, vector);
                k++) {
            for (Term term : List.of(Terms.SHEAR, Terms.OVERTURNING)) {
                int story = k;
                ToDoubleFunction<Response> read = response ->
                        term == Terms.SHEAR ? response.shear(story, vector) : response.overturningMoment(story, vector);
                CodeValue difference = Term.of(
                                "ΔX/X", "Difference between the static and the modal result", Measure.SHARE)
                        .computed(
                                clause,
                                "abs(Xs / Xm - 1)",
                                Term.of("Xs", term.name(), term.measure())
                                        .given(
                                                clause,
                                                read.applyAsDouble(statical),
                                                Texts.format("static, at the modal base shear")),
                                Term.of("Xm", term.name(), term.measure())
                                        .given(clause, read.applyAsDouble(modal), Texts.format("modal")));
                checks.add(Check.atMost(
                                clause,
                                Texts.format("Static method allowed: against the modal result"),
                                difference,
                                limit)
                        .at(Check.Scope.of(direction.id(), floors.get(k).id())));
            }
        }
        return Collections.max(
                checks, Comparator.comparingDouble(check -> check.utilization().orElseThrow()));
    }

    /** 6.2.6: the acceleration for the members of a top story that has no rigid floor. */
    private static void addFlexibleRoof(Nch433Rules rules, List<DesignResponse> responses, Findings findings) {
        List<Floor> floors = rules.procedure().solution().floors();
        Floor top = floors.get(floors.size() - 1);
        if (rules.subject().stories().size() < 2
                || rules.subject().hasDiaphragm(floors.size() - 1)
                || top.weight() == 0) {
            return;
        }
        Clause clause = rules.clause("6.2.6");
        for (DesignResponse response : responses) {
            findings.add(new Findings.Calculation(
                    Texts.format("Top story without a diaphragm"),
                    Texts.format("direction %s", response.demand().id()),
                    Values.of(new Term(
                                    "acceleration",
                                    "a",
                                    "Acceleration on the mass that each member carries",
                                    Measure.ACCELERATION)
                            .computed(
                                    clause,
                                    "1.2 * Fk / Pk",
                                    response.floorForce(floors.size() - 1),
                                    SecondaryElements.floorWeight(top, clause)))));
        }
    }

    /** Warns of what a table of modes does not allow. */
    public static void reviewTable(Nch433Rules rules, Findings findings) {
        if (rules.modalFactor().isEmpty()) {
            findings.warn(
                    Place.BUILDING,
                    "This system has no R0, so the modal method is not allowed; R stands in for R*. Use the static method.");
        }
        if (rules.subject().isOn(Nch433Edition.WALL_FACTOR)) {
            findings.warn(
                    Place.SETTINGS, "the wall factor f needs the shear that the walls take, so Cmax is not lowered.");
        }
        if (rules.subject().isOn(Nch433Edition.BY_STORIES) && !rules.reducesByStories()) {
            findings.warn(
                    Place.SETTINGS,
                    "R* from the number of stories needs a building of walls with its stories, so it comes from T*.");
        }
    }
}
