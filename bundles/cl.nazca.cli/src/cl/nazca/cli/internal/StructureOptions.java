package cl.nazca.cli.internal;

import cl.nazca.io.Imported;
import cl.nazca.model.Building;
import cl.nazca.model.ImportNote;
import cl.nazca.model.Member;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Treatment;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file of a building, and the options that change its stiffness or mass. */
final class StructureOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The building: .nazca, .json, or an ETABS .e2k or .$et.")
    String file = "";

    @Option(
            names = "--mesh",
            paramLabel = "METRES",
            order = 40,
            description = "Largest side of a wall or slab element, in place of the file's.")
    @Nullable
    Double mesh;

    @Option(
            names = "--without",
            paramLabel = "ID",
            order = 41,
            split = ",",
            description = "Leave out the members with these ids, on every story.")
    List<String> without = new ArrayList<>();

    @Option(names = "--accept", order = 42, description = "Accept what the import of the file left out.")
    boolean accept;

    @Option(names = "--details", order = 52, description = "Print every table and every warning.")
    boolean details;

    /** Applies the options, and returns the warnings that go with the building. */
    List<Problem> apply(Imported imported) {
        Building building = imported.building();
        List<Problem> warnings = new ArrayList<>(imported.warnings());
        if (accept) {
            ImportNotes.pending(building).forEach(note -> note.setAccepted(true));
        }
        warnings.addAll(summary(building, details));
        List<Member> members = building.getStories().stream()
                .filter(story -> story.getPlan() != null)
                .flatMap(story -> Buildings.members(story.getPlan()).stream())
                .toList();
        Double size = mesh;
        if (size != null) {
            remesh(building, size);
        }
        for (String id : without) {
            List<Member> named =
                    members.stream().filter(member -> id.equals(member.getId())).toList();
            if (named.isEmpty()) {
                throw new InputException(
                        Place.named("--without"), "no member has the id \"%s\". Check its spelling and case.", id);
            }
            named.forEach(EcoreUtil::remove);
            building.getStories()
                    .forEach(story -> story.getDiaphragms()
                            .forEach(part -> part.getSlabs().remove(id)));
            warnings.add(
                    0,
                    Problem.warning(
                            Place.BUILDING,
                            "%s is left out with its weight, as asked, so these are not the results of the building in the file.",
                            id));
        }
        return warnings;
    }

    /** Gives a building one size of mesh, in place of its own and its members'. */
    static void remesh(Building building, double size) {
        Buildings.ownSettings(building).setMesh(size);
        for (Story story : building.getStories()) {
            Buildings.plan(story).getSlabs().forEach(Slab::unsetMesh);
            Buildings.plan(story).getWalls().forEach(Wall::unsetMesh);
        }
    }

    /** The summary of a building's import, in full or as a count. Validation tells what awaits acceptance. */
    static List<Problem> summary(Building building, boolean full) {
        List<ImportNote> notes = new ArrayList<>(building.getImportNotes());
        notes.removeAll(ImportNotes.pending(building));
        if (full) {
            return notes.stream()
                    .map(note -> Problem.warning(
                            ImportNotes.place(note),
                            "%s: %s",
                            Texts.later(note.getTreatment().getLiteral()),
                            ImportNotes.phrase(note)))
                    .toList();
        }
        notes.removeIf(note -> note.getTreatment() == Treatment.READ);
        return notes.isEmpty()
                ? List.of()
                : List.of(Problem.warning(
                        Place.BUILDING,
                        "its import approximated or ignored some things (kinds: %s). Add --details to list them.",
                        notes.size()));
    }
}
