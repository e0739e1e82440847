package cl.nazca.ui.results.internal;

import cl.nazca.codes.Evaluation;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.NamedTable;
import cl.nazca.report.table.ResultTables;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;

/** The latest results beside those of the baseline. */
public final class BaselineView extends TableView {
    static final String ID = "cl.nazca.ui.results.baseline";

    private static final List<String> COMPARED = List.of("checks", "modes", "stories", "floors");

    @Override
    List<NamedTable> tables(BuildingDocument document, Outcome outcome) {
        Optional<Evaluation> before = Baseline.of(document).evaluation();
        if (before.isEmpty() || outcome.evaluation().isEmpty()) {
            return List.of();
        }
        Evaluation now = outcome.evaluation().get();
        List<NamedTable> tables = new ArrayList<>(
                List.of(quick("overview", Texts.format("Overview"), () -> Changes.overview(before.get(), now))));
        List<NamedTable> earlier = ResultTables.all(before.get());
        of(outcome, named -> COMPARED.contains(named.key()) || named.perMember())
                .forEach(named -> earlier.stream()
                        .filter(old -> old.key().equals(named.key()))
                        .forEach(old -> tables.add(new NamedTable(
                                named.key(),
                                named.title(),
                                false,
                                named.perMember(),
                                () -> Changes.between(
                                        old.table().get(), named.table().get())))));
        return tables;
    }

    @Override
    String absence() {
        return document()
                        .filter(open -> Baseline.of(open).evaluation().isEmpty())
                        .isPresent()
                ? Texts.format("Pin the results as a baseline, then change the building to see what changes with it.")
                : super.absence();
    }

    @Override
    Runnable extend(Content content) {
        content.table
                .pane()
                .signWith((row, column) -> column == row.cells().size() - 2
                        ? Changes.sign(row.cells().get(column), row.cells().get(column - 1))
                        : "");
        Button pin = new Button(content.side, SWT.PUSH);
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(pin);
        pin.addListener(
                SWT.Selection,
                event -> document().ifPresent(open -> {
                    Baseline baseline = Baseline.of(open);
                    baseline.pin(baseline.evaluation().isPresent() ? Optional.empty() : Baseline.candidate(open));
                }));
        Baseline.follow(getSite().getWorkbenchWindow(), pin, content::reload);
        return () -> {
            Optional<Baseline> pinned = document()
                    .map(Baseline::of)
                    .filter(baseline -> baseline.evaluation().isPresent());
            pin.setText(pinned.map(baseline -> Texts.format("Unpin (%s)", baseline.time()))
                    .orElseGet(() -> Texts.format("Pin the results")));
            pin.setEnabled(pinned.isPresent()
                    || document().flatMap(Baseline::candidate).isPresent());
        };
    }
}
