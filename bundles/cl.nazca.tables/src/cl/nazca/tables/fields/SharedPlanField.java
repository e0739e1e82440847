package cl.nazca.tables.fields;

import cl.nazca.model.Plan;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.StoryEdits;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The story whose plan a story shares. */
final class SharedPlanField extends FeatureField {
    SharedPlanField(Title title, List<List<EStructuralFeature>> routes) {
        super(title, routes);
    }

    @Override
    public List<String> choices(EObject row) {
        return super.choices(row).stream()
                .filter(id -> !id.equals(Nesting.name(row)))
                .toList();
    }

    @Override
    void write(EObject row, String text, Batch batch) {
        Story story = (Story) row;
        if (text.equals(text(row))) {
            return;
        }
        Story model = text.isEmpty()
                ? story
                : (Story)
                        batch.options(this, () -> Options.named(batch.building().getStories()))
                                .get(text);
        if (model == story) {
            if (story.getLike() != null) {
                StoryEdits.detach(story);
            }
        } else if (Buildings.master(model).equals(Optional.of(story))) {
            // The two share a plan already, so it only changes hands.
            model.setLike(null);
            model.setPlan(story.getPlan());
            story.setLike(model);
        } else if (Buildings.master(model).equals(Buildings.master(story))) {
            story.setLike(Buildings.master(model).orElse(model));
        } else {
            Plan own = Buildings.plan(story);
            if (Buildings.sharing(batch.building(), story).size() == 1
                    && !own.eContents().isEmpty()
                    && !EcoreUtil.equals(own, Buildings.plan(model))) {
                batch.loses(Texts.format(
                        "Story %s loses its own plan (members: %s), and takes that of story %s.",
                        Nesting.name(story), own.eContents().size(), Nesting.name(model)));
            }
            StoryEdits.share(story, model);
        }
    }
}
