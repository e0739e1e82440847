package cl.nazca.codes;

import cl.nazca.model.Building;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.List;

/** A setting of an edition, stored under its key in the building's options. Its first choice is the default. */
public record Option(String key, String title, List<Choice> choices) {
    /** An option that is off until the engineer turns it on. */
    public static Option toggle(String key, String title) {
        return new Option(key, title, List.of(new Choice("off", "Off"), new Choice("on", "On")));
    }

    /** Its English title, in the current language. */
    @Override
    public String title() {
        return Texts.format(title);
    }

    /** The id of the building's choice. */
    public String in(Building building) {
        return chosen(building).id();
    }

    /** The building's choice. */
    public Choice chosen(Building building) {
        String given = Buildings.settings(building).getOptions().get(key);
        if (given == null) {
            return choices.get(0);
        }
        return choices.stream()
                .filter(choice -> choice.id().equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.SETTINGS,
                        "option %s is \"%s\". Give %s.",
                        key,
                        given,
                        Texts.choices(choices.stream().map(Choice::id).toList())));
    }
}
