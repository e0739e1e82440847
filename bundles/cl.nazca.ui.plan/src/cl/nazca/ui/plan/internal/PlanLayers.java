package cl.nazca.ui.plan.internal;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Solution;
import cl.nazca.model.Member;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.report.plan.FloorMarks;
import cl.nazca.report.plan.MemberColors;
import cl.nazca.report.plan.ModeOutline;
import cl.nazca.report.plan.PlanOverlay;
import cl.nazca.report.plan.PlanPainter;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the plan shows beside its shapes: the story below, a drawing, results, faults, the selection and the tool's feedback. */
final class PlanLayers {
    /** Places in {@link #choices}. */
    static final int CENTERS = 1;

    static final int MODE = 2;
    static final int ADVICE = 3;

    static final int FAULT = 0xc4302b;
    private static final List<String> DIRECTIONS = List.of("X", "Y");

    private static final int SCALE_WIDTH = 270;

    private final PlanEditor editor;
    private final UnderlayView underlay = new UnderlayView();
    private int choice = CENTERS;
    private List<PlanShape> below = List.of();
    private List<PlanShape> faulty = List.of();
    private PlanOverlay overlay = PlanOverlay.NONE;
    private List<String> legend = List.of();

    PlanLayers(PlanEditor editor) {
        this.editor = editor;
    }

    /** The results that the plan can show. */
    static List<String> choices() {
        return Stream.concat(
                        Stream.of(
                                Texts.format("No results"),
                                Texts.format("Centers and drift"),
                                Texts.format("Mode shape"),
                                Texts.format("Where to stiffen")),
                        Stream.of(MemberColors.Force.values())
                                .flatMap(force -> DIRECTIONS.stream().map(force::title)))
                .toList();
    }

    int choice() {
        return choice;
    }

    void choose(int chosen) {
        choice = chosen;
        refresh();
        editor.canvas().redraw();
    }

    UnderlayView underlay() {
        return underlay;
    }

    List<PlanShape> below() {
        return below;
    }

    List<String> legend() {
        return legend;
    }

    PlanOverlay overlay() {
        return overlay;
    }

    /** Follows the building, the story and the results. Results that are stale are not drawn at all. */
    void refresh() {
        BuildingDocument document = editor.document();
        underlay.follow(document.story());
        List<Story> stories = document.building().getStories();
        int story = document.story().map(stories::indexOf).orElse(-1);
        below = story > 0 && Buildings.plan(stories.get(story - 1)) != Buildings.plan(stories.get(story))
                ? PlanShape.sorted(Buildings.members(Buildings.plan(stories.get(story - 1))).stream())
                : List.of();
        Optional<Outcome> outcome = document.analysis().current();
        overlay = outcome.filter(known -> story >= 0)
                .flatMap(known -> overlay(known, story)
                        .map(drawn -> known.isProvisional() ? drawn.headed(Wording.provisional()) : drawn))
                .orElse(PlanOverlay.NONE);
        legend = choice == 0 || overlay != PlanOverlay.NONE
                ? overlay.legend()
                : outcome.isEmpty()
                        ? List.of(Texts.format("The results are out of date."))
                        : choice == ADVICE
                                ? List.of(Texts.format(
                                        "Choose Results ▸ Where to Stiffen to rank the building as it is now."))
                                : List.of();
        Set<String> sharing = document.story().stream()
                .flatMap(shown -> Buildings.sharing(document.building(), shown).stream())
                .map(Story::getId)
                .collect(Collectors.toSet());
        Set<String> named = outcome.stream()
                .flatMap(known -> known.errors().stream())
                .map(Problem::place)
                .filter(place -> sharing.contains(place.story()))
                .map(Place::member)
                .collect(Collectors.toSet());
        faulty = editor.canvas().shapes().stream()
                .filter(shape -> shape.element() instanceof Member member && named.contains(Buildings.label(member)))
                .toList();
    }

