package cl.nazca.ui.plan.internal;

import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Building;
import cl.nazca.model.FrameMember;
import cl.nazca.model.Material;
import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Opening;
import cl.nazca.model.RectangleSection;
import cl.nazca.model.Section;
import cl.nazca.model.ShellMember;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.edit.Ids;
import cl.nazca.model.edit.Materials;
import cl.nazca.model.edit.StoryEdits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the drawing tools copy: one loose member of each kind, which starts like the last of its kind in the building. */
final class Patterns {
    private static final ModelFactory MODEL = ModelFactory.eINSTANCE;
    private static final List<String> INHERITED =
            List.of("thickness", "material", "section", "dead", "live", "bending", "modifiers");

    private final Building building;
    private final Map<EClass, Member> members = new HashMap<>();
    private final Opening door = opening(0.9, 0, 2.1);
    private final Opening window = opening(1.5, 0.9, 1.2);

    Patterns(Building building) {
        this.building = building;
    }

    Opening opening(boolean isDoor) {
        return isDoor ? door : window;
    }

    /** The pattern of a kind. Where the building lacks a material or a section, it has a usual one of its own. */
    Member of(EClass kind) {
        Member pattern = members.computeIfAbsent(kind, this::first);
        if (pattern instanceof ShellMember shell && !building.getMaterials().contains(shell.getMaterial())) {
            shell.setMaterial(Materials.first(building));
        } else if (pattern instanceof FrameMember frame
                && !building.getSections().contains(frame.getSection())) {
            frame.setSection(building.getSections().stream()
                    .filter(section -> !servesAnotherKind(section, kind))
                    .findFirst()
                    .orElseGet(() -> section(frame)));
        }
        return pattern;
    }

    /** Adds a copy of a pattern to a story, and to the building what it uses and that lacks. Only inside an edit. */
    Member add(Story story, Member member) {
        if (member instanceof FrameMember frame && frame.getSection().eContainer() == null) {
            frame.getSection()
                    .setId(Ids.of(building.getSections())
                            .like(frame.getSection().getId()));
            building.getSections().add(frame.getSection());
        }
        Material material = member instanceof FrameMember frame
                ? frame.getSection().getMaterial()
                : ((ShellMember) member).getMaterial();
        if (material != null && material.eContainer() == null) {
            building.getMaterials().add(material);
        }
        return StoryEdits.add(story, member);
    }

    private boolean servesAnotherKind(Section section, EClass kind) {
        return all().anyMatch(member ->
                member instanceof FrameMember frame && frame.getSection() == section && !kind.isInstance(member));
    }

    private Stream<Member> all() {
        return building.getStories().stream().flatMap(story -> Buildings.members(Buildings.plan(story)).stream());
    }

    private Member first(EClass kind) {
        Member pattern = (Member) MODEL.create(kind);
        if (pattern instanceof Wall wall) {
            wall.setThickness(0.2);
        } else if (pattern instanceof Slab slab) {
            slab.setThickness(0.15);
            slab.setDead(1.5);
            slab.setLive(2);
        }
        all().filter(kind::isInstance)
                .reduce((earlier, later) -> later)
                .map(EcoreUtil::copy)
                .ifPresent(last -> kind.getEAllStructuralFeatures().stream()
                        .filter(feature -> INHERITED.contains(feature.getName()) && last.eIsSet(feature))
                        .forEach(feature -> pattern.eSet(feature, last.eGet(feature))));
        return pattern;
    }

    private Section section(FrameMember member) {
        RectangleSection section = MODEL.createRectangleSection();
        section.setId(member instanceof Beam ? "V20x50" : member instanceof Brace ? "D40x40" : "P40x40");
        section.setB(member instanceof Beam ? 0.2 : 0.4);
        section.setH(member instanceof Beam ? 0.5 : 0.4);
        section.setMaterial(Materials.first(building));
        return section;
    }

    private static Opening opening(double width, double sill, double height) {
        Opening opening = MODEL.createOpening();
        opening.setWidth(width);
        opening.setHeight(height);
        if (sill > 0) {
            opening.setSill(sill);
        }
        return opening;
    }
}
