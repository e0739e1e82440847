package cl.nazca.codes.nch433.internal;

import cl.nazca.codes.Check;
import cl.nazca.codes.Findings;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.nch433.Occupancy;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.Term;
import cl.nazca.model.AreaLoad;
import cl.nazca.model.Building;
import cl.nazca.model.LineLoad;
import cl.nazca.model.Load;
import cl.nazca.model.LoadKind;
import cl.nazca.model.LoadPattern;
import cl.nazca.model.MassSource;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.PlacedLoad;
import cl.nazca.model.PointLoad;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** 5.5.1: the seismic weight holds all permanent loads and enough of the live load. */
public final class WeightChecks {
    private WeightChecks() {}

    public static void review(Nch433Rules rules, Findings findings) {
        Building building = rules.subject().building();
        Clause clause = rules.clause("5.5.1");
        MassSource source =
                Objects.requireNonNullElseGet(building.getMassSource(), ModelFactory.eINSTANCE::createMassSource);
        Map<LoadPattern, Double> factors = new HashMap<>();
        source.getPatterns().forEach(share -> factors.put(share.getPattern(), share.getFactor()));
        Map<String, Double> live = new LinkedHashMap<>();
        Set<String> leftOut = new LinkedHashSet<>();
        List<Story> computed = rules.subject().stories().stream()
                .filter(story -> story.getMass() == null)
                .toList();
        Set<LoadPattern> loaded = new LinkedHashSet<>();
        for (Story story : computed) {
            story.getLoads().stream()
                    .filter(load -> intensity(load) > 0)
                    .map(PlacedLoad::getPattern)
                    .forEach(loaded::add);
            Buildings.plan(story).eAllContents().forEachRemaining(object -> {
                if (object instanceof Slab slab && slab.getLive() > 0) {
                    live.put(
                            Texts.format("the slabs' live load (\"liveLoadFraction\")"),
                            building.getLiveLoadFraction());
                } else if (object instanceof Load load && (load.getValue() > 0 || load.getEndValue() > 0)) {
                    loaded.add(load.getPattern());
                }
            });
        }
        for (LoadPattern pattern : loaded) {
            double factor = factors.getOrDefault(pattern, 0.0);
            if (pattern.getKind() == LoadKind.LIVE) {
                live.put(Texts.format("pattern %s", pattern.getId()), factor);
            } else if (pattern.getKind() == LoadKind.DEAD && factor < 1) {
                leftOut.add(pattern.getId());
            }
        }
        if (!computed.isEmpty() && Buildings.selfWeightFactor(source) < 1) {
            leftOut.add(Texts.format("the members' own weight"));
        }
        if (!leftOut.isEmpty()) {
            findings.add(Check.of(
                    clause,
                    Texts.format("Permanent loads in the seismic weight"),
                    Check.Status.FAIL,
                    Texts.format(
                            "These do not count in full: %s. Put them in the mass source with a factor of 1.",
                            String.join(", ", leftOut))));
        }
        findings.add(checkLiveLoad(building, clause, live));
    }

    private static double intensity(PlacedLoad load) {
        return load instanceof PointLoad point
                ? point.getValue()
                : load instanceof LineLoad line ? line.getValue() : ((AreaLoad) load).getValue();
    }

    private static Check checkLiveLoad(Building building, Clause clause, Map<String, Double> shares) {
        String title = Texts.format("Live load in the seismic weight");
        if (shares.isEmpty()) {
            return Check.of(
                    clause,
                    title,
                    Check.Status.NOT_APPLICABLE,
                    Texts.format("No floor whose mass is computed carries a live load."));
        }
        Map.Entry<String, Double> least = Collections.min(shares.entrySet(), Map.Entry.comparingByValue());
        Optional<Occupancy> use = Occupancy.find(building.getUse());
        boolean crowded = use.filter(Occupancy::crowded).isPresent();
        Check check = Check.atLeast(
                clause,
                title,
                Term.of("ψ", "Share of the live load", Measure.SHARE).given(clause, least.getValue(), least.getKey()),
                Term.of("limit", "Least share", Measure.SHARE)
                        .given(
                                clause,
                                crowded ? 0.5 : 0.25,
                                crowded ? Texts.format("crowds are usual") : Texts.format("crowds are not usual")));
        boolean doubtful = use.isEmpty() && least.getValue() < 0.5;
        return (doubtful
                        ? check.saying(
                                Texts.format(
                                        "The least share is 50%% where crowds are usual. Give the building's use to settle it."))
                        : check)
                .advising(Texts.format("Raise the share of %s.", least.getKey()));
    }
}
