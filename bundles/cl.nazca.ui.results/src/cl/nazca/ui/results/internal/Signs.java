package cl.nazca.ui.results.internal;

import cl.nazca.codes.Check;
import cl.nazca.ui.widgets.Icons;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;

/** The colors and icons of outcomes. Words and shapes always say the same as the color. */
final class Signs {
    static final Color FAILING = new Color(178, 34, 34);
    static final Color PASSING = new Color(24, 110, 60);
    static final Color DOUBTFUL = new Color(130, 82, 0);
    static final Color FADED = new Color(128, 132, 138);
    static final Color INK = new Color(34, 34, 34);
    static final Color FAILING_GROUND = new Color(252, 232, 230);
    static final Color PASSING_GROUND = new Color(228, 244, 232);
    static final Color DOUBTFUL_GROUND = new Color(255, 243, 205);
    static final Color NEUTRAL_GROUND = new Color(234, 237, 241);

    private Signs() {}

    static Image icon(Check.Status status) {
        return icon(
                switch (status) {
                    case ERROR, FAIL -> "fail";
                    case NOT_EVALUATED -> "unknown";
                    case WARNING -> "warning";
                    case PASS -> "pass";
                    case NOT_APPLICABLE -> "idle";
                });
    }

    static Image icon(String name) {
        return Icons.image(Signs.class, name);
    }

    static Color color(Check.Status status) {
        return switch (status) {
            case ERROR, FAIL -> FAILING;
            case NOT_EVALUATED, WARNING -> DOUBTFUL;
            case PASS -> PASSING;
            case NOT_APPLICABLE -> FADED;
        };
    }
}
