package cl.nazca.model.validation;

import cl.nazca.model.Building;
import cl.nazca.model.GridLine;
import cl.nazca.model.Identified;
import cl.nazca.model.ImportNote;
import cl.nazca.model.LoadKind;
import cl.nazca.model.LoadPattern;
import cl.nazca.model.MassShare;
import cl.nazca.model.Material;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.Plan;
import cl.nazca.model.Section;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.model.wording.Key;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/** Finds what is wrong or doubtful in a building. */
public final class Validation {
    private static final List<String> MATERIAL_KINDS = List.of("concrete", "steel", "masonry", "wood", "other");

    private static final Key FRACTION = Key.of(ModelPackage.Literals.BUILDING__LIVE_LOAD_FRACTION);

    private final List<Problem> problems = new ArrayList<>();

    private Validation() {}

    /** The errors and warnings of a building, each with the element at fault. Code rules are the editions' job. */
    public static List<Problem> of(Building building) {
        Validation validation = new Validation();
        validation.check(building);
        return List.copyOf(validation.problems);
    }

    /** The same for all but the structure, which a spectrum does not need. */
    public static List<Problem> ofSite(Building building) {
        List<Problem> problems = ValueRules.checkAll(building);
        if (problems.isEmpty()) {
            problems.addAll(SiteRules.check(building));
            Optional.ofNullable(building.getSite()).map(UnitRules::check).ifPresent(problems::addAll);
        }
        return problems;
    }

    /** The first limit that a building passes, if any. It is quick, and takes an unfinished building. */
    public static List<Problem> ofSize(Building building) {
        return SizeRules.check(building);
    }

    /** The problems of one section's proportions. Its dimensions must be set. */
    public static List<Problem> ofShape(Section section) {
        return SectionRules.check(section);
    }

    private void check(Building building) {
        problems.addAll(SizeRules.check(building));
        if (!problems.isEmpty()) {
            return;
        }
        problems.addAll(ValueRules.checkAll(building));
        Set<List<Object>> ids = new HashSet<>();
        for (EObject child : building.eContents()) {
            if (child instanceof Identified named
                    && !(child instanceof GridLine)
                    && named.getId() != null
                    && !ids.add(List.of(child.eContainingFeature(), named.getId()))) {
                error(named, "this id is used twice. Give each one an id of its own.");
            }
        }
        if (!problems.isEmpty()) {
            return;
        }
        if (building.getStories().isEmpty()) {
            error(
                    building,
                    "the building has no stories. Add at least one under \"%s\".",
                    Key.of(ModelPackage.Literals.BUILDING__STORIES));
        }
        problems.addAll(UnitRules.check(building));
        building.getMaterials().forEach(this::checkMaterial);
        building.getSections().forEach(section -> problems.addAll(SectionRules.check(section)));
        building.getStories().forEach(this::checkStory);
        checkMassSource(building);
        Story base = Buildings.settings(building).getBaseLevel();
        if (base != null
                && building.getStories().indexOf(base) == building.getStories().size() - 1) {
            error(
                    building.getSettings(),
                    "the base level is the roof, so nothing stands above it. Choose a lower story.");
        }
        for (ImportNote note : ImportNotes.pending(building)) {
            problems.add(
                    0,
                    Problem.warning(
                            ImportNotes.place(note),
                            "every result is provisional, as the import left out something that bears on stiffness or mass: %s. Accept that in the import summary, or with --accept.",
                            ImportNotes.phrase(note)));
        }
        problems.addAll(SiteRules.check(building));
        if (problems.stream().noneMatch(Problem::isError)) {
            problems.addAll(SizeRules.checkMesh(building));
        }
    }

    private void checkMaterial(Material material) {
        if (material.getKind() != null && !MATERIAL_KINDS.contains(material.getKind())) {
            warn(
                    material,
                    "kind \"%s\" counts as other. The known kinds are %s.",
                    material.getKind(),
                    Texts.choices(MATERIAL_KINDS));
        }
    }

