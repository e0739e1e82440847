package cl.nazca.codes.biosismico.internal;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Modes;
import cl.nazca.analysis.Response;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The indicators of one direction. */
record Indicators(Solution solution, Demand demand) {
    private static final Band COUPLED_ROTATION = Band.of(0, 0.2, 0, 0.5);
    private static final Band COUPLED_TRANSLATION = Band.of(0, 0.5, 0, Band.ANY);
    private static final Band DISPLACEMENT = Band.of(0.2, 2, 0, 2);

    /** Indicators 1 to 5. */
    List<Check> stiffness(boolean reduced) {
        List<Floor> floors = solution.floors();
        Point direction = demand.direction();
        Response response = demand.response();
        CodeValue height = given(1, "H", "Height of the building", Measure.LENGTH, solution.height());
        double secondOrder = IntStream.range(solution.base(), floors.size())
                .mapToDouble(k -> floors.get(k).weight()
                        * Math.abs(response.displacement(k, floors.get(k).centerOfMass(), direction)))
                .sum();
        List<Check> checks = new ArrayList<>(List.of(
                judge(
                        1,
                        "Height over period",
                        Band.of(40, 70, 20, 150),
                        Measure.VELOCITY,
                        "H / {T*}",
                        height,
                        periodStar()),
                judge(
                        2,
                        "P-delta moment over overturning moment",
                        Band.of(0, 0.1, 0, 0.1),
                        Measure.NONE,
                        "MP / M",
                        given(
                                2,
                                "MP",
                                "Sum of floor weights times displacements, before scaling",
                                Measure.MOMENT,
                                secondOrder),
                        overturning(2, "M", direction))));
        if (reduced) {
            checks.add(judge(
                    3,
                    "Roof displacement, in thousandths of H",
                    DISPLACEMENT,
                    Measure.NONE,
                    "1000 * δ / H",
                    demand.stories().get(floors.size() - 1).values().get(Terms.DISPLACEMENT),
                    height));
            checks.add(judge(
                    4,
                    "Largest drift at the center of mass, in thousandths",
                    DISPLACEMENT,
                    Measure.NONE,
                    "1000 * {Δcm/h}",
                    demand.largest(Terms.DRIFT).orElseThrow()));
            checks.add(judge(
                    5,
                    "Largest excess drift, in thousandths",
                    Band.of(0, 1, 0, 1),
                    Measure.NONE,
                    "1000 * {Δex/h}",
                    demand.largest(Terms.EXCESS_DRIFT).orElseThrow()));
        }
        return checks;
    }

    /** Indicators 6, 7 and 9, from the mode of T*. */
    List<Check> modalCoupling() {
        Point direction = demand.direction();
        Modes modes = solution.modes();
        Mode star = modes.all().get(modes.dominant(direction));
        Mode turning = Collections.max(modes.all(), Comparator.comparingDouble(Mode::massRz));
        List<Floor> floors = solution.floors();
        Response shape = modes.shape(modes.dominant(direction));
        double mass =
                floors.stream().skip(solution.base()).mapToDouble(Floor::weight).sum() / Units.GRAVITY;
        double along = star.participation().dot(direction) * Math.sqrt(mass);
        double turn = IntStream.range(solution.base(), floors.size())
                .mapToDouble(k ->
                        Math.sqrt(floors.get(k).polarInertia() * floors.get(k).weight() / Units.GRAVITY)
                                * shape.rotation(k))
                .sum();
        CodeValue direct = given(7, "Mx", "Direct mass of the mode of T*, in t", Measure.NONE, along * along);
        List<Check> checks = new ArrayList<>();
        if (lowestTurningFloor().isPresent()) {
            checks.add(judge(
                    6,
                    "Rotational period over T*",
                    new Band(new double[] {0, 0.8, 1.2, 1.5}, new double[] {0, 2}),
                    Measure.NONE,
                    "Tθ / {T*}",
                    given(6, "Tθ", "Period with the most rotational mass", Measure.PERIOD, turning.period()),
                    periodStar()));
            checks.add(judge(
                    7,
                    "Coupled rotational mass over direct mass",
                    COUPLED_ROTATION,
                    Measure.NONE,
                    "Mxθ / Mx",
                    given(7, "Mxθ", "Coupled rotational mass, in t", Measure.NONE, along * turn),
                    direct));
        }

        checks.add(judge(
                9,
                "Coupled translational mass over direct mass",
                COUPLED_TRANSLATION,
                Measure.NONE,
                "Mxy / Mx",
                given(
                        9,
                        "Mxy",
                        "Coupled translational mass, in t",
                        Measure.NONE,
                        along * star.participation().dot(direction.normal()) * Math.sqrt(mass)),
                direct));
        return checks;
    }

