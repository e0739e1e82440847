package cl.nazca.codes.ds60.internal;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Part;
import cl.nazca.analysis.Station;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Effects;
import cl.nazca.codes.Findings;
import cl.nazca.codes.LoadCombination;
import cl.nazca.codes.Loading;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Wall;
import cl.nazca.model.WallSection;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The checks of one critical section. */
record SectionReview(WallSection section, int index, Loading loading, Findings findings) {
    private static final Term DEPTH = new Term("neutralAxis", "c", "Depth of the neutral axis", Measure.LENGTH);
    private static final Term LOAD = new Term("axialLoad", "Pu", "Factored axial compression", Measure.FORCE);

    /** A wall within this angle of a direction of analysis, in degrees, runs along it. */
    private static final double ALIGNED = 15;

    void review() {
        Map<Boolean, List<Wall>> own = Buildings.plan(section.getStory()).getWalls().stream()
                .collect(Collectors.partitioningBy(
                        wall -> part().id().equals(part().kind() == Part.Kind.PIER ? wall.getPier() : wall.getId())));
        own.get(false).stream()
                .filter(this::meets)
                .findFirst()
                .ifPresent(wall -> findings.warn(
                        Buildings.place(section),
                        "it meets wall %s, which is not part of it, so it is checked without that flange and under its own share of the load. Give both walls one pier name (DS60 21.9.5.2).",
                        Buildings.label(wall)));
        if (own.get(true).stream()
                .flatMap(wall -> wall.getOpenings().stream())
                .anyMatch(opening -> opening.getSill() < Segment.TOLERANCE)) {
            skip(
                    "",
                    "21.9",
                    Texts.format("Wall sections"),
                    Texts.format(
                            "An opening cuts the foot of the wall, so it is not one section. Draw each side as a wall of its own."));
            return;
        }
        WallShape shape = new WallShape(part().panels(), part().axis2());
        checkSlenderness(shape);
        List<LoadCombination> strength = loading.combinations(LoadCombination.Design.STRENGTH);
        if (strength.isEmpty()) {
            skip(
                    "",
                    "21.9",
                    Texts.format("Wall sections"),
                    Texts.format("This edition's load combinations are not known."));
            return;
        }
        Effects compression = loading.of(
                LOAD,
                part().story(),
                response -> -response.forces(index, Station.START).axial());
        Clause clause = Decree.clause("21.9.5.3");
        add(
                "",
                Check.atMost(
                                clause,
                                Texts.format("Axial load on the wall"),
                                compression.envelope(strength, Effects.Extreme.LARGEST),
                                Term.of("limit", "Largest axial load", Measure.FORCE)
                                        .computed(
                                                clause,
                                                "0.35 * 1000 * {f'c} * Ag",
                                                concrete(),
                                                Term.of("Ag", "Gross area", Measure.AREA)
                                                        .given(clause, shape.area(), source())))
                        .advising(Texts.format("Thicken the wall, or use a stronger concrete.")));
        CodeValue load = compression.envelope(
                strength.stream().filter(LoadCombination::isSeismic).toList(), Effects.Extreme.LARGEST);
        bend(part().axis2(), load, true);
        Point across = part().axis2().normal();
        if (part().panels().stream()
                .anyMatch(panel -> Math.abs(panel.line().direction().dot(across)) > 0.5)) {
            bend(across, load, false);
        }
    }

    private boolean meets(Wall wall) {
        Segment other = new Segment(wall.getFrom(), wall.getTo());
        return part().panels().stream()
                .map(Part.Panel::line)
                .anyMatch(line -> line.cuts(other)
                        || Math.min(
                                        Math.min(line.distance(other.from()), line.distance(other.to())),
                                        Math.min(other.distance(line.from()), other.distance(line.to())))
                                <= wall.getThickness() / 2);
    }

    /** 21.9.1.1, with the whole story as the unbraced height. */
    private void checkSlenderness(WallShape shape) {
        Clause clause = Decree.clause("21.9.1.1");
        Floor floor = loading.solution().floors().get(part().story());
        Check check = Check.atLeast(
                clause,
                Texts.format("Thickness against buckling"),
                thickness(shape, shape.length()),
                Term.of("limit", "Least thickness", Measure.DISPLACEMENT)
                        .computed(
                                clause,
                                "h / 16",
                                Term.of("h", "Story height", Measure.LENGTH)
                                        .given(clause, floor.height(), Texts.format("story %s", floor.id()))));
        add(
                "",
                check.status() == Check.Status.PASS
                        ? check
                        : check.ending(Check.Status.NOT_EVALUATED)
                                .saying(Texts.format(
                                        "The wall is thinner than this, so its stability needs a check of its own.")));
    }

