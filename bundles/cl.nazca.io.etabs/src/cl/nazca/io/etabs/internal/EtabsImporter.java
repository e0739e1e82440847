package cl.nazca.io.etabs.internal;

import cl.nazca.io.Imported;
import cl.nazca.io.Importer;
import cl.nazca.io.TextContent;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Story;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Reads an ETABS text model ({@code .e2k} or {@code .$et}). Whatever would change the results and is not understood
 * stops the import.
 */
public final class EtabsImporter implements Importer {
    @Override
    public Imported read(byte[] content) {
        EtabsFile file = new EtabsFile(TextContent.decode(content));
        Refusals refusals = new Refusals();
        Building building = ModelFactory.eINSTANCE.createBuilding();
        file.all("TITLE2").stream()
                .filter(title -> !title.words().isEmpty())
                .forEach(title -> building.setName(title.word(0)));
        checkVersion(file);
        checkOptions(file, refusals);
        Grids.read(file, building);
        Loading loading = new Loading(file, building, refusals);
        StoryReader stories = new StoryReader(file, building, refusals, loading);
        stories.read();
        file.finish(refusals);
        refusals.throwAny();
        shareEqualPlans(building);
        List<Problem> warnings = new ArrayList<>(stories.warnings());
        warnings.addAll(loading.warnings());
        if (!file.all("FUNCTION").isEmpty() || !file.all("SEISMIC").isEmpty()) {
            warnings.add(
                    Problem.warning(
                            Place.BUILDING,
                            "the file's spectra, lateral loads and load cases are not imported: the earthquake comes from the site and the edition."));
        }
        return new Imported(building, warnings);
    }

    private static void checkVersion(EtabsFile file) {
        for (Entry program : file.entries("PROGRAM", 1).values()) {
            String version = program.word("VERSION", "");
            if (version.matches("\\d\\..*")) {
                throw new InputException(
                        Place.line(program.line()),
                        "Nazca cannot import the format of ETABS %s yet. Open the model in ETABS 2013 or later, and export it again.",
                        version);
            }
        }
    }

    private static void checkOptions(EtabsFile file, Refusals refusals) {
        for (Statement active : file.all("ACTIVEDOF")) {
            if (!StoryReader.namesEveryFreedom(active.word(0))) {
                refusals.add(active.line(), "models with inactive degrees of freedom", "ACTIVEDOF " + active.word(0));
            }
        }
        for (Entry option : file.entries("PDELTA", 0).values()) {
            if (!option.word("METHOD", "NONE").equals("NONE")) {
                refusals.add(option, "P-delta effects");
            }
        }
        for (Entry loadCase : file.entries("LOADCASE", 1).values()) {
            if (loadCase.word("TYPE", "").startsWith("MODAL")
                    && !Set.of("NONE", "PRESET").contains(loadCase.word("INITCOND", "NONE"))) {
                refusals.add(loadCase, "modes that start from a nonlinear case");
            }
        }
    }

    private static void shareEqualPlans(Building building) {
        List<Story> masters = new ArrayList<>();
        for (Story story : building.getStories()) {
            Optional<Story> master = masters.stream()
                    .filter(other -> EcoreUtil.equals(other.getPlan(), story.getPlan()))
                    .findFirst();
            if (master.isPresent()) {
                story.setPlan(null);
                story.setLike(master.get());
            } else {
                masters.add(story);
            }
        }
    }
}
