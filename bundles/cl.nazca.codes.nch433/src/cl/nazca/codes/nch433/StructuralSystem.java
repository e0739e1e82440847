package cl.nazca.codes.nch433;

import cl.nazca.codes.Choice;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A row of table 5.1.
 *
 * @param r0 missing where the modal method is not allowed
 */
public record StructuralSystem(String id, String title, double r, OptionalDouble r0) {
    /** The mixed system whose concrete walls take at least half of every story's shear. */
    public static final String CRITERION_A = "rc-confined-masonry-a";

    /** The same system where they do not. */
    public static final String WITHOUT_CRITERION_A = "rc-confined-masonry";

    /** The table as it has stood since 2009. */
    public static final List<StructuralSystem> TABLE = List.of(
            of("rc-walls", "Concrete walls", 7, 11),
            of("rc-frames", "Concrete frames", 7, 11),
            of(CRITERION_A, "Concrete and confined masonry, meeting criterion A", 6, 9),
            of(WITHOUT_CRITERION_A, "Concrete and confined masonry, without criterion A", 4, 4),
            of("confined-masonry", "Confined masonry", 4, 4),
            of("reinforced-masonry-grouted", "Reinforced masonry, fully grouted blocks or double leaf", 4, 4),
            of("reinforced-masonry", "Reinforced masonry, clay bricks or partly grouted blocks", 3, 3),
            of("wood", "Wood", 5.5, 7),
            of("steel-omf", "Steel ordinary moment frames", 4, 5),
            of("steel-imf", "Steel intermediate moment frames", 5, 6),
            of("steel-smf", "Steel special moment frames", 7, 11),
            of("steel-stmf", "Steel special truss moment frames", 6, 10),
            of("steel-ocbf", "Steel ordinary concentrically braced frames", 3, 5),
            of("steel-scbf", "Steel special concentrically braced frames", 5.5, 8),
            of("steel-ebf", "Steel eccentrically braced frames", 6, 10),
            new StructuralSystem("other", "Any other structure", 2, OptionalDouble.empty()));

    public static StructuralSystem of(String id, String title, double r, double r0) {
        return new StructuralSystem(id, title, r, OptionalDouble.of(r0));
    }

    /** The same system with other factors. */
    public StructuralSystem with(double newR, double newR0) {
        return of(id, title, newR, newR0);
    }

    public Choice choice() {
        return new Choice(id, title);
    }

    public boolean isConcrete() {
        return id.startsWith("rc-");
    }

    /** Whether walls resist the earthquake, as formula (6-11) asks. */
    public boolean hasWalls() {
        return id.contains("walls") || id.contains("masonry");
    }
}
