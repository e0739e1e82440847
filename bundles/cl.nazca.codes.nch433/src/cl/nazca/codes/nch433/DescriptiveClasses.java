package cl.nazca.codes.nch433;

import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.model.SoilKind;
import cl.nazca.model.SoilLayer;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.base.InputException;
import java.util.List;
import java.util.OptionalInt;

/** Classes a profile as I to IV, by the descriptions and least thicknesses of table 4.2 before 2010. */
public final class DescriptiveClasses {
    private DescriptiveClasses() {}

    public static Classification classify(SoilProfile profile) {
        Ground ground = new Ground(profile);
        ground.specialReason().ifPresent(reason -> {
            throw new InputException(
                    Ground.PLACE,
                    "4.2.2 leaves this site to a special study. %s Give the class and the spectrum that the study calls for.",
                    reason);
        });
        List<Ground.Stratum> strata = ground.between(
                0,
                Math.max(
                        20,
                        profile.getLayers().stream()
                                .mapToDouble(SoilLayer::getThickness)
                                .sum()));
        boolean stiffTop =
                Ground.stiffensWithDepth(strata) && strata.get(0).layer().getVs() >= 400;
        double[] thickness = new double[4];
        for (Ground.Stratum stratum : strata) {
            thickness[
                            stiffTop
                                    ? Math.min(1, rank(stratum).orElse(1))
                                    : rank(stratum)
                                            .orElseThrow(() -> new InputException(
                                                    Ground.PLACE,
                                                    "layer %s has none of the values that this edition classes it by. Give its n1, relativeDensity, dryUnitWeight, su or qu, or give the soil class.",
                                                    stratum.number()))] +=
                    stratum.thickness();
        }
        double[] least = {0, 20, 10, 10};
        for (int rank = 3; rank > 0; rank--) {
            String id = Soil.NUMBERED.get(rank).id();
            if (thickness[rank] >= least[rank] - 1e-9) {
                return Classification.of(
                        Soil.NUMBERED.get(rank), "The profile has %s m of soil of type %s.", thickness[rank], id);
            }
            if (thickness[rank] > 0 && (rank > 1 || thickness[0] > 0)) {
                return Classification.of(
                        Soil.NUMBERED.get(rank - 1),
                        "The profile has %s m of soil of type %s, less than the %s m that would make it govern.",
                        thickness[rank],
                        id,
                        least[rank]);
            }
        }
        return Classification.of(Soil.NUMBERED.get(0), "The profile is rock.");
    }

    private static OptionalInt rank(Ground.Stratum stratum) {
        SoilLayer layer = stratum.layer();
        if (layer.getVs() >= 900 && layer.getKind() == SoilKind.ROCK || layer.getQu() >= 10 && layer.getRqd() >= 0.5) {
            return OptionalInt.of(0);
        }
        double su = layer.isSetSu() ? layer.getSu() : layer.getQu() / 2;
        return switch (layer.getKind()) {
            case ROCK -> OptionalInt.of(1);
            case CEMENTED, FINE ->
                layer.isSetSu() || layer.isSetQu()
                        ? OptionalInt.of(su >= 0.10 ? 1 : su > 0.025 ? 2 : 3)
                        : OptionalInt.empty();
            case GRAVEL, FLUVIAL_GRAVEL ->
                granular(
                        layer.getDryUnitWeight() >= 20 || layer.getRelativeDensity() >= 0.75,
                        layer.isSetDryUnitWeight() || layer.isSetRelativeDensity());
            case SAND ->
                granular(
                        layer.getN1() > 40 || layer.getRelativeDensity() > 0.75,
                        layer.isSetN1() || layer.isSetRelativeDensity());
        };
    }

    private static OptionalInt granular(boolean dense, boolean known) {
        return known ? OptionalInt.of(dense ? 1 : 2) : OptionalInt.empty();
    }
}
