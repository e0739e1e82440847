package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.ShellRigidity;
import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.Diaphragm;
import cl.nazca.model.EndZones;
import cl.nazca.model.Load;
import cl.nazca.model.LoadPattern;
import cl.nazca.model.MassSource;
import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Plan;
import cl.nazca.model.Settings;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Takes the structure out of a valid building. */
public final class Snapshot {
    private final Building building;
    private final double mesh;
    private final Map<LoadPattern, Double> massFactors = new HashMap<>();
    private final double selfWeight;
    private final boolean clearBeams;
    private final boolean lumped;

    private Snapshot(Building building) {
        this.building = building;
        Settings settings = Buildings.settings(building);
        mesh = settings.isSetMesh() ? settings.getMesh() : defaultMesh(building);
        MassSource source =
                Objects.requireNonNullElseGet(building.getMassSource(), ModelFactory.eINSTANCE::createMassSource);
        source.getPatterns().forEach(share -> massFactors.put(share.getPattern(), share.getFactor()));
        selfWeight = Buildings.selfWeightFactor(source);
        clearBeams = source.isClearBeams();
        lumped = source.isLumped();
    }

    public static Structure of(Building building) {
        Snapshot snapshot = new Snapshot(building);
        List<StorySpec> stories = new ArrayList<>();
        double foot = 0;
        for (Story story : building.getStories()) {
            stories.add(snapshot.story(story, foot));
            foot += story.getHeight();
        }
        return new Structure(List.copyOf(stories), snapshot.mesh);
    }

    /** One metre, or less where stories are low, so that a small structure is meshed as well as a large one. */
    private static double defaultMesh(Building building) {
        double[] heights = building.getStories().stream()
                .mapToDouble(Story::getHeight)
                .sorted()
                .toArray();
        return Math.min(1, 0.4 * heights[heights.length / 2]);
    }

    private StorySpec story(Story story, double foot) {
        Plan plan = Buildings.plan(story);
        double height = story.getHeight();
        return new StorySpec(
                story.getId(),
                foot,
                foot + height,
                story.getDiaphragm() == Diaphragm.RIGID,
                lumped,
                plan.getColumns().stream().map(column -> column(column, height)).toList(),
                plan.getBeams().stream().map(this::beam).toList(),
                plan.getBraces().stream().map(brace -> brace(brace, height)).toList(),
                plan.getWalls().stream().map(wall -> wall(wall, height)).toList(),
                plan.getSlabs().stream().map(this::slab).toList(),
                Optional.ofNullable(story.getMass())
                        .map(mass -> new Inertia(
                                mass.getWeight(), mass.getCenter(), mass.getGyration() * mass.getGyration())));
    }

    private ColumnSpec column(Column column, double height) {
        Profile profile = Sections.profile(column);
        EndZones zones = zones(column.getEndZones());
        return new ColumnSpec(
                column.getId(),
                column.getAt(),
                column.getAt(),
                column.getAt(),
                Point.direction(column.getAngle()),
                profile,
                zones.getStart() * zones.getRigidFactor(),
                zones.getEnd() * zones.getRigidFactor(),
                selfWeight * profile.weight() * height);
    }

    private BeamSpec beam(Beam beam) {
        Profile profile = Sections.profile(beam);
        EndZones zones = zones(beam.getEndZones());
        Segment line = new Segment(beam.getFrom(), beam.getTo());
        double weighed = line.length() - (clearBeams ? zones.getStart() + zones.getEnd() : 0);
        return new BeamSpec(
                beam.getId(),
                line,
                List.of(line.from(), line.to()),
                profile,
                zones.getStart() * zones.getRigidFactor(),
                zones.getEnd() * zones.getRigidFactor(),
                beam.getDrop(),
                notNegative(beam, selfWeight * profile.weight() * weighed + counted(beam.getLoads()) * line.length()));
    }

    private BraceSpec brace(Brace brace, double height) {
        Profile profile = Sections.profile(brace);
        double length = Math.hypot(brace.getFrom().distance(brace.getTo()), height);
        return new BraceSpec(
                brace.getId(), brace.getFrom(), brace.getTo(), profile, selfWeight * profile.weight() * length);
    }

    private WallSpec wall(Wall wall, double height) {
        Segment line = new Segment(wall.getFrom(), wall.getTo());
        List<WallSpec.Gap> openings = wall.getOpenings().stream()
                .map(opening -> new WallSpec.Gap(
                        new Segment(
                                line.at(opening.getOffset()),
                                line.at(Math.min(line.length(), opening.getOffset() + opening.getWidth()))),
                        opening.getSill(),
                        Math.min(height, opening.getSill() + opening.getHeight())))
                .toList();
        return new WallSpec(
                wall.getId(),
                line,
                wall.getThickness(),
                Sections.rigidity(wall),
                openings,
                selfWeight * Sections.weight(wall),
                Sections.kind(wall.getMaterial()));
    }

    private SlabSpec slab(Slab slab) {
        Optional<ShellRigidity> rigidity =
                switch (slab.getBending()) {
                    case NONE -> Optional.empty();
                    case THIN -> Optional.of(Sections.rigidity(slab).thin());
                    case THICK -> Optional.of(Sections.rigidity(slab));
                };
        double load = slab.getDead() + building.getLiveLoadFraction() * slab.getLive() + counted(slab.getLoads());
        return new SlabSpec(
                Buildings.label(slab),
                Region.of(slab),
                rigidity,
                Point.direction(slab.getAngle()),
                slab.isSetMesh() ? slab.getMesh() : mesh,
                notNegative(slab, selfWeight * Sections.weight(slab) + load));
    }

    private double counted(List<Load> loads) {
        return loads.stream()
                .mapToDouble(load -> load.getValue() * massFactors.getOrDefault(load.getPattern(), 0.0))
                .sum();
    }

    private static double notNegative(Member member, double weight) {
        if (weight < 0) {
            throw new InputException(
                    Buildings.place(member),
                    "its loads in the mass source point up and outweigh it. Give downward loads as positive.");
        }
        return weight;
    }

    private static EndZones zones(@Nullable EndZones zones) {
        return zones != null ? zones : ModelFactory.eINSTANCE.createEndZones();
    }
}
