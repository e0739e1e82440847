package cl.nazca.codes.tests;

import static cl.nazca.codes.tests.Cases.byKey;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.codes.Basis;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.nch433.procedure.Correlation;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.testing.Samples;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every code value of published.json, which names the source and the tolerance of each. */
class PublishedValuesTest {
    private static final Map<String, String> EDITIONS = Map.of(
            "NCh433 DS61",
            "ds61",
            "NCh433 DS61 and DS60",
            "ds61",
            "NCh433:2026",
            "nch433-2026",
            "NCh433.Of72",
            "of72",
            "NCh433.Of96",
            "of96",
            "NCh2369.Of2003",
            "nch2369-2003",
            "NCh2369:2025",
            "nch2369-2025");

    /** These two are results of DS60's wall checks, which {@link WallSectionsTest} compares. */
    private static final Set<String> OF_DS60 = Set.of("curvature_21_7a", "concrete_strain");

    static Stream<Arguments> values() {
        return Samples.objects(Samples.json("published"), "cases").stream()
                .filter(source -> !source.get("edition").isJsonNull())
                .flatMap(source -> Samples.objects(source, "expected").stream()
                        .filter(expected ->
                                !OF_DS60.contains(expected.get("quantity").getAsString()))
                        .map(expected -> Arguments.of(source.get("id").getAsString(), expected)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("values")
    void agrees(String id, JsonObject expected) {
        JsonObject source = Samples.published(id);
        JsonObject inputs = source.getAsJsonObject("inputs");
        if (expected.has("at")) {
            expected.getAsJsonObject("at").asMap().forEach(inputs::add);
        }
        Case one = new Case(EDITIONS.get(source.get("edition").getAsString()), inputs);
        String quantity = expected.get("quantity").getAsString();
        if (quantity.equals("site_class")) {
            assertEquals(
                    expected.get("value").getAsString(),
                    one.classify(List.of(30.0), List.of(one.number("Vs30_m_s", 0)))
                            .soil());
        } else {
            // Two values, 1.485 and 0.2025, lie exactly on the edge of their tolerance, which binary fractions blur.
            assertEquals(
                    expected.get("value").getAsDouble(),
                    one.compute(quantity),
                    expected.get("tolerance").getAsDouble() + 1e-15);
        }
    }

    /** Weights go in as they are, whatever their unit, since every force is in proportion to them. */
    private record Case(String edition, JsonObject inputs) {
        double compute(String quantity) {
            return switch (quantity) {
                case "R_star" ->
                    spectrum(periodStar()).values().get(Terms.REDUCTION).value();
                case "R_star_by_storeys" -> byStories();
                case "C" ->
                    spectrum(periodStar())
                            .values()
                            .get(Terms.SEISMIC_COEFFICIENT)
                            .value();
                case "Cmin" -> spectrum(1).values().get(Terms.MIN_COEFFICIENT).value();
                case "Cmax" -> spectrum(1).values().get(Terms.MAX_COEFFICIENT).value();
                case "Qmin" -> Cases.value(oscillator(periodStar()), Terms.MIN_BASE_SHEAR);
                case "Qmax" -> Cases.value(oscillator(periodStar()), Terms.MAX_BASE_SHEAR);
                case "Qmin_over_P" -> 100 * Cases.value(oscillator(1), Terms.MIN_BASE_SHEAR) / weight();
                case "Q0" ->
                    inputs.has("level_weights_tonf") ? Cases.value(tower(), Terms.BASE_SHEAR) : spectralShear();
                case "R1" -> effectiveReduction();
                case "Sa" -> inputs.has("R_star") ? ordinate(1, "elastic") : ordinate(1, "design");
                case "SaH" -> ordinate(1, "reference");
                case "Sa_at_T_star" -> ordinate(number("T_s", 0), "design");
                case "Sa_vertical" -> byKey(spectrum(1).ordinates().apply(periodStar()), "vertical");
                case "static_vertical_coefficient" -> byKey(spectrum(1).basis().parameters(), "verticalCoefficient");
                case "static_vertical_force" ->
                    weight() * byKey(spectrum(1).basis().parameters(), "verticalCoefficient");
                case "delta_u" ->
                    100
                            * Cases.value(
                                    oscillator(number("gross_T_star_s", number("Tag_s", 0) / 1.5)),
                                    Terms.ROOF_DISPLACEMENT)
                            * number("g_cm_s2", 0)
                            / 980.665;
                case "Sde" -> 100 * displacement().value() * number("g_cm_s2", 0) / 980.665;
                case "Cd_star" -> byKey(new Values(displacement().inputs()), "Cd*");
                case "alpha" -> byKey(new Values(displacement().inputs()), "α");
                case "rho" -> Correlation.cqc(1, number("period_ratio", 0), number("damping", 0));
                case "Vs30" ->
                    byKey(
                            classify(list("layer_thickness_m"), list("layer_vs_m_s"))
                                    .parameters(),
                            "Vs30");
                case "Fk" -> floorForce(level());
                // The Ak add up to 1, and each is in proportion to the floor's force over its weight.
                case "Ak" ->
                    floorForce(level())
                            / list("level_weights_tonf").get(level())
                            / IntStream.range(0, 5)
                                    .mapToDouble(k -> floorForce(k)
                                            / list("level_weights_tonf").get(k))
                                    .sum();
                case "accidental_torque" -> storyTorque(level()) - (level() == 4 ? 0 : storyTorque(level() + 1));
                default -> throw new AssertionError("no way to compute " + quantity);
            };
        }

        Basis classify(List<Double> thicknesses, List<Double> velocities) {
            String layers = IntStream.range(0, thicknesses.size())
                    .mapToObj(i -> "{'kind': 'gravel', 'thickness': " + thicknesses.get(i) + ", 'vs': "
                            + velocities.get(i) + "}")
                    .collect(Collectors.joining(", "));
            return Cases.edition(edition)
                    .spectrum(
                            Samples.parse(
                                    "'category': 'II', 'system': 'rc-walls', 'site': {'zone': 3, 'profile': {'period': %s, 'layers': [%s]}}",
                                    number("Tg_s", 1), layers),
                            1)
                    .basis();
        }

        double number(String key, double fallback) {
            JsonElement value = inputs.get(key);
            if (value instanceof JsonObject byDirection) {
                return byDirection
                        .get(inputs.has("direction") ? inputs.get("direction").getAsString() : "x")
                        .getAsDouble();
            }
            return value == null ? fallback : value.getAsDouble();
        }

        private Building setUp(Building building) {
            Cases.on(
                    building,
                    edition,
                    (int) number("zone", 3),
                    inputs.has("soil") ? inputs.get("soil").getAsString() : "II");
            building.setCategory(
                    Map.of(0.8, Category.I, 1.0, Category.II, 1.2, Category.IV).get(number("K1", 1)));
            building.setSystem(number("R", 7) == 4 ? "confined-masonry" : "rc-walls");
            Cases.with(
                    building,
                    "form",
                    Map.of(0.8, "frames", 1.0, "diaphragms", 1.2, "general").get(number("K2", 1)));
            if (edition.startsWith("nch2369")) {
                building.getSettings().setResponseFactor(number("R", 5));
                building.getSettings().setDamping(number("damping", 0.05));
            }
            return building;
        }

        private Spectrum spectrum(double periodStar) {
            return Cases.edition(edition).spectrum(setUp(Samples.parse("'name': ''")), periodStar);
        }

        private Evaluation oscillator(double period) {
            return Cases.evaluate(edition, setUp(Cases.oscillator(period, weight(), "")));
        }

        /** A source that gives its own elastic shear is divided by our R*; any other is one mode. */
        private double spectralShear() {
            return inputs.has("elastic_base_shear_tonf")
                    ? number("elastic_base_shear_tonf", 0) / compute("R_star")
                    : Cases.value(oscillator(periodStar()), Terms.SPECTRAL_BASE_SHEAR);
        }

        /** A flat site spectrum gives one mode the source's elastic shear. */
        private double effectiveReduction() {
            Building building = setUp(Cases.oscillator(periodStar(), weight(), ""));
            building.getSite()
                    .setSpectrum(Samples.parse(
                                    "'site': {'spectrum': {'points': [{'period': 0, 'acceleration': %s}, {'period': 9, 'acceleration': %1$s}]}}",
                                    number("elastic_base_shear_tonf", 0) / weight())
                            .getSite()
                            .getSpectrum());
            return Cases.value(Cases.evaluate(edition, building), Terms.EFFECTIVE_REDUCTION);
        }

        private double byStories() {
            Building building = Cases.with(setUp(Samples.reference("walls-10")), "reductionByStories", "on");
            assertEquals(number("storeys", 0), building.getStories().size());
            return Cases.edition(edition)
                    .spectrum(building, 1)
                    .values()
                    .get(Terms.REDUCTION)
                    .value();
        }

        /** The source's floors, on two stiff columns 20 m apart across X that take all torsion as a couple. */
        private Evaluation tower() {
            String stories = IntStream.range(0, 5)
                    .mapToObj(k -> Texts.format(
                            """
                    {'id': '%s', 'height': 2.5, 'mass': {'weight': %s, 'center': [0,0], 'gyration': 0.1},
                     'columns': [{'id': 'A', 'at': [0,-10], 'section': 'S'}, {'id': 'B', 'at': [0,10], 'section': 'S'}],
                     'slabs': [{'outline': [[-1,-11.75],[1,-11.75],[1,11.75],[-1,11.75]], 'thickness': 0.1, 'material': 'G'}]}""", k, list("level_weights_tonf").get(k).toString()))
                    .collect(Collectors.joining(", "));
            return Cases.evaluate(edition, Cases.statical(setUp(Samples.parse("""
                    'materials': [{'id': 'G', 'E': 25000, 'poisson': 0.2, 'unitWeight': 0}],
                    'sections': [{'id': 'S', 'material': 'G', 'shape': 'general', 'A': 1, 'I33': 9, 'I22': 0.09, 'J': 0}], 'stories': [%s]""", stories))));
        }

        private double floorForce(int k) {
            return Cases.alongX(tower()).response().floorForce(k, Point.direction(0));
        }

        /** Each column takes half the shear, plus the torque over their distance. */
        private double storyTorque(int k) {
            Demand demand = Cases.alongX(tower());
            return 20
                    * (demand.members().apply(2 * k).get(Terms.SHEAR_2).value()
                            - demand.stories().get(k).values().get(Terms.SHEAR).value() / 2);
        }

        private double ordinate(double periodStar, String key) {
            return byKey(spectrum(periodStar).ordinates().apply(number("T_s", 0)), key);
        }

        private CodeValue displacement() {
            return spectrum(1).ordinates().apply(number("Tag_s", 0)).get(Terms.SPECTRAL_DISPLACEMENT);
        }

        private double periodStar() {
            return number("T_star_s", 1);
        }

        private double weight() {
            return number("P_tonf", number("P_kN", number("P_kgf", 1000)));
        }

        private int level() {
            return (int) number("level", 0) - 1;
        }

        private List<Double> list(String key) {
            return Arrays.stream(Samples.numbers(inputs.get(key))).boxed().toList();
        }
    }
}
