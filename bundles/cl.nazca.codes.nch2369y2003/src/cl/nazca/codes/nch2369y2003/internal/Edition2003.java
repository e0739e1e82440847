package cl.nazca.codes.nch2369y2003.internal;

import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch2369.IndustrialEdition;
import cl.nazca.codes.nch2369.IndustrialSystem;
import cl.nazca.codes.nch433.Ground;
import cl.nazca.codes.nch433.Soil;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.model.Category;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.base.Place;
import java.util.List;

/** NCh2369.Of2003, whose forces are at service level. */
public final class Edition2003 extends IndustrialEdition {
    @Override
    public String soilKey() {
        return "nch2369-2003";
    }

    @Override
    public List<SoilClass> soils() {
        return Soil.NUMBERED;
    }

    @Override
    protected List<IndustrialSystem> table() {
        return IndustrialSystem.table(2, 0.02, 3, 0.03).stream()
                .map(system -> system.id().contains("masonry")
                        ? new IndustrialSystem(system.id(), system.title(), system.r(), 0.05, system.assumption())
                        : system)
                .toList();
    }

    @Override
    protected String label(Category category) {
        return List.of("C3", "C2", "C1", "C1").get(category.getValue());
    }

    @Override
    protected Rules rules(Subject subject) {
        if (subject.siteSpectrum().isPresent()) {
            subject.findings()
                    .warn(
                            Place.SITE,
                            "this edition's rule for a site's spectrum is not known, so the code's spectrum is used.");
        }
        return new Rules2003(subject, table());
    }

    @Override
    protected Classification classify(SoilProfile profile) {
        return new Ground(profile).nearestByVelocity(Soil.NUMBERED);
    }
}
