package cl.nazca.codes.of72.internal;

import cl.nazca.codes.Choice;
import cl.nazca.codes.Option;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch433.Ground;
import cl.nazca.codes.nch433.Occupancy;
import cl.nazca.codes.nch433.StructuralSystem;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.nch433.procedure.RuleBasedEdition;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.model.Category;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.base.Place;
import java.util.List;
import java.util.Optional;

/** NCh433.Of72, with the provisional code of 1968 as options. Neither text was seen. */
public final class Of72Edition extends RuleBasedEdition {
    static final Option SOIL_PERIOD = new Option(
            "rockPeriod",
            "Soil period of rock",
            List.of(new Choice("1972", "0.20 s, as in 1972"), new Choice("1968", "0.15 s, as in 1968")));
    static final Option TORSION_RULE = new Option(
            "torsionRule",
            "Rule for torsion",
            List.of(
                    new Choice("1972", "That of 1972, which is not known: none is applied"),
                    new Choice("1968", "That of 1968")));
    static final Option FORM = new Option(
            "form",
            "Structural form, for K2",
            List.of(
                    new Choice("auto", "From the floors and the system"),
                    new Choice("general", "Any building: 1.2"),
                    new Choice("diaphragms", "Rigid floors: 1.0"),
                    new Choice("frames", "Rigid floors and ductile frames alone: 0.8")));

    private static final List<SoilClass> SOILS = List.of(
            new SoilClass("I", "Rock or dense gravel", 900, Double.POSITIVE_INFINITY, List.of("0.2", "0.20")),
            new SoilClass("II", "Dense sand, or hard or firm cohesive soil", 400, 900, List.of("0.3", "0.30")),
            new SoilClass("III", "Loose, medium or soft soil", 0, 400, List.of("0.9", "0.90", "IV")));

    @Override
    public String soilKey() {
        return "of72";
    }

    @Override
    public List<SoilClass> soils() {
        return SOILS;
    }

    @Override
    public List<Choice> systems() {
        return StructuralSystem.TABLE.stream().map(StructuralSystem::choice).toList();
    }

    @Override
    public List<Choice> uses() {
        return Occupancy.choices();
    }

    @Override
    public List<Option> options() {
        return List.of(SOIL_PERIOD, TORSION_RULE, FORM);
    }

    @Override
    public boolean hasZones() {
        return false;
    }

    @Override
    protected Optional<Category> categoryOf(String use) {
        return Occupancy.find(use).map(Occupancy::category);
    }

    @Override
    protected String label(Category category) {
        return "cbaa".substring(category.getValue(), category.getValue() + 1);
    }

    @Override
    protected Rules rules(Subject subject) {
        if (subject.siteSpectrum().isPresent()) {
            subject.findings()
                    .warn(
                            Place.SITE,
                            "this edition has no elastic spectrum to replace, so the site's spectrum is not used.");
        }
        return new Of72Rules(subject);
    }

    @Override
    protected Classification classify(SoilProfile profile) {
        return new Ground(profile).nearestByVelocity(SOILS);
    }
}
