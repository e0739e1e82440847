package cl.nazca.cli.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.analysis.Upright;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.Basis;
import cl.nazca.codes.Check;
import cl.nazca.codes.Contribution;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results as JSON, in m, kN and s. A value's key is that of its term. */
final class ResultJson {
    private static final Gson GSON = new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .serializeNulls()
            .create();

    private ResultJson() {}

    static String write(JsonElement json) {
        return GSON.toJson(json) + "\n";
    }

    static <T> JsonArray array(Stream<T> items, Function<T, JsonElement> json) {
        JsonArray array = new JsonArray();
        items.map(json).forEach(array::add);
        return array;
    }

    /** An object from keys and values in turn. An empty text is null. */
    static JsonObject object(Object... pairs) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < pairs.length; i += 2) {
            Object value = pairs[i + 1] instanceof Optional<?> optional ? optional.orElse(null) : pairs[i + 1];
            object.add(
                    pairs[i].toString(),
                    value == null || value.equals("")
                            ? JsonNull.INSTANCE
                            : value instanceof JsonElement json
                                    ? json
                                    : value instanceof Number number
                                            ? new JsonPrimitive(number)
                                            : value instanceof Boolean flag
                                                    ? new JsonPrimitive(flag)
                                                    : new JsonPrimitive(value.toString()));
        }
        return object;
    }

    static JsonObject with(JsonObject object, Values values) {
        values.all().forEach(value -> object.addProperty(value.term().key(), value.value()));
        return object;
    }

    /** A table as one object to a row. */
    static JsonArray rows(Table table) {
        return array(
                table.rows().stream(),
                row -> object(IntStream.range(0, table.columns().size())
                        .boxed()
                        .<Object>flatMap(i -> Stream.of(
                                table.columns().get(i).key(),
                                row.cells().get(i) instanceof Cell.Quantity number
                                        ? (Object) number.value()
                                        : row.cells().get(i) instanceof Cell.Label label
                                                ? label.key()
                                                : table.show(row, i, UnitSystem.SI)))
                        .toArray()));
    }

    static JsonObject of(Solution solution) {
        return object(
                "weight",
                solution.weight(),
                "stories",
                array(
                        solution.floors().stream(),
                        floor -> object(
                                "id",
                                floor.id(),
                                "weight",
                                floor.weight(),
                                "centerOfMass",
                                of(floor.centerOfMass()),
                                "elevation",
                                floor.elevation(),
                                "polarInertia",
                                floor.polarInertia())),
                "modes",
                array(
                        solution.modes().all().stream(),
                        mode -> object(
                                "period",
                                mode.period(),
                                "massX",
                                mode.massX(),
                                "massY",
                                mode.massY(),
                                "massRz",
                                mode.massRz(),
                                "residual",
                                solution.modes().all().indexOf(mode)
                                        >= solution.modes().exact())));
    }

    static JsonObject of(Evaluation evaluation, List<Problem> warnings) {
        Assessment assessment = evaluation.assessment();
        Solution solution = evaluation.solution();
        JsonObject json = of(solution);
        JsonObject directions = new JsonObject();
        assessment.directions().forEach(demand -> directions.add(demand.id(), of(evaluation.solution(), demand)));
        object(
                        "directions",
                        directions,
                        "checks",
                        array(
                                evaluation.reviews().stream()
                                        .flatMap(review -> review.findings().checks().stream()
                                                .map(check -> of(check, review.source()))),
                                check -> check),
                        "passes",
                        evaluation.passes(),
                        "provisional",
                        !ImportNotes.pending(evaluation.building()).isEmpty(),
                        "edition",
                        evaluation.edition().id(),
                        "method",
                        assessment.method(),
                        "torsion",
                        assessment.torsion(),
                        "basis",
                        of(assessment.basis()),
                        "calculations",
                        array(
                                evaluation.calculations().stream(),
                                calculation -> traced(
                                        object("topic", calculation.topic(), "id", calculation.subject()),
                                        calculation.values())),
                        "baseLevel",
                        solution.base() == 0
                                ? ""
                                : solution.floors().get(solution.base() - 1).id(),
                        "tables",
                        object(ResultTables.all(evaluation).stream()
                                .filter(named -> !named.basic() && !named.perMember())
                                .<Object>flatMap(named -> Stream.of(
                                        named.key(), rows(named.table().get())))
                                .toArray()),
                        "checklist",
                        array(
                                evaluation.checklist().stream(),
                                reminder -> object("clause", reminder.clause().name(), "text", reminder.text())),
                        "unconfirmed",
                        of(evaluation.caveats()),
                        "warnings",
                        of(warnings),
                        "mesh",
                        evaluation.solution().mesh(),
                        "freedoms",
                        evaluation.solution().freedoms(),
                        "bundles",
                        array(
                                evaluation.reviews().stream().map(Evaluation.Review::source),
                                source -> object(
                                        "id", source.id(), "bundle", source.bundle(), "version", source.version())))
                .asMap()
                .forEach(json::add);
        return json;
    }

    static JsonObject of(Basis basis) {
        return object(
                "zone",
                basis.zone() == 0 ? "" : basis.zone(),
                "soil",
                basis.soil(),
                "soilReason",
                basis.soilReason(),
                "category",
                basis.category(),
                "system",
                basis.system(),
                "parameters",
                traced(new JsonObject(), basis.parameters()));
    }

    static JsonArray of(Set<Clause> caveats) {
        return array(
                caveats.stream(),
                clause -> object(
                        "clause", clause.name(), "reason", clause.certainty().meaning()));
    }

    static JsonArray of(List<Problem> problems) {
        return array(problems.stream(), problem -> new JsonPrimitive(problem.toString()));
    }

    /** Some values by their keys, and under "trace" the clause, formula and inputs of each. */
    static JsonObject traced(JsonObject object, Values values) {
        JsonObject trace = new JsonObject();
        values.all().forEach(value -> trace.add(value.term().key(), trace(value)));
        with(object, values).add("trace", trace);
        return object;
    }

    private static JsonObject trace(CodeValue value) {
        return object(
                "symbol",
                value.term().symbol(),
                "clause",
                value.clause().name(),
                "formula",
                value.expression(),
                "inputs",
                array(
                        value.inputs().stream(),
                        input -> object("symbol", input.term().symbol(), "value", input.value())));
    }

    private static JsonObject of(Solution solution, Demand demand) {
        JsonObject json = traced(
                object(
                        "vector",
                        of(demand.direction()),
                        "governing",
                        demand.governing().name().toLowerCase(Locale.ROOT)),
                demand.values());
        json.add("stories", array(demand.stories().stream(), story -> with(object("id", story.id()), story.values())));
        JsonArray elements = new JsonArray();
        JsonArray braces = new JsonArray();
        for (int i = 0; i < solution.uprights().size(); i++) {
            Upright member = solution.uprights().get(i);
            JsonObject named =
                    object("story", solution.floors().get(member.story()).id(), "id", member.id());
            Values forces = demand.members().apply(i);
            if (member.kind() == Upright.Kind.BRACE) {
                braces.add(with(named, Values.of(forces.get(Terms.AXIAL))));
            } else {
                elements.add(with(named, forces));
            }
        }
        json.add("elements", elements);
        json.add("braces", braces);
        return json;
    }

    private static JsonObject of(Check check, Contribution source) {
        return object(
                "clause",
                check.clause().name(),
                "direction",
                check.scope().direction(),
                "story",
                check.scope().story(),
                "value",
                check.value().map(CodeValue::value),
                "limit",
                check.limit().map(CodeValue::value),
                "status",
                check.status().id(),
                "message",
                Wording.line(check, UnitSystem.SI).strip(),
                "element",
                check.scope().member(),
                "utilization",
                check.utilization().stream().boxed().findFirst(),
                "source",
                source.id(),
                "trace",
                check.value().map(ResultJson::trace));
    }

    private static JsonArray of(Point point) {
        return array(Stream.of(point.x(), point.y()), JsonPrimitive::new);
    }
}
