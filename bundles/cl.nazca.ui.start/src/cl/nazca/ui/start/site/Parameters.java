package cl.nazca.ui.start.site;

import cl.nazca.codes.Basis;
import cl.nazca.codes.Registry;
import cl.nazca.codes.Spectrum;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Problem;
import cl.nazca.model.validation.Validation;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * What follows from a building's site, use and system under its edition. It needs no structure.
 *
 * @param problems why there is no basis, or else what is doubtful in it
 */
public record Parameters(Optional<Basis> basis, List<Problem> problems) {
    /** The basis does not depend on T*, and every spectrum reaches this one. */
    private static final double ANY_PERIOD = 1e-3;

    public static Parameters of(Building building) {
        try {
            Building classed = withoutStructure(building);
            InputException.throwErrors(Validation.ofSite(classed));
            Spectrum spectrum = Registry.installed().chosenBy(classed).spectrum(classed, ANY_PERIOD);
            return new Parameters(Optional.of(spectrum.basis()), spectrum.warnings());
        } catch (InputException e) {
            return new Parameters(Optional.empty(), e.problems());
        }
    }

    /** A copy without what is drawn, so that a fault there hides nothing. The stories keep their heights. */
    private static Building withoutStructure(Building building) {
        Building copy = ModelFactory.eINSTANCE.createBuilding();
        building.eClass().getEAllAttributes().stream()
                .filter(building::eIsSet)
                .forEach(attribute -> copy.eSet(attribute, building.eGet(attribute)));
        Optional.ofNullable(building.getSite()).map(EcoreUtil::copy).ifPresent(copy::setSite);
        Optional.ofNullable(building.getSettings()).map(EcoreUtil::copy).ifPresent(copy::setSettings);
        Buildings.settings(copy).setBaseLevel(null);
        if (building.getStories().stream().allMatch(story -> story.getHeight() > 0 && story.getId() != null)) {
            for (Story story : building.getStories()) {
                Story bare = ModelFactory.eINSTANCE.createStory();
                story.eClass().getEAllAttributes().stream()
                        .filter(story::eIsSet)
                        .forEach(attribute -> bare.eSet(attribute, story.eGet(attribute)));
                copy.getStories().add(bare);
                if (Buildings.settings(building).getBaseLevel() == story) {
                    copy.getSettings().setBaseLevel(bare);
                }
            }
        }
        return copy;
    }
}