    void paintUnder(PlanPainter painter) {
        for (PlanShape shape : below) {
            if (shape.kind() == PlanShape.Kind.WALL || shape.kind() == PlanShape.Kind.COLUMN) {
                painter.pen().fill(List.of(painter.viewport().toPen(shape.outline())), 0xd9dee4);
            }
            painter.outline(shape, Stroke.solid(0xb9c2cb, 1).dashed(3, 3));
        }
        underlay.tracery().paint(painter, editor.canvas().control());
    }

    void paintOver(PlanPainter painter) {
        org.eclipse.swt.graphics.Point size = editor.canvas().control().getSize();
        List<PlanShape> shapes = editor.canvas().shapes();
        if (!overlay.labelsMembers()) {
            painter.ids(shapes, size.x, size.y);
        }
        overlay.draw(painter, shapes);
        for (PlanShape shape : faulty) {
            Point at = painter.viewport().toPen(shape.middle());
            painter.outline(shape, Stroke.solid(FAULT, 2));
            painter.pen().fill(List.of(Pen.circle(at, 8)), FAULT);
            painter.pen()
                    .text(at, "!", Lettering.of(PlanPainter.WHITE, 13).inBold().at(Lettering.Anchor.MIDDLE));
        }
        editor.selectedShapes().forEach(shape -> painter.outline(shape, Stroke.solid(PlanTool.ACCENT, 3)));
    }

    /** What follows the pointer, or keeps its place on the screen while the plan moves. */
    void paintMoving(PlanPainter painter) {
        org.eclipse.swt.graphics.Point size = editor.canvas().control().getSize();
        painter.scaleBar(new Point(12, size.y - 9));
        Optional<String> fault =
                Optional.of(editor.refusal()).filter(words -> !words.isEmpty()).or(underlay::fault);
        if (fault.isPresent()) {
            headline(
                    painter,
                    List.of("✖ " + fault.get()),
                    Lettering.of(FAULT, 12).inBold());
        } else if (editor.tool() instanceof GestureTool) {
            headline(painter, List.of(editor.tool().prompt()), Lettering.of(0x0b5a94, 13));
        } else {
            overlay.drawScale(painter, headline(painter, legend, Lettering.of(0x5d6d7d, 11)));
        }
        editor.tool().paint(painter);
    }

    /** Returns where a scale of colors can follow: on the last line if it has room, or else under it. */
    private Point headline(PlanPainter painter, List<String> texts, Lettering lettering) {
        int room = editor.canvas().control().getSize().x - 12;
        List<String> lines = texts.stream()
                .flatMap(text ->
                        Texts.wrap(text, (int)
                                        (text.length() * room / painter.pen().width(text, lettering)))
                                .stream())
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            painter.note(new Point(6, 10 + 16 * i), lines.get(i), lettering);
        }
        double end = lines.isEmpty() ? 0 : painter.pen().width(lines.get(lines.size() - 1), lettering) + 20;
        return end > 0 && end + SCALE_WIDTH <= room
                ? new Point(end, 10 + 16 * (lines.size() - 1))
                : new Point(6, 10 + 16 * lines.size());
    }

    private Optional<PlanOverlay> overlay(Outcome outcome, int story) {
        if (choice == 0 || outcome.solution().isEmpty()) {
            return Optional.empty();
        }
        Solution solution = outcome.solution().get();
        String id = outcome.building().getStories().get(story).getId();
        int floor = solution.floors().stream().map(Floor::id).toList().indexOf(id);
        if (floor < 0) {
            return Optional.empty();
        } else if (choice == CENTERS) {
            return Optional.of(new FloorMarks(solution, outcome.evaluation(), floor));
        } else if (choice == MODE) {
            return Optional.of(new ModeOutline(
                    solution,
                    floor,
                    Math.min(editor.document().mode(), solution.modes().all().size() - 1)));
        }
        if (choice == ADVICE) {
            return editor.document().advice().map(overlays -> overlays.apply(story));
        }
        int force = choice - ADVICE - 1;
        return outcome.evaluation()
                .map(evaluation -> new MemberColors(
                        solution,
                        evaluation.assessment().directions().get(force % 2),
                        floor,
                        MemberColors.Force.values()[force / 2],
                        DisplayUnits.get()));
    }
}
