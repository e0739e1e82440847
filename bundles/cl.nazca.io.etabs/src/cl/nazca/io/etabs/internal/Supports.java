package cl.nazca.io.etabs.internal;

import cl.nazca.model.Building;
import cl.nazca.model.Fixity;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Slab;
import cl.nazca.model.SlabBending;
import cl.nazca.model.Support;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Reads restraints, and the springs of points, lines and areas. */
final class Supports {
    /** The file's words for the freedoms. A support has a feature of the same name for each. */
    static final List<String> FREEDOMS = List.of("UX", "UY", "UZ", "RX", "RY", "RZ");

    /** The features of a support's springs, in the same order. */
    static final List<String> SPRINGS = List.of("kx", "ky", "kz", "krx", "kry", "krz");

    private final EtabsFile file;
    private final Stories stories;
    private final Summary summary;
    private final Map<String, Map<List<String>, Entry>> springs = new HashMap<>();
    private final Map<Spot, Set<String>> restraints = new LinkedHashMap<>();
    private final Map<Support, Double> heights = new LinkedHashMap<>();

    Supports(EtabsFile file, Stories stories, Summary summary) {
        this.file = file;
        this.stories = stories;
        this.summary = summary;
        Stream.of("POINTSPRING", "LINESPRING", "AREASPRING")
                .forEach(keyword -> springs.put(keyword, file.entries(keyword, 1)));
    }

    static Set<String> freedoms(String words) {
        return FREEDOMS.stream()
                .filter(List.of(words.toUpperCase(Locale.ROOT).strip().split("\\s+"))::contains)
                .collect(Collectors.toSet());
    }

    void addPoint(Drawn point) {
        Entry entry = point.entry();
        Set<String> held = freedoms(entry.word("RESTRAINT", ""));
        double[] rates = rates(entry, "POINTSPRING", FREEDOMS, i -> "SPRING" + FREEDOMS.get(i), i -> i < 3 ? -1 : 1);
        if (!held.isEmpty() || isAny(rates)) {
            restraints.computeIfAbsent(point.first(), spot -> new HashSet<>()).addAll(held);
            add(point.first(), null, held, rates);
            summary.add(Topic.SUPPORTS, entry);
        }
    }

    /** The springs of a column go half to each of its ends. */
    void addLine(Drawn line) {
        Entry entry = line.entry();
        double[] local = rates(entry, "LINESPRING", List.of("U1", "U2", "U3"), i -> "SPRINGK" + (i + 1), i -> -2);
        if (!isAny(local)) {
            return;
        }
        Point run = line.last().at().minus(line.first().at());
        double angle = entry.number("ANG", 0);
        if (line.isLevel() && angle % 180 == 0) {
            add(line.first(), line.last().at(), Set.of(), new double[] {local[0], local[2], local[1]})
                    .setAngle(Math.toDegrees(Math.atan2(run.y(), run.x())));
        } else if (run.length() <= Spot.TOLERANCE) {
            double half = line.first().distance(line.last()) / 2;
            line.spots()
                    .forEach(end -> add(
                                    end, null, Set.of(), new double[] {local[1] * half, local[2] * half, local[0] * half
                                    })
                            .setAngle(angle));
        } else {
            summary.add(Topic.SPRINGS, entry);
            return;
        }
        summary.add(Topic.SUPPORTS, entry);
    }

    /** A level edge is held as both its corners are, so that a finer mesh stands as the file's does. */
    void addArea(Drawn area, List<Slab> slabs) {
        Entry entry = area.entry();
        List<Spot> spots = area.spots();
        boolean edges = entry.yes("ADDRESTRAINT", area.isUpright()) || area.isUpright();
        for (int i = 0; i < spots.size() && edges && area.isMember(); i++) {
            Spot from = spots.get(i);
            Spot to = spots.get((i + 1) % spots.size());
            Set<String> common = new HashSet<>(restraints.getOrDefault(from, Set.of()));
            common.retainAll(restraints.getOrDefault(to, Set.of()));
            if (!common.isEmpty() && from.isAt(to.z())) {
                add(from, to.at(), common, new double[0]);
            }
        }
        double[] rates = rates(entry, "AREASPRING", List.of("U1", "U2", "U3"), i -> "SPRINGK" + (i + 1), i -> -3);
        boolean bedded = area.isLevel() && !slabs.isEmpty() && slabs.get(0).getBending() != SlabBending.NONE;
        if (rates[0] + rates[1] > 0 || rates[2] > 0 && !bedded) {
            summary.add(Topic.SPRINGS, entry);
        }
        if (rates[2] > 0 && bedded) {
            slabs.forEach(slab -> slab.setSubgrade(rates[2]));
            summary.add(Topic.SUPPORTS, entry);
        }
    }

