package cl.nazca.advice;

import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * New sizes for the walls and columns of a building. No section changes, as others may share it: a column is given
 * another, which is added unless the building has it.
 *
 * @param values one for each of {@link Size#of}
 */
public record Resizing(List<Double> values) {
    public void apply(Building building) {
        List<Size> sizes = Size.of(building);
        Map<Column, Section> sections = new LinkedHashMap<>();
        for (int i = 0; i < sizes.size(); i++) {
            Size size = sizes.get(i);
            if (values.get(i) != size.value()) {
                size.dimension()
                        .set(
                                size.member() instanceof Column column
                                        ? sections.computeIfAbsent(column, key -> EcoreUtil.copy(key.getSection()))
                                        : size.member(),
                                values.get(i));
            }
        }
        sections.forEach((column, section) -> column.setSection(listed(building, section)));
    }

    private static Section listed(Building building, Section wanted) {
        String name = name(wanted);
        for (Section known : building.getSections()) {
            wanted.setId(known.getId());
            if (EcoreUtil.equals(known, wanted)) {
                return known;
            }
        }
        Set<String> taken = building.getSections().stream().map(Section::getId).collect(Collectors.toSet());
        wanted.setId(name);
        for (int number = 2; taken.contains(wanted.getId()); number++) {
            wanted.setId(name + "-" + number);
        }
        building.getSections().add(wanted);
        return wanted;
    }

    /** A solid one is a "pilar" with its sides in cm, as in P50x70. Any other adds its plates in mm to its old id. */
    private static String name(Section section) {
        List<Dimension> dimensions = Dimension.of(section);
        Dimension first = dimensions.get(0);
        if (first == Dimension.WIDTH || first == Dimension.DIAMETER) {
            return dimensions.stream()
                    .map(dimension -> Long.toString(Math.round(100 * dimension.in(section))))
                    .collect(Collectors.joining("x", first == Dimension.WIDTH ? "P" : "PD", ""));
        }
        return section.getId().replaceFirst("-tf?\\d+$", "") + "-" + first.key() + Math.round(1000 * first.in(section));
    }
}
