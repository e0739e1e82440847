package cl.nazca.report.document.chapters;

import cl.nazca.codes.Basis;
import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.model.Treatment;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.model.Bundles;
import cl.nazca.report.document.model.Tone;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** What stays open, what goes on the drawings, and how to repeat the run. */
final class Closing {
    private Closing() {}

    static void open(Run run, Draft draft) {
        Evaluation evaluation = run.evaluation();
        draft.heading(Texts.format("Warnings and assumptions"));
        draft.list(run.warnings().stream().map(Wording::sentence).toList());
        if (run.warnings().isEmpty()) {
            draft.paragraph(Texts.format("The run gave no warning."));
        }
        draft.heading(Texts.format("What the import approximated or ignored"));
        draft.list(run.building().getImportNotes().stream()
                .filter(note -> note.getTreatment() != Treatment.READ)
                .map(ImportNotes::describe)
                .toList());
        draft.heading(Texts.format("Clauses to confirm"));
        draft.list(Wording.caveats(evaluation.caveats()));
        draft.heading(Texts.format("Not evaluated##the checks"));
        draft.table(CheckTables.worst(
                Texts.format("Checks that apply and were not evaluated"),
                evaluation.checks().stream()
                        .filter(check -> check.status() == Check.Status.NOT_EVALUATED)
                        .toList()));
        draft.heading(Texts.format("Left to the engineer"));
        draft.table(ResultTables.checklist(evaluation));
    }

    /** The block of NCh433 5.11.1: the materials, the zone and the soil. */
    static void notes(Run run, Draft draft) {
        Basis basis = run.assessment().basis();
        UnitSystem units = draft.units();
        List<String> notes = new ArrayList<>();
        notes.add(Texts.format("Code: %s.", run.evaluation().edition().title()));
        if (basis.zone() > 0) {
            notes.add(Texts.format("Seismic zone: %s.", basis.zone()));
        }
        notes.add(Texts.format("Soil class: %s.", Premises.soil(run)));
        notes.add(Texts.format("Category of the building: %s.", basis.category()));
        notes.add(Texts.format("Structural system: %s.", basis.systemTitle()));
        Inventory.materials(run)
                .forEach(material -> notes.add(Inventory.kind(material) + ": " + material.getId() + ", E = "
                        + Texts.number(
                                material.getE() * units.of(Measure.STRESS).factor()) + " "
                        + units.of(Measure.STRESS).symbol() + "."));
        draft.paragraph(
                Texts.format(
                        "The structural drawings must state the quality of the materials, the seismic zone and the soil class (NCh433, 5.11.1). The materials go by their names in the model: add the grade of any whose name does not give it, and that of the reinforcement."));
        draft.notice(
                Tone.PLAIN,
                Texts.format("SEISMIC DESIGN NOTES"),
                IntStream.range(0, notes.size())
                        .mapToObj(i -> (i + 1) + ". " + notes.get(i))
                        .toList());
    }

    static void record(Run run, Draft draft) {
        draft.paragraph(
                Texts.format(
                        "To repeat the run, make the report again from the building's file, with these versions and options. The fingerprint is a digest of the whole model, less the settings of the report: where it is the same, so is the model."));
        List<String> facts = new ArrayList<>();
        facts.add(Texts.format("Program: Nazca %s.", Run.version()));
        facts.add(Texts.format("Fingerprint of the model: %s", run.fingerprint()));
        if (!run.options().isEmpty()) {
            facts.add(Texts.format("Options of the command line: %s", String.join(" ", run.options())));
        }
        if (!run.omitted().isEmpty()) {
            facts.add(Texts.format("Sections that the engineer left out: %s.", String.join("; ", run.omitted())));
        }
        draft.list(facts);

        Map<String, String> versions = new TreeMap<>();
        Stream.concat(
                        run.evaluation().reviews().stream().map(Evaluation.Review::source),
                        run.comparison().entries().stream()
                                .map(entry -> entry.edition().source()))
                .forEach(source -> versions.put(source.bundle(), source.version()));
        Set<String> used = new HashSet<>(versions.keySet());
        used.add(FrameworkUtil.getBundle(Run.class).getSymbolicName());
        Stream.of(Bundles.installed())
                .filter(bundle -> used.contains(bundle.getSymbolicName()))
                .forEach(bundle -> withRequired(bundle, versions));
        draft.table(
                Texts.format("Bundles that gave these results"),
                List.of(Texts.format("Bundle"), Texts.format("Version")),
                versions.entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList());
    }

    private static void withRequired(Bundle bundle, Map<String, String> versions) {
        versions.putIfAbsent(bundle.getSymbolicName(), bundle.getVersion().toString());
        Optional.ofNullable(bundle.adapt(BundleWiring.class)).stream()
                .flatMap(wiring -> wiring.getRequiredWires(BundleRevision.BUNDLE_NAMESPACE).stream())
                .map(wire -> wire.getProvider().getBundle())
                .filter(required -> required.getSymbolicName().startsWith("cl.nazca."))
                .forEach(required -> withRequired(required, versions));
    }
}