    /** Bending along one axis of the section. A neutral axis that is given holds for its main axis alone. */
    private void bend(Point axis, CodeValue load, boolean main) {
        List<Demand> along = loading.directions().stream()
                .filter(demand -> Math.abs(demand.direction().cross(axis)) < Math.sin(Math.toRadians(ALIGNED)))
                .toList();
        Demand demand = Collections.max(
                along.isEmpty() ? loading.directions() : along,
                Comparator.comparingDouble(one -> one.values()
                        .find(Terms.ROOF_DISPLACEMENT)
                        .map(CodeValue::value)
                        .orElse(Double.POSITIVE_INFINITY)));
        String title = Texts.format("Strain of the concrete");
        Optional<CodeValue> roof = demand.values().find(Terms.ROOF_DISPLACEMENT);
        boolean given = main && section.isSetNeutralAxis();
        if (roof.isEmpty()
                || !given && !(section.isSetEndSteel() && section.isSetEndLength() && section.isSetWebRatio())) {
            skip(
                    demand.id(),
                    "21.9.5.4",
                    title,
                    roof.isEmpty()
                            ? Texts.format("There is no δu under this edition, for this system and this soil.")
                            : main
                                    ? Texts.format(
                                            "Give the section's \"neutralAxis\", or its \"endSteel\", \"endLength\" and \"webRatio\".")
                                    : Texts.format(
                                            "The pier bends across its main axis too. Give its \"endSteel\", \"endLength\" and \"webRatio\" to check that."));
            return;
        }
        List<WallShape> senses =
                List.of(new WallShape(part().panels(), axis), new WallShape(part().panels(), axis.times(-1)));
        List<CodeValue> depths = senses.stream()
                .flatMap(shape ->
                        (given ? Optional.of(given(DEPTH, section.getNeutralAxis())) : depth(shape, load)).stream())
                .toList();
        if (depths.size() < senses.size()) {
            add(
                    demand.id(),
                    Check.of(
                            Decree.clause("21.9.5.4"),
                            title,
                            Check.Status.FAIL,
                            Texts.format("The section cannot carry its axial load. Enlarge it, or add steel.")));
            return;
        }
        CodeValue deepest = Collections.max(depths, Comparator.comparingDouble(CodeValue::value));
        CodeValue length = new Term("wallLength", "lw", "Length of the wall", Measure.LENGTH)
                .given(Decree.clause("21.9"), senses.get(0).length(), source());
        WallRise rise = new WallRise(loading.solution(), part());
        CodeValue critical = Decree.criticalDepth(length, rise.displacement(demand, roof.get()), rise.wall());
        Values values = checkStrain(demand.id(), Values.of(load, length, deepest), rise.building(), roof.get())
                .with(critical)
                .with(checkBoundary(demand.id(), senses, depths, critical));
        findings.add(new Findings.Calculation(
                Texts.format("Wall sections"),
                section.getId() + ", " + demand.id().toUpperCase(Locale.ROOT),
                values));
    }

    private Values checkStrain(String direction, Values values, CodeValue height, CodeValue roof) {
        Clause clause = Decree.clause("21.9.5.4");
        CodeValue length = values.all().get(1);
        String title = Texts.format("Strain of the concrete");
        if (height.value() < 3 * length.value() * (1 - 1e-9)) {
            add(
                    direction,
                    Check.of(
                            clause,
                            title,
                            Check.Status.NOT_APPLICABLE,
                            Texts.format("Ht/lw = %s is under 3.", height.value() / length.value())));
            return values;
        }
        long hinge = Stream.of(
                        section.isSetHingeLength(), section.isSetYieldCurvature(), section.isSetYieldDisplacement())
                .filter(set -> set)
                .count();
        if (hinge == 1 || hinge == 2) {
            findings.warn(
                    Buildings.place(section),
                    "formula (21-7b) needs \"hingeLength\", \"yieldCurvature\" and \"yieldDisplacement\", so (21-7a) is used. Give all three, or none.");
        }
        CodeValue curvature = hinge < 3
                ? Decree.curvature(roof, height, length)
                : Decree.hingeCurvature(
                        roof,
                        height,
                        given(
                                Term.of("φe", "Curvature at yield, per metre", Measure.DRIFT),
                                section.getYieldCurvature()),
                        given(
                                Term.of("δe", "Roof displacement at yield", Measure.DISPLACEMENT),
                                section.getYieldDisplacement()),
                        Term.of("lp", "Length of the plastic hinge", Measure.LENGTH)
                                .computed(
                                        clause,
                                        "min(lp0, lw / 2)",
                                        given(
                                                Term.of("lp0", "Length of the plastic hinge", Measure.LENGTH),
                                                section.getHingeLength()),
                                        length));
        CodeValue strain = Decree.strain(curvature, values.get(DEPTH));
        add(
                direction,
                Check.atMost(
                                clause,
                                title,
                                strain,
                                Term.of("limit", "Largest strain", Measure.DRIFT)
                                        .given(clause, 0.008, Texts.format("fixed by the clause")))
                        .advising(Texts.format("Thicken the compressed end, add a flange, or stiffen the building.")));
        return values.with(height).with(curvature).with(strain);
    }

