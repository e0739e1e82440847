package cl.nazca.tables.numbers;

import cl.nazca.model.base.Measure;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.model.base.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The units that engineers write in headings, and what they are in the internal ones. */
public final class UnitNames {
    private static final BigDecimal GRAVITY = BigDecimal.valueOf(Units.GRAVITY);
    private static final Map<String, BigDecimal> LENGTHS =
            Map.of("m", BigDecimal.ONE, "cm", new BigDecimal("0.01"), "mm", new BigDecimal("0.001"));
    private static final Map<String, BigDecimal> FORCES = Map.of(
            "n",
            new BigDecimal("0.001"),
            "kn",
            BigDecimal.ONE,
            "mn",
            new BigDecimal("1000"),
            "kgf",
            GRAVITY.movePointLeft(3),
            "kg",
            GRAVITY.movePointLeft(3),
            "tonf",
            GRAVITY,
            "ton",
            GRAVITY,
            "tf",
            GRAVITY,
            "t",
            GRAVITY);
    private static final Map<String, String> OTHER_NAMES =
            Map.of("pa", "n/m2", "kpa", "kn/m2", "mpa", "mn/m2", "gal", "cm/s2");
    private static final Set<String> PURE = Set.of("", "-", "1", "unitless", "text", "adim", "adimensional");

    private UnitNames() {}

    /** What a value in a unit is multiplied by to be in the internal one, if the unit measures such a thing. */
    public static Optional<BigDecimal> factor(String symbol, Measure measure) {
        String plain = Normalizer.normalize(symbol.replace('º', '°'), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s^·*.()\\[\\]]|(?<=\\w)-", "");
        String unit = OTHER_NAMES.getOrDefault(plain, plain);
        return switch (measure) {
            case NONE, SHARE, DRIFT ->
                unit.equals("%") ? Optional.of(new BigDecimal("0.01")) : oneIf(PURE.contains(unit));
            case PERIOD -> oneIf(unit.matches("s|se[cg]|seconds?|segundos?"));
            case ANGLE -> oneIf(unit.matches("°|deg|degrees|grados"));
            case LENGTH, DISPLACEMENT -> length(unit, "", 1);
            case AREA -> length(unit, "2", 2);
            case INERTIA -> length(unit, "4", 4);
            case VELOCITY -> length(unit, "/s", 1);
            case ACCELERATION ->
                oneIf(unit.equals("g"))
                        .or(() -> length(unit, "/s2", 1).map(factor -> factor.divide(GRAVITY, MathContext.DECIMAL128)));
            case FORCE -> Optional.ofNullable(FORCES.get(unit));
            case MOMENT -> force(unit, "", "", 1);
            case LINE_LOAD -> force(unit, "/", "", -1);
            case PRESSURE -> force(unit, "/", "2", -2);
            case STRESS ->
                unit.equals("gpa")
                        ? Optional.of(new BigDecimal("1000"))
                        : force(unit, "/", "2", -2).map(factor -> factor.movePointLeft(3));
            case UNIT_WEIGHT -> force(unit, "/", "3", -3);
        };
    }

    /** Whether a text is the unit of anything. */
    public static boolean isUnit(String text) {
        return text.length() <= Figures.LONGEST
                && (text.matches("(?i)hz|cyc/sec|rad2?/sec2?|rad²/sec²|rad/s")
                        || Stream.of(Measure.values())
                                .anyMatch(measure -> factor(text, measure).isPresent()));
    }

    /** The symbol of the internal unit. That of a share is empty. */
    public static String internal(Measure measure) {
        return measure == Measure.SHARE
                ? ""
                : UnitSystem.SI
                        .of(measure == Measure.DISPLACEMENT ? Measure.LENGTH : measure)
                        .symbol();
    }

    private static Optional<BigDecimal> oneIf(boolean matches) {
        return Optional.of(BigDecimal.ONE).filter(one -> matches);
    }

    private static Optional<BigDecimal> length(String unit, String ending, int power) {
        return Optional.of(unit)
                .filter(text -> text.endsWith(ending))
                .flatMap(text -> Optional.ofNullable(LENGTHS.get(text.substring(0, text.length() - ending.length()))))
                .map(factor -> factor.pow(power, MathContext.DECIMAL128));
    }

    /** A force times a power of a length. */
    private static Optional<BigDecimal> force(String unit, String between, String ending, int power) {
        return FORCES.entrySet().stream()
                .filter(force -> unit.startsWith(force.getKey() + between))
                .flatMap(force -> length(unit.substring(force.getKey().length() + between.length()), ending, power)
                        .map(force.getValue()::multiply)
                        .stream())
                .findFirst();
    }
}
