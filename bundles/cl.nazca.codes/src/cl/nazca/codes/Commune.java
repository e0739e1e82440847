package cl.nazca.codes;

import cl.nazca.model.base.Texts;
import java.text.Normalizer;
import java.util.Locale;

/**
 * A commune of an edition's zoning table.
 *
 * @param caution why its zone is in doubt; empty if it is not
 */
public record Commune(String name, int zone, String caution) {
    @Override
    public String caution() {
        return Texts.format(caution);
    }

    /** Whether this is the commune of a name, whatever its accents, case and spacing. */
    public boolean isCalled(String other) {
        return plain(name).equals(plain(other));
    }

    /** Whether its name holds some letters, whatever their accents, case and spacing. */
    public boolean matches(String search) {
        return plain(name).contains(plain(search));
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .toLowerCase(Locale.ROOT);
    }
}
