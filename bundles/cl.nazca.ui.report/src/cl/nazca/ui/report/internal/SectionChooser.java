package cl.nazca.ui.report.internal;

import cl.nazca.model.ReportSettings;
import cl.nazca.model.base.Texts;
import cl.nazca.report.document.making.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The list of the report's sections, each with a tick, over the engineer's own text for the selected one. */
final class SectionChooser {
    private final ReportSettings draft;
    private final List<Outline.Entry> sections = new ArrayList<>(Outline.sections());
    private final Table table;
    private final Label label;
    private final Text text;
    private int shown;

    SectionChooser(Composite parent, ReportSettings draft) {
        this.draft = draft;
        // What is set for a plug-in that is not installed stays in view, so that it can be read and cleared.
        Stream.concat(draft.getOmitted().stream(), draft.getTexts().keySet().stream())
                .distinct()
                .filter(id ->
                        sections.stream().noneMatch(section -> section.id().equals(id)))
                .toList()
                .forEach(id -> sections.add(new Outline.Entry(id, Texts.format("%s (not installed)", id), false)));
        table = new Table(parent, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(480, 250).applyTo(table);
        label = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().hint(480, SWT.DEFAULT).applyTo(label);
        text = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(480, 110).applyTo(text);
        Label hint = new Label(parent, SWT.WRAP);
        hint.setText(Texts.format("Each line is a paragraph. A section with nothing to show is left out."));
        GridDataFactory.fillDefaults().hint(480, SWT.DEFAULT).applyTo(hint);
        for (int i = 0; i < sections.size(); i++) {
            new TableItem(table, SWT.NONE);
            refresh(i);
        }
        show(0);
        table.addListener(SWT.Selection, event -> {
            int index = table.indexOf((TableItem) event.item);
            if (event.detail == SWT.CHECK) {
                toggle(index);
            }
            show(index);
        });
        text.addListener(SWT.Modify, event -> keepText());
        text.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private void toggle(int index) {
        Outline.Entry section = sections.get(index);
        draft.getOmitted().removeIf(section.id()::equals);
        if (!table.getItem(index).getChecked() && !section.required()) {
            draft.getOmitted().add(section.id());
        }
        refresh(index);
    }

    private void show(int index) {
        shown = index;
        table.select(index);
        label.setText(
                Texts.format("Your text for: %s", sections.get(index).title()).replace("&", "&&"));
        text.setText(Objects.requireNonNullElse(
                draft.getTexts().get(sections.get(index).id()), ""));
    }

    private void keepText() {
        String id = sections.get(shown).id();
        if (text.getText().isBlank()) {
            draft.getTexts().removeKey(id);
        } else {
            draft.getTexts().put(id, text.getText().replace("\r\n", "\n"));
        }
        refresh(shown);
    }

    private void refresh(int index) {
        Outline.Entry section = sections.get(index);
        String title = section.required() ? Texts.format("%s (always)", section.title()) : section.title();
        TableItem item = table.getItem(index);
        item.setText(draft.getTexts().containsKey(section.id()) ? Texts.format("%s, with your text", title) : title);
        item.setChecked(section.required() || !draft.getOmitted().contains(section.id()));
    }
}
