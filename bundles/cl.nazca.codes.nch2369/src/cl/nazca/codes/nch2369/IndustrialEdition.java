package cl.nazca.codes.nch2369;

import cl.nazca.codes.Choice;
import cl.nazca.codes.Commune;
import cl.nazca.codes.Option;
import cl.nazca.codes.nch433.Occupancy;
import cl.nazca.codes.nch433.Zoning;
import cl.nazca.codes.nch433.procedure.RuleBasedEdition;
import cl.nazca.model.Category;
import java.util.List;
import java.util.Optional;

/** An edition of NCh2369, the code for industrial structures. No text of any was seen. */
public abstract class IndustrialEdition extends RuleBasedEdition {
    /** The kind of steel connections, which sets the damping. */
    public static final Option CONNECTIONS = new Option(
            "connections",
            "Steel connections",
            List.of(new Choice("welded", "Welded: 2% damping"), new Choice("bolted", "Bolted: 3% damping")));

    protected abstract List<IndustrialSystem> table();

    @Override
    public final List<Choice> systems() {
        return table().stream()
                .map(system -> new Choice(system.id(), system.title()))
                .toList();
    }

    @Override
    public List<Commune> communes() {
        return Zoning.communes();
    }

    @Override
    public List<Option> options() {
        return List.of(CONNECTIONS);
    }

    /** Its own categories go by the plant's role, so the category of a use is only NCh433's. */
    @Override
    protected Optional<Category> categoryOf(String use) {
        return Occupancy.find(use).map(Occupancy::category);
    }
}
