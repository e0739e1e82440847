package cl.nazca.codes.of96.internal;

import cl.nazca.codes.Commune;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch433.DescriptiveClasses;
import cl.nazca.codes.nch433.Nch433Edition;
import cl.nazca.codes.nch433.Soil;
import cl.nazca.codes.nch433.StructuralSystem;
import cl.nazca.codes.nch433.Zoning;
import cl.nazca.codes.nch433.procedure.Classification;
import cl.nazca.codes.nch433.procedure.Rules;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.model.Category;
import cl.nazca.model.SoilProfile;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** NCh433.Of96, as first published. */
public final class Of96Edition extends Nch433Edition {
    /** Communes that its table 4.1 does not have, most of them created later. */
    // NON-NLS
    private static final Set<String> LATER = Set.of(
            "Concón",
            "Padre Hurtado",
            "San Rafael",
            "Alto Bío Bío",
            "Chiguayante",
            "Chillán Viejo",
            "Hualpén",
            "San Pedro de la Paz",
            "Cholchol",
            "Padre Las Casas",
            "Vilcún");

    @Override
    public String soilKey() {
        return "of96";
    }

    @Override
    public List<SoilClass> soils() {
        return Soil.NUMBERED;
    }

    @Override
    public List<Commune> communes() {
        return Stream.concat(
                        Zoning.communes().stream()
                                .filter(commune -> !LATER.contains(commune.name()))
                                .map(commune -> commune.caution().isEmpty()
                                        ? commune
                                        : new Commune(
                                                commune.name(), commune.isCalled("Penco") ? 3 : 2, commune.caution())),
                        // Its names for Canela and Marchihue.
                        Stream.of(new Commune("Mincha", 3, ""), new Commune("Marchigüe", 3, "")))
                .toList();
    }

    /** It has one row for all steel frames, and one for all braced ones. */
    @Override
    protected List<StructuralSystem> table() {
        return super.table().stream()
                .map(system -> system.id().startsWith("steel-") ? system.with(7, 11) : system)
                .toList();
    }

    @Override
    protected String label(Category category) {
        return "DCBA".substring(category.getValue(), category.getValue() + 1);
    }

    @Override
    protected Rules rules(Subject subject) {
        return new Of96Rules(subject, table());
    }

    @Override
    protected Classification classify(SoilProfile profile) {
        return DescriptiveClasses.classify(profile);
    }
}