    /** 21.9.6.2 and 21.9.6.4, at the worse end. It gives the length to confine, where there is one. */
    private Optional<CodeValue> checkBoundary(
            String direction, List<WallShape> senses, List<CodeValue> depths, CodeValue critical) {
        Clause clause = Decree.clause("21.9.6.4");
        Comparator<CodeValue> bySize = Comparator.comparingDouble(CodeValue::value);
        List<CodeValue> thicknesses = new ArrayList<>();
        List<CodeValue> lengths = new ArrayList<>();
        for (int i = 0; i < senses.size(); i++) {
            CodeValue depth = depths.get(i);
            if (depth.value() >= critical.value()) {
                // The boundary element is at least as long as the end of the wall is thick.
                double reach = Math.max(depth.value() - critical.value(), 1e-3);
                CodeValue thickness = thickness(senses.get(i), reach);
                thicknesses.add(thickness);
                lengths.add(new Term("confinedLength", "cc", "Length to confine", Measure.LENGTH)
                        .computed(clause, "max(c - clim, t)", depth, critical, thickness));
            }
        }
        if (lengths.isEmpty()) {
            add(
                    direction,
                    Check.atMost(
                            critical.clause(),
                            Texts.format("No special boundary element is needed"),
                            Collections.max(depths, bySize),
                            critical));
            return Optional.empty();
        }
        String needed = Texts.format("A special boundary element is needed (21.9.6.2).");
        add(
                direction,
                Check.atLeast(
                                clause,
                                Texts.format("Thickness of the boundary element"),
                                Collections.min(thicknesses, bySize),
                                Term.of("limit", "Least thickness", Measure.DISPLACEMENT)
                                        .given(clause, 0.3, Texts.format("fixed by the clause")))
                        .saying(needed)
                        .advising(Texts.format("%s Thicken the end of the wall.", needed)));
        CodeValue confined = Collections.max(lengths, bySize);
        String title = Texts.format("Confined length");
        add(
                direction,
                section.isSetConfinedLength()
                        ? Check.atLeast(
                                        clause,
                                        title,
                                        given(
                                                Term.of("lc", "Confined length", Measure.LENGTH),
                                                section.getConfinedLength()),
                                        confined)
                                .saying(needed)
                                .advising(Texts.format("%s Confine a longer end.", needed))
                        : Check.of(
                                        clause,
                                        title,
                                        Check.Status.NOT_EVALUATED,
                                        Texts.format("%s Give the section's \"confinedLength\" to check it.", needed))
                                .showing(confined));
        return Optional.of(confined);
    }

    private Optional<CodeValue> depth(WallShape shape, CodeValue load) {
        WallShape.Steel steel = new WallShape.Steel(
                section.getFy(), section.getEndSteel(), section.getEndLength(), section.getWebRatio());
        return shape.neutralAxis(load.value(), section.getFc(), steel).stream()
                .mapToObj(depth -> DEPTH.given(
                        Decree.clause("21.9.6.2"),
                        depth,
                        Texts.format("by plane sections, at the nominal moment"),
                        load,
                        concrete(),
                        given(Term.of("fy", "Yield strength of the steel", Measure.STRESS), steel.fy()),
                        given(Term.of("As", "Steel at each end", Measure.AREA), steel.endArea()),
                        given(
                                Term.of("ls", "Length over which that steel is spread", Measure.LENGTH),
                                steel.endLength()),
                        given(Term.of("ρw", "Ratio of steel in the rest", Measure.DRIFT), steel.webRatio())))
                .findFirst();
    }

    private CodeValue thickness(WallShape shape, double depth) {
        return Term.of("t", "Thickness of the wall", Measure.DISPLACEMENT)
                .given(Decree.clause("21.9"), shape.thickness(depth), source());
    }

    private CodeValue concrete() {
        return given(Term.of("f'c", "Strength of the concrete", Measure.STRESS), section.getFc());
    }

    private static CodeValue given(Term term, double value) {
        return term.given(Decree.clause("21.9"), value, Texts.format("given"));
    }

    private String source() {
        return Texts.format("%s, story %s", part().id(), section.getStory().getId());
    }

    private Part part() {
        return loading.solution().parts().get(index);
    }

    private void skip(String direction, String clause, String title, String reason) {
        add(direction, Check.of(Decree.clause(clause), title, Check.Status.NOT_EVALUATED, reason));
    }

    private void add(String direction, Check check) {
        findings.add(check.at(new Check.Scope(direction, section.getStory().getId(), section.getId())));
    }
}
