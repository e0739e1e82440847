package cl.nazca.report.document.chapters;

import cl.nazca.codes.Choice;
import cl.nazca.model.AreaLoad;
import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Building;
import cl.nazca.model.ChannelSection;
import cl.nazca.model.CircleSection;
import cl.nazca.model.Column;
import cl.nazca.model.FrameMember;
import cl.nazca.model.GeneralSection;
import cl.nazca.model.ISection;
import cl.nazca.model.LineLoad;
import cl.nazca.model.Load;
import cl.nazca.model.LoadPattern;
import cl.nazca.model.MassSource;
import cl.nazca.model.Material;
import cl.nazca.model.Member;
import cl.nazca.model.PlacedLoad;
import cl.nazca.model.Plan;
import cl.nazca.model.PointLoad;
import cl.nazca.model.RectangleSection;
import cl.nazca.model.Section;
import cl.nazca.model.ShellMember;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.TubeSection;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** What the building is made of, and what it weighs. */
final class Inventory {
    private Inventory() {}

    static void structure(Run run, Draft draft) {
        Building building = run.building();
        draft.heading(Texts.format("Seismic system"));
        draft.paragraph(Texts.format(
                "The system that resists the earthquake, and gives the response modification factors, is: %s.",
                run.assessment().basis().systemTitle()));
        List<String> others = run.evaluation().edition().edition().systems().stream()
                .filter(system -> !system.id().equals(run.assessment().basis().system()))
                .filter(system -> system.id().equals(building.getSystem())
                        || building.getOtherSystems().contains(system.id()))
                .map(Choice::title)
                .toList();
        if (!others.isEmpty()) {
            draft.paragraph(Texts.format("The building also has: %s.", String.join("; ", others)));
        }
        draft.table(members(run), Block.Role.COUNTS);

        draft.heading(Texts.format("Materials and sections"));
        Tabulation materials = new Tabulation(Texts.format("Materials"))
                .words(Texts.format("Material"), Texts.format("Kind"))
                .numbers(Texts.format("Elastic modulus"), Measure.STRESS)
                .numbers(Texts.format("Poisson's ratio"), Measure.NONE)
                .numbers(Texts.format("Unit weight"), Measure.UNIT_WEIGHT);
        materials(run)
                .forEach(material -> materials.row(
                        material.getId(),
                        kind(material),
                        material.getE(),
                        material.getPoisson(),
                        material.getUnitWeight()));
        draft.table(materials.table());
        draft.table(sections(run, draft.units()));
    }

    /** The materials that some member is made of. */
    static List<Material> materials(Run run) {
        Set<Material> used = Stream.concat(
                        run.all(FrameMember.class).stream()
                                .map(member -> member.getSection().getMaterial()),
                        run.all(ShellMember.class).stream().map(ShellMember::getMaterial))
                .collect(Collectors.toSet());
        return run.building().getMaterials().stream().filter(used::contains).toList();
    }

    static String kind(Material material) {
        return Texts.format(
                switch (String.valueOf(material.getKind())) {
                    case "concrete" -> "Concrete";
                    case "steel" -> "Steel";
                    case "masonry" -> "Masonry";
                    case "wood" -> "Wood";
                    default -> "Other##material";
                });
    }

    static String kind(Member member) {
        return Texts.format(
                member instanceof Column
                        ? "Columns"
                        : member instanceof Beam
                                ? "Beams"
                                : member instanceof Brace ? "Braces" : member instanceof Wall ? "Walls" : "Slabs");
    }

