package cl.nazca.codes.nch2369y2025.internal;

import cl.nazca.codes.Choice;
import cl.nazca.codes.Option;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch2369.IndustrialEdition;
import cl.nazca.codes.nch2369.IndustrialSystem;
import cl.nazca.codes.nch433.Soil;
import cl.nazca.codes.nch433.VelocityAndPeriod;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.List;

/** NCh2369:2025, whose forces are at strength level. */
public final class Edition2025 extends IndustrialEdition {
    static final Option MAXIMUM = new Option(
            "maximumShear",
            "Maximum base shear",
            List.of(new Choice("on", "Scale forces down to it where allowed"), new Choice("off", "Do not use it")));

    static final Option INFILL = new Option(
            "infill",
            "What limits the drift",
            List.of(
                    new Choice("none", "Nothing in particular: 0.015"),
                    new Choice("separated-masonry", "Frames with separated masonry infill: 0.0075"),
                    new Choice("attached-masonry", "Masonry with attached partitions: 0.003"),
                    new Choice("dry-precast", "Precast walls with dry joints: 0.002")));

    static final Option SAFE_OPERATION =
            Option.toggle("safeOperation", "Double the drift limit, as operation is shown to be safe");

    static final Option CRITICAL_GAPS =
            Option.toggle("criticalGaps", "Take 1.5 in place of 1.2 for gaps, as a collision would be critical");

    @Override
    public String soilKey() {
        return "nch2369-2025";
    }

    @Override
    public List<SoilClass> soils() {
        return Soil.LETTERED;
    }

    @Override
    public List<Option> options() {
        return List.of(CONNECTIONS, MAXIMUM, INFILL, SAFE_OPERATION, CRITICAL_GAPS);
    }

    @Override
    protected List<IndustrialSystem> table() {
        return IndustrialSystem.table(1.5, 0.02, 2, 0.03);
    }

    @Override
    protected Rules rules(Subject subject) {
        if (subject.soil().equals("F")
                && subject.siteSpectrum()
                        .filter(site -> site.isSetSoilFactor() && site.isSetSoilPeriod())
                        .isEmpty()) {
            throw new InputException(
                    Place.SITE,
                    "soil %s has no spectrum in the code: it needs a site study. Give the study's table under \"spectrum\", with its soilFactor and soilPeriod.",
                    subject.soil());
        }
        return new Rules2025(subject, table());
    }

    @Override
    protected Classification classify(SoilProfile profile) {
        return VelocityAndPeriod.classify(profile, Clause.reported("soil classes"));
    }
}
