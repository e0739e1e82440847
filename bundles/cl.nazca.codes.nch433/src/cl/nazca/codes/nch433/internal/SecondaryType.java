package cl.nazca.codes.nch433.internal;

import cl.nazca.codes.Choice;
import cl.nazca.model.Category;
import cl.nazca.model.SecondaryElement;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Texts;
import java.util.List;

/** A row of table 8.1: Cp, and Kd for categories IV, III and II. */
public record SecondaryType(String id, String title, double cp, double kdIv, double kdIii, double kdIi) {
    private static final List<SecondaryType> TABLE = List.of(
            new SecondaryType("parapet", "Chimney, parapet, cornice or wall attachment", 2.0, 1.35, 1.35, 1.0),
            new SecondaryType("freestanding", "Element fixed at its base alone", 1.5, 1.0, 1.0, 0.75),
            new SecondaryType("mounted-equipment", "Equipment on a ceiling, wall or floor", 1.0, 1.35, 1.0, 0.75),
            new SecondaryType("shelving", "Shelves with their contents", 1.0, 1.35, 1.0, 0.75),
            new SecondaryType("sign", "Sign", 2.0, 1.0, 1.0, 0.75),
            new SecondaryType("stair-partition", "Partition of a stair", 1.5, 1.35, 1.0, 1.0),
            new SecondaryType("escape-partition", "Partition of an escape route", 1.0, 1.35, 1.35, 1.0),
            new SecondaryType("public-corridor", "Partition of a public corridor", 1.0, 1.35, 1.0, 0.75),
            new SecondaryType("private-corridor", "Partition of a private corridor", 0.7, 1.35, 0.75, 0.75),
            new SecondaryType("full-partition", "Other full-height partition", 1.0, 1.35, 1.0, 1.0),
            new SecondaryType("low-partition", "Other part-height partition", 0.7, 1.0, 0.75, 0.75),
            new SecondaryType("facade", "Non-bearing outer wall or curtain wall", 2.0, 1.35, 1.0, 0.75),
            new SecondaryType(
                    "emergency-system", "Emergency power, alarm or fire-fighting system", 2.0, 1.35, 1.35, 1.35),
            new SecondaryType("heater", "Heater, boiler, incinerator or flue", 2.0, 1.35, 1.0, 0.75),
            new SecondaryType("distribution-system", "Communications or power distribution", 2.0, 1.35, 1.0, 0.75),
            new SecondaryType("hazardous-tank", "Pressure vessel or tank of a hazardous liquid", 2.0, 1.35, 1.0, 0.75),
            new SecondaryType("tank", "Tank of an inert liquid", 1.5, 1.35, 1.0, 0.75),
            new SecondaryType("elevator", "Elevator", 1.5, 1.35, 1.0, 0.75),
            new SecondaryType("piping", "Ducts and pipes", 1.5, 1.35, 1.0, 0.75),
            new SecondaryType("machinery", "Other machinery", 0.7, 1.35, 1.0, 0.75),
            new SecondaryType("lighting", "Lighting", 0.7, 1.35, 1.0, 0.75));

    public static List<Choice> choices() {
        return TABLE.stream().map(row -> new Choice(row.id, row.title)).toList();
    }

    static SecondaryType of(SecondaryElement element, String id) {
        List<String> ids = TABLE.stream().map(SecondaryType::id).toList();
        return TABLE.stream()
                .filter(row -> row.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Buildings.place(element),
                        "the type \"%s\" is not in table 8.1. Give %s.",
                        id,
                        Texts.nearest(id, ids).orElse(Texts.choices(ids))));
    }

    double kd(Category category) {
        return category == Category.IV ? kdIv : category == Category.III ? kdIii : kdIi;
    }
}