    private static Table members(Run run) {
        Map<List<Object>, List<Story>> alike = new LinkedHashMap<>();
        for (Story story : run.building().getStories()) {
            Plan plan = Buildings.plan(story);
            List<Object> cells = new ArrayList<>(List.of(story.getHeight()));
            Stream.of(plan.getColumns(), plan.getBeams(), plan.getBraces(), plan.getWalls())
                    .forEach(members -> cells.add(members.isEmpty() ? "" : members.size()));
            cells.add(Texts.numbers(plan.getWalls().stream()
                    .mapToDouble(Wall::getThickness)
                    .distinct()
                    .sorted()
                    .toArray()));
            alike.computeIfAbsent(cells, key -> new ArrayList<>()).add(story);
        }
        Tabulation table = new Tabulation(Texts.format("Members in each story"))
                .words(Texts.format("Stories"))
                .numbers(Texts.format("Height"), Measure.LENGTH);
        Stream.of(Texts.format("Columns"), Texts.format("Beams"), Texts.format("Braces"), Texts.format("Walls"))
                .forEach(heading -> table.numbers(heading, Measure.NONE));
        table.numbers(Texts.format("Wall thickness"), Measure.LENGTH);
        alike.forEach((cells, stories) -> table.row(
                Stream.concat(Stream.of(run.span(stories)), cells.stream()).toArray()));
        return table.table();
    }

    private static Table sections(Run run, UnitSystem units) {
        Set<Section> used =
                run.all(FrameMember.class).stream().map(FrameMember::getSection).collect(Collectors.toSet());
        UnitSystem.Unit length = units.of(Measure.DISPLACEMENT);
        Tabulation table = new Tabulation(Texts.format("Sections, with their gross properties"))
                .words(
                        Texts.format("Section"),
                        Texts.format("Material"),
                        Texts.format("Shape"),
                        units.heading(Texts.format("Dimensions"), Measure.DISPLACEMENT))
                .numbers("A", Measure.AREA)
                .numbers("I33", Measure.INERTIA)
                .numbers("I22", Measure.INERTIA);
        for (Section section : run.building().getSections()) {
            if (used.contains(section)) {
                SectionProperties properties = SectionProperties.of(section);
                table.row(
                        section.getId(),
                        section.getMaterial().getId(),
                        shape(section),
                        section.eClass().getEAttributes().stream()
                                .filter(size -> !(section instanceof GeneralSection)
                                        && section.eIsSet(size)
                                        && section.eGet(size) instanceof Double)
                                .map(size -> size.getName() + "\u00a0=\u00a0"
                                        + Texts.number((Double) section.eGet(size) * length.factor()))
                                .collect(Collectors.joining("; ")),
                        properties.area(),
                        properties.inertia33(),
                        properties.inertia22());
            }
        }
        return table.table();
    }

    private static String shape(Section section) {
        return Texts.format(
                section instanceof RectangleSection
                        ? "Rectangle"
                        : section instanceof CircleSection
                                ? "Circle"
                                : section instanceof ISection
                                        ? "I section"
                                        : section instanceof TubeSection
                                                ? "Rectangular tube"
                                                : section instanceof ChannelSection ? "Channel" : "General");
    }

    static void loads(Run run, Draft draft) {
        Building building = run.building();
        Optional<MassSource> source = Optional.ofNullable(building.getMassSource());
        draft.heading(Texts.format("Loads"));
        draft.table(slabs(run));
        draft.table(patternLoads(run));

        draft.heading(Texts.format("Seismic weight"));
        List<String> parts = new ArrayList<>();
        parts.add(Texts.format(
                "The members' own weight, times %s.",
                source.map(Buildings::selfWeightFactor).orElse(1.0)));
        if (run.all(Slab.class).stream().anyMatch(slab -> slab.getDead() != 0)) {
            parts.add(Texts.format("The added dead load of the slabs."));
        }
        if (run.all(Slab.class).stream().anyMatch(slab -> slab.getLive() != 0)) {
            parts.add(Texts.format("%s%% of the live load of the slabs.", 100 * building.getLiveLoadFraction()));
        }
        // A pattern of own weight alone is in the first line already.
        Set<Object> loaded = run.all(EObject.class).stream()
                .filter(object -> object instanceof Load || object instanceof PlacedLoad)
                .flatMap(load -> load.eCrossReferences().stream())
                .collect(Collectors.toSet());
        source.stream()
                .flatMap(known -> known.getPatterns().stream())
                .filter(share -> loaded.contains(share.getPattern()))
                .forEach(share -> parts.add(Texts.format(
                        "%s%% of the loads applied in the pattern %s.",
                        100 * share.getFactor(), share.getPattern().getId())));
        List<Story> given = building.getStories().stream()
                .filter(story -> story.getMass() != null)
                .toList();
        if (given.size() < building.getStories().size()) {
            draft.paragraph(Texts.format("The seismic weight is made up of:"));
            draft.list(parts);
        }
        if (!given.isEmpty()) {
            draft.paragraph(Texts.format(
                    "The engineer gives the mass of these floors, in place of the computed one: %s.", run.span(given)));
        }
        draft.paragraph(Texts.format(
                "The weight above the base is P = %s. Walls, columns and braces give half of their weight to the floor above them and half to the one below. Half of the story that stands on the base level is lumped there, and counts in P.",
                draft.units().show(run.solution().weight(), Measure.FORCE)));
        draft.table(
                Tabulation.titled(Texts.format("Weights and centers of mass"), ResultTables.floors(run.solution())));
    }

