package cl.nazca.codes.nch433.internal;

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
                        "The floor twists or bends too much. Stiffen its perimeter, or bring its center of rigidity toward its center of mass."),
                findings);
        WallTopChecks.review(rules, findings);
        CommonChecks.checkGaps(rules, responses, CommonChecks::separationFor, rules.clause("5.10"), findings);
    }
}
