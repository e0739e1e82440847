package cl.nazca.analysis.internal.fitting;

import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * Joins members whose bodies touch although their center lines miss, such as a wall drawn up to another's face, and
 * says so. It changes how they are connected, and none of their weights.
 */
public final class Fitting {
    private Fitting() {}

    /** The structure with its members joined. Each change adds a warning. */
    public static Structure of(Structure structure, List<Problem> warnings) {
        List<StorySpec> stories = new ArrayList<>();
        StorySpec below = StorySpec.NONE;
        for (StorySpec story : structure.stories()) {
            below = new WallFitting(story, below.atTop(), warnings).fitted();
            stories.add(below);
        }
        below = StorySpec.NONE;
        for (int i = 0; i < stories.size(); i++) {
            StorySpec above = i + 1 < stories.size() ? stories.get(i + 1) : StorySpec.NONE;
            below = new FrameFitting(stories.get(i), warnings).fitted(below.atTop(), above.atFoot());
            stories.set(i, below);
        }
        return structure.with(
                stories,
                structure.supports().stream()
                        .map(support -> SupportFitting.following(support, stories))
                        .toList());
    }
}
