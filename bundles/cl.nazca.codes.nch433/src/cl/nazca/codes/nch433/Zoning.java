package cl.nazca.codes.nch433;

import cl.nazca.codes.Commune;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The seismic zones: table 4.1 as it has stood since 2009, and table 6.2. */
public final class Zoning {
    /** Said of the two communes whose zones the editions exchange. */
    public static final String EXCHANGED =
            "The editions disagree on Penco and Pinto, which seem to have been exchanged in print. Zone 3 is proposed for both: give it as the zone to use it.";

    private static final List<Commune> COMMUNES = read();

    private Zoning() {}

    public static List<Commune> communes() {
        return COMMUNES;
    }

    /** A0 for a zone, in g. */
    public static CodeValue groundAcceleration(int zone, Clause clause) {
        return Terms.GROUND_ACCELERATION.given(
                clause, new double[] {0.20, 0.30, 0.40}[zone - 1], Texts.format("zone %s", zone));
    }

    private static List<Commune> read() {
        try (InputStream table = Objects.requireNonNull(Zoning.class.getResourceAsStream("/resources/zones.csv"))) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(","))
                    .map(row -> new Commune(
                            row[0],
                            Integer.parseInt(row[1]),
                            Set.of("Penco", "Pinto").contains(row[0]) ? EXCHANGED : ""))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
