package cl.nazca.model.validation;

import cl.nazca.model.Building;
import cl.nazca.model.Diaphragm;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Refuses the features that the analysis does not honor. */
final class Unsupported {
    private static final Set<String> FEATURES =
            Set.of(("Settings.baseLevel Settings.baseFixity Story.diaphragms Story.supports "
                            + "Story.loads Load.endValue Load.start Load.end FrameMember.startRise FrameMember.endRise FrameMember.startOffset "
                            + "FrameMember.endOffset FrameMember.startReleases FrameMember.endReleases Column.stories Beam.angle Brace.continuous "
                            + "Wall.footRise Wall.topDrop Wall.mesh Slab.rise Slab.slope Slab.subgrade")
                    .split(" "));

    private Unsupported() {}

    static List<Problem> check(Building building) {
        List<Problem> problems = new ArrayList<>();
        building.eAllContents().forEachRemaining(object -> {
            for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                if (object.eIsSet(feature)
                        && (object.eGet(feature) == Diaphragm.SEMI_RIGID
                                || FEATURES.contains(
                                        feature.getEContainingClass().getName() + "." + feature.getName()))) {
                    problems.add(Problem.error(
                            Buildings.place(object), "\"%s\" cannot be analyzed yet. Remove it.", feature.getName()));
                }
            }
        });
        return problems;
    }
}
