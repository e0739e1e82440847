package cl.nazca.codes.nch433.internal;

import cl.nazca.analysis.Floor;
import cl.nazca.codes.Check;
import cl.nazca.codes.Findings;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.nch433.procedure.DesignResponse;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Cantilever;
import cl.nazca.model.Category;
import cl.nazca.model.Component;
import cl.nazca.model.Degree;
import cl.nazca.model.Method;
import cl.nazca.model.Partition;
import cl.nazca.model.SecondaryElement;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chapter 8 and 5.8.2: the forces on what the structure carries, and the drifts that partitions must take. */
public record SecondaryElements(Nch433Rules rules, List<DesignResponse> responses, Findings findings) {
    private static final Term FORCE = new Term("horizontalForce", "F", "Horizontal design force", Measure.FORCE);
    private static final Term AMPLIFICATION = Term.of("Kp", "Dynamic amplification");
    private static final Term ACCELERATION =
            new Term("floorAcceleration", "a", "Acceleration of the floor", Measure.ACCELERATION);

    /** Table 8.2, by disruption and then by hazard, both from low to high. The last corner needs no shut-off. */
    private static final double[][] SHUT_OFF = {{1.4, 1.1, 0.8}, {1.7, 1.4, 1.1}, {Double.NaN, 1.7, 1.4}};

    public void review() {
        for (SecondaryElement element : rules.subject().building().getSecondaryElements()) {
            if (element instanceof Cantilever cantilever) {
                Clause clause = rules.clause("5.8.2");
                findings.add(new Findings.Calculation(
                        Texts.format("Cantilevers"),
                        element.getId(),
                        Values.of(new Term("verticalForce", "Fv", "Vertical design force", Measure.FORCE)
                                .computed(
                                        clause,
                                        "1.3 * (D + L)",
                                        given("D", "Permanent load", Measure.FORCE, clause, cantilever.getDead()),
                                        given("L", "Live load", Measure.FORCE, clause, cantilever.getLive())))));
            } else if (rules.subject().category() == Category.I) {
                findings.add(Check.of(
                                rules.clause("Table 8.1"),
                                Texts.format("Secondary elements"),
                                Check.Status.NOT_EVALUATED,
                                Texts.format(
                                        "The table has no Kd for category %s.",
                                        rules.subject().categoryLabel()))
                        .at(scope(element)));
            } else if (index(element) < rules.procedure().solution().base()) {
                findings.add(Check.of(
                                rules.clause("8.3.2"),
                                Texts.format("Secondary elements"),
                                Check.Status.NOT_EVALUATED,
                                Texts.format(
                                        "It is at or under the base level, where the analysis gives no acceleration."))
                        .at(scope(element)));
            } else if (element instanceof Component component) {
                review(component);
            } else if (element instanceof Partition partition) {
                review(partition);
            }
        }
    }

    static CodeValue floorWeight(Floor floor, Clause clause) {
        return Term.of("Pk", "Seismic weight of the floor", Measure.FORCE)
                .given(clause, floor.weight(), Texts.format("story %s", floor.id()));
    }

    private void review(Component component) {
        Values factors = factors(SecondaryType.of(component, component.getType()));
        CodeValue weight =
                given("Pp", "Weight of the element", Measure.FORCE, rules.clause("8.3.2"), component.getWeight());
        Values values;
        if (component.isSetShear()) {
            values = factors.with(FORCE.computed(
                    rules.clause("8.3.1"),
                    "Qp * Cp * Kd",
                    given(
                            "Qp",
                            "Shear at the element's base",
                            Measure.FORCE,
                            rules.clause("8.3.1"),
                            component.getShear()),
                    factors.all().get(0),
                    factors.all().get(1)));
        } else {
            values = force(
                    component,
                    factors,
                    weight,
                    component.isSetPeriod() ? OptionalDouble.of(component.getPeriod()) : OptionalDouble.empty());
            // 3.1: an element is flexible if its period is over 0.06 s.
            if (component.isSetPeriod() ? component.getPeriod() > 0.06 : !component.isRigid()) {
                Clause clause = rules.clause("8.3.2");
                findings.add(Check.atMost(
                                clause,
                                Texts.format("Flexible element light enough for formula (8-2)"),
                                weight,
                                Term.of("limit", "Largest weight", Measure.FORCE)
                                        .computed(clause, "0.2 * Pk", floorWeight(floor(component), clause)))
                        .at(scope(component))
                        .advising(Texts.format("Analyze it with the building, and give its base shear.")));
            }
        }
        values = values.with(vertical(weight));
        values = values.with(new Term("anchorShear", "Fa", "Design shear of the anchors", Measure.FORCE)
                .computed(
                        rules.clause(component.isBoltsInShear() ? "8.5.2" : "8.5.1"),
                        component.isBoltsInShear() ? "2 * F" : "F",
                        values.get(FORCE)));
        findings.add(new Findings.Calculation(
                Texts.format("Secondary elements"), component.getId(), withShutOff(component, values)));
    }

