package cl.nazca.ui.results.internal;

import cl.nazca.codes.Check;
import cl.nazca.model.Building;
import cl.nazca.model.Member;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Containers;
import cl.nazca.report.table.NamedTable;
import cl.nazca.report.table.Table;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Outcome;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;

/** The tables that have rows for every member. They narrow to what is selected in the other views. */
public final class ForcesView extends TableView {
    /** The selection that choosing a row has made, which must not narrow the table down to that row. */
    private List<EObject> ownSelection = List.of();

    private List<EObject> followed = List.of();
    private Optional<Places> applied = Optional.empty();

    @Override
    List<NamedTable> tables(BuildingDocument document, Outcome outcome) {
        return of(outcome, NamedTable::perMember)
                .map(named -> named.key().equals("members") && outcome.members().isPresent()
                        ? new NamedTable(named.key(), named.title(), true, true, outcome.members()::orElseThrow)
                        : named)
                .toList();
    }

    @Override
    protected boolean follows(BuildingDocument.Change change) {
        return change == BuildingDocument.Change.SELECTION || super.follows(change);
    }

    @Override
    void chosen(BuildingDocument document, Table.Row row) {
        super.chosen(document, row);
        ownSelection = document.selection();
    }

    @Override
    Runnable extend(Content content) {
        Button only = new Button(content.side, SWT.CHECK);
        only.setText(Texts.format("Only the selection"));
        only.setSelection(true);
        Runnable follow = () -> {
            List<EObject> selection =
                    document().map(BuildingDocument::selection).orElse(List.of());
            if (!selection.equals(ownSelection) || ownSelection.isEmpty()) {
                ownSelection = List.of();
                followed = selection;
            }
            Optional<Places> places = document()
                    .filter(open -> only.getSelection())
                    .flatMap(open -> Places.of(open.building(), followed));
            if (!places.equals(applied)) {
                applied = places;
                content.narrow(
                        row -> places.map(known -> known.hold(row.scope())).orElse(true));
            }
        };
        only.addListener(SWT.Selection, event -> {
            ownSelection = List.of();
            follow.run();
        });
        return follow;
    }

    /** Some whole stories, and some members in every story that shares their plan. */
    private record Places(Set<List<String>> names) {
        static Optional<Places> of(Building building, List<EObject> selection) {
            Set<List<String>> names = new HashSet<>();
            for (EObject object : selection) {
                if (object instanceof Story story) {
                    names.add(List.of(String.valueOf(story.getId())));
                }
                Containers.enclosing(object, Member.class)
                        .ifPresent(member -> Containers.enclosing(member, Story.class)
                                .ifPresent(home -> Stream.concat(
                                                Stream.of(home), Buildings.sharing(building, home).stream())
                                        .forEach(story -> names.add(
                                                List.of(String.valueOf(story.getId()), Buildings.label(member))))));
            }
            return names.isEmpty() ? Optional.empty() : Optional.of(new Places(names));
        }

        boolean hold(Check.Scope scope) {
            return names.contains(List.of(scope.story())) || names.contains(List.of(scope.story(), scope.member()));
        }
    }
}
