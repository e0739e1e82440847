package cl.nazca.fem.solver;

/** A master can move without straining any element. */
public final class LooseMasterException extends RuntimeException {
    private final int master;

    LooseMasterException(int master) {
        super("master " + master + " is loose");
        this.master = master;
    }

    public int master() {
        return master;
    }
}
