package cl.nazca.codes.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Amendable;
import cl.nazca.codes.Amendments;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.BaseShears;
import cl.nazca.codes.Check;
import cl.nazca.codes.Choice;
import cl.nazca.codes.Commune;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Edition;
import cl.nazca.codes.Findings;
import cl.nazca.codes.ModalTable;
import cl.nazca.codes.Option;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.SiteSpectrum;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** An installed edition with an office's own drift limits, table values or site spectrum. */
record OfficeEdition(
        String title, Edition base, Map<Term, Double> limits, List<TableValue> values, Optional<SiteSpectrum> site)
        implements Edition {

    @Override
    public String soilKey() {
        return base.soilKey();
    }

    @Override
    public List<SoilClass> soils() {
        return base.soils();
    }

    @Override
    public List<Choice> systems() {
        return base.systems();
    }

    @Override
    public List<Choice> uses() {
        return base.uses();
    }

    @Override
    public List<Choice> secondaryTypes() {
        return base.secondaryTypes();
    }

    @Override
    public List<Commune> communes() {
        return base.communes();
    }

    @Override
    public List<Option> options() {
        return base.options();
    }

    @Override
    public boolean hasZones() {
        return base.hasZones();
    }

    @Override
    public Spectrum spectrum(Building building, double periodStar) {
        Set<Problem> notes = Collections.synchronizedSet(new LinkedHashSet<>());
        Spectrum spectrum = amendedSpectrum(onSite(building, notes), periodStar, notes);
        return new Spectrum(
                spectrum.basis(),
                spectrum.values(),
                spectrum.ordinates(),
                spectrum.longestPeriod(),
                Stream.concat(notes.stream(), spectrum.warnings().stream()).toList());
    }

    @Override
    public Assessment assess(Building building, Solution solution) {
        Set<Problem> notes = Collections.synchronizedSet(new LinkedHashSet<>());
        Building placed = onSite(building, notes);
        Assessment assessment = base instanceof Amendable amendable
                ? amendable.assess(placed, solution, (value, row) -> amend(value, row, notes))
                : base.assess(placed, solution);
        notes.forEach(note -> assessment.findings().warn(note.place(), "%s", note.message()));
        limits.forEach((term, limit) ->
                assessment.directions().forEach(demand -> check(demand, term, limit, assessment.findings())));
        return assessment;
    }

    @Override
    public BaseShears baseShears(Building building, ModalTable table) {
        Set<Problem> notes = new LinkedHashSet<>();
        Building placed = onSite(building, notes);
        BaseShears shears = base instanceof Amendable amendable
                ? amendable.baseShears(placed, table, (value, row) -> amend(value, row, notes))
                : base.baseShears(placed, table);
        notes.addAll(shears.warnings());
        return new BaseShears(shears.basis(), shears.combination(), shears.directions(), List.copyOf(notes));
    }

    private Spectrum amendedSpectrum(Building building, double periodStar, Set<Problem> notes) {
        return base instanceof Amendable amendable
                ? amendable.spectrum(building, periodStar, (value, row) -> amend(value, row, notes))
                : base.spectrum(building, periodStar);
    }

    /** The code's own checks stay, so an office can tighten a limit and never relax one. */
    private void check(Demand demand, Term term, double limit, Findings findings) {
        Clause clause = Clause.of(title);
        String name = Texts.format("%s, by the office's limit", term.title());
        CodeValue allowed =
                Term.of("limit", "Drift limit", Measure.DRIFT).given(clause, limit, Texts.format("set by the office"));
        for (Demand.StoryDemand story : demand.stories()) {
            findings.add(story.values()
                    .find(term)
                    .map(drift -> Check.atMost(clause, name, drift, allowed))
                    .orElseGet(() -> Check.of(
                            clause,
                            name,
                            Check.Status.NOT_EVALUATED,
                            Texts.format("The edition does not work out this drift.")))
                    .at(Check.Scope.of(demand.id(), story.id())));
        }
    }

    private CodeValue amend(CodeValue code, Amendments.Row row, Set<Problem> notes) {
        List<TableValue> held = values.stream()
                .filter(value -> value.symbol().equals(code.term().symbol()) && value.holds(row))
                .toList();
        if (held.isEmpty()) {
            return code;
        }
        if (held.size() > 1) {
            throw new InputException(
                    Place.named(title),
                    "the office gives %s for several of this building's systems. Give it once, without \"system\".",
                    code.term().symbol());
        }
        TableValue own = held.get(0);
        notes.add(Problem.warning(
                Place.named(title),
                "the office's %s = %s replaces the code's %s (%s).",
                own.symbol(),
                own.value(),
                code.value(),
                code.clause()));
        return code.term()
                .given(
                        Clause.of(title),
                        own.value(),
                        Texts.format("set by the office in place of %s (%s)", code.value(), code.clause())
                                + (own.reason().isEmpty() ? "" : ". " + own.reason()));
    }

    /** The building with the office's spectrum, unless it has a site study of its own. */
    private Building onSite(Building building, Set<Problem> notes) {
        if (site.isEmpty()) {
            return building;
        }
        if (building.getSite() != null && building.getSite().getSpectrum() != null) {
            notes.add(Problem.warning(
                    Place.named(title),
                    "the building has a site spectrum of its own, which is used in place of the office's."));
            return building;
        }
        Building copy = EcoreUtil.copy(building);
        SiteSpectrum scaled = EcoreUtil.copy(site.get());
        scaled.getPoints().forEach(point -> point.setAcceleration(100 * point.getAcceleration()));
        Buildings.ownSite(copy).setSpectrum(scaled);
        double ifScaled = ordinate(copy);
        copy.getSite().setSpectrum(EcoreUtil.copy(site.get()));
        if (Double.compare(ordinate(copy), ifScaled) == 0) {
            throw new InputException(
                    Place.named(title),
                    "the edition that it derives from takes no site spectrum. Leave \"spectrum\" out of the office's file.");
        }
        notes.add(Problem.warning(Place.named(title), "the office's site spectrum is used."));
        return copy;
    }

    private double ordinate(Building building) {
        double period = site.orElseThrow().getPoints().get(1).getPeriod();
        return amendedSpectrum(building, period, new HashSet<>())
                .ordinates()
                .apply(period)
                .get(Terms.DESIGN)
                .value();
    }
}
