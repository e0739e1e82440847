package cl.nazca.codes.nch2369y2023.internal;

import cl.nazca.codes.Option;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch2369.IndustrialEdition;
import cl.nazca.codes.nch2369.IndustrialSystem;
import cl.nazca.codes.nch433.Ground;
import cl.nazca.codes.nch433.Soil;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.List;
import java.util.Set;

/** NCh2369:2023, whose forces are at service level, as a paper by members of its committee describes it. */
public final class Edition2023 extends IndustrialEdition {
    static final Option DRAFT =
            Option.toggle("draft2024", "Follow the consultation draft of 2024: its exponents p and its plateau");

    @Override
    public String soilKey() {
        return "nch2369-2023";
    }

    @Override
    public List<SoilClass> soils() {
        return Soil.LETTERED;
    }

    @Override
    public List<Option> options() {
        return List.of(CONNECTIONS, DRAFT);
    }

    /** Its own table was not found, so this is that of 2003. */
    @Override
    protected List<IndustrialSystem> table() {
        return IndustrialSystem.table(2, 0.02, 3, 0.03);
    }

    @Override
    protected Rules rules(Subject subject) {
        if (Set.of("E", "F").contains(subject.soil())
                && subject.siteSpectrum()
                        .filter(site -> subject.soil().equals("E") || site.isSetSoilFactor())
                        .isEmpty()) {
            throw new InputException(
                    Place.SITE,
                    "soil %s has no spectrum in this edition: it needs a site study. Give the study's table under \"spectrum\", with its soilFactor.",
                    subject.soil());
        }
        if (!subject.settings().isSetResponseFactor()) {
            subject.findings()
                    .warn(
                            Place.BUILDING,
                            "this edition's table of R and damping is not known, so that of 2003 is used. Give R (--r) and the damping (--damping) to set them.");
        }
        return new Rules2023(subject, table());
    }

    @Override
    protected Classification classify(SoilProfile profile) {
        return new Ground(profile).nearestByVelocity(Soil.LETTERED);
    }
}
