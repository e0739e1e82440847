package cl.nazca.report.document.model;

import cl.nazca.report.table.Table;

/** What the colors of a box or a row say of it. The words say it too. */
public enum Tone {
    PLAIN(0x1f3a5f, 0xeef2f7),
    GOOD(0x1b6b35, 0xe6f4ea),
    DOUBT(0x8a5a00, 0xfff4d9),
    BAD(0xb3261e, 0xfce8e6);

    /** The color of text. */
    public static final int INK = 0x1a1a1a;
    /** The color of remarks. */
    public static final int GREY = 0x5a6470;
    /** The color of the lines between rows. */
    public static final int RULE = 0xc9d0d8;

    private final int ink;
    private final int ground;

    Tone(int ink, int ground) {
        this.ink = ink;
        this.ground = ground;
    }

    public static Tone of(Table.Row row) {
        return row.check()
                .map(check -> switch (check.status()) {
                    case ERROR, FAIL -> BAD;
                    case NOT_EVALUATED, WARNING -> DOUBT;
                    case PASS, NOT_APPLICABLE -> PLAIN;
                })
                .orElse(PLAIN);
    }

    public int ink() {
        return ink;
    }

    public int ground() {
        return ground;
    }
}
