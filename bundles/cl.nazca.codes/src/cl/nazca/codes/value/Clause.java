package cl.nazca.codes.value;

import cl.nazca.model.base.Texts;

/**
 * The place in a code that a value or a check comes from.
 *
 * @param name its number or, where that is not known, its subject
 */
public record Clause(String name, Certainty certainty) {
    /** How well the clause is known. Results say so wherever it is less than the code's own text. */
    public enum Certainty {
        TEXT("read in the code's own text"),
        LATE_COPY("read in a late copy, which may differ from the printed standard"),
        REPORTED("reported by others, not read in the code's own text"),
        DERIVED("worked out from related facts, not read in the code's own text"),
        RECALLED("recalled from memory and unconfirmed"),
        BORROWED("not known for this edition, and taken from another");

        private final String meaning;

        Certainty(String meaning) {
            this.meaning = meaning;
        }

        public String meaning() {
            return Texts.format(meaning);
        }
    }

    /** A clause that was read in the code's own text. */
    public static Clause of(String name) {
        return new Clause(name, Certainty.TEXT);
    }

    public static Clause reported(String name) {
        return new Clause(name, Certainty.REPORTED);
    }

    public static Clause derived(String name) {
        return new Clause(name, Certainty.DERIVED);
    }

    public static Clause recalled(String name) {
        return new Clause(name, Certainty.RECALLED);
    }

    public boolean isCertain() {
        return certainty == Certainty.TEXT;
    }

    @Override
    public String toString() {
        return Texts.format(name);
    }
}
