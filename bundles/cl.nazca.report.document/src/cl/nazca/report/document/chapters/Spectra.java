package cl.nazca.report.document.chapters;

import cl.nazca.analysis.Mode;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Method;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.document.model.Tone;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From the modes, through the spectrum, to the design base shear. */
final class Spectra {
    /** Modes are listed until they hold this share of the mass in both directions, and no fewer than a dozen. */
    private static final double LISTED_MASS = 0.95;

    private static final int FEWEST_MODES = 12;

    private Spectra() {}

    static void modes(Run run, Draft draft) {
        List<Mode> modes = run.solution().modes().all();
        int listed = 0;
        for (double x = 0, y = 0; listed < modes.size(); listed++) {
            if (run.paged() && listed >= FEWEST_MODES && Math.min(x, y) >= LISTED_MASS) {
                break;
            }
            x += modes.get(listed).massX();
            y += modes.get(listed).massY();
        }
        int count = listed;
        draft.list(run.directions().stream()
                .map(demand -> {
                    int mode = run.solution().modes().dominant(demand.direction());
                    return Texts.format(
                            "Along %s, mode %s has the most mass, and a period of %s.",
                            Wording.direction(demand),
                            mode + 1,
                            draft.units().show(modes.get(mode).period(), Measure.PERIOD));
                })
                .toList());
        if (count < modes.size()) {
            draft.paragraph(Texts.format(
                    "The table has the first %s of the %s modes, which hold at least %s%% of the mass in X and in Y.",
                    count, modes.size(), 100 * LISTED_MASS));
        }
        int exact = run.solution().modes().exact();
        if (exact < modes.size()) {
            draft.paragraph(Texts.format(
                    "The modes from %s on are residual ones. They carry the mass that the others leave, and their periods are not natural periods.",
                    exact + 1));
        }
        draft.table(
                Tabulation.titled(
                        Texts.format("Periods and effective masses"),
                        ResultTables.modes(run.solution(), mode -> mode < count)),
                Block.Role.COUNTS);
    }

    static void spectrum(Run run, Draft draft) {
        if (run.assessment().method() == Method.STATIC) {
            draft.paragraph(Texts.format("The static method does not use the spectrum, which is drawn for reference."));
            Figures.spectrum(run, draft);
            return;
        }
        Figures.spectrum(run, draft);
        Map<Demand, Spectrum> spectra = new LinkedHashMap<>();
        for (Demand demand : run.directions()) {
            Optional<Double> reduction = demand.values().find(Terms.REDUCTION).map(CodeValue::value);
            demand.values()
                    .find(Terms.PERIOD_STAR)
                    .map(star -> run.evaluation().edition().spectrum(run.building(), star.value()))
                    // It is shown only if it is the spectrum that the analysis used.
                    .filter(spectrum -> reduction.isEmpty()
                            || reduction.equals(
                                    spectrum.values().find(Terms.REDUCTION).map(CodeValue::value)))
                    .ifPresent(spectrum -> spectra.put(demand, spectrum));
        }
        spectra.forEach((demand, spectrum) -> {
            CodeValue star = demand.values().get(Terms.PERIOD_STAR);
            List<CodeValue> steps = new ArrayList<>(List.of(star));
            demand.values().find(Terms.REDUCTION).ifPresent(steps::add);
            ordinates(spectrum, star.value()).find(Terms.DESIGN).ifPresent(design -> steps.add(at(design, star)));
            draft.heading(Texts.format("Ordinate at T* along %s", Wording.direction(demand)));
            draft.derivation(demand.id(), steps);
        });
        if (!spectra.isEmpty()) {
            draft.heading(Texts.format("Ordinates"));
            draft.table(table(spectra, run.solution().modes().all().get(0).period(), run.paged()), Block.Role.LIVE);
        }
    }

    /** An ordinate whose period is told as T*, and not as any period. */
    private static CodeValue at(CodeValue value, CodeValue star) {
        return value.term().equals(Terms.PERIOD) && value.value() == star.value()
                ? star.as(Terms.PERIOD)
                : new CodeValue(
                        value.term(),
                        value.value(),
                        value.clause(),
                        value.formula(),
                        value.source(),
                        value.inputs().stream().map(input -> at(input, star)).toList());
    }

