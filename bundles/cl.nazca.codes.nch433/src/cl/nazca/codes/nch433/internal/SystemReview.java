package cl.nazca.codes.nch433.internal;

import cl.nazca.analysis.Upright;
import cl.nazca.codes.Findings;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.List;

/** Whether the systems chosen from table 5.1 are of the materials that stand in the model. */
public final class SystemReview {
    private SystemReview() {}

    /** Warns of walls, columns or braces whose material none of the systems has, since R may then be too high. */
    public static void review(Nch433Rules rules, Findings findings) {
        List<String> systems = rules.subject().systems();
        List<Upright> uprights = rules.procedure().solution().uprights();
        for (String kind : List.of("concrete", "masonry", "steel", "wood")) {
            if (systems.stream().noneMatch(system -> isOf(system, kind))) {
                uprights.stream()
                        .filter(member -> member.materialKind().equals(kind))
                        .findFirst()
                        .ifPresent(member -> findings.warn(
                                Place.BUILDING.part(Texts.later("system")),
                                "%s has no %s, but member %s of story %s is made of it. If such members resist the earthquake, add their system, so that the least R governs (5.7.2).",
                                rules.subject().systemTitles(),
                                Texts.later(
                                        switch (kind) {
                                            case "concrete" -> "concrete";
                                            case "masonry" -> "masonry";
                                            case "steel" -> "steel";
                                            default -> "wood";
                                        }),
                                member.id(),
                                rules.procedure()
                                        .solution()
                                        .floors()
                                        .get(member.story())
                                        .id()));
            }
        }
    }

    private static boolean isOf(String system, String kind) {
        return system.equals("other")
                || system.contains(kind)
                // Masonry is confined or tied with concrete.
                || kind.equals("concrete") && (system.startsWith("rc-") || system.contains("masonry"))
                || kind.equals("steel") && system.startsWith("cold-formed");
    }
}
