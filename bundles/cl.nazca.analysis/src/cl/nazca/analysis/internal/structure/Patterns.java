package cl.nazca.analysis.internal.structure;

import cl.nazca.analysis.GravityPattern;
import cl.nazca.model.Building;
import cl.nazca.model.LoadKind;
import cl.nazca.model.LoadPattern;
import cl.nazca.model.MassSource;
import cl.nazca.model.Slab;
import cl.nazca.model.base.Buildings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The gravity patterns of a building, and its mass source. A dead and a live pattern are added for what no pattern of
 * the building holds: the members' own weight, and the slabs' {@code dead} and {@code live} loads.
 */
final class Patterns {
    private final List<LoadPattern> own;
    private final List<GravityPattern> all = new ArrayList<>();
    private final Map<LoadPattern, Double> massFactors = new HashMap<>();
    private final Map<Double, Intensity> selfWeights = new HashMap<>();
    private final Intensity selfWeight;
    private final Intensity dead;
    private final Intensity live;

    Patterns(Building building, MassSource source) {
        own = building.getLoadPatterns();
        own.forEach(pattern -> all.add(new GravityPattern(pattern.getId(), pattern.getKind())));
        source.getPatterns().forEach(share -> massFactors.put(share.getPattern(), share.getFactor()));
        List<Slab> slabs = building.getStories().stream()
                .flatMap(story -> Buildings.plan(story).getSlabs().stream())
                .toList();
        boolean weighed = own.stream().anyMatch(pattern -> pattern.getSelfWeight() > 0);
        int deadIndex = !weighed || slabs.stream().anyMatch(slab -> slab.getDead() > 0) ? add("D", LoadKind.DEAD) : -1;
        int liveIndex = slabs.stream().anyMatch(slab -> slab.getLive() > 0) ? add("L", LoadKind.LIVE) : -1;
        dead = only(deadIndex, 1);
        live = only(liveIndex, building.getLiveLoadFraction());
        selfWeight = new Intensity(
                Buildings.selfWeightFactor(source),
                weighed
                        ? IntStream.range(0, all.size())
                                .mapToObj(i -> i < own.size() ? own.get(i).getSelfWeight() : 0)
                                .toList()
                        : dead.patterns());
    }

    List<GravityPattern> all() {
        return List.copyOf(all);
    }

    Intensity selfWeight(double weight) {
        return selfWeights.computeIfAbsent(weight, selfWeight::times);
    }

    Intensity of(LoadPattern pattern, double value) {
        return only(own.indexOf(pattern), massFactors.getOrDefault(pattern, 0.0))
                .times(value);
    }

    /** What a slab carries beside its own weight. */
    Intensity on(Slab slab) {
        return slab.getLoads().stream()
                .map(load -> of(load.getPattern(), load.getValue()))
                .reduce(dead.times(slab.getDead()).plus(live.times(slab.getLive())), Intensity::plus);
    }

    private Intensity only(int index, double seismic) {
        return new Intensity(
                seismic,
                IntStream.range(0, all.size())
                        .mapToObj(i -> i == index ? 1.0 : 0.0)
                        .toList());
    }

    private int add(String id, LoadKind kind) {
        if (all.stream().anyMatch(pattern -> pattern.id().equals(id))) {
            return add(id + "'", kind);
        }
        all.add(new GravityPattern(id, kind));
        return all.size() - 1;
    }
}
