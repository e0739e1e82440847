package cl.nazca.codes.nch433;

import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Optional;

/** Classes a site by Vs30, confirmed by its predominant period Tg. A period that is too long lowers it by one class. */
public final class VelocityAndPeriod {
    /** Tg must be under these for classes A to D, in seconds. */
    private static final double[] LONGEST = {0.15, 0.30, 0.40, 1.00};

    private VelocityAndPeriod() {}

    public static Classification classify(SoilProfile profile, Clause clause) {
        Ground ground = new Ground(profile);
        Optional<String> special = ground.specialReason();
        if (special.isPresent()) {
            return Classification.of(Soil.LETTERED.get(5), "%s", special.get());
        }
        Classification classification =
                confirmed(profile, ground.vs30(clause), clause).doubting(ground.doubts());
        return profile.getFoundationDepth() > 15
                ? classification.doubting(List.of(Texts.format(
                        "the class is that of the top 30 m, though the foundations are %s m deep. DS61 goes down to Df + 15 m, and whether this edition does is not known. Confirm the class, and give it.",
                        profile.getFoundationDepth())))
                : classification;
    }

    private static Classification confirmed(SoilProfile profile, CodeValue vs30, Clause clause) {
        SoilClass soil = Ground.classOf(vs30, Soil.LETTERED);
        int rank = Soil.LETTERED.indexOf(soil);
        String start = Texts.format("%s = %s m/s gives class %s", "Vs30", vs30.value(), soil.id());
        if (rank == LONGEST.length) {
            return Classification.of(soil, "%s.", start).with(vs30);
        }
        if (!profile.isSetPeriod()) {
            if (profile.isFlatRatio() && rank < 3) {
                return Classification.of(soil, "%s, and a flat H/V curve confirms it.", start)
                        .with(vs30);
            }
            return Classification.of(
                            Soil.LETTERED.get(rank + 1),
                            "%s, but no Tg confirms it, so the next class is assumed. Give the profile's \"period\".",
                            start)
                    .with(vs30);
        }
        CodeValue period = Term.of("Tg", "Predominant period of the site", Measure.PERIOD)
                .given(clause, profile.getPeriod(), Texts.format("given"));
        return (period.value() < LONGEST[rank]
                        ? Classification.of(
                                soil, "%s, and Tg = %s s is under its %s s.", start, period.value(), LONGEST[rank])
                        : Classification.of(
                                Soil.LETTERED.get(rank + 1),
                                "%s, but Tg = %s s is not under its %s s, which lowers it by one.",
                                start,
                                period.value(),
                                LONGEST[rank]))
                .with(vs30)
                .with(period);
    }

    /** The class that Vs30 alone gave, where it was lowered. */
    public static Optional<SoilClass> beforeLowering(Classification classification) {
        return classification.values().all().stream()
                .filter(value -> value.term().symbol().equals("Vs30"))
                .map(vs30 -> Ground.classOf(vs30, Soil.LETTERED))
                .filter(soil -> !soil.equals(classification.soil()))
                .findFirst();
    }
}
