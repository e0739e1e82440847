package cl.nazca.cli.internal;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.Site;
import cl.nazca.model.SiteSpectrum;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.report.chart.Chart;
import cl.nazca.report.table.Wording;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The spectra of one or more editions for one site.
 *
 * @param reasons why an edition has none
 * @param site the site's own spectrum, where it is shown beside the codes' and not in their place
 */
record SpectrumSet(
        Map<InstalledEdition, Spectrum> spectra,
        Map<InstalledEdition, List<Problem>> reasons,
        Optional<SiteSpectrum> site) {
    static SpectrumSet of(Building building, List<InstalledEdition> editions, double periodStar, boolean sideBySide) {
        Optional<SiteSpectrum> site = Optional.ofNullable(building.getSite())
                .filter(known -> sideBySide)
                .map(Site::getSpectrum);
        site.ifPresent(EcoreUtil::remove);
        SpectrumSet set = new SpectrumSet(new LinkedHashMap<>(), new LinkedHashMap<>(), site);
        for (InstalledEdition edition : editions) {
            try {
                set.spectra.put(edition, edition.spectrum(building, periodStar));
            } catch (InputException e) {
                set.reasons.put(edition, e.problems());
            }
        }
        if (set.spectra.isEmpty()) {
            throw new InputException(set.reasons.values().stream()
                    .flatMap(List::stream)
                    .distinct()
                    .toList());
        }
        return set;
    }

    /** Up to 5 s or the end of a site's table, with some steps to a second. */
    List<Double> defaultPeriods(int steps) {
        double longest = Math.min(
                5,
                spectra.values().stream()
                        .mapToDouble(Spectrum::longestPeriod)
                        .min()
                        .orElseThrow());
        return IntStream.rangeClosed(0, (int) (longest * steps))
                .mapToObj(i -> (double) i / steps)
                .toList();
    }

    /** The id of the edition that ratios refer to. */
    String reference(@Nullable String wanted) {
        return spectra.keySet().stream()
                .filter(edition ->
                        wanted == null ? edition.isDefault() : edition.id().equalsIgnoreCase(wanted))
                .findFirst()
                .orElse(spectra.keySet().iterator().next())
                .id();
    }

    Map<String, DoubleFunction<OptionalDouble>> curves(Term term) {
        Map<String, DoubleFunction<OptionalDouble>> curves = new LinkedHashMap<>();
        spectra.forEach((edition, spectrum) -> curves.put(
                edition.id(),
                period -> OptionalDouble.of(
                        spectrum.ordinates().apply(period).get(term).value())));
        site.filter(table -> term.equals(Terms.ELASTIC))
                .ifPresent(table -> curves.put("site", period -> Buildings.ordinate(table, period)));
        return curves;
    }

    List<Chart> charts() {
        return Stream.of(Terms.ELASTIC, Terms.DESIGN)
                .map(term -> new Chart(
                        term.title(),
                        Texts.format("Period (s)"),
                        term.symbol() + " (g)",
                        curves(term).entrySet().stream()
                                .map(curve -> new Chart.Curve(
                                        curve.getKey(),
                                        defaultPeriods(100).stream()
                                                .flatMap(period -> curve.getValue().apply(period).stream()
                                                        .mapToObj(value -> new Point(period, value)))
                                                .toList()))
                                .toList()))
                .toList();
    }

    List<String> caveats(List<Double> periods) {
        List<String> lines = new ArrayList<>();
        spectra.forEach((edition, spectrum) ->
                Wording.caveats(caveats(spectrum, periods)).forEach(line -> lines.add(edition.id() + ": " + line)));
        return lines;
    }

    JsonObject json(List<Double> periods) {
        JsonObject json = new JsonObject();
        spectra.forEach((edition, spectrum) -> json.add(edition.id(), json(spectrum, periods)));
        reasons.forEach((edition, problems) ->
                json.add(edition.id(), ResultJson.object("error", new InputException(problems).getMessage())));
        return json;
    }

    static JsonObject json(Spectrum spectrum, List<Double> periods) {
        JsonObject json = ResultJson.traced(ResultJson.object(Terms.MAX_COEFFICIENT.key(), ""), spectrum.values());
        json.add(
                "points",
                ResultJson.array(
                        periods.stream(),
                        period -> ResultJson.with(
                                new JsonObject(), spectrum.ordinates().apply(period))));
        json.add("basis", ResultJson.of(spectrum.basis()));
        json.add("unconfirmed", ResultJson.of(caveats(spectrum, periods)));
        json.add("warnings", ResultJson.of(spectrum.warnings()));
        return json;
    }

    private static Set<Clause> caveats(Spectrum spectrum, List<Double> periods) {
        return CodeValue.caveats(Stream.concat(
                        Stream.of(spectrum.basis().parameters(), spectrum.values()),
                        periods.stream().map(period -> spectrum.ordinates().apply(period)))
                .flatMap(values -> values.all().stream())
                .toList());
    }
}
