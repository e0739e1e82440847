package cl.nazca.codes;

import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The outcome of one requirement.
 *
 * @param scope the direction, story and member that it is about
 * @param utilization the demand over what is allowed, where it compares numbers; above 1 fails
 * @param message the outcome in words, and what to do about it; may be empty where the numbers tell all
 */
public record Check(
        Clause clause,
        String title,
        Scope scope,
        Status status,
        Optional<CodeValue> value,
        Optional<CodeValue> limit,
        OptionalDouble utilization,
        String message) {
    /** Two values that differ by less than this share are equal: the difference is round-off. */
    private static final double ROUND_OFF = 1e-9;

    /** From the gravest to the mildest. */
    public enum Status {
        /** The check itself broke down, so nothing is known. */
        ERROR,
        FAIL,
        /** It applies, but the rule or its data are not known. */
        NOT_EVALUATED,
        /** Outside what is advised, by a criterion that is not part of the code. */
        WARNING,
        PASS,
        NOT_APPLICABLE;

        /** Its name in files and scripts, such as {@code not-applicable}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Whether the building cannot be said to comply. */
        public boolean isFailure() {
            return this == ERROR || this == FAIL;
        }
    }

    /** The ids of a direction, a story and a member or other element. Each is empty where it does not apply. */
    public record Scope(String direction, String story, String member) {
        public static final Scope BUILDING = new Scope("", "", "");

        public static Scope of(String direction, String story) {
            return new Scope(direction, story, "");
        }
    }

    /** A check that compares no numbers. */
    public static Check of(Clause clause, String title, Status status, String message) {
        return new Check(
                clause,
                title,
                Scope.BUILDING,
                status,
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                message);
    }

    /** Passes if a value is no more than its limit. */
    public static Check atMost(Clause clause, String title, CodeValue value, CodeValue limit) {
        return compare(clause, title, value, limit, value.value(), limit.value());
    }

    /** Passes if a value is no less than its limit. */
    public static Check atLeast(Clause clause, String title, CodeValue value, CodeValue limit) {
        return compare(clause, title, value, limit, limit.value(), value.value());
    }

    private static Check compare(
            Clause clause, String title, CodeValue value, CodeValue limit, double demand, double allowed) {
        return new Check(
                clause,
                title,
                Scope.BUILDING,
                demand <= allowed * (1 + ROUND_OFF) ? Status.PASS : Status.FAIL,
                Optional.of(value),
                Optional.of(limit),
                allowed > 0 ? OptionalDouble.of(demand / allowed) : OptionalDouble.empty(),
                "");
    }

    public Check at(Scope where) {
        return new Check(clause, title, where, status, value, limit, utilization, message);
    }

    Check titled(String text) {
        return new Check(clause, text, scope, status, value, limit, utilization, message);
    }

    public Check saying(String text) {
        return new Check(clause, title, scope, status, value, limit, utilization, text);
    }

    /** The same check, with advice that shows only if it fails. */
    public Check advising(String text) {
        return status == Status.FAIL ? saying(text) : this;
    }

    /** The same check with another outcome. Only a pass or a fail keeps its utilization. */
    public Check ending(Status outcome) {
        return new Check(
                clause,
                title,
                scope,
                outcome,
                value,
                limit,
                outcome == Status.PASS || outcome == Status.FAIL ? utilization : OptionalDouble.empty(),
                message);
    }

    /** The same check, showing a value that it has no limit for. */
    public Check showing(CodeValue shown) {
        return new Check(clause, title, scope, status, Optional.of(shown), limit, utilization, message);
    }

    /** Its value and its limit, as far as it has them. */
    public List<CodeValue> values() {
        return Stream.concat(value.stream(), limit.stream()).toList();
    }
}
