package cl.nazca.ui.plan.internal;

import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.Texts;

/** The tools of the palette that draw, with their names and keys. */
enum DrawingTool {
    WALL("W"),
    COLUMN("C"),
    BEAM("B"),
    BRACE("X"),
    SLAB("S"),
    HOLE("H"),
    DOOR("D"),
    WINDOW("N"),
    GRID("G");

    private final String key;

    DrawingTool(String key) {
        this.key = key;
    }

    String key() {
        return key;
    }

    String title() {
        return switch (this) {
            case WALL -> Texts.format("&Wall");
            case COLUMN -> Texts.format("&Column");
            case BEAM -> Texts.format("&Beam");
            case BRACE -> Texts.format("B&race");
            case SLAB -> Texts.format("&Slab");
            case HOLE -> Texts.format("Slab &Hole");
            case DOOR -> Texts.format("&Door");
            case WINDOW -> Texts.format("Wi&ndow");
            case GRID -> Texts.format("&Grid Line");
        };
    }

    Gesture start(PlanEditor editor) {
        ModelPackage model = ModelPackage.eINSTANCE;
        return switch (this) {
            case WALL -> new LineGesture(editor, model.getWall(), Texts.format("Draw a wall"));
            case BEAM -> new LineGesture(editor, model.getBeam(), Texts.format("Draw a beam"));
            case BRACE -> new LineGesture(editor, model.getBrace(), Texts.format("Draw a brace"));
            case GRID -> new LineGesture(editor, model.getGridLine(), Texts.format("Draw a grid line"));
            case COLUMN -> new ColumnGesture(editor);
            case SLAB, HOLE -> new OutlineGesture(editor, this == HOLE);
            case DOOR, WINDOW -> new OpeningGesture(editor, this == DOOR);
        };
    }
}
