package cl.nazca.model.edit;

import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Column;
import cl.nazca.model.Identified;
import cl.nazca.model.Member;
import cl.nazca.model.Plan;
import cl.nazca.model.Slab;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes up ids that are not taken. */
public final class Ids {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})");

    private final Set<String> taken;
    private final Map<String, Integer> last = new HashMap<>();

    public Ids(Stream<String> taken) {
        this.taken = taken.filter(Objects::nonNull).collect(Collectors.toCollection(HashSet::new));
    }

    public static Ids of(Collection<? extends Identified> named) {
        return new Ids(named.stream().map(Identified::getId));
    }

    public static Ids of(Plan plan) {
        return new Ids(Buildings.members(plan).stream().map(Member::getId));
    }

    /** Takes the first free id among a prefix followed by 1, 2, 3 and so on. */
    public String next(String prefix) {
        int number = last.getOrDefault(prefix, 0);
        do {
            number++;
        } while (!taken.add(prefix + number));
        last.put(prefix, number);
        return prefix + number;
    }

    /** Takes an id if it is free, and otherwise one that differs from it in its final number. */
    public String like(String id) {
        if (taken.add(id)) {
            return id;
        }
        Matcher numbered = NUMBERED.matcher(id);
        return next(numbered.matches() ? numbered.group(1) : id + "-");
    }

    /** Takes the first free id among A, B, … Z, AA, AB and so on. */
    public String nextLetter() {
        for (int number = 1; ; number++) {
            StringBuilder letters = new StringBuilder();
            for (int rest = number; rest > 0; rest = (rest - 1) / 26) {
                letters.insert(0, (char) ('A' + (rest - 1) % 26));
            }
            if (taken.add(letters.toString())) {
                return letters.toString();
            }
        }
    }

    /** Takes an id for a new member, with the initial that Chilean drawings use: muro, pilar, viga, diagonal, losa. */
    public String next(Member member) {
        return next(
                member instanceof Wall
                        ? "M"
                        : member instanceof Column
                                ? "P"
                                : member instanceof Beam
                                        ? "V"
                                        : member instanceof Brace ? "D" : member instanceof Slab ? "L" : "E");
    }
}
