package cl.nazca.codes.nch433.internal;

import cl.nazca.codes.Findings;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Values;
import cl.nazca.model.BasementWall;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;

/** The seismic part of the earth pressure on basement walls. */
public final class EarthPressure {
    private EarthPressure() {}

    public static void review(Nch433Rules rules, Findings findings) {
        Clause clause = rules.earthPressureClause();
        String given = Texts.format("given");
        for (BasementWall wall : rules.subject().building().getBasementWalls()) {
            CodeValue height = Term.of("hm", "Height in contact with the soil", Measure.LENGTH)
                    .given(clause, wall.getHeight(), given);
            CodeValue weight = Term.of("γ", "Unit weight of the soil", Measure.UNIT_WEIGHT)
                    .given(clause, wall.getUnitWeight(), given);
            if (wall.isSetWaterDepth() && wall.getWaterDepth() < wall.getHeight()) {
                weight = weight.term()
                        .computed(
                                clause,
                                "γsat - Dw / hm * (γsat - γm)",
                                Term.of("γsat", "Saturated unit weight", Measure.UNIT_WEIGHT)
                                        .given(clause, wall.getSaturatedUnitWeight(), given),
                                Term.of("Dw", "Depth of the water table", Measure.LENGTH)
                                        .given(clause, wall.getWaterDepth(), given),
                                height,
                                weight.as(Term.of("γm", "Moist unit weight", Measure.UNIT_WEIGHT)))
                        .noting(Texts.format("for a soil that drains and does not liquefy"));
            }
            CodeValue coefficient = Term.of("CR", "Coefficient of the backfill")
                    .given(
                            clause,
                            new double[] {0.45, 0.70, 0.58}[wall.getBackfill().getValue()],
                            Texts.format(
                                    switch (wall.getBackfill()) {
                                        case DENSE -> "hard or dense soil, or compacted fill";
                                        case LOOSE -> "loose or soft soil";
                                        case LOOSE_FILL -> "loose fill between the wall and dense soil";
                                    }));
            CodeValue pressure = rules.earthPressure(
                    new Term("pressure", "σs", "Seismic earth pressure, even over the height", Measure.PRESSURE),
                    coefficient,
                    weight,
                    height,
                    rules.groundAcceleration());
            findings.add(new Findings.Calculation(
                    Texts.format("Earth pressure"),
                    wall.getId(),
                    Values.of(
                            coefficient,
                            weight,
                            pressure,
                            new Term("thrust", "Es", "Seismic thrust on a metre of wall", Measure.LINE_LOAD)
                                    .computed(clause, "σs * hm", pressure, height))));
        }
    }
}
