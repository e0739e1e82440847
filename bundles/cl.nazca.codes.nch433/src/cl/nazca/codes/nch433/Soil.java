package cl.nazca.codes.nch433;

import cl.nazca.codes.SoilClass;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import java.util.List;
import java.util.Optional;

/** A row of table 6.3: the factor S, the periods T0 and T', and the exponents n and p. */
public record Soil(double s, double t0, double tPrime, double n, double p) {
    /** The classes in use until 2010. */
    public static final List<SoilClass> NUMBERED = List.of(
            new SoilClass("I", "Rock", 900, Double.POSITIVE_INFINITY),
            new SoilClass("II", "Dense gravel or sand, or hard cohesive soil", 400, 900),
            new SoilClass("III", "Medium sand or gravel, or firm cohesive soil", 180, 400),
            new SoilClass("IV", "Soft cohesive soil", 0, 180));

    /** The classes in use since 2011. */
    public static final List<SoilClass> LETTERED = List.of(
            new SoilClass("A", "Rock or cemented soil", 900, Double.POSITIVE_INFINITY),
            new SoilClass("B", "Soft rock, or very dense or very firm soil", 500, 900),
            new SoilClass("C", "Dense or firm soil", 350, 500),
            new SoilClass("D", "Fairly dense or firm soil", 180, 350),
            new SoilClass("E", "Soil of medium density or consistency", 0, 180),
            SoilClass.special("F"));

    /** The row of a class of either kind. Special soils have none. */
    public static Optional<Soil> of(String id) {
        return switch (id) {
            case "A", "I" -> Optional.of(new Soil(0.90, 0.15, 0.20, 1.00, 2.0));
            case "B", "II" -> Optional.of(new Soil(1.00, 0.30, 0.35, 1.33, 1.5));
            case "C" -> Optional.of(new Soil(1.05, 0.40, 0.45, 1.40, 1.6));
            case "D", "III" -> Optional.of(new Soil(1.20, 0.75, 0.85, 1.80, 1.0));
            case "E", "IV" -> Optional.of(new Soil(1.30, 1.20, 1.35, 1.80, 1.0));
            default -> Optional.empty();
        };
    }

    /** The amplification α of formula (6-9), from the values of T, T0 and p. */
    public static CodeValue amplification(Clause clause, CodeValue period, CodeValue soilPeriod, CodeValue exponent) {
        return Term.of("α", "Amplification factor")
                .computed(clause, "(1 + 4.5 * (T / T0)^p) / (1 + (T / T0)^3)", period, soilPeriod, exponent);
    }
}
