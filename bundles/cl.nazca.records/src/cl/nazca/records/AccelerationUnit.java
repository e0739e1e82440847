package cl.nazca.records;

import cl.nazca.model.base.Units;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The units in which records come. */
public enum AccelerationUnit {
    G("g", 1),
    TENTH_G("g/10", 0.1),
    METRES("m/s2", 1 / Units.GRAVITY),
    CENTIMETRES("cm/s2", 0.01 / Units.GRAVITY);

    private final String symbol;
    private final double inG;

    AccelerationUnit(String symbol, double inG) {
        this.symbol = symbol;
        this.inG = inG;
    }

    /** The unit with a symbol, as in {@code cm/s2}, {@code cm/s²}, {@code CM/SEC/SEC} or {@code gal}. */
    public static Optional<AccelerationUnit> of(String symbol) {
        String plain = symbol.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("se[cg]", "s")
                .replaceAll("s/s|s²|s\\^2", "s2")
                .replace("gal", "cm/s2");
        return Stream.of(values()).filter(unit -> unit.symbol.equals(plain)).findFirst();
    }

    public String symbol() {
        return symbol;
    }

    double[] toG(DoubleStream values) {
        return values.map(value -> value * inG).toArray();
    }
}
