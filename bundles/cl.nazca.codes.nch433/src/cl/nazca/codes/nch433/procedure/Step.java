package cl.nazca.codes.nch433.procedure;

import cl.nazca.codes.value.Clause;

/** The steps that the procedures take under any edition, each with its clause in NCh433 and its subject in words. */
public enum Step {
    WEIGHT("6.2.3.3", "seismic weight"),
    MODES("6.3.2", "modal analysis"),
    SUPERPOSITION("6.3.6.2", "modal combination"),
    MIN_SHEAR("6.3.7.1", "minimum base shear"),
    MAX_SHEAR("6.3.7.2", "maximum base shear"),
    SCALING("6.3.7", "bounds on the base shear"),
    STATIC_SHEAR("6.2.3", "static base shear"),
    DISTRIBUTION("6.2.5", "static forces over the height"),
    MODAL_TORSION("6.3.4", "accidental torsion"),
    STATIC_TORSION("6.2.8", "accidental torsion"),
    DISPLACEMENT("5.9.1", "displacements"),
    DRIFT("5.9.2", "drift"),
    EXCESS_DRIFT("5.9.3", "drift");

    private final String number;
    private final String subject;

    Step(String number, String subject) {
        this.number = number;
        this.subject = subject;
    }

    public String number() {
        return number;
    }

    /** Its clause by subject, for an edition whose own rule is not known. */
    public Clause borrowed() {
        return new Clause(subject, Clause.Certainty.BORROWED);
    }

    /** What names the clause under an edition whose numbering is not known. */
    public String subject() {
        return subject;
    }
}
