package cl.nazca.ui.start.form;

import cl.nazca.codes.Choice;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Offers completions under a text field while the engineer types. */
public final class Proposals {
    private Proposals() {}

    /** Each choice that is found has the text to put in as its id. */
    public static void offer(Control text, Function<String, List<Choice>> search) {
        ContentProposalAdapter adapter = new ContentProposalAdapter(
                text,
                new TextContentAdapter(),
                (typed, position) -> search.apply(Objects.requireNonNull(typed)).stream()
                        // A text that an undo has put back asks for no list.
                        .filter(choice -> !Objects.equals(typed, text.getData(Typing.SHOWN)))
                        .map(choice -> new ContentProposal(choice.id(), choice.title(), null))
                        .toArray(IContentProposal[]::new),
                null,
                null);
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
        adapter.setPopupSize(new org.eclipse.swt.graphics.Point(280, 170));
        BooleanSupplier open = adapter::isProposalPopupOpen;
        text.setData(Typing.PROPOSING, open);
        IContentProposalListener accepted = proposal -> text.notifyListeners(SWT.DefaultSelection, new Event());
        adapter.addContentProposalListener(accepted);
    }
}
