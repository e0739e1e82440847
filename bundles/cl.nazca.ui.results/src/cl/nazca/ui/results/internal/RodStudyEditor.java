package cl.nazca.ui.results.internal;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.value.Clause;
import cl.nazca.model.base.Texts;
import cl.nazca.report.chart.Chart;
import cl.nazca.report.table.Wording;
import cl.nazca.study.Rod;
import cl.nazca.study.RodStudy;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.PlainEditor;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** The rod study: editions compared on uniform cantilevers, with no building. */
public final class RodStudyEditor extends PlainEditor {
    static final String ID = "cl.nazca.ui.results.rodStudy";

    /** The Vs30 of the ground that is shown first, in m/s. */
    private static final int USUAL_GROUND = 420;

    private Runnable focus = () -> {};

    @Override
    public void createPartControl(@Nullable Composite parent) {
        Content content = new Content(Objects.requireNonNull(parent));
        focus = content.charts.control()::setFocus;
        content.run();
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    private static String title(Rod rod) {
        return switch (rod) {
            case SHEAR -> Texts.format("Shear rod, like a frame");
            case MIXED -> Texts.format("Mixed rod");
            case BENDING -> Texts.format("Bending rod, like a slender wall");
        };
    }

    /** The widgets, and the study that they show. */
    private static final class Content {
        private final Combo rod;
        private final Spinner zone;
        private final Spinner ground;
        private final EditionTicks ticks;
        private final ChartPane charts;
        private final ExplainedTable table;
        private final Text notes;
        private final Background background;
        private final Map<Rod, Map<InstalledEdition, RodStudy>> studied = new EnumMap<>(Rod.class);
        private Optional<RodStudy> study = Optional.empty();

        Content(Composite parent) {
            GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 2).applyTo(parent);
            Composite row = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .numColumns(6)
                    .margins(6, 0)
                    .spacing(8, 0)
                    .applyTo(row);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(200, SWT.DEFAULT)
                    .applyTo(row);
            rod = new Combo(row, SWT.READ_ONLY);
            Stream.of(Rod.values()).forEach(kind -> rod.add(title(kind)));
            rod.select(Rod.MIXED.ordinal());
            rod.addListener(SWT.Selection, event -> run());
            zone = spinner(row, Texts.format("Zone"));
            zone.setValues(3, 1, 3, 0, 1, 1);
            ground = spinner(row, Texts.format("Vs30 of the ground (m/s)"));
            ground.setValues(USUAL_GROUND, 1, 3000, 0, 20, 100);
            Label about = new Label(row, SWT.WRAP);
            about.setText(Texts.format(
                    "Uniform cantilevers of concrete walls, with I = 1 and first periods of 0.5 to 2.5 s."));
            GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(about);
            ticks = new EditionTicks(parent, "studiedEditions", InstalledEdition::inStudy, this::run);
            Tabs tabs = new Tabs(parent);
            charts = new ChartPane(tabs.folder());
            tabs.add(Texts.format("Charts"), charts.control());
            table = new ExplainedTable(tabs.folder(), SWT.VERTICAL);
            tabs.add(Texts.format("Every zone and soil"), table.control());
            notes = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
            GridDataFactory.fillDefaults().hint(200, 3 * notes.getLineHeight()).applyTo(notes);
            background = new Background(parent, this::say);
            Stream.of(zone, ground)
                    .forEach(field -> field.addListener(SWT.Modify, event -> study.ifPresent(this::draw)));
            DisplayUnits.follow(parent, () -> study.ifPresent(this::show));
        }

        private static Spinner spinner(Composite row, String label) {
            new Label(row, SWT.NONE).setText(label);
            return new Spinner(row, SWT.BORDER);
        }

        /** Studies the ticked editions one by one, each once, so that a new tick waits for little. */
        private void run() {
            Rod kind = Rod.values()[rod.getSelectionIndex()];
            Map<InstalledEdition, RodStudy> parts = studied.computeIfAbsent(kind, key -> new HashMap<>());
            List<InstalledEdition> editions = ticks.ticked();
            List<InstalledEdition> missing = editions.stream()
                    .filter(edition -> !parts.containsKey(edition))
                    .toList();
            background.cancel();
            if (editions.isEmpty()) {
                say(Texts.format("Tick the editions to compare."));
            } else if (missing.isEmpty()) {
                Map<InstalledEdition, Set<Clause>> caveats = new LinkedHashMap<>();
                List<RodStudy> all = editions.stream().map(parts::get).toList();
                all.forEach(part -> caveats.putAll(part.caveats()));
                show(new RodStudy(
                        kind,
                        all.stream().flatMap(part -> part.cases().stream()).toList(),
                        caveats));
            } else {
                InstalledEdition next = missing.get(0);
                say(Texts.format(
                        "Studying %s (%s of %s)…",
                        next.title(), editions.size() - missing.size() + 1, editions.size()));
                background.start(() -> RodStudy.of(kind, List.of(next)), part -> {
                    parts.put(next, part);
                    run();
                });
            }
        }

        private void show(RodStudy done) {
            study = Optional.of(done);
            table.show(this, done.table(), Provenance.NONE);
            notes.setText(String.join("\n", caveats(done)));
            draw(done);
        }

        private void draw(RodStudy done) {
            List<Chart> all = done.charts(zone.getSelection(), ground.getSelection());
            if (all.isEmpty()) {
                charts.say(Texts.format("None of these editions has a spectrum for this ground."));
                return;
            }
            List<ChartPane.Offer> offers =
                    new ArrayList<>(List.of(new ChartPane.Offer("", Texts.format("All the charts"), () -> all)));
            all.forEach(chart -> offers.add(new ChartPane.Offer(chart.title(), chart.title(), () -> List.of(chart))));
            String where = Texts.format(
                    "%s, in zone %s, on ground with a Vs30 of %s m/s",
                    title(done.rod()), zone.getSelection(), ground.getSelection());
            charts.show(offers, new Provenance(where, false, () -> false), () -> caveats(done));
        }

        private void say(String words) {
            study = Optional.empty();
            charts.say(words);
            table.say(words);
            notes.setText("");
        }

        private static List<String> caveats(RodStudy done) {
            return done.caveats().entrySet().stream()
                    .flatMap(doubts -> Wording.caveats(doubts.getValue()).stream()
                            .map(line -> doubts.getKey().title() + ": " + line))
                    .toList();
        }
    }
}
