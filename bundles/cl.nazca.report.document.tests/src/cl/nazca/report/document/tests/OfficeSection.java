package cl.nazca.report.document.tests;

import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.report.document.Content;
import cl.nazca.report.document.ReportSection;
import cl.nazca.report.drawing.Lettering;
import java.util.List;
import java.util.Map;

/** A plug-in's section, which writes only for a building whose plug-in data ask for it. */
public final class OfficeSection implements ReportSection {
    static final String KEY = "cl.nazca.report.document.tests.section";

    @Override
    public void write(Evaluation evaluation, Content content) {
        String asked = evaluation.building().getPluginData().get(KEY);
        if (asked == null) {
            return;
        }
        CodeValue shear = evaluation.assessment().directions().get(0).values().get(Terms.BASE_SHEAR);
        CodeValue raised =
                Term.of("Qo", "Shear of the office", Measure.FORCE).computed(Clause.of("Rule 1"), "1.25 * Q", shear);
        content.heading("Margin");
        content.derivation(List.of(raised));
        content.table("Raised shears", "Case", Map.of("X", Values.of(raised)));
        content.figure(
                "Sketch",
                (pen, width, height) -> {
                    if (asked.equals("broken")) {
                        throw new IllegalStateException("no ink");
                    }
                    pen.text(new Point(width / 2, height / 2), "A sketch", Lettering.of(0, 12));
                },
                0.2);
    }
}
