package cl.nazca.codes.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Building;
import cl.nazca.model.Method;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Units;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.testing.Samples;
import java.util.List;

/** Sets up buildings for an edition, and reads its results. */
final class Cases {
    /** The lateral stiffness 3EI/h³ of the column of {@link #oscillator} along X, in kN/m. */
    private static final double STIFFNESS = 3 * 25e6 * 0.004 / 27;

    private Cases() {}

    static InstalledEdition edition(String id) {
        return Registry.installed().get(id);
    }

    /** Gives a building its site, with the soil as the edition's own class. */
    static Building on(Building building, String edition, int zone, String soil) {
        building.setSite(ModelFactory.eINSTANCE.createSite());
        building.getSite().setZone(zone);
        building.getSite().getSoil().put(edition(edition).edition().soilKey(), soil);
        return building;
    }

    static Building site(String edition, int zone, String soil, String system) {
        return on(Samples.parse("'category': 'II', 'system': '%s'", system), edition, zone, soil);
    }

    /** One story of 3 m whose only mode along X has a given period, so that its shear is Sa(T)·P. */
    static Building oscillator(double period, double weight, String keys) {
        Building building = Samples.building("""
                'category': 'II', 'system': 'rc-walls', %s
                'stories': [{'id': '1', 'height': 3, 'mass': {'weight': %s, 'center': [0,0], 'gyration': 0}, 'columns': [{'id': 'A', 'at': [0,0], 'section': 'E'}]}]""", keys, weight);
        building.getMaterials()
                .get(1)
                .setE(25_000 * weight / Units.GRAVITY * Math.pow(2 * Math.PI / period, 2) / STIFFNESS);
        return building;
    }

    static Building with(Building building, String option, String value) {
        Buildings.ownSettings(building).getOptions().put(option, value);
        return building;
    }

    static Building statical(Building building) {
        Buildings.ownSettings(building).setMethod(Method.STATIC);
        return building;
    }

    static Evaluation evaluate(String edition, Building building) {
        return edition(edition).evaluate(building, Solution.of(building, Progress.NONE));
    }

    static Demand alongX(Evaluation evaluation) {
        return evaluation.assessment().directions().get(0);
    }

    static double value(Evaluation evaluation, Term term) {
        return alongX(evaluation).values().get(term).value();
    }

    static double story(Evaluation evaluation, int story, Term term) {
        return alongX(evaluation).stories().get(story).values().get(term).value();
    }

    static double byKey(Values values, String key) {
        return values.all().stream()
                .filter(value -> value.term().key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    static double calculated(Evaluation evaluation, String subject, String key) {
        return byKey(
                evaluation.calculations().stream()
                        .filter(calculation -> calculation.subject().equals(subject))
                        .findFirst()
                        .orElseThrow()
                        .values(),
                key);
    }

    static Table table(Evaluation evaluation, String key) {
        return ResultTables.all(evaluation).stream()
                .filter(named -> named.key().equals(key))
                .findFirst()
                .orElseThrow()
                .table()
                .get();
    }

    static double cell(Table table, int row, String column) {
        int index = table.columns().stream().map(Table.Column::key).toList().indexOf(column);
        return ((Cell.Quantity) table.rows().get(row).cells().get(index)).value();
    }

    static List<Check> checks(Evaluation evaluation, String clause) {
        return evaluation.checks().stream()
                .filter(check -> check.clause().name().equals(clause))
                .toList();
    }

    static List<Check.Status> statuses(Evaluation evaluation, String clause) {
        return checks(evaluation, clause).stream().map(Check::status).toList();
    }

    static void assertMentions(String words, Object text) {
        assertTrue(text.toString().contains(words), text::toString);
    }
}
