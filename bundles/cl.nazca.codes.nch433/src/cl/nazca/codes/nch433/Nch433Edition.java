package cl.nazca.codes.nch433;

import cl.nazca.codes.Choice;
import cl.nazca.codes.Commune;
import cl.nazca.codes.Option;
import cl.nazca.codes.nch433.internal.SecondaryType;
import cl.nazca.codes.nch433.procedure.RuleBasedEdition;
import cl.nazca.model.Category;
import java.util.List;
import java.util.Optional;

/** An edition of NCh433 from 1996 on. It offers the tables in force since 2009 unless a subclass changes them. */
public abstract class Nch433Edition extends RuleBasedEdition {
    /** 6.2.3.1.3. */
    public static final Option WALL_FACTOR = Option.toggle("wallFactor", "Lower Cmax by the wall factor f (6.2.3.1.3)");

    /** 6.2.7. */
    public static final Option ONE_STORY =
            Option.toggle("oneStoryFactor", "Take 80% of C in a one-story building (6.2.7)");

    /** 6.3.5.4. */
    public static final Option BY_STORIES =
            Option.toggle("reductionByStories", "Take R* from the number of stories (6.3.5.4)");

    /** 6.1.2. */
    public static final Option TORSION_WAIVER =
            Option.toggle("torsionWaiver", "Leave accidental torsion out of member forces where 6.1.2 allows");

    /** A relief of NCh3171:2017, for the editions that call for that standard. */
    public static final Option FULL_DEAD_LOAD =
            Option.toggle("footingsFullDeadLoad", "Check footings without 0.6D ± E, as NCh3171 allows");

    /** Its table 5.1. */
    protected List<StructuralSystem> table() {
        return StructuralSystem.TABLE;
    }

    @Override
    public final List<Choice> systems() {
        return table().stream().map(StructuralSystem::choice).toList();
    }

    @Override
    public List<Choice> uses() {
        return Occupancy.choices();
    }

    @Override
    public List<Choice> secondaryTypes() {
        return SecondaryType.choices();
    }

    @Override
    public List<Commune> communes() {
        return Zoning.communes();
    }

    @Override
    public List<Option> options() {
        return List.of(WALL_FACTOR, ONE_STORY, BY_STORIES, TORSION_WAIVER);
    }

    @Override
    protected Optional<Category> categoryOf(String use) {
        return Occupancy.find(use).map(Occupancy::category);
    }
}
