package cl.nazca.model.edit;

import cl.nazca.model.Building;
import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Plan;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Changes of the stories and of which plans they share. */
public final class StoryEdits {
    private static final double USUAL_HEIGHT = 2.5;

    private StoryEdits() {}

    /** The plan that a story shows, for changing it. The story that should hold it is given one if it has none. */
    public static Plan plan(Story story) {
        Story master = Buildings.master(story)
                .orElseThrow(() -> new InputException(
                        Buildings.place(story), "it shares its plan in a circle. Give it a plan of its own first."));
        if (master.getPlan() == null) {
            master.setPlan(ModelFactory.eINSTANCE.createPlan());
        }
        return master.getPlan();
    }

    /** Adds a member to the plan of a story, with a free id if it has none. */
    public static <T extends Member> T add(Story story, T member) {
        Plan plan = plan(story);
        if (member.getId() == null) {
            member.setId(Ids.of(plan).next(member));
        }
        Containers.add(plan, member);
        return member;
    }

    /** Gives a story a plan of its own, the same as the one that it shows. The other stories keep sharing theirs. */
    public static void detach(Story story) {
        Plan copy = EcoreUtil.copy(Buildings.plan(story));
        release(story);
        story.setLike(null);
        story.setPlan(copy);
    }

    /** Makes a story show the plan of another, in place of the one that it shows. */
    public static void share(Story story, Story model) {
        if (story != model && !Buildings.master(story).equals(Buildings.master(model))) {
            release(story);
            story.setPlan(null);
            story.setLike(Buildings.master(model).orElse(model));
        }
    }

    /** Inserts a story at a place in the list. It is as high as the one below, or else above, and shares its plan. */
    public static Story insert(Building building, int index) {
        List<Story> stories = building.getStories();
        Story story = ModelFactory.eINSTANCE.createStory();
        story.setId(Ids.of(stories).next(""));
        story.setHeight(USUAL_HEIGHT);
        if (!stories.isEmpty()) {
            Story neighbor = stories.get(Math.max(0, index - 1));
            story.setHeight(neighbor.getHeight());
            story.setLike(Buildings.master(neighbor).orElse(neighbor));
            story.setMass(neighbor.getMass() == null ? null : EcoreUtil.copy(neighbor.getMass()));
            if (neighbor.isSetDiaphragm()) {
                story.setDiaphragm(neighbor.getDiaphragm());
            }
        }
        stories.add(index, story);
        return story;
    }

    /** Makes the stories that are like a story independent of it, while they show the same plan as before. */
    static void release(Story story) {
        List<Story> followers = ((Building) story.eContainer())
                .getStories().stream()
                        .filter(other -> other.getLike() == story && other != story)
                        .toList();
        if (followers.isEmpty()) {
            return;
        }
        Story heir = story.getLike() != null ? story.getLike() : followers.get(0);
        if (story.getLike() == null) {
            heir.setPlan(story.getPlan());
        }
        followers.forEach(follower -> follower.setLike(follower == heir ? null : heir));
    }
}
