package cl.nazca.codes;

import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.stream.Stream;

/**
 * A soil class of an edition. Its range of shear-wave velocity, in m/s, finds the nearest class under another.
 *
 * @param aliases other names that files and options may give it
 */
public record SoilClass(String id, String title, double leastVs, double mostVs, List<String> aliases) {
    public SoilClass(String id, String title, double leastVs, double mostVs) {
        this(id, title, leastVs, mostVs, List.of());
    }

    /** The class of soils that need a study of their own, which no velocity defines. */
    public static SoilClass special(String id) {
        return new SoilClass(id, "Special soil", 0, 0);
    }

    /** Its English title, in the current language. */
    @Override
    public String title() {
        return Texts.format(title);
    }

    public boolean isSpecial() {
        return mostVs == 0;
    }

    public boolean isCalled(String name) {
        return Stream.concat(Stream.of(id), aliases.stream()).anyMatch(name.strip()::equalsIgnoreCase);
    }

    public boolean holds(double vs) {
        return vs >= leastVs && vs < mostVs;
    }
}
