package cl.nazca.codes.nch433.internal;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.WallTop;
import cl.nazca.codes.Check;
import cl.nazca.codes.Findings;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.nch433.procedure.DesignResponse;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** 5.9.4: the drift across walls whose top no slab or rigid diaphragm holds, under the earthquake normal to each. */
public final class WallTopChecks {
    private WallTopChecks() {}

    /** Each story shows the walls that fail or, where none does, its worst. */
    public static void review(Nch433Rules rules, Findings findings) {
        Clause clause = rules.clause("5.9.4");
        String title = Texts.format("Drift across walls without a diaphragm");
        CodeValue limit = Term.of("limit", "Drift limit", Measure.DRIFT)
                .given(clause, 0.002, Texts.format("fixed by the clause"));
        Map<Long, DesignResponse> byAngle = new HashMap<>();
        List<Floor> floors = rules.procedure().solution().floors();
        for (int k = 0; k < floors.size(); k++) {
            int story = k;
            Floor floor = floors.get(k);
            List<Check> checks = new ArrayList<>();
            List<Region> slabs =
                    rules.subject().slabs(k).stream().map(Region::of).toList();
            for (WallTop top : floor.wallTops()) {
                List<Point> free = top.points().stream()
                        .filter(point -> slabs.stream().noneMatch(slab -> slab.covers(point)))
                        .toList();
                if (free.isEmpty()) {
                    continue;
                }
                long degrees = Math.floorMod(
                        Math.round(Math.toDegrees(
                                Math.atan2(top.normal().y(), top.normal().x()))),
                        180);
                DesignResponse response = byAngle.computeIfAbsent(
                        degrees, key -> rules.procedure().respond(new Subject.Direction("", Point.direction(degrees))));
                free.stream()
                        .map(point -> Term.of("Δn/h", "Drift across the wall", Measure.DRIFT)
                                .computed(
                                        clause,
                                        "Δ / h",
                                        rules.raised(story, response.drift(story, point, top.normal()))
                                                .noting(Texts.format(
                                                        "at %s, with the earthquake at %s° from X", point, degrees)),
                                        response.storyHeight(story, point)))
                        .max(Comparator.comparingDouble(CodeValue::value))
                        .ifPresent(
                                drift -> checks.add(
                                        Check.atMost(clause, title, drift, limit)
                                                .at(new Check.Scope("", floor.id(), top.wall()))
                                                .advising(
                                                        Texts.format(
                                                                "Stiffen its tie beam, brace the wall across its plane, or give the floor a rigid diaphragm."))));
            }
            checks.sort(Comparator.comparingDouble(check -> -check.utilization().orElseThrow()));
            checks.stream()
                    .filter(check -> check == checks.get(0) || check.status().isFailure())
                    .forEach(findings::add);
            if (checks.isEmpty() && !rules.subject().hasDiaphragm(k)) {
                findings.add(Check.of(
                                clause,
                                title,
                                Check.Status.NOT_APPLICABLE,
                                Texts.format("This floor has no diaphragm, and no walls under it."))
                        .at(Check.Scope.of("", floor.id())));
            }
        }
    }
}