    private void checkMassCenter(Story story) {
        List<Point> corners = Buildings.plan(story).getSlabs().stream()
                .flatMap(slab -> slab.getOutline().stream())
                .toList();
        if (story.getMass() == null || corners.isEmpty()) {
            return;
        }
        Point center = story.getMass().getCenter();
        if (IntStream.range(0, 8)
                .mapToObj(i -> Point.direction(45 * i))
                .anyMatch(way ->
                        corners.stream().allMatch(corner -> center.minus(corner).dot(way) > Segment.TOLERANCE))) {
            warn(story, "the center of its given mass, %s, lies beyond its slabs. Check its coordinates.", center);
        }
    }

    private void checkStory(Story story) {
        Plan plan = story.getPlan();
        Story like = story.getLike();
        if (story.getHeight() < 5 * Segment.TOLERANCE) {
            error(story, "a height of %s m is too small to analyze. Give at least 0.1 m.", story.getHeight());
        }
        if (Buildings.master(story).isEmpty()) {
            error(
                    story,
                    "its \"%s\" leads in a circle. Point it at a story that has members of its own.",
                    Key.of(ModelPackage.Literals.STORY__LIKE));
            return;
        }
        if (like != null && plan != null && !plan.eContents().isEmpty()) {
            error(story, "it is like story %s and has members of its own too. Keep one or the other.", like.getId());
        }
        if (like != null && like.getMass() != null && story.getMass() == null) {
            warn(
                    story,
                    "it shares the plan of story %s but not its given mass, so its mass is computed. Repeat \"%s\" here to use that one.",
                    like.getId(),
                    Key.of(ModelPackage.Literals.STORY__MASS));
        }
        if (plan != null) {
            problems.addAll(PlanRules.check(plan));
        }
        problems.addAll(PlanRules.checkFit(story));
        problems.addAll(StoryRules.check((Building) story.eContainer(), story));
        checkMassCenter(story);
    }

    private void checkMassSource(Building building) {
        boolean hasLiveLoad = building.getStories().stream()
                .filter(story -> story.getMass() == null)
                .flatMap(story -> Buildings.plan(story).getSlabs().stream())
                .anyMatch(slab -> slab.getLive() > 0);
        if (hasLiveLoad && !building.isSetLiveLoadFraction()) {
            error(
                    building,
                    "slabs carry live load, but \"%s\" is missing. Give the share that counts as seismic weight, such as %s.",
                    FRACTION,
                    FRACTION.amount(0.25, Measure.NONE));
        }
        double weighed = building.getLoadPatterns().stream()
                .filter(pattern -> pattern.getKind() == LoadKind.DEAD)
                .mapToDouble(LoadPattern::getSelfWeight)
                .sum();
        if (weighed > 1.5) {
            warn(
                    building,
                    "its dead patterns hold the members' own weight %s times, and so does every combination. Keep \"%s\" in one pattern.",
                    weighed,
                    Key.of(ModelPackage.Literals.LOAD_PATTERN__SELF_WEIGHT));
        }
        Set<LoadPattern> counted = new HashSet<>();
        if (building.getMassSource() != null) {
            for (MassShare share : building.getMassSource().getPatterns()) {
                if (!counted.add(share.getPattern())) {
                    error(
                            share,
                            "pattern %s is listed twice. Keep one factor for it.",
                            share.getPattern().getId());
                }
            }
        }
        if (building.getMassSource() != null && Buildings.selfWeightFactor(building.getMassSource()) > 1.5) {
            warn(
                    building.getMassSource(),
                    "it counts the members' own weight %s times. Take it from \"%s\" or from one pattern, not from both.",
                    Buildings.selfWeightFactor(building.getMassSource()),
                    Key.of(ModelPackage.Literals.MASS_SOURCE__SELF_WEIGHT));
        }
    }

    private void error(EObject object, String pattern, Object... arguments) {
        problems.add(Problem.error(Buildings.place(object), pattern, arguments));
    }

    private void warn(EObject object, String pattern, Object... arguments) {
        problems.add(Problem.warning(Buildings.place(object), pattern, arguments));
    }
}