    private void review(Partition partition) {
        Values values = factors(SecondaryType.of(partition, partition.getType()));
        int story = index(partition);
        Segment line = new Segment(partition.getFrom(), partition.getTo());
        Clause clause = rules.clause(partition.isFloating() ? "8.4.4" : "8.4.3");
        CodeValue performance = values.all().get(1);
        List<CodeValue> drifts = responses.stream()
                .map(response -> response.drift(story, line.middle(), line.direction()))
                .toList();
        CodeValue drift = largest(drifts.stream());
        CodeValue needed = largest(IntStream.range(0, drifts.size())
                .mapToObj(i -> new Term(
                                "deformation",
                                "Δd",
                                partition.isFloating() ? "Free gap needed" : "Deformation to take unharmed",
                                Measure.DISPLACEMENT)
                        .computed(
                                clause,
                                "a * Kd * Δ",
                                rules.inelasticFactor(
                                        Term.of("a", "Factor to an inelastic displacement"),
                                        clause,
                                        responses.get(i).demand().values()),
                                performance,
                                drifts.get(i))));
        if (partition.isSetWeight()) {
            CodeValue weight =
                    given("Pp", "Weight of the element", Measure.FORCE, rules.clause("8.3.2"), partition.getWeight());
            values = force(partition, values, weight, OptionalDouble.empty()).with(vertical(weight));
        }
        findings.add(new Findings.Calculation(
                Texts.format("Partitions"),
                partition.getId(),
                values.with(drift).with(needed)));
        if (!partition.isFloating()) {
            Clause modelling = rules.clause("8.4.2");
            findings.add(Check.atMost(
                            modelling,
                            Texts.format("Attached partition may be left out of the model"),
                            Term.of("Δ/h", "Drift at its position", Measure.DRIFT)
                                    .computed(
                                            modelling,
                                            "Δ / h",
                                            drift,
                                            responses.get(0).storyHeight(story, line.middle())),
                            Term.of("limit", "Drift limit", Measure.DRIFT)
                                    .given(modelling, 0.001, Texts.format("fixed by the clause")))
                    .at(scope(partition))
                    .advising(Texts.format("Model it as a wall, or let it float.")));
        }
        findings.add((partition.isSetAllowance()
                        ? Check.atMost(
                                clause,
                                needed.term().title(),
                                needed,
                                given(
                                        "limit",
                                        "Allowance of the partition",
                                        Measure.DISPLACEMENT,
                                        clause,
                                        partition.getAllowance()))
                        : Check.of(
                                        clause,
                                        needed.term().title(),
                                        Check.Status.NOT_EVALUATED,
                                        Texts.format("Give the partition's \"allowance\" to check it."))
                                .showing(needed))
                .at(scope(partition)));
    }

    /** Cp, then Kd. */
    private Values factors(SecondaryType type) {
        Clause clause = rules.clause("Table 8.1");
        return Values.of(
                Term.of("Cp", "Coefficient of the element").given(clause, type.cp(), Texts.format(type.title())),
                Term.of("Kd", "Performance factor")
                        .given(
                                clause,
                                type.kd(rules.subject().category()),
                                Texts.format(
                                        "%s, category %s",
                                        Texts.format(type.title()),
                                        rules.subject().categoryLabel())));
    }