    private static Table slabs(Run run) {
        Map<List<Object>, Set<Story>> alike = new LinkedHashMap<>();
        run.onPlans(Slab.class)
                .forEach((story, slabs) -> slabs.forEach(slab -> alike.computeIfAbsent(
                                List.of(
                                        Optional.ofNullable(slab.getMaterial()).map(Material::getId),
                                        slab.getThickness(),
                                        Premises.given(slab.getDead() != 0, slab.getDead()),
                                        Premises.given(slab.getLive() != 0, slab.getLive())),
                                key -> new HashSet<>())
                        .add(story)));
        Tabulation table = new Tabulation(Texts.format("Slabs and their loads"))
                .words(Texts.format("Stories"), Texts.format("Material"))
                .numbers(Texts.format("Thickness"), Measure.LENGTH)
                .numbers(Texts.format("Added dead load"), Measure.PRESSURE)
                .numbers(Texts.format("Live load"), Measure.PRESSURE);
        alike.forEach((cells, stories) -> table.row(
                Stream.concat(Stream.of(run.span(stories)), cells.stream()).toArray()));
        return table.table();
    }

    /** The range of the loads of each pattern, by what they act on. */
    private static Table patternLoads(Run run) {
        Map<List<Object>, DoubleSummaryStatistics> ranges = new LinkedHashMap<>();
        BiFunction<LoadPattern, Measure, DoubleSummaryStatistics> range = (pattern, measure) ->
                ranges.computeIfAbsent(List.of(pattern.getId(), measure), key -> new DoubleSummaryStatistics());
        for (EObject object : run.all(EObject.class)) {
            if (object instanceof Load load) {
                DoubleSummaryStatistics values = range.apply(
                        load.getPattern(), load.eContainer() instanceof Slab ? Measure.PRESSURE : Measure.LINE_LOAD);
                values.accept(load.getValue());
                values.accept(load.isSetEndValue() ? load.getEndValue() : load.getValue());
            } else if (object instanceof PointLoad load) {
                range.apply(load.getPattern(), Measure.FORCE).accept(load.getValue());
            } else if (object instanceof LineLoad load) {
                range.apply(load.getPattern(), Measure.LINE_LOAD).accept(load.getValue());
            } else if (object instanceof AreaLoad load) {
                range.apply(load.getPattern(), Measure.PRESSURE).accept(load.getValue());
            }
        }
        Tabulation table = new Tabulation(Texts.format("Loads of the patterns"))
                .words(
                        Texts.format("Load pattern"),
                        Texts.format("Acts on"),
                        Texts.format("Least"),
                        Texts.format("Greatest"));
        ranges.forEach((key, values) -> {
            Measure measure = (Measure) key.get(1);
            table.row(
                    key.get(0),
                    Texts.format(
                            measure == Measure.FORCE
                                    ? "Points"
                                    : measure == Measure.PRESSURE ? "Areas" : "Beams or lines"),
                    new Cell.Quantity(values.getMin(), measure, true, Optional.empty()),
                    new Cell.Quantity(values.getMax(), measure, true, Optional.empty()));
        });
        return table.table();
    }
}
