package cl.nazca.ui.start;

import cl.nazca.codes.Choice;
import cl.nazca.model.base.Texts;
import cl.nazca.report.space.SpacePicture;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.PlainEditor;
import cl.nazca.ui.document.RecentFiles;
import cl.nazca.ui.start.form.Colors;
import cl.nazca.ui.start.form.Sketch;
import cl.nazca.ui.start.wizard.NewBuildingWizard;
import cl.nazca.ui.widgets.Icons;
import cl.nazca.ui.widgets.SwtPen;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** What greets the engineer: a new building, a file, the recent files and the examples. */
public final class StartPage extends PlainEditor {
    private static final int THUMBNAIL = 240;
    private static final int RECENT_WIDTH = 270;

    private Optional<Control> first = Optional.empty();

    @Override
    public void createPartControl(@Nullable Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        Composite paper = new Composite(scroller, SWT.NONE);
        paper.setBackground(SwtPen.color(Colors.PAPER));
        paper.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults().margins(20, 36).applyTo(paper);
        Composite page = new Composite(paper, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.TOP)
                .grab(true, true)
                .applyTo(page);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(44, 2).applyTo(page);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(title(page, "Nazca", 16));
        GridDataFactory.swtDefaults()
                .span(2, 1)
                .applyTo(remark(page, Texts.format("Seismic analysis of buildings under the Chilean codes")));
        addFiles(column(page));
        addExamples(column(page));
        scroller.setContent(paper);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinSize(paper.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    @Override
    public void setFocus() {
        first.ifPresent(Control::setFocus);
    }

    private void addFiles(Composite column) {
        title(column, Texts.format("Start"), 3);
        first = Optional.of(button(
                column, Texts.format("&New Building…"), Icons.image(StartPage.class, "new"), NewBuildingWizard::open));
        button(column, Texts.format("&Open…"), Icons.image(Documents.class, "open"), Documents::askAndOpen);
        remark(column, Texts.format("It opens Nazca, ETABS, Excel and DXF files."));
        GridDataFactory.swtDefaults().indent(0, 20).applyTo(title(column, Texts.format("Recent files"), 3));
        List<Path> recent = RecentFiles.list();
        if (recent.isEmpty()) {
            remark(column, Texts.format("The files that you open or save show here."));
        }
        for (Path file : recent) {
            Hyperlink link = link(column, String.valueOf(file.getFileName()), window -> Documents.open(window, file));
            link.setToolTipText(file.toString().replace("&", "&&"));
            GridDataFactory.swtDefaults().hint(RECENT_WIDTH, SWT.DEFAULT).applyTo(link);
        }
    }

    private void addExamples(Composite column) {
        title(column, Texts.format("Examples"), 3);
        Composite cards = new Composite(column, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(Documents.examples().size())
                .spacing(16, 0)
                .applyTo(cards);
        for (Choice example : Documents.examples()) {
            Composite card = new Composite(cards, SWT.NONE);
            GridDataFactory.fillDefaults().applyTo(card);
            GridLayoutFactory.fillDefaults().applyTo(card);
            Consumer<IWorkbenchWindow> open = window -> Documents.openExample(window, example);
            Sketch thumbnail = new Sketch(card);
            GridDataFactory.swtDefaults().hint(THUMBNAIL, THUMBNAIL).applyTo(thumbnail.control());
            thumbnail.show(() ->
                    SpacePicture.of(Documents.readExample(example).building()).bare());
            thumbnail.control().setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            thumbnail.control().addListener(SWT.MouseUp, event -> {
                if (event.button == 1 && event.count == 1) {
                    later(open);
                }
            });
            card.setTabList(new Control[] {link(card, example.title(), open)});
        }
        GridDataFactory.swtDefaults()
                .indent(0, 20)
                .applyTo(title(column, Texts.format("From here to a checked building"), 3));
        remark(
                column,
                Texts.format(
                        "1. New Building asks for the site, the system, the grid and the stories, and lays out a first structure."));
        remark(
                column,
                Texts.format("2. Change it on the plan or in the tables. It is analyzed again after each edit."));
        remark(column, Texts.format("3. Choose any check to see its clause, its formula and the numbers put into it."));
    }

    /** Opening a building closes this page, which must not happen inside an event of one of its widgets. */
    private void later(Consumer<IWorkbenchWindow> work) {
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        Display.getCurrent().asyncExec(() -> work.accept(window));
    }

    private Button button(Composite parent, String text, Image icon, Consumer<IWorkbenchWindow> work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setImage(icon);
        button.addListener(SWT.Selection, event -> later(work));
        GridDataFactory.swtDefaults().hint(RECENT_WIDTH, 38).applyTo(button);
        return button;
    }

    private Hyperlink link(Composite parent, String text, Consumer<IWorkbenchWindow> work) {
        Hyperlink link = new Hyperlink(parent, SWT.NONE);
        link.setText(text.replace("&", "&&"));
        link.setUnderlined(true);
        link.setForeground(SwtPen.color(Colors.LINK));
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> later(work)));
        return link;
    }

    private static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().indent(0, 24).applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(column);
        return column;
    }

    private static Label title(Composite parent, String text, int larger) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        label.setForeground(SwtPen.color(Colors.INK));
        label.setFont(JFaceResources.getResources()
                .get(FontDescriptor.createFrom(parent.getFont())
                        .increaseHeight(larger)
                        .setStyle(SWT.BOLD)));
        return label;
    }

    private static Label remark(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        label.setForeground(SwtPen.color(Colors.REMARK));
        return label;
    }
}
