package cl.nazca.ui.start.form;

/** The colors of the forms and sketches, as 0xRRGGBB. */
public final class Colors {
    public static final int INK = 0x2b4a66;
    public static final int REMARK = 0x5c6770;
    public static final int LINK = 0x1a5fb4;
    public static final int WARNING = 0x8a4b00;
    public static final int FAINT = 0xc3ccd4;
    public static final int FILL = 0xdbe7f1;
    public static final int PAPER = 0xffffff;
    public static final int REFUSED = 0xfde3e0;

    private Colors() {}
}
