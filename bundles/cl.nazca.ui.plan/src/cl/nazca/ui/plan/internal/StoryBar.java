package cl.nazca.ui.plan.internal;

import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.StoryEdits;
import cl.nazca.report.plan.PlanPainter;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.widgets.SwtPen;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Spinner;

/** The bar above the plan: the story, which stories share its plan, and the results to show. */
final class StoryBar {
    private static final int SHARED = 0xfff3d6;

    private final PlanEditor editor;
    private final Composite bar;
    private final Combo stories;
    private final CLabel sharing;
    private final Link detach;
    private final Combo results;
    private final Spinner mode;

    StoryBar(Composite parent, PlanEditor editor) {
        this.editor = editor;
        BuildingDocument document = editor.document();
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults()
                .numColumns(6)
                .margins(4, 2)
                .spacing(6, 0)
                .applyTo(bar);
        new Label(bar, SWT.NONE).setText(Texts.format("Story"));
        stories = new Combo(bar, SWT.READ_ONLY);
        stories.setToolTipText(Texts.format("Page Up and Page Down change the story."));
        GridDataFactory.swtDefaults().hint(84, SWT.DEFAULT).applyTo(stories);
        stories.addListener(SWT.Selection, event -> {
            document.showStory(
                    document.building().getStories().get(stories.getItemCount() - 1 - stories.getSelectionIndex()));
            editor.canvas().control().setFocus();
        });
        sharing = new CLabel(bar, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(sharing);
        detach = new Link(bar, SWT.NONE);
        detach.setText("<a>" + Texts.format("Own plan") + "</a>");
        detach.setToolTipText(Texts.format("Give this story a plan of its own, so that edits change it alone."));
        detach.setLayoutData(new GridData());
        detach.addListener(SWT.Selection, event -> {
            editor.respond(() -> editor.edit(Texts.format("Own plan"), story -> {
                StoryEdits.detach(story);
                return List.of();
            }));
            editor.canvas().control().setFocus();
        });
        results = new Combo(bar, SWT.READ_ONLY);
        results.setItems(PlanLayers.choices().toArray(String[]::new));
        results.setToolTipText(Texts.format("The results that the plan shows"));
        results.addListener(SWT.Selection, event -> editor.showResults(results.getSelectionIndex()));
        mode = new Spinner(bar, SWT.BORDER);
        mode.setToolTipText(Texts.format("Mode"));
        mode.setLayoutData(new GridData());
        mode.addListener(SWT.Selection, event -> document.showMode(mode.getSelection() - 1));
    }

    void refresh() {
        BuildingDocument document = editor.document();
        List<Story> all = document.building().getStories();
        String[] ids = IntStream.range(0, all.size())
                .mapToObj(i -> String.valueOf(all.get(all.size() - 1 - i).getId()))
                .toArray(String[]::new);
        if (!Arrays.equals(ids, stories.getItems())) {
            stories.setItems(ids);
            // Imported stories have long names.
            ((GridData) stories.getLayoutData()).widthHint =
                    Math.max(84, Math.min(170, stories.computeSize(SWT.DEFAULT, SWT.DEFAULT).x));
        }
        document.story().ifPresent(story -> stories.select(all.size() - 1 - all.indexOf(story)));
        List<Story> group = document.story()
                .map(story -> Buildings.sharing(document.building(), story))
                .orElse(List.of());
        boolean shared = group.size() > 1;
        String words = shared
                ? Texts.format("Edits change stories %s", Buildings.runs(all, group))
                : group.isEmpty() ? "" : Texts.format("Edits change this story only");
        sharing.setText(words.replace("&", "&&"));
        sharing.setToolTipText(sharing.getText());
        sharing.setBackground(shared ? SwtPen.color(SHARED) : null);
        sharing.setForeground(shared ? SwtPen.color(PlanPainter.INK) : null);
        results.select(editor.layers().choice());
        int modes = document.analysis()
                .latest()
                .solution()
                .map(solution -> solution.modes().all().size())
                .orElse(1);
        mode.setValues(document.mode() + 1, 1, Math.max(modes, 2), 0, 1, 3);
        reveal(detach, shared);
        reveal(mode, editor.layers().choice() == PlanLayers.MODE);
        bar.layout();
    }

    private static void reveal(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }
}
