package cl.nazca.ui.start.outline;

import cl.nazca.model.Building;
import cl.nazca.model.FrameMember;
import cl.nazca.model.Identified;
import cl.nazca.model.Material;
import cl.nazca.model.Member;
import cl.nazca.model.Section;
import cl.nazca.model.ShellMember;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.start.form.Figures;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;

/** What the outline calls the objects of a building. */
final class Wordings {
    private Wordings() {}

    static String name(EObject object) {
        if (object instanceof Story story) {
            // A name such as "Story5" or "Roof" needs no word before it.
            return id(story).matches("\\p{L}{2}.*") ? id(story) : Texts.format("Story %s", id(story));
        }
        return object instanceof Member member ? Buildings.label(member) : id((Identified) object);
    }

    /** What tells an object from its neighbors. For a story it is whose plan it shows. */
    static String detail(EObject object) {
        if (object instanceof Story story) {
            return sharing(story);
        } else if (object instanceof FrameMember member) {
            return id(member.getSection());
        } else if (object instanceof ShellMember member) {
            return figure(member.getThickness(), Measure.LENGTH) + " " + id(member.getMaterial());
        } else if (object instanceof Material material) {
            return "E = " + figure(material.getE(), Measure.STRESS);
        }
        return object instanceof Section section ? id(section.getMaterial()) : "";
    }

    static String title(EReference list) {
        return switch (list.getName()) {
            case "columns" -> Texts.format("Columns");
            case "beams" -> Texts.format("Beams");
            case "braces" -> Texts.format("Braces");
            case "walls" -> Texts.format("Walls");
            case "slabs" -> Texts.format("Slabs");
            case "materials" -> Texts.format("Materials");
            case "sections" -> Texts.format("Sections");
            case "grids" -> Texts.format("Grid lines");
            default -> list.getName();
        };
    }

    private static String sharing(Story story) {
        if (story.getLike() != null) {
            return Texts.format("like %s", id(Buildings.master(story).orElse(story.getLike())));
        }
        int stories = story.eContainer() instanceof Building building
                ? Buildings.sharing(building, story).size()
                : 1;
        return stories > 1 ? Texts.format("plan of %s stories", stories) : Texts.format("own plan");
    }

    /** A size that is not given reads as zero in the model. */
    private static String figure(double value, Measure measure) {
        return value == 0 ? "?" : Figures.show(value, measure);
    }

    private static String id(@Nullable Identified named) {
        return named == null || named.getId() == null ? "?" : named.getId();
    }
}
