package cl.nazca.codes.ds117.internal;

import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.nch433.RoofDisplacement;
import cl.nazca.codes.nch433.StructuralSystem;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What DS117 changes in Mod.2009: the elastic spectrum, δu and the separations. Its table is in cm and s. */
final class Ds117Rules extends Nch433Rules {
    private static final Clause TABLE = Clause.reported("article 13, table");
    private static final Clause BRANCHES = Clause.derived("article 13, branches");
    private static final Clause ROOF = Clause.reported("article 9");

    private final Row row;

    /** The corner periods, the peak acceleration, velocity and displacement in zone 3, and the exponent. */
    record Row(double tb, double tc, double td, double acceleration, double velocity, double displacement, double p) {}

    Ds117Rules(Subject subject, List<StructuralSystem> table, Row row) {
        super(subject, table);
        this.row = row;
    }

    static Row row(String soil) {
        return switch (soil) {
            case "I" -> new Row(0.13, 0.22, 2.53, 1087, 51.5, 25.0, 0.8);
            case "II" -> new Row(0.20, 0.32, 2.02, 1099, 88.0, 37.5, 0.6);
            case "III" -> new Row(0.37, 0.68, 1.75, 1142, 144.0, 50.0, 0.6);
            default ->
                throw new InputException(
                        Place.SITE, "DS117 has no spectrum for soil %s. Use another edition for this site.", soil);
        };
    }

    /** The decree is taken to have left these as they were, which no source confirms. */
    @Override
    public Clause clause(String number) {
        return Set.of("6.3.5.1", "6.3.5.3", "6.2.3.1", "6.2.3.1.2").contains(number)
                ? Clause.recalled(number)
                : number.equals("6.3.7.1") ? Clause.reported(number) : super.clause(number);
    }

    @Override
    public List<CodeValue> parameters() {
        List<CodeValue> values = new ArrayList<>(super.parameters().stream()
                .filter(value -> !value.term().symbol().equals("p"))
                .toList());
        values.addAll(List.of(
                zoneFactor(),
                plateauStart(),
                ofSoil("Tc", "End of the plateau", Measure.PERIOD, row.tc),
                ofSoil("Td", "Start of constant displacement", Measure.PERIOD, row.td),
                peakAcceleration(),
                peakVelocity(),
                peakDisplacement(),
                exponent()));
        return values;
    }

    @Override
    protected CodeValue codeElastic(CodeValue period) {
        CodeValue gravity = RoofDisplacement.gravity(BRANCHES);
        double t = period.value();
        if (t <= row.tb) {
            return Terms.ELASTIC.computed(
                    Clause.recalled("article 13, rising branch"),
                    "A0 + (Z * αAA / (100 * g) - A0) * T / Tb",
                    groundAcceleration(),
                    zoneFactor(),
                    peakAcceleration(),
                    gravity,
                    period,
                    plateauStart());
        }
        if (t <= row.tc) {
            return Terms.ELASTIC.computed(BRANCHES, "Z * αAA / (100 * g)", zoneFactor(), peakAcceleration(), gravity);
        }
        return t <= row.td
                ? Terms.ELASTIC.computed(
                        BRANCHES,
                        "2 * π * Z * αVV / (100 * g * T^p)",
                        zoneFactor(),
                        peakVelocity(),
                        gravity,
                        period,
                        exponent())
                : Terms.ELASTIC.computed(
                        BRANCHES,
                        "4 * π^2 * Z * αDD / (100 * g * T^2)",
                        zoneFactor(),
                        peakDisplacement(),
                        gravity,
                        period);
    }

    @Override
    public List<CodeValue> otherOrdinates(CodeValue period) {
        return List.of(displacement(period));
    }

    @Override
    public Values complete(Values values) {
        Values complete = super.complete(values);
        return RoofDisplacement.applies(this) ? complete.with(roofDisplacement(values)) : complete;
    }

    @Override
    protected CodeValue separation(Values values, CodeValue elevation, CodeValue displacement) {
        return Terms.SEPARATION.computed(
                Clause.reported("separations"),
                "max(δu * Zk / H, 0.05)",
                roofDisplacement(values),
                elevation,
                procedure().height());
    }

    private CodeValue roofDisplacement(Values values) {
        return Terms.ROOF_DISPLACEMENT.computed(
                ROOF, "1.3 * Sde", displacement(RoofDisplacement.crackedPeriod(subject(), ROOF, values)));
    }

    private CodeValue displacement(CodeValue period) {
        return Terms.SPECTRAL_DISPLACEMENT.computed(
                Clause.derived("displacement spectrum"),
                "T^2 * Sae * g / (4 * π^2)",
                period,
                codeElastic(period),
                RoofDisplacement.gravity(BRANCHES));
    }

    private CodeValue zoneFactor() {
        return Term.of("Z", "Zone factor")
                .given(
                        TABLE,
                        new double[] {0.50, 0.75, 1.00}[subject().zone() - 1],
                        Texts.format("zone %s", subject().zone()));
    }

    private CodeValue plateauStart() {
        return ofSoil("Tb", "Start of the plateau", Measure.PERIOD, row.tb);
    }

    private CodeValue peakAcceleration() {
        return ofSoil("αAA", "Peak acceleration, in cm/s²", Measure.NONE, row.acceleration);
    }

    private CodeValue peakVelocity() {
        return ofSoil("αVV", "Peak velocity, in cm/s", Measure.NONE, row.velocity);
    }

    private CodeValue peakDisplacement() {
        return ofSoil("αDD", "Peak displacement, in cm", Measure.NONE, row.displacement);
    }

    private CodeValue exponent() {
        return ofSoil("p", "Exponent of the spectrum", Measure.NONE, row.p);
    }

    private CodeValue ofSoil(String symbol, String name, Measure measure, double value) {
        return Term.of(symbol, name, measure)
                .given(TABLE, value, Texts.format("soil %s", subject().soil()));
    }
}
