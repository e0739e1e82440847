package cl.nazca.ui.results.internal;

import cl.nazca.analysis.Mode;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.io.Storage;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.records.AccelerationUnit;
import cl.nazca.records.Accelerogram;
import cl.nazca.records.RecordFiles;
import cl.nazca.records.RecordScaling;
import cl.nazca.records.Target;
import cl.nazca.report.table.Wording;
import cl.nazca.tables.numbers.TypedNumbers;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DocumentPage;
import cl.nazca.ui.document.Outcome;
import cl.nazca.ui.widgets.Deferred;
import cl.nazca.ui.widgets.Refusals;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Accelerograms over an edition's spectrum for the building's site, and the factors that scale them to it. */
public final class RecordsPage implements DocumentPage {
    @Override
    public void create(Composite parent, BuildingDocument document) {
        new Content(parent, document).refresh.request();
    }

    /** The widgets, and the files that they show, which are not saved with the building. */
    private static final class Content {
        private static final int MARKED_MODES = 3;

        private final BuildingDocument document;
        private final Map<Path, byte[]> files = new LinkedHashMap<>();
        private final List<InstalledEdition> editions = Registry.installed().editions();
        private final Deferred refresh;
        private final Combo target;
        private final Text from;
        private final Text to;
        private final Combo unit;
        private final Text step;
        private final ChartPane charts;
        private final ExplainedTable table;
        private final Text notes;
        private final Background background;

        Content(Composite parent, BuildingDocument document) {
            this.document = document;
            refresh = new Deferred(parent, this::refresh);
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
            Composite first = row(parent);
            button(first, Texts.format("Add Records…"), this::add);
            button(first, Texts.format("Remove All"), files::clear);
            unit = list(
                    first,
                    Texts.format("Plain columns are in"),
                    Stream.of(AccelerationUnit.values()).map(AccelerationUnit::symbol));
            step = field(first, Texts.format("Δt (s)"));
            Composite second = row(parent);
            target = list(second, Texts.format("Scale to"), editions.stream().map(InstalledEdition::title));
            String own = Buildings.settings(document.building()).getEdition();
            IntStream.range(0, editions.size())
                    .filter(i -> own == null
                            ? editions.get(i).isDefault()
                            : editions.get(i).id().equals(own))
                    .findFirst()
                    .ifPresent(target::select);
            from = field(second, Texts.format("from T (s)"));
            to = field(second, Texts.format("to##a period"));
            Tabs tabs = new Tabs(parent);
            charts = new ChartPane(tabs.folder());
            tabs.add(Texts.format("Spectra"), charts.control());
            table = new ExplainedTable(tabs.folder(), SWT.VERTICAL);
            tabs.add(Texts.format("Factors"), table.control());
            notes = new Text(tabs.folder(), SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
            tabs.add(Texts.format("Notes"), notes);
            background = new Background(parent, this::say);
            document.follow(parent, change -> {
                if (change == BuildingDocument.Change.OUTCOME) {
                    refresh.request();
                }
            });
        }

        private void add() {
            FileDialog dialog = new FileDialog(notes.getShell(), SWT.OPEN | SWT.MULTI);
            dialog.setText(Texts.format("Add Records…"));
            if (dialog.open() != null) {
                for (String name : dialog.getFileNames()) {
                    Path file = Path.of(dialog.getFilterPath()).resolve(name);
                    Refusals.attempt(notes.getShell(), name, () -> files.put(file, Storage.read(file)));
                }
            }
        }

        /** Nothing shows while it works, so that no factor is taken for that of another range or site. */
        private void refresh() {
            background.cancel();
            Optional<Outcome> outcome = document.analysis()
                    .current()
                    .filter(known -> known.solution().isPresent());
            if (files.isEmpty() || target.getSelectionIndex() < 0) {
                say(
                        Texts.format(
                                "Add RENADIC V1 files, PEER AT2 files or plain columns, and choose the spectrum to scale them to."));
            } else if (outcome.isEmpty()) {
                say(Texts.format("The records wait for current results."));
            } else {
                try {
                    start(outcome.get());
                } catch (InputException e) {
                    say(Wording.sentence(e.problems().get(0)));
                }
            }
        }

        private void start(Outcome outcome) {
            List<Double> modes = outcome.solution().orElseThrow().modes().all().stream()
                    .limit(MARKED_MODES)
                    .map(Mode::period)
                    .toList();
            List<Double> usual = RecordScaling.usualRange(modes.get(0));
            from.setMessage(Texts.number(usual.get(0)));
            to.setMessage(Texts.number(usual.get(1)));
            double first = number(from).orElse(usual.get(0));
            double last = number(to).orElse(usual.get(1));
            OptionalDouble interval = number(step);
            Optional<AccelerationUnit> known = AccelerationUnit.of(unit.getText());
            Target chosen = Target.of(editions.get(target.getSelectionIndex()), outcome.building());
            Map<Path, byte[]> contents = new LinkedHashMap<>(files);
            say(Texts.format("Working…"));
            background.start(
                    () -> new RecordScaling(
                            contents.entrySet().stream()
                                    .flatMap(file -> read(file.getKey(), file.getValue(), known, interval).stream())
                                    .toList(),
                            List.of(chosen),
                            first,
                            last),
                    scaling -> show(scaling, modes, Provenance.of(document, outcome)));
        }

        private static List<Accelerogram> read(
                Path file, byte[] content, Optional<AccelerationUnit> unit, OptionalDouble step) {
            String name = String.valueOf(file.getFileName());
            try {
                return RecordFiles.read(name, content, unit, step);
            } catch (InputException e) {
                throw new InputException(
                        Place.BUILDING, "%s", e.problems().get(0).in(name));
            }
        }

        private void show(RecordScaling scaling, List<Double> modes, Provenance provenance) {
            Provenance titled = provenance.and(scaling.table().title());
            charts.show(
                    Stream.of(false, true)
                            .map(scaled -> scaling.chart(scaled, modes))
                            .map(chart -> new ChartPane.Offer(chart.title(), chart.title(), () -> List.of(chart)))
                            .toList(),
                    titled,
                    scaling::notes);
            table.show(document, scaling.table(), titled);
            notes.setText(String.join("\n\n", scaling.notes()));
        }

        private void say(String words) {
            charts.say(words);
            table.say(words);
            notes.setText("");
        }

        private static OptionalDouble number(Text field) {
            return field.getText().isBlank()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(TypedNumbers.parse(field.getText()));
        }

        private static Composite row(Composite parent) {
            Composite row = new Composite(parent, SWT.NONE);
            RowLayoutFactory.fillDefaults()
                    .margins(6, 2)
                    .spacing(6)
                    .center(true)
                    .applyTo(row);
            return row;
        }

        private void button(Composite row, String title, Runnable work) {
            Button button = new Button(row, SWT.PUSH);
            button.setText(title);
            button.addListener(SWT.Selection, event -> {
                work.run();
                refresh.request();
            });
        }

        private Combo list(Composite row, String label, Stream<String> entries) {
            new Label(row, SWT.NONE).setText(label);
            Combo list = new Combo(row, SWT.READ_ONLY);
            entries.forEach(list::add);
            list.addListener(SWT.Selection, event -> refresh.request());
            return list;
        }

        private Text field(Composite row, String label) {
            new Label(row, SWT.NONE).setText(label);
            Text field = new Text(row, SWT.BORDER);
            field.setLayoutData(new RowData(44, SWT.DEFAULT));
            field.addListener(SWT.Modify, event -> refresh.request());
            return field;
        }
    }
}