    private static Values ordinates(Spectrum spectrum, double period) {
        try {
            return spectrum.ordinates().apply(period);
        } catch (InputException outsideItsTable) {
            return Values.of();
        }
    }

    /** The period, what depends on it alone, and then the design ordinate of each direction. */
    private static Table table(Map<Demand, Spectrum> spectra, double firstPeriod, boolean paged) {
        Spectrum first = spectra.values().iterator().next();
        double end = Math.min(first.longestPeriod(), Math.max(3, Math.ceil(firstPeriod)));
        List<Double> periods = IntStream.rangeClosed(0, (int) Math.floor(20 * end))
                .filter(i -> !paged || i % (i <= 20 ? 2 : i <= 60 ? 5 : 10) == 0)
                .mapToObj(i -> i / 20.0)
                .filter(period -> !ordinates(first, period).all().isEmpty())
                .toList();
        List<Values> shared =
                periods.stream().map(period -> shared(ordinates(first, period))).toList();
        List<Term> terms = shared.stream()
                .flatMap(values -> values.all().stream().map(CodeValue::term))
                .distinct()
                .toList();
        List<Table.Column> columns = new ArrayList<>();
        terms.forEach(term -> columns.add(Table.Column.of("", term.symbol(), term.measure())));
        spectra.keySet()
                .forEach(demand -> columns.add(Table.Column.of(
                        demand.id(),
                        Terms.DESIGN.symbol() + ", " + Wording.direction(demand),
                        Terms.DESIGN.measure())));
        List<Table.Row> rows = new ArrayList<>();
        for (int i = 0; i < periods.size(); i++) {
            double period = periods.get(i);
            rows.add(Table.Row.of(Stream.concat(
                            terms.stream().map(shared.get(i)::find),
                            spectra.values().stream()
                                    .map(spectrum -> ordinates(spectrum, period).find(Terms.DESIGN)))
                    .map(Cell::bare)
                    .toList()));
        }
        return new Table(Texts.format("Elastic and design spectra"), columns, rows);
    }

    private static Values shared(Values ordinates) {
        Values values = Values.of().with(ordinates.find(Terms.PERIOD));
        for (CodeValue elastic : ordinates.find(Terms.ELASTIC).stream().toList()) {
            for (CodeValue input : elastic.inputs()) {
                if (input.inputs().stream().anyMatch(inner -> inner.term().equals(Terms.PERIOD))) {
                    values = values.with(input);
                }
            }
            values = values.with(elastic);
        }
        return values.with(ordinates.find(Terms.SPECTRAL_DISPLACEMENT));
    }

    static void baseShear(Run run, Draft draft) {
        for (Demand demand : run.directions()) {
            draft.heading(Texts.format("Direction %s", Wording.direction(demand)));
            draft.derivation(
                    demand.id(),
                    demand.values().all().stream()
                            .filter(value -> !value.term().equals(Terms.ROOF_DISPLACEMENT))
                            .toList());
            draft.notice(
                    Tone.PLAIN,
                    Texts.format(
                            "Design base shear along %s: %s",
                            Wording.direction(demand),
                            draft.units()
                                    .show(demand.values().get(Terms.BASE_SHEAR).value(), Measure.FORCE)),
                    List.of(Texts.format(
                                    "It is %s of the seismic weight.",
                                    draft.units()
                                            .show(
                                                    demand.values()
                                                                    .get(Terms.BASE_SHEAR)
                                                                    .value()
                                                            / run.solution().weight(),
                                                    Measure.SHARE))
                            + " "
                            + Texts.format(
                                    switch (demand.governing()) {
                                        case MINIMUM -> "The code's minimum governs.";
                                        case MAXIMUM -> "The code's maximum governs.";
                                        case NONE -> "No bound of the code changes it.";
                                    })));
        }
    }
}