    /** Where every member that reaches the base stands on it fixed, or every one pinned, that is said once. */
    void apply(Building building, List<Drawn> members) {
        double base = stories.foot(stories.all().get(0));
        Set<Set<String>> kinds = members.stream()
                .flatMap(member -> member.spots().stream())
                .filter(spot -> spot.isAt(base))
                .map(spot -> restraints.getOrDefault(spot, Set.of()))
                .collect(Collectors.toSet());
        boolean lying = members.stream()
                .anyMatch(member -> member.isLevel() && member.first().isAt(base));
        boolean sprung = heights.keySet().stream()
                .anyMatch(support -> support.getKrx() + support.getKry() + support.getKrz() > 0);
        Fixity fixity = Fixity.FREE;
        if (members.isEmpty() || !lying && kinds.equals(Set.of(Set.copyOf(FREEDOMS)))) {
            fixity = Fixity.FIXED;
        } else if (!lying && !sprung && kinds.equals(Set.of(Set.copyOf(FREEDOMS.subList(0, 3))))) {
            fixity = Fixity.PINNED;
        }
        if (fixity != Fixity.FIXED) {
            Buildings.ownSettings(building).setBaseFixity(fixity);
        }
        boolean listed = fixity == Fixity.FREE;
        heights.forEach((support, z) -> {
            if (z >= base - Spot.TOLERANCE && (listed || z > base + Spot.TOLERANCE)) {
                Stories.rise(z, stories.foot(stories.over(z)), support::setRise);
                stories.over(z).getSupports().add(support);
            }
        });
    }

    private Support add(Spot at, @Nullable Point to, Set<String> held, double[] rates) {
        Support support = ModelFactory.eINSTANCE.createSupport();
        support.setAt(at.at());
        support.setTo(to);
        held.forEach(freedom ->
                support.eSet(support.eClass().getEStructuralFeature(freedom.toLowerCase(Locale.ROOT)), true));
        IntStream.range(0, rates.length)
                .filter(i -> rates[i] != 0)
                .forEach(i -> support.eSet(support.eClass().getEStructuralFeature(SPRINGS.get(i)), rates[i]));
        heights.put(support, at.z());
        return support;
    }

    /** The rates of the spring that an assignment names or, as in ETABS 9, holds itself. */
    private double[] rates(
            Entry entry, String keyword, List<String> keys, IntFunction<String> ownKey, IntUnaryOperator lengthPower) {
        double[] rates = new double[keys.size()];
        Arrays.setAll(rates, i -> entry.number(ownKey.apply(i), 0));
        entry.label("SPRINGPROP").ifPresent(name -> {
            Entry spring = springs.get(keyword).get(List.of(name));
            if (spring == null) {
                throw EtabsFile.undefined(entry.line(), keyword, name);
            }
            Arrays.setAll(rates, i -> rates[i] + spring.number(keys.get(i), 0));
            if (!spring.word("STIFFNESSOPTION", "USERDEFINED").equals("USERDEFINED")) {
                summary.add(Topic.SPRINGS, spring);
            }
            spring.finish(summary, "COLOR");
        });
        Arrays.setAll(rates, i -> file.convert(rates[i], 1, lengthPower.applyAsInt(i)));
        return rates;
    }

    private static boolean isAny(double[] rates) {
        return Arrays.stream(rates).anyMatch(rate -> rate != 0);
    }
}
