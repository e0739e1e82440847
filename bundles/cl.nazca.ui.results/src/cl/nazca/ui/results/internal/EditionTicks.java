package cl.nazca.ui.results.internal;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.ui.document.Preferences;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** A tick box for each installed edition. What is ticked is kept from one run to the next. */
final class EditionTicks {
    private final Map<InstalledEdition, Button> boxes = new LinkedHashMap<>();

    /**
     * @param parent has a grid layout of one column
     * @param preference the key under which the ticks are kept
     * @param atFirst what is ticked until the engineer has chosen
     */
    EditionTicks(Composite parent, String preference, Predicate<InstalledEdition> atFirst, Runnable changed) {
        Composite area = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().margins(6, 2).spacing(2).wrap(true).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(area);
        List<String> kept = List.of(Preferences.get(preference, "").split(" "));
        List<InstalledEdition> all = Registry.installed().editions();
        boolean chosen = all.stream().anyMatch(edition -> kept.contains(edition.id()));
        for (InstalledEdition edition : all) {
            Button box = new Button(area, SWT.CHECK);
            box.setText(edition.title().replace("&", "&&"));
            box.setToolTipText(edition.id());
            box.setSelection(chosen ? kept.contains(edition.id()) : atFirst.test(edition));
            box.addListener(SWT.Selection, event -> {
                Preferences.put(
                        preference, ticked().stream().map(InstalledEdition::id).collect(Collectors.joining(" ")));
                changed.run();
            });
            boxes.put(edition, box);
        }
    }

    List<InstalledEdition> ticked() {
        return boxes.entrySet().stream()
                .filter(box -> box.getValue().getSelection())
                .map(Map.Entry::getKey)
                .toList();
    }
}
