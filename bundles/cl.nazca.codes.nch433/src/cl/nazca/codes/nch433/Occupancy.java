package cl.nazca.codes.nch433;

import cl.nazca.codes.Choice;
import cl.nazca.model.Category;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A use of table 4.3.
 *
 * @param crowded whether crowds or stored goods are usual in it, which doubles the live load that 5.5.1 counts
 */
public record Occupancy(String id, String title, Category category, boolean crowded) {
    private static final List<Occupancy> ALL = List.of(
            new Occupancy("housing", "Housing", Category.II, false),
            new Occupancy("offices", "Offices, or other public use without crowds", Category.II, false),
            new Occupancy("school", "School, nursery or university", Category.III, true),
            new Occupancy("assembly", "Hall for 100 people or more, or stadium", Category.III, true),
            new Occupancy("shops", "Large shop or shopping center", Category.III, true),
            new Occupancy("prison", "Prison", Category.III, true),
            new Occupancy("library", "Library or museum", Category.III, true),
            new Occupancy("hazardous", "Plant or store with hazardous substances", Category.III, false),
            new Occupancy("hospital", "Hospital or first-aid post", Category.IV, false),
            new Occupancy("emergency", "Fire station, emergency garage or shelter", Category.IV, false),
            new Occupancy("government", "Government, municipal or police building", Category.IV, false),
            new Occupancy("utility", "Power, water or communications plant", Category.IV, false),
            new Occupancy("terminal", "Transport terminal or control tower", Category.IV, true),
            new Occupancy("minor", "Farm, temporary or minor storage building", Category.I, false));

    public static List<Choice> choices() {
        return ALL.stream().map(use -> new Choice(use.id, use.title)).toList();
    }

    public static Optional<Occupancy> find(@Nullable String id) {
        return ALL.stream().filter(use -> use.id.equalsIgnoreCase(id)).findFirst();
    }
}
