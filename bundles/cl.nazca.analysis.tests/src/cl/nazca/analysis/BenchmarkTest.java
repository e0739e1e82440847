package cl.nazca.analysis;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.Units;
import cl.nazca.testing.Samples;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The modal benchmarks of published.json. They are entered in their own kip and inch, which the engine takes for kN
 * and m: a modulus is then divided by 1000, and a weight is a mass times the engine's g.
 */
class BenchmarkTest {
    private static final Point X = Point.direction(0);

    @Test
    void sevenStoryPlaneFrame() {
        JsonObject inputs = Samples.published("seven-storey-plane-frame").getAsJsonObject("inputs");
        // The frame is far stiffer out of its plane, so its own seven modes come first.
        String sections = inputs.getAsJsonObject("sections_area_in2_inertia_in4").entrySet().stream()
                .map(section -> Texts.format(
                        "{'id': '%s', 'material': 'S', 'shape': 'general', 'A': %s, 'I33': %s, 'I22': 1e11, 'J': 1e3}",
                        section.getKey(),
                        section.getValue().getAsJsonArray().get(0),
                        section.getValue().getAsJsonArray().get(1)))
                .collect(Collectors.joining(", "));
        Solution solution = solve(
                29_500,
                sections,
                7,
                k -> Texts.format(
                        """
                'height': %s, 'mass': {'weight': %s, 'center': [360, 0], 'gyration': 1},
                'columns': [{'id': 'A', 'at': [0, 0], 'section': %s}, {'id': 'B', 'at': [360, 0], 'section': %s}, {'id': 'C', 'at': [720, 0], 'section': %3$s}],
                'beams': [{'id': 'V', 'from': [0, 0], 'to': [720, 0], 'section': %s}]
                """,
                        inputs.getAsJsonArray("storey_heights_in").get(k),
                        weight(0.49),
                        inputs.getAsJsonArray("outer_columns").get(k),
                        inputs.getAsJsonArray("middle_columns").get(k),
                        inputs.getAsJsonArray("beams").get(k)));
        Response pushed = solution.respond(Arrays.stream(Samples.numbers(inputs.get("static_lateral_loads_kip")))
                .mapToObj(load -> new FloorLoad(X.times(load), 0))
                .toList());
        Samples.assertPublished("seven-storey-plane-frame", (quantity, at) -> {
            if (quantity.equals("period")) {
                return solution.modes().all().get(at.get("mode").getAsInt() - 1).period();
            }
            String load = at.get("load").getAsString();
            Response response = load.equals("static") ? pushed : respond(solution, at, load);
            return Math.abs(
                    quantity.equals("roof_displacement")
                            ? response.displacement(6, Point.ORIGIN, X)
                            : quantity.equals("column_moment")
                                    ? response.forces(0).moment3()
                                    : response.forces(0).axial());
        });
    }

    /** One column that deforms only in shear gives each story the stiffness GAs/h. */
    @Test
    void choprasShearFrame() {
        String section =
                "{'id': 'K', 'material': 'S', 'shape': 'general', 'A': 1, 'I33': 1e12, 'I22': 1e12, 'J': 1e6, 'As2': "
                        + 31.54 * 144 / 1000 + "}";
        Solution solution = solve(
                2600,
                section,
                5,
                k -> Texts.format(
                        "'height': 144, 'mass': {'weight': %s, 'center': [0, 0], 'gyration': 0}, 'columns': [{'id': 'A', 'at': [0, 0], 'section': 'K'}]",
                        weight(100 / 386.0)));
        Samples.assertPublished("chopra-five-storey-shear-frame", (quantity, at) -> switch (quantity) {
            case "period" ->
                solution.modes().all().get(at.get("mode").getAsInt() - 1).period();
            case "effective_mass" ->
                100 * solution.modes().all().get(at.get("mode").getAsInt() - 1).massX();
            case "base_shear" ->
                respond(solution, at, at.get("rule").getAsString()).shear(0, X);
            case "top_storey_shear" ->
                respond(solution, at, at.get("rule").getAsString()).shear(4, X);
            case "base_moment" ->
                respond(solution, at, at.get("rule").getAsString()).overturningMoment(0, X) / 12;
            default -> respond(solution, at, at.get("rule").getAsString()).displacement(4, Point.ORIGIN, X);
        });
    }

