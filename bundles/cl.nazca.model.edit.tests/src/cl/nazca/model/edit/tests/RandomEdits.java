package cl.nazca.model.edit.tests;

import cl.nazca.model.Building;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.edit.Clipping;
import cl.nazca.model.edit.Deletion;
import cl.nazca.model.edit.Motion;
import cl.nazca.model.edit.Reshaping;
import cl.nazca.model.edit.Splitting;
import cl.nazca.model.edit.StoryEdits;
import cl.nazca.testing.RandomBuildings;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;

/** Seeded edits of every kind. Some are refused, and some leave a building that makes no sense. */
record RandomEdits(Random random, Building building) {
    void next() {
        if (building.getStories().isEmpty()) {
            StoryEdits.insert(building, 0);
            return;
        }
        Story story = pick(building.getStories());
        List<EObject> drawn = all().stream()
                .filter(Clipping::takes)
                .filter(object -> random.nextInt(6) == 0)
                .toList();
        switch (random.nextInt(13)) {
            case 0 -> Reshaping.move(drawn, motion());
            case 1 -> new Clipping(drawn.stream().limit(3).toList()).paste(story, motion());
            case 2 ->
                new Clipping(Buildings.members(
                                RandomBuildings.of(1).getStories().get(0).getPlan()))
                        .paste(story, motion());
            case 3 -> Deletion.delete(building, List.of(pick(all())));
            case 4 -> StoryEdits.detach(story);
            case 5 -> StoryEdits.share(story, pick(building.getStories()));
            case 6 ->
                StoryEdits.insert(building, random.nextInt(building.getStories().size() + 1));
            case 7 ->
                Buildings.plan(story).getWalls().stream()
                        .findFirst()
                        .ifPresent(wall -> Splitting.split(
                                wall, wall.getFrom().plus(wall.getTo()).times(0.5)));
            case 8 ->
                Buildings.plan(story).getSlabs().stream()
                        .findFirst()
                        .ifPresent(slab -> Reshaping.stretch(
                                Buildings.members(Buildings.plan(story)), pick(slab.getOutline()), point()));
            case 9 ->
                building.getStories().move(random.nextInt(building.getStories().size()), story);
            case 10 ->
                Buildings.ownSettings(building).getOptions().put("k" + random.nextInt(3), "v" + random.nextInt(3));
            case 11 -> {
                Deletion.delete(building, drawn);
                throw new InputException(Place.BUILDING, "refused halfway");
            }
            default -> setValue(pick(all()));
        }
    }

    /** What a cell of a table does. */
    private void setValue(EObject object) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (attribute.getEType() == EcorePackage.Literals.EDOUBLE && random.nextInt(3) == 0) {
                if (random.nextBoolean()) {
                    object.eUnset(attribute);
                } else {
                    object.eSet(attribute, random.nextInt(4) == 0 ? attribute.getDefaultValue() : random.nextDouble());
                }
            }
        }
    }

    private Motion motion() {
        return pick(List.of(
                Motion.shift(point()),
                Motion.turn(point(), 360 * random.nextDouble()),
                Motion.mirror(new Segment(point(), point()))));
    }

    private Point point() {
        return new Point(20 * random.nextDouble(), 20 * random.nextDouble());
    }

    private List<EObject> all() {
        List<EObject> all = new ArrayList<>();
        building.eAllContents().forEachRemaining(all::add);
        return all;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
