package cl.nazca.records;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The spectrum of an edition that records are scaled to: its reference spectrum if it has one, or else its elastic one. */
public record Target(InstalledEdition edition, Spectrum spectrum) {
    private static final double USUAL_DAMPING = 0.05;
    private static final String REFERENCE = "reference";

    /** @throws InputException if the building lacks what the edition needs of its site */
    public static Target of(InstalledEdition edition, Building building) {
        // No spectrum that serves as a target depends on T*.
        return new Target(edition, edition.spectrum(building, 1));
    }

    /** Its ordinate, if it has one for that direction and period. */
    public Optional<CodeValue> at(double period, boolean vertical) {
        try {
            List<CodeValue> all = spectrum.ordinates().apply(period).all();
            return (vertical ? Stream.of("verticalReference") : Stream.of(REFERENCE, Terms.ELASTIC.key()))
                    .flatMap(key ->
                            all.stream().filter(value -> value.term().key().equals(key)))
                    .findFirst();
        } catch (InputException outsideItsTable) {
            return Optional.empty();
        }
    }

    /** The damping that it is drawn for: 5%, unless it is an elastic spectrum for the structure's own. */
    public double damping() {
        return at(1, false)
                .filter(value -> !value.term().key().equals(REFERENCE))
                .flatMap(elastic -> spectrum.basis().parameters().all().stream()
                        .filter(value -> value.term().symbol().equals("ξ"))
                        .findFirst())
                .map(CodeValue::value)
                .orElse(USUAL_DAMPING);
    }

    public String title() {
        return edition.title()
                + at(1, false).map(value -> ", " + value.term().symbol()).orElse("");
    }
}
