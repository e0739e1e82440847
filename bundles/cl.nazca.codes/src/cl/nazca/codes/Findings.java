package cl.nazca.codes;

import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What an edition or a provider of checks finds, beside the response of the structure. They add to it as they go. */
public final class Findings {
    private final List<Check> checks = new ArrayList<>();
    private final List<Calculation> calculations = new ArrayList<>();
    private final List<Reminder> checklist = new ArrayList<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    /**
     * Values worked out for one thing, such as the forces on a secondary element.
     *
     * @param topic the heading that it goes under
     * @param subject what it is about, such as the element's id
     */
    public record Calculation(String topic, String subject, Values values) {}

    /** A requirement that is left to the engineer. */
    public record Reminder(Clause clause, String text) {}

    public void add(Check check) {
        checks.add(check);
    }

    public void add(Calculation calculation) {
        calculations.add(calculation);
    }

    public void remind(Clause clause, String pattern, Object... arguments) {
        checklist.add(new Reminder(clause, Texts.format(pattern, arguments)));
    }

    /** Says what was assumed, or is doubtful. */
    public void warn(Place place, String pattern, Object... arguments) {
        warnings.add(Problem.warning(place, pattern, arguments));
    }

    /** Adds its angle to the title of each check along a direction that is not the plan's axis of that name. */
    void nameTurned(Demand demand) {
        demand.turnedAngle()
                .ifPresent(angle ->
                        checks.replaceAll(check -> check.scope().direction().equals(demand.id())
                                ? check.titled(Texts.format("%s, at %s°", check.title(), angle))
                                : check));
    }

    public List<Check> checks() {
        return List.copyOf(checks);
    }

    public List<Calculation> calculations() {
        return List.copyOf(calculations);
    }

    public List<Reminder> checklist() {
        return List.copyOf(checklist);
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }
}
