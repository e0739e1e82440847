package cl.nazca.codes.nch433.internal;

import cl.nazca.analysis.Reaction;
import cl.nazca.codes.Bearing;
import cl.nazca.codes.Check;
import cl.nazca.codes.Effects;
import cl.nazca.codes.Findings;
import cl.nazca.codes.LoadCombination;
import cl.nazca.codes.Loading;
import cl.nazca.codes.nch433.Nch433Edition;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Building;
import cl.nazca.model.Footing;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** 7.1 and 7.2: the area in compression, the contact pressure and the tie force of one footing. */
public final class FootingChecks {
    private static final Term LOAD = Term.of("N", "Vertical load on the soil", Measure.FORCE);
    private static final Term SHARE =
            new Term("compressedArea", "Ac/A", "Share of the area in compression", Measure.SHARE);
    private static final Term STATIC =
            new Term("staticPressure", "qs", "Contact pressure under static loads", Measure.PRESSURE);
    private static final Term SEISMIC =
            new Term("seismicPressure", "qe", "Contact pressure with the earthquake", Measure.PRESSURE);

    private final Nch433Rules rules;
    private final Loading loading;
    private final Footing footing;
    private final Bearing bearing;
    private final Findings findings;
    private final CodeValue length;
    private final CodeValue width;

    /** The footing under one combination, with the earthquake in one direction and sense. */
    private record Case(LoadCombination combination, String name, CodeValue[] inputs, Optional<Contact> contact) {
        double share() {
            return contact.map(Contact::share).orElse(0.0);
        }
    }

    private FootingChecks(Nch433Rules rules, Loading loading, Footing footing, Bearing bearing, Findings findings) {
        this.rules = rules;
        this.loading = loading;
        this.footing = footing;
        this.bearing = bearing;
        this.findings = findings;
        length = given("a", "Length of the footing", Measure.LENGTH, footing.getLength());
        width = given("b", "Width of the footing", Measure.LENGTH, footing.getWidth());
    }

    public static void review(Nch433Rules rules, Loading loading, Findings findings) {
        Building building = rules.subject().building();
        if (building.getFootings().isEmpty()) {
            return;
        }
        Map<Footing, Bearing> bearings = FootingLayout.of(building, loading.solution(), findings);
        for (Footing footing : building.getFootings()) {
            Bearing bearing = bearings.get(footing);
            Optional<String> obstacle = bearing == null
                    ? Optional.of(
                            Texts.format(
                                    "No support of its own stands on it. Move it under its columns or walls, or check its story."))
                    : FootingLayout.overhang(bearing, bearings.values(), loading.solution())
                            .map(member -> Texts.format(
                                    "Member %s stands partly on it and partly on no footing. Enlarge it, or add one under the rest.",
                                    member));
            if (bearing != null && obstacle.isEmpty()) {
                new FootingChecks(rules, loading, footing, bearing, findings).review();
            } else {
                findings.add(Check.of(
                                rules.clause("7.2"),
                                Texts.format("Footings"),
                                Check.Status.NOT_EVALUATED,
                                obstacle.orElseThrow())
                        .at(new Check.Scope("", "", footing.getId())));
            }
        }
    }

    private void review() {
        CodeValue weight = new Term("footingWeight", "W", "Weight of the footing and what lies on it", Measure.FORCE)
                .computed(
                        rules.clause("7.1.1"),
                        "a * b * (γ * t + q0)",
                        length,
                        width,
                        given("γ", "Unit weight of the footing", Measure.UNIT_WEIGHT, footing.getUnitWeight()),
                        given("t", "Thickness of the footing", Measure.LENGTH, footing.getThickness()),
                        given("q0", "Overburden", Measure.PRESSURE, footing.getOverburden()));
        Effects vertical = bearing.effects(loading, LOAD, Reaction::fz);
        List<Case> cases = cases(vertical.withDead(weight));
        Case worst = Collections.min(
                cases, Comparator.comparingDouble(Case::share).thenComparingDouble(one -> one.inputs[0].value()));
        CodeValue share = SHARE.given(rules.clause("7.2.1"), worst.share(), worst.name, worst.inputs);
        add(checkArea(share, worst));
        Values values = Values.of(weight, share)
                .with(checkPressure(
                        STATIC,
                        cases.stream()
                                .filter(one -> !one.combination.isSeismic())
                                .toList(),
                        footing.isSetAllowableStatic(),
                        footing.getAllowableStatic()))
                .with(checkPressure(
                        SEISMIC,
                        cases.stream()
                                .filter(one -> one.combination.isSeismic())
                                .toList(),
                        footing.isSetAllowableSeismic(),
                        footing.getAllowableSeismic()));
        if (!footing.isRestrained()) {
            values = values.with(tie(
                            new Term("tieForce", "Ft", "Tie force, for allowable stress", Measure.FORCE),
                            vertical,
                            LoadCombination.Design.ALLOWABLE))
                    .with(tie(
                            new Term("factoredTieForce", "Ftu", "Tie force, for strength", Measure.FORCE),
                            vertical,
                            LoadCombination.Design.STRENGTH));
        }
        findings.add(new Findings.Calculation(Texts.format("Footings"), footing.getId(), values));
    }