    /** Columns are upright braces. The two frames that meet at a corner are kept an inch apart, along one of them. */
    @Test
    void threeStoryBracedBuilding() {
        List<String> braces = new ArrayList<>();
        for (int[] frame : new int[][] {{0, 0, 240, 0}, {1, 960, 240, 0}, {0, 480, 0, 240}, {960, 0, 0, 240}}) {
            for (int[] ends : new int[][] {{0, 0}, {0, 1}, {1, 0}, {1, 1}, {1, 2}, {2, 1}, {2, 2}}) {
                braces.add(Texts.format(
                        "{'id': 'D%s', 'from': [%s, %s], 'to': [%s, %s], 'section': 'T'}",
                        braces.size(),
                        frame[0] + ends[0] * frame[2],
                        frame[1] + ends[0] * frame[3],
                        frame[0] + ends[1] * frame[2],
                        frame[1] + ends[1] * frame[3]));
            }
        }
        Solution solution = solve(
                29_500,
                "{'id': 'T', 'material': 'S', 'shape': 'general', 'A': 6, 'I33': 1, 'I22': 1, 'J': 1}",
                3,
                k -> Texts.format(
                        "'height': 144, 'mass': {'weight': %s, 'center': [400, 400], 'gyration': %s}, 'braces': [%s]",
                        weight(1.24224), Double.toString(Math.sqrt(174_907.4 / 1.24224)), String.join(", ", braces)));
        Point center = new Point(400, 400);
        Samples.assertPublished("three-storey-braced-3d", (quantity, at) -> {
            if (quantity.equals("frequency")) {
                return 1
                        / solution.modes()
                                .all()
                                .get(at.get("mode").getAsInt() - 1)
                                .period();
            }
            Response response = respond(solution, at, at.get("rule").getAsString());
            return switch (quantity) {
                case "roof_ux" -> response.displacement(2, center, X);
                case "roof_uy" -> response.displacement(2, center, X.normal());
                case "roof_rotation" -> response.rotation(2);
                case "end_column_axial_force" -> response.forces(0).axial();
                case "diagonal_rising_from_end_column_base" ->
                    response.forces(1).axial();
                default -> response.forces(2).axial();
            };
        });
    }

    private static String weight(double mass) {
        return Double.toString(mass * Units.GRAVITY);
    }

    private static Solution solve(double modulus, String sections, int stories, IntFunction<String> story) {
        return Solution.of(
                Samples.parse(
                        "'materials': [{'id': 'S', 'E': %s, 'poisson': 0.3, 'unitWeight': 0}], 'sections': [%s], 'stories': [%s]",
                        modulus / 1000,
                        sections,
                        IntStream.range(0, stories)
                                .mapToObj(k -> "{'id': '" + k + "', " + story.apply(k) + "}")
                                .collect(Collectors.joining(", "))),
                Progress.NONE);
    }

    /** The response to the case's own ordinate for each mode, with Der Kiureghian's coefficient for 5% under CQC. */
    private static Response respond(Solution solution, JsonObject inputs, String rule) {
        List<Mode> modes = solution.modes().all();
        double[] ordinates = Samples.numbers(inputs.get("Sa_by_mode_g"));
        DoubleUnaryOperator spectrum = period -> IntStream.range(0, ordinates.length)
                .filter(i -> modes.get(i).period() == period)
                .mapToDouble(i -> ordinates[i] * inputs.get("g_in_s2").getAsDouble() / Units.GRAVITY)
                .sum();
        return solution.modes()
                .respond(
                        X,
                        spectrum,
                        rule.equals("ABS")
                                ? values -> Arrays.stream(values).map(Math::abs).sum()
                                : Superposition.quadratic(modes, (a, b) -> {
                                    double r = b / a;
                                    return rule.equals("SRSS")
                                            ? 0
                                            : 0.02
                                                    * (1 + r)
                                                    * Math.pow(r, 1.5)
                                                    / (Math.pow(1 - r * r, 2) + 0.01 * r * Math.pow(1 + r, 2));
                                }));
    }
}
