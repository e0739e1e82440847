package cl.nazca.io.dxf.file;

import cl.nazca.io.Imported;
import cl.nazca.io.Importer;
import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.DrawingUnit;
import cl.nazca.io.dxf.drawing.Extent;
import cl.nazca.io.dxf.drawing.Underlays;
import cl.nazca.io.dxf.tracing.Rules;
import cl.nazca.io.dxf.tracing.Tracing;
import cl.nazca.model.Building;
import cl.nazca.model.ImportNote;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Story;
import cl.nazca.model.Treatment;
import cl.nazca.model.Underlay;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.edit.Materials;
import cl.nazca.model.edit.StoryEdits;
import java.util.ArrayList;
import java.util.List;

/**
 * Opens a drawing as a building of one story, which it lies under. The layers whose names say what they hold are
 * converted. A plan has no heights, materials or loads, so the results stay provisional until that is accepted.
 */
public final class DxfImporter implements Importer {
    @Override
    public Imported read(byte[] content) {
        DxfDrawing drawing = DxfReader.read(content);
        Building building = ModelFactory.eINSTANCE.createBuilding();
        Story story = StoryEdits.insert(building, 0);
        DrawingUnit unit = drawing.likelyUnit();
        Underlay underlay = Underlays.keep("", drawing.layers());
        underlay.setUnit(unit.metres());
        Box box = Extent.of(drawing.layers()).box().mapped(Underlays.placing(underlay));
        underlay.setOrigin(Underlays.home(building, box));
        story.setUnderlay(underlay);

        List<Problem> warnings = new ArrayList<>(drawing.notes());
        drawing.doubt(unit).ifPresent(warnings::add);
        if (!underlay.getOrigin().equals(Point.ORIGIN)) {
            warnings.add(Underlays.moved(underlay));
        }
        Tracing tracing =
                new Tracing(Underlays.placed(underlay, drawing.layers()), Rules.suggested(drawing.layers()), story);
        tracing.addTo(story, Materials.first(building));
        warnings.add(Problem.warning(
                Place.BUILDING,
                "the plan measures %s × %s m. From the layers whose names say what they hold: %s To choose the unit and the layers, lay the drawing under a story from the Draw menu.",
                Math.rint(100 * box.width()) / 100,
                Math.rint(100 * box.height()) / 100,
                tracing.count()));
        tracing.remarks()
                .forEach(remark -> warnings.add(new Problem(Problem.Severity.WARNING, Place.BUILDING, remark)));
        if (!Buildings.plan(story).eContents().isEmpty()) {
            building.getImportNotes().add(assumptions());
        }
        return new Imported(building, warnings);
    }

    private static ImportNote assumptions() {
        ImportNote note = ModelFactory.eINSTANCE.createImportNote();
        note.setTreatment(Treatment.IGNORED);
        note.setSubject("Heights, materials, openings, beams, slabs and loads, which are not taken from a drawing");
        note.setCount(1);
        note.setBearing(true);
        return note;
    }
}