    /** Formula (8-2), in the direction that gives the larger force. */
    private Values force(SecondaryElement element, Values factors, CodeValue weight, OptionalDouble period) {
        Clause clause = rules.clause("8.3.2");
        if (floor(element).weight() == 0) {
            throw new InputException(
                    Buildings.place(element),
                    "its floor has no weight, and so no acceleration. Add the element's weight to the floor's loads.");
        }
        return responses.stream()
                .map(response -> {
                    CodeValue force = response.floorForce(index(element));
                    CodeValue acceleration = rules.subject().settings().getMethod() == Method.STATIC
                            ? ACCELERATION.computed(
                                    clause,
                                    "max(Fk / Pk, A0)",
                                    force,
                                    floorWeight(floor(element), clause),
                                    rules.groundAcceleration())
                            : ACCELERATION.computed(clause, "Fk / Pk", force, floorWeight(floor(element), clause));
                    CodeValue amplification =
                            amplification(period, response.demand().values().get(Terms.PERIOD_STAR));
                    return factors.with(amplification)
                            .with(acceleration.noting(Texts.format(
                                    "direction %s", response.demand().id())))
                            .with(FORCE.computed(
                                    clause,
                                    "a * Kp * Cp * Kd * Pp",
                                    acceleration,
                                    amplification,
                                    factors.all().get(0),
                                    factors.all().get(1),
                                    weight));
                })
                .max(Comparator.comparingDouble(values -> values.get(FORCE).value()))
                .orElseThrow();
    }

    /** 8.3.3: formula (8-4) where the element's period is known, and else (8-3). */
    private CodeValue amplification(OptionalDouble period, CodeValue periodStar) {
        Clause clause = rules.clause("8.3.3");
        if (period.isEmpty()) {
            return AMPLIFICATION.given(clause, 2.2, Texts.format("the element's period is not given"));
        }
        CodeValue ratio = Term.of("r", "Ratio of the periods")
                .computed(
                        clause,
                        "Tp / max({T*}, 0.06)",
                        given("Tp", "Period of the element", Measure.PERIOD, clause, period.getAsDouble()),
                        periodStar);
        CodeValue beta = Term.of("β", "Tuning of the element")
                .computed(clause, ratio.value() < 0.8 ? "1.25 * r" : ratio.value() > 1.1 ? "0.91 * r" : "1", ratio);
        return AMPLIFICATION.computed(clause, "0.5 + 0.5 / sqrt((1 - β^2)^2 + (0.3 * β)^2)", beta);
    }

    private CodeValue vertical(CodeValue weight) {
        return new Term("verticalForce", "Fv", "Vertical design force", Measure.FORCE)
                .computed(rules.clause("8.1.3"), "0.67 * A0 * Pp", rules.groundAcceleration(), weight);
    }

    /** 8.5.4: only category IV needs an automatic shut-off. */
    private Values withShutOff(Component component, Values values) {
        if (!component.isSetHazard()) {
            return values;
        }
        double factor = SHUT_OFF[component.getDisruption().getValue()][
                component.getHazard().getValue()];
        if (rules.subject().category() != Category.IV || Double.isNaN(factor)) {
            findings.add(Check.of(
                            rules.clause("8.5.4"),
                            Texts.format("Automatic shut-off"),
                            Check.Status.NOT_APPLICABLE,
                            Texts.format("None is needed for this category, hazard and disruption."))
                    .at(scope(component)));
            return values;
        }
        CodeValue lambda = new Term("shutOffFactor", "λ", "Shut-off factor")
                .given(
                        rules.clause("Table 8.2"),
                        factor,
                        Texts.format(
                                "%s hazard, %s disruption",
                                degree(component.getHazard()), degree(component.getDisruption())));
        return values.with(lambda)
                .with(new Term("shutOffAcceleration", "ac", "Base acceleration that shuts it off", Measure.ACCELERATION)
                        .computed(rules.clause("8.5.4"), "λ * A0", lambda, rules.groundAcceleration()));
    }

    private static String degree(Degree degree) {
        return Texts.format(degree == Degree.LOW ? "low" : degree == Degree.HIGH ? "high" : "medium");
    }

    private int index(SecondaryElement element) {
        return rules.subject().building().getStories().indexOf(element.getStory());
    }

    private Floor floor(SecondaryElement element) {
        return rules.procedure().solution().floors().get(index(element));
    }

    private static Check.Scope scope(SecondaryElement element) {
        return new Check.Scope("", element.getStory().getId(), element.getId());
    }

    private static CodeValue largest(Stream<CodeValue> values) {
        return values.max(Comparator.comparingDouble(CodeValue::value)).orElseThrow();
    }

    private static CodeValue given(String symbol, String name, Measure measure, Clause clause, double value) {
        return Term.of(symbol, name, measure).given(clause, value, Texts.format("given"));
    }
}
