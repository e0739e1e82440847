package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.model.Building;
import cl.nazca.model.ChannelSection;
import cl.nazca.model.CircleSection;
import cl.nazca.model.ISection;
import cl.nazca.model.Material;
import cl.nazca.model.Section;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.edit.Ids;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Finds or adds the sections of new columns. */
final class Sections {
    private final Building building;
    private final Material material;
    private final Ids ids;
    private final Map<List<Object>, Section> known = new HashMap<>();

    Sections(Building building, Material material) {
        this.building = building;
        this.material = material;
        ids = Ids.of(building.getSections());
        building.getSections().stream()
                .filter(section -> section.getMaterial() == material && section.getModifiers() == null)
                .forEach(section -> known.putIfAbsent(shape(section), section));
    }

    /** The building's section that has a shape and the material. It is added if there is none. */
    Section like(Section drawn) {
        return known.computeIfAbsent(shape(drawn), shape -> {
            Section section = EcoreUtil.copy(drawn);
            section.setMaterial(material);
            section.setId(ids.like(name(section)));
            building.getSections().add(section);
            return section;
        });
    }

    private static List<Object> shape(Section section) {
        return Stream.concat(
                        Stream.of(section.eClass()),
                        section.eClass().getEAttributes().stream().map(section::eGet))
                .toList();
    }

    /** As Chilean drawings name a pilar: by its sides in centimetres. */
    private static String name(Section section) {
        Box box = Box.of(SectionProperties.contours(section).get(0));
        String depth = Long.toString(Math.round(100 * box.width()));
        return section instanceof CircleSection
                ? "PD" + depth
                : (section instanceof ISection ? "I" : section instanceof ChannelSection ? "C" : "P")
                        + Math.round(100 * box.height()) + "x" + depth;
    }
}
