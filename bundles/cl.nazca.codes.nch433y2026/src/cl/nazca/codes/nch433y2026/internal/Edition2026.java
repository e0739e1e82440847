package cl.nazca.codes.nch433y2026.internal;

import cl.nazca.codes.Commune;
import cl.nazca.codes.Option;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch433.Nch433Edition;
import cl.nazca.codes.nch433.Soil;
import cl.nazca.codes.nch433.StructuralSystem;
import cl.nazca.codes.nch433.VelocityAndPeriod;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.base.Place;
import java.util.List;
import java.util.stream.Stream;

/** NCh433:2026, from a late copy that may differ from the printed standard. */
public final class Edition2026 extends Nch433Edition {
    private static final List<StructuralSystem> ADDED = List.of(
            StructuralSystem.of("rc-ordinary-walls", "Ordinary cast concrete walls", 4, 4),
            StructuralSystem.of("rc-precast-ductile", "Precast concrete with wet, ductile joints", 7, 11),
            StructuralSystem.of("rc-precast-dry", "Precast concrete with strong, dry joints", 5, 6),
            StructuralSystem.of("rc-precast-walls-intermediate", "Intermediate precast walls", 4, 4),
            StructuralSystem.of("rc-precast-walls-ordinary", "Ordinary precast walls", 3, 3),
            StructuralSystem.of("wood-platform", "Platform-frame timber", 6.5, 7),
            StructuralSystem.of("wood-clt", "Cross-laminated timber", 2, 2),
            StructuralSystem.of("cold-formed-sheathed", "Cold-formed steel walls, sheathed", 5.5, 7),
            StructuralSystem.of("cold-formed-strapped", "Cold-formed steel walls, strap-braced", 4, 5),
            StructuralSystem.of("cold-formed-plain", "Cold-formed steel walls without seismic detailing", 3, 4));

    @Override
    public String soilKey() {
        return "nch433-2026";
    }

    @Override
    public List<SoilClass> soils() {
        return Soil.LETTERED;
    }

    /** It drops the wall factor, R* by stories and the waiver of torsion. */
    @Override
    public List<Option> options() {
        return List.of(ONE_STORY, FULL_DEAD_LOAD);
    }

    @Override
    public List<Commune> communes() {
        return super.communes().stream()
                .map(
                        commune -> new Commune(
                                commune.name(),
                                commune.zone(),
                                "This edition moves some communes, and its table is not known, so the zone is that of the one before. Confirm it, and give it as the zone."))
                .toList();
    }

    @Override
    protected List<StructuralSystem> table() {
        return Stream.concat(
                        super.table().stream().map(system -> switch (system.id()) {
                            case "steel-omf" -> system.with(3.5, 3.5);
                            case "steel-ocbf" -> system.with(3, 3);
                            default -> system;
                        }),
                        ADDED.stream())
                .toList();
    }

    @Override
    protected Rules rules(Subject subject) {
        for (Option gone : List.of(WALL_FACTOR, BY_STORIES, TORSION_WAIVER)) {
            if (gone.in(subject.building()).equals("on")) {
                subject.findings()
                        .warn(
                                Place.SETTINGS,
                                "this edition no longer has the relief \"%s\", so it is not applied.",
                                gone.key());
            }
        }
        return new Rules2026(subject, table());
    }

    @Override
    protected Classification classify(SoilProfile profile) {
        return VelocityAndPeriod.classify(profile, new Clause("4.2.3.1", Clause.Certainty.LATE_COPY));
    }
}
