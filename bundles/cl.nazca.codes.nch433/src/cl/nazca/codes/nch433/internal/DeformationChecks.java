package cl.nazca.codes.nch433.internal;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Upright;
import cl.nazca.codes.Check;
import cl.nazca.codes.Findings;
import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.nch433.procedure.CommonChecks;
import cl.nazca.codes.nch433.procedure.DesignResponse;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.Texts;
import java.util.List;

/** 5.9 and 5.10: drifts and separations. */
public final class DeformationChecks {
    private DeformationChecks() {}

    public static void review(Nch433Rules rules, List<DesignResponse> responses, Findings findings) {
        CommonChecks.checkStories(
                responses,
                Terms.DRIFT,
                story -> rules.driftLimit(),
                Texts.format("Stiffen this story in this direction."),
                findings);
        CommonChecks.checkStories(
                responses,
                Terms.EXCESS_DRIFT,
                rules::excessDriftLimit,
                Texts.format(
                        "The floor twists too much. Stiffen its perimeter, or bring its center of rigidity toward its center of mass."),
                findings);
        for (Floor floor : rules.procedure().solution().floors()) {
            if (!floor.rigid()) {
                boolean hasWalls = rules.procedure().solution().uprights().stream()
                        .anyMatch(member -> member.kind() == Upright.Kind.WALL
                                && rules.procedure().solution().floors().get(member.story()) == floor);
                findings.add(Check.of(
                                rules.clause("5.9.4"),
                                Texts.format("Drift across walls without a diaphragm"),
                                hasWalls ? Check.Status.NOT_EVALUATED : Check.Status.NOT_APPLICABLE,
                                hasWalls
                                        ? Texts.format(
                                                "This floor has no diaphragm. Check the drift of its tie beams across their walls.")
                                        : Texts.format("This floor has no diaphragm, and no walls under it."))
                        .at(Check.Scope.of("", floor.id())));
            }
        }
        CommonChecks.checkGaps(rules, responses, CommonChecks::separationFor, rules.clause("5.10"), findings);
    }
}
