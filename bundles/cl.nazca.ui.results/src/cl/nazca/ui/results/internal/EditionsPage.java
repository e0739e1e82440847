package cl.nazca.ui.results.internal;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Table;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.DocumentPage;
import cl.nazca.ui.document.Outcome;
import cl.nazca.ui.widgets.Deferred;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The building under several editions at once: a table with the differences marked, spectra and story curves. */
public final class EditionsPage implements DocumentPage {
    static final String ID = "cl.nazca.ui.results.editions";

    @Override
    public void create(Composite parent, BuildingDocument document) {
        new Content(parent, document).refresh.request();
    }

    /** The widgets, and the comparison that they show. */
    private static final class Content {
        private final BuildingDocument document;
        private final Deferred refresh;
        private final EditionTicks ticks;
        private final ExplainedTable table;
        private final Button onlyDifferences;
        private final Label legend;
        private final ChartPane spectra;
        private final ChartPane stories;
        private final ExplainedTable notes;
        private final CTabItem notesTab;
        private final Background background;
        private Optional<Outcome> asked = Optional.empty();
        private List<InstalledEdition> askedEditions = List.of();
        private Optional<EditionComparison> shown = Optional.empty();

        Content(Composite parent, BuildingDocument document) {
            this.document = document;
            refresh = new Deferred(parent, this::refresh);
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
            String own = Buildings.settings(document.building()).getEdition();
            ticks = new EditionTicks(
                    parent,
                    "comparedEditions",
                    edition -> edition.isDefault()
                            || edition.inStudy()
                            || edition.id().equalsIgnoreCase(own),
                    refresh::request);
            Tabs tabs = new Tabs(parent);
            Composite first = new Composite(tabs.folder(), SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(first);
            table = new ExplainedTable(first, SWT.VERTICAL);
            GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(table.control());
            table.pane()
                    .signWith((row, column) ->
                            shown.map(known -> known.sign(row, column)).orElse(""));
            onlyDifferences = new Button(first, SWT.CHECK);
            onlyDifferences.setText(Texts.format("Only the differences"));
            onlyDifferences.addListener(SWT.Selection, event -> table.filter(this::isWanted));
            GridDataFactory.swtDefaults().indent(6, 0).applyTo(onlyDifferences);
            table.filter(this::isWanted);
            legend = new Label(first, SWT.NONE);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(legend);
            tabs.add(Texts.format("Comparison"), first);
            spectra = new ChartPane(tabs.folder());
            tabs.add(Texts.format("Spectra"), spectra.control());
            stories = new ChartPane(tabs.folder());
            tabs.add(Texts.format("Story curves"), stories.control());
            notes = new ExplainedTable(tabs.folder(), SWT.VERTICAL);
            notesTab = tabs.add(Texts.format("Notes"), notes.control());
            background = new Background(parent, this::say);
            document.follow(parent, change -> {
                if (change == BuildingDocument.Change.OUTCOME) {
                    refresh.request();
                }
            });
            DisplayUnits.follow(parent, () -> shown.ifPresent(this::show));
        }

        private boolean isWanted(Table.Row row) {
            return !onlyDifferences.getSelection()
                    || shown.filter(known -> known.differs(row)).isPresent();
        }

        private void refresh() {
            Outcome outcome = document.analysis().latest();
            List<InstalledEdition> editions = ticks.ticked();
            if (outcome.solution().isEmpty() || editions.isEmpty()) {
                background.cancel();
                asked = Optional.empty();
                say(
                        editions.isEmpty()
                                ? Texts.format("Tick the editions to compare.")
                                : Provenance.absence(Optional.of(document)));
            } else if (asked.filter(known -> known == outcome).isEmpty() || !editions.equals(askedEditions)) {
                asked = Optional.of(outcome);
                askedEditions = editions;
                if (shown.isEmpty()) {
                    say(Texts.format("Working…"));
                } else {
                    legend.setText(Texts.format("Working…"));
                }
                background.start(EditionComparison.prepare(outcome, editions, shown), this::show);
            }
            table.mark();
            spectra.mark();
            stories.mark();
            notes.mark();
        }

        private void show(EditionComparison comparison) {
            shown = Optional.of(comparison);
            Provenance provenance = Provenance.of(document, comparison.outcome());
            Table remarks = comparison.notes(DisplayUnits.get());
            notes.show(document, remarks, provenance);
            notesTab.setText(Texts.format("Notes (%s)", remarks.rows().size()));
            table.show(document, comparison.table(), provenance);
            legend.setText(comparison
                    .reference()
                    .map(reference -> Texts.format(
                            "▲ above, ▼ below or ≠ unlike %s",
                            reference.edition().title()))
                    .orElse("")
                    .replace("&", "&&"));
            if (comparison.reference().isEmpty()) {
                String none = Texts.format("None of these editions applies to this building. Notes says why.");
                Stream.of(spectra, stories).forEach(pane -> pane.say(none));
                table.say(none);
            } else {
                spectra.show(comparison.spectra(), provenance, comparison::footnotes);
                stories.show(comparison.storyCurves(DisplayUnits.get()), provenance, comparison::footnotes);
            }
        }

        private void say(String words) {
            shown = Optional.empty();
            legend.setText("");
            notesTab.setText(Texts.format("Notes"));
            Stream.of(table, notes).forEach(pane -> pane.say(words));
            Stream.of(spectra, stories).forEach(pane -> pane.say(words));
        }
    }
}