    /** Peaks have no signs, so both moments are taken at their largest with the least and with the largest load. */
    private List<Case> cases(Effects vertical) {
        Point along = Point.direction(footing.getAngle());
        Effects alongLength = bearing.effects(
                loading,
                Term.of("Ma", "Moment at the underside, along the length", Measure.MOMENT),
                reaction -> along.cross(new Point(reaction.mx(), reaction.my())));
        Effects alongWidth = bearing.effects(
                loading,
                Term.of("Mb", "Moment at the underside, along the width", Measure.MOMENT),
                reaction -> along.dot(new Point(reaction.mx(), reaction.my())));
        List<Case> cases = new ArrayList<>();
        for (LoadCombination combination : loading.combinations(LoadCombination.Design.ALLOWABLE)) {
            for (int direction = 0; direction < loading.directions().size() && applies(combination); direction++) {
                String name = combination.name()
                        + (combination.isSeismic()
                                ? loading.directions().get(direction).id()
                                : "");
                CodeValue first = alongLength.under(combination, direction, Effects.Extreme.SIZE);
                CodeValue second = alongWidth.under(combination, direction, Effects.Extreme.SIZE);
                for (Effects.Extreme sense : List.of(Effects.Extreme.LEAST, Effects.Extreme.LARGEST)) {
                    CodeValue load = vertical.under(combination, direction, sense);
                    Optional<Contact> contact = load.value() > 0
                            ? Contact.under(new Point(first.value() / length.value(), second.value() / width.value())
                                    .times(1 / load.value()))
                            : Optional.empty();
                    cases.add(new Case(
                            combination,
                            Texts.format("linear pressure without tension, under %s", name),
                            new CodeValue[] {load, first, second, length, width},
                            contact));
                }
            }
        }
        return cases;
    }

    private boolean applies(LoadCombination combination) {
        return combination.dead() >= 1 || !rules.subject().isOn(Nch433Edition.FULL_DEAD_LOAD);
    }

    private Check checkArea(CodeValue share, Case worst) {
        Clause clause = share.clause();
        Check check = Check.atLeast(
                clause,
                Texts.format("Area of the footing in compression"),
                share,
                Term.of("limit", "Least share", Measure.SHARE).given(clause, 0.8, Texts.format("fixed by the clause")));
        if (footing.isAnchored()) {
            return check.ending(Check.Status.NOT_APPLICABLE)
                    .saying(Texts.format("The footing is anchored to the ground."));
        }
        return check.advising(
                worst.contact.isPresent()
                        ? Texts.format("Enlarge the footing, or justify its stability and its deformations.")
                        : Texts.format("The footing lifts or overturns. Enlarge it, anchor it, or join it to others."));
    }

    private Optional<CodeValue> checkPressure(Term term, List<Case> cases, boolean hasLimit, double allowed) {
        Clause clause = rules.clause("7.1.2");
        if (footing.isAnchored() && cases.stream().anyMatch(one -> one.share() < 1 - 1e-9)) {
            add(
                    Check.of(
                            clause,
                            term.title(),
                            Check.Status.NOT_EVALUATED,
                            Texts.format(
                                    "Part of the footing lifts, so the pressure depends on its anchors, which are not modeled.")));
            return Optional.empty();
        }
        if (cases.stream().anyMatch(one -> one.contact.isEmpty())) {
            add(Check.of(
                    clause,
                    term.title(),
                    Check.Status.FAIL,
                    Texts.format("The footing lifts or overturns. Enlarge it, anchor it, or join it to others.")));
            return Optional.empty();
        }
        CodeValue pressure = cases.stream()
                .map(one -> term.computed(
                        clause,
                        "k * N / (a * b)",
                        Term.of("k", "Largest over mean pressure")
                                .given(clause, one.contact.orElseThrow().peak(), one.name, one.inputs),
                        one.inputs[0],
                        length,
                        width))
                .max(Comparator.comparingDouble(CodeValue::value))
                .orElseThrow();
        add(
                hasLimit
                        ? Check.atMost(
                                        clause,
                                        term.title(),
                                        pressure,
                                        given("limit", "Allowable contact pressure", Measure.PRESSURE, allowed))
                                .advising(Texts.format("Enlarge the footing."))
                        : Check.of(
                                        clause,
                                        term.title(),
                                        Check.Status.NOT_EVALUATED,
                                        Texts.format(
                                                "Give the footing's allowable pressure (\"%s\") to check it.",
                                                term == STATIC ? "allowableStatic" : "allowableSeismic"))
                                .showing(pressure));
        return Optional.of(pressure);
    }

    /** 7.2.2: a tenth of the vertical load on the footing, in tension or in compression. */
    private CodeValue tie(Term term, Effects vertical, LoadCombination.Design design) {
        return term.computed(
                rules.clause("7.2.2"),
                "0.10 * N",
                vertical.envelope(loading.combinations(design), Effects.Extreme.SIZE)
                        .as(Term.of("N", "Vertical load on the footing", Measure.FORCE)));
    }

    private void add(Check check) {
        findings.add(check.at(new Check.Scope("", "", footing.getId())));
    }

    private CodeValue given(String symbol, String name, Measure measure, double value) {
        return Term.of(symbol, name, measure).given(rules.clause("7.2"), value, Texts.format("given"));
    }
}
