package cl.nazca.codes.nch433;

import cl.nazca.codes.LoadCombination;
import cl.nazca.codes.value.Clause;
import cl.nazca.model.LoadKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The load combinations that the editions of NCh433 call for. None holds wind, fluids or earth pressure. */
public final class Combinations {
    private static final LoadCombination.Design STRENGTH = LoadCombination.Design.STRENGTH;
    private static final LoadCombination.Design ALLOWABLE = LoadCombination.Design.ALLOWABLE;

    private Combinations() {}

    /** 7.1.2: the static loads on foundations, unfactored. Roof live load and snow do not act together. */
    public static List<LoadCombination> statical(Clause clause) {
        return List.of(
                new LoadCombination(clause, ALLOWABLE, 1, 0, 0, 0, 0),
                new LoadCombination(clause, ALLOWABLE, 1, 1, 0, 0, 0),
                new LoadCombination(clause, ALLOWABLE, 1, 1, 1, 0, 0),
                new LoadCombination(clause, ALLOWABLE, 1, 1, 0, 1, 0));
    }

    /** Annex B.2 of Mod.2009. */
    static List<LoadCombination> of2009(Clause clause, Clause foundations, Set<LoadKind> kinds) {
        return Stream.concat(statical(foundations).stream(), seismic(clause, 0.75, kinds).stream())
                .toList();
    }

    /** Those with the earthquake since 2009, with a factor on the roof live load for allowable stress. */
    private static List<LoadCombination> seismic(Clause clause, double roofLive, Set<LoadKind> kinds) {
        List<LoadCombination> all = new ArrayList<>(List.of(
                new LoadCombination(clause, STRENGTH, 1.2, 1, 0, 0.2, 1.4),
                new LoadCombination(clause, STRENGTH, 0.9, 0, 0, 0, 1.4),
                new LoadCombination(clause, ALLOWABLE, 1, 0, 0, 0, 1),
                new LoadCombination(clause, ALLOWABLE, 1, 0.75, 0, 0.75, 0.75)));
        if (roofLive > 0 && kinds.contains(LoadKind.ROOF_LIVE)) {
            all.add(new LoadCombination(clause, ALLOWABLE, 1, 0.75, roofLive, 0, 0.75));
        }
        all.add(new LoadCombination(clause, ALLOWABLE, 0.6, 0, 0, 0, 1));
        return all;
    }

    /** NCh3171:2017. The two that a roof load leads are known from other people's notes only. */
    static List<LoadCombination> nch3171(Clause foundations, Set<LoadKind> kinds) {
        Clause clause = Clause.of("NCh3171");
        Clause roof = Clause.reported("NCh3171, roof loads");
        List<LoadCombination> all = new ArrayList<>(List.of(new LoadCombination(clause, STRENGTH, 1.4, 0, 0, 0, 0)));
        if (kinds.contains(LoadKind.LIVE)) {
            all.add(new LoadCombination(clause, STRENGTH, 1.2, 1.6, 0.5, 0, 0));
            all.add(new LoadCombination(clause, STRENGTH, 1.2, 1.6, 0, 0.5, 0));
        }
        if (kinds.contains(LoadKind.ROOF_LIVE)) {
            all.add(new LoadCombination(roof, STRENGTH, 1.2, 1, 1.6, 0, 0));
        }
        if (kinds.contains(LoadKind.SNOW)) {
            all.add(new LoadCombination(roof, STRENGTH, 1.2, 1, 0, 1.6, 0));
        }
        all.addAll(statical(foundations));
        all.addAll(seismic(clause, 0, kinds));
        return all;
    }
}
