package cl.nazca.ui.plan.internal;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.DrawingUnit;
import cl.nazca.io.dxf.drawing.Extent;
import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.io.dxf.drawing.Transform;
import cl.nazca.io.dxf.drawing.Underlays;
import cl.nazca.io.dxf.file.DxfDrawing;
import cl.nazca.io.dxf.tracing.Role;
import cl.nazca.io.dxf.tracing.Rules;
import cl.nazca.model.Building;
import cl.nazca.model.Material;
import cl.nazca.model.Story;
import cl.nazca.model.Underlay;
import cl.nazca.model.UnderlayLayer;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Materials;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the engineer has chosen for a drawing, before any of it is in the building. */
final class UnderlayDraft {
    final Story story;

    /** A loose copy. The marks of its layers are set only when it is laid. */
    final Underlay underlay;

    /** In the units of the drawing. */
    final List<Layer> layers;

    final List<Role> roles;
    double thickness;
    double thickest;
    boolean joins;
    boolean centers;
    Material material;

    private final Story holder;
    private final Optional<DxfDrawing> file;
    private Extent extent;
    private boolean placed;
    private int cropped;

    private UnderlayDraft(Story story, Story holder, Underlay underlay, List<Layer> layers, Optional<DxfDrawing> file) {
        this.story = story;
        this.holder = holder;
        this.underlay = underlay;
        this.layers = new ArrayList<>(layers);
        this.file = file;
        Rules rules = Rules.suggested(layers);
        roles = new ArrayList<>(rules.roles());
        thickness = rules.thickness();
        thickest = rules.thickest();
        joins = rules.joins();
        centers = rules.centers();
        material = Materials.first(building());
        extent = Extent.of(layers);
        placed = file.isEmpty();
    }

    static UnderlayDraft ofFile(Story story, String name, DxfDrawing file) {
        UnderlayDraft draft =
                new UnderlayDraft(story, story, Underlays.keep(name, file.layers()), file.layers(), Optional.of(file));
        draft.scale(file.likelyUnit().metres());
        return draft;
    }

    static UnderlayDraft ofKept(Story story, Underlay kept) {
        return new UnderlayDraft(
                story, (Story) kept.eContainer(), EcoreUtil.copy(kept), Underlays.layers(kept), Optional.empty());
    }

    Building building() {
        return (Building) story.eContainer();
    }

    Rules rules() {
        return new Rules(List.copyOf(roles), thickness, thickest, joins, centers);
    }

    /** The bounds of the layers that show, in the units of the drawing. */
    Box box() {
        return extent.box();
    }

    /** Sets the metres to a unit. A drawing that has not been placed is kept near the building. */
    void scale(double unit) {
        underlay.setUnit(unit);
        if (!placed) {
            underlay.setOrigin(Underlays.home(
                    building(), box().mapped(Transform.of(Point.ORIGIN, underlay.getAngle(), unit, unit))));
        }
    }

    void turn(double degrees) {
        underlay.setAngle(degrees);
        scale(underlay.getUnit());
    }

    void place(Point origin) {
        placed = true;
        underlay.setOrigin(origin);
    }

    /** Drops what is not wholly inside a region of the plan, unless nothing that shows would be left. */
    void crop(Predicate<Point> region) {
        Transform placing = Underlays.placing(underlay);
        List<Layer> kept = layers.stream()
                .map(layer -> layer.within(point -> region.test(placing.apply(point))))
                .toList();
        if (kept.stream().allMatch(layer -> layer.hidden() || layer.figures().isEmpty())) {
            throw new InputException(
                    Place.BUILDING, "no line lies wholly in the view. Zoom out until all of the plan shows.");
        }
        for (int i = 0; i < kept.size(); i++) {
            cropped += layers.set(i, kept.get(i)).figures().size()
                    - kept.get(i).figures().size();
        }
        underlay.getLayers().clear();
        underlay.getLayers().addAll(Underlays.keep("", layers).getLayers());
        extent = Extent.of(layers);
        scale(underlay.getUnit());
    }

    /** A layer that is hidden becomes nothing. */
    void show(int layer, boolean shown) {
        if (layers.get(layer).hidden() == shown) {
            layers.set(layer, layers.get(layer).shown(shown));
            extent = Extent.of(layers);
        }
        if (!shown) {
            roles.set(layer, Role.NONE);
        }
    }

    /** Its size, and what speaks against its unit. */
    String sizeInWords() {
        double unit = underlay.getUnit();
        List<String> words = new ArrayList<>(List.of(Texts.format(
                "It measures %s × %s m.",
                Texts.fixed(box().width() * unit, 2), Texts.fixed(box().height() * unit, 2))));
        if (!DrawingUnit.isBelievable(box().size() * unit)) {
            words.add(Texts.format("That is not the size of a building."));
        }
        file.flatMap(DxfDrawing::stated)
                .filter(stated -> stated.metres() != unit)
                .ifPresent(stated -> words.add(Texts.format("Its header says %s.", stated.words())));
        if (file.filter(read -> read.stated().isEmpty()).isPresent()) {
            words.add(Texts.format("Its header gives no unit."));
        }
        return String.join(" ", words);
    }

    /** What was not read, and what was done to bring it near, as sentences. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!placed && !Underlays.origin(underlay).equals(Point.ORIGIN)) {
            notes.add(Wording.sentence(Underlays.moved(underlay)));
        }
        if (cropped > 0) {
            notes.add(Texts.format("Figures that were cropped away: %s.", cropped));
        }
        if (extent.strays() > 0) {
            notes.add(Texts.format("Figures far from the rest, which its size leaves out: %s.", extent.strays()));
        }
        file.ifPresent(read -> read.notes().stream().map(Wording::sentence).forEach(notes::add));
        return notes;
    }

    /** Puts the drawing under its story, unless it is there just so. Only inside an edit. */
    void lay() {
        for (int i = 0; i < layers.size(); i++) {
            UnderlayLayer kept = underlay.getLayers().get(i);
            if (kept.isHidden() != layers.get(i).hidden()) {
                kept.setHidden(layers.get(i).hidden());
            }
        }
        if (!EcoreUtil.equals(underlay, holder.getUnderlay())) {
            holder.setUnderlay(EcoreUtil.copy(underlay));
        }
    }
}