    /** Indicators 8, 10 and 11, from the base reactions of the modal method. */
    List<Check> baseCoupling() {
        Point direction = demand.direction();
        List<Check> checks = new ArrayList<>();
        lowestTurningFloor()
                .ifPresent(first -> checks.add(judge(
                        8,
                        "Dynamic eccentricity over radius of gyration",
                        COUPLED_ROTATION,
                        Measure.NONE,
                        "Mt / Q / r",
                        given(
                                8,
                                "Mt",
                                "Base torque about the lowest center of mass, before scaling",
                                Measure.MOMENT,
                                demand.response().torque(0, first.centerOfMass())),
                        shear(8, "Q", direction),
                        given(
                                8,
                                "r",
                                "Radius of gyration of the lowest floor",
                                Measure.LENGTH,
                                Math.sqrt(first.polarInertia() * Units.GRAVITY / first.weight())))));
        checks.add(judge(
                10,
                "Cross base shear over direct base shear",
                COUPLED_TRANSLATION,
                Measure.NONE,
                "Qc / Q",
                shear(10, "Qc", direction.normal()),
                shear(10, "Q", direction)));
        checks.add(judge(
                11,
                "Cross overturning moment over direct moment",
                COUPLED_TRANSLATION,
                Measure.NONE,
                "Mc / M",
                overturning(11, "Mc", direction.normal()),
                overturning(11, "M", direction)));
        return checks;
    }

    /** Indicators 12 and 13. */
    List<Check> redundancy(boolean reduced) {
        List<Check> checks = new ArrayList<>(
                List.of(
                        Check.of(
                                clause(12),
                                Texts.format("Lines that resist the shear"),
                                Check.Status.NOT_EVALUATED,
                                Texts.format(
                                        "The rule for which lines matter is not known. Count them: more than 3 is normal, and 2 or 3 acceptable."))));
        Values values = demand.values();
        if (reduced && values.find(Terms.SPECTRAL_BASE_SHEAR).isPresent()) {
            checks.add(judge(
                    13,
                    "Effective reduction factor R**",
                    Band.of(0, 3, 0, 7),
                    Measure.NONE,
                    "{R*} / (1.4 * kF)",
                    values.get(Terms.REDUCTION),
                    values.get(Terms.FORCE_SCALE)));
        }
        return checks;
    }

    private Optional<Floor> lowestTurningFloor() {
        return solution.floors().stream()
                .skip(solution.base())
                .filter(floor -> floor.polarInertia() > 0)
                .findFirst();
    }

    private CodeValue periodStar() {
        return demand.values().get(Terms.PERIOD_STAR);
    }

    private CodeValue shear(int number, String symbol, Point along) {
        return given(
                number,
                symbol,
                "Base shear, before scaling",
                Measure.FORCE,
                demand.response().shear(0, along));
    }

    private CodeValue overturning(int number, String symbol, Point along) {
        return given(
                number,
                symbol,
                "Base overturning moment, before scaling",
                Measure.MOMENT,
                demand.response().overturningMoment(solution.base(), along));
    }

    private static Check judge(
            int number, String name, Band band, Measure measure, String formula, CodeValue... inputs) {
        Term term = Term.of("i" + number, name, measure);
        return band.judge(term.title(), term.computed(clause(number), formula, inputs));
    }

    private static CodeValue given(int number, String symbol, String name, Measure measure, double value) {
        return Term.of(symbol, name, measure).given(clause(number), Math.abs(value), Texts.format("from the analysis"));
    }

    private static Clause clause(int number) {
        return Clause.reported("Bío-Sísmico " + number);
    }
}
