package cl.nazca.fem.sparse;

/** The matrix is singular: an unknown can change without any force. */
public final class LoosePivotException extends RuntimeException {
    private final int unknown;

    LoosePivotException(int unknown) {
        super("unknown " + unknown + " is loose");
        this.unknown = unknown;
    }

    public int unknown() {
        return unknown;
    }
}
