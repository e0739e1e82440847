package cl.nazca.report.document.chapters;

import cl.nazca.codes.Basis;
import cl.nazca.codes.Edition;
import cl.nazca.codes.Option;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Column;
import cl.nazca.model.Diaphragm;
import cl.nazca.model.EndZones;
import cl.nazca.model.FrameMember;
import cl.nazca.model.Member;
import cl.nazca.model.Method;
import cl.nazca.model.Releases;
import cl.nazca.model.Settings;
import cl.nazca.model.ShellMember;
import cl.nazca.model.Site;
import cl.nazca.model.Slab;
import cl.nazca.model.SlabBending;
import cl.nazca.model.SoilKind;
import cl.nazca.model.SoilLayer;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.Story;
import cl.nazca.model.Support;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.document.model.Equation;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** The site, and what the model and the method take for granted. */
final class Premises {
    private Premises() {}

    static void site(Run run, Draft draft) {
        Basis basis = run.assessment().basis();
        Edition edition = run.evaluation().edition().edition();
        Optional<Site> site = Optional.ofNullable(run.building().getSite());
        List<String> facts = new ArrayList<>();
        facts.add(Texts.format("Code: %s.", run.evaluation().edition().title()));
        site.map(Site::getCommune).ifPresent(commune -> facts.add(Texts.format("Commune: %s.", commune)));
        if (basis.zone() > 0) {
            facts.add(Texts.format("Seismic zone: %s.", basis.zone()));
        }
        facts.add(Texts.format("Soil class: %s.", soil(run)) + " " + basis.soilReason());
        facts.add(Texts.format("Category of the building: %s.", basis.category()));
        edition.uses().stream()
                .filter(use -> use.id().equals(run.building().getUse()))
                .forEach(use -> facts.add(Texts.format("Use: %s.", use.title())));
        draft.list(facts);
        site.map(Site::getProfile).ifPresent(profile -> draft.table(layers(profile)));

        List<CodeValue> parameters = basis.parameters().all();
        Tabulation table = new Tabulation(Texts.format("Parameters of the earthquake"))
                .words(
                        Texts.format("Quantity"),
                        Texts.format("Symbol"),
                        Texts.format("Value"),
                        Texts.format("Clause"),
                        Texts.format("From##a value's source"));
        parameters.stream()
                .filter(value -> value.formula().isEmpty())
                .forEach(value -> table.row(
                        new Cell.Label(
                                value.term().key(),
                                value.term().title(),
                                value.term().measure()),
                        value.term().symbol(),
                        Cell.bare(Optional.of(value)),
                        Equation.cite(value.clause()),
                        value.source()));
        draft.table(table.table(), Block.Role.INPUTS);
        draft.derivation(
                parameters.stream().filter(value -> value.formula().isPresent()).toList());
    }

    /** The soil class with its description. */
    static String soil(Run run) {
        String id = run.assessment().basis().soil();
        return run.evaluation().edition().edition().soils().stream()
                .filter(soil -> soil.id().equals(id))
                .map(soil -> id + " (" + soil.title() + ")")
                .findFirst()
                .orElse(id);
    }

    private static Table layers(SoilProfile profile) {
        Tabulation table = new Tabulation(Texts.format("Soil profile, from the surface down"))
                .words(Texts.format("Kind"))
                .numbers(Texts.format("Thickness"), Measure.LENGTH)
                .numbers("Vs", Measure.VELOCITY)
                .numbers("N1", Measure.NONE)
                .numbers("qu", Measure.STRESS)
                .numbers("Su", Measure.STRESS)
                .numbers("RQD", Measure.SHARE);
        for (SoilLayer layer : profile.getLayers()) {
            table.row(
                    layer.isSetKind() ? kind(layer.getKind()) : "",
                    layer.getThickness(),
                    given(layer.isSetVs(), layer.getVs()),
                    given(layer.isSetN1(), layer.getN1()),
                    given(layer.isSetQu(), layer.getQu()),
                    given(layer.isSetSu(), layer.getSu()),
                    given(layer.isSetRqd(), layer.getRqd()));
        }
        return table.table();
    }

    static Optional<Double> given(boolean set, double value) {
        return set ? Optional.of(value) : Optional.empty();
    }

    private static String kind(SoilKind kind) {
        return Texts.format(
                switch (kind) {
                    case ROCK -> "Rock";
                    case CEMENTED -> "Cemented soil";
                    case GRAVEL -> "Gravel";
                    case FLUVIAL_GRAVEL -> "Fluvial gravel";
                    case SAND -> "Sand";
                    case FINE -> "Fine soil";
                });
    }

    static void model(Run run, Draft draft) {
        draft.heading(Texts.format("Method"));
        List<String> method = new ArrayList<>();
        method.add(Wording.method(run.assessment()) + ".");
        method.add(Texts.format(
                "The earthquake acts along %s and along %s.",
                Wording.direction(run.directions().get(0)),
                Wording.direction(run.directions().get(1))));
        if (run.assessment().method() == Method.MODAL) {
            method.add(Texts.format(
                    "Each result is worked out mode by mode and combined last, so it has no sign. Modes combined: %s.",
                    run.solution().modes().all().size()));
        }
        for (Option option : run.evaluation().edition().edition().options()) {
            if (!option.chosen(run.building()).equals(option.choices().get(0))) {
                method.add(option.title() + ": " + option.chosen(run.building()).title() + ".");
            }
        }
        draft.list(method);

        draft.heading(Texts.format("Assumptions of the model"));
        draft.list(Stream.of(members(run), floors(run), ground(run))
                .flatMap(List::stream)
                .toList());
        draft.table(modifiers(run));
    }

    private static List<String> members(Run run) {
        List<String> lines = new ArrayList<>();
        lines.add(Texts.format(
                "The model is three-dimensional, linear and elastic, with the members on their center lines. It has %s degrees of freedom.",
                run.solution().freedoms()));
        if (!run.all(Column.class).isEmpty() || !run.all(Beam.class).isEmpty()) {
            long zones = run.all(EndZones.class).stream()
                    .filter(zone -> zone.getRigidFactor() > 0)
                    .count();
            lines.add(
                    zones == 0
                            ? Texts.format("Columns and beams are frame elements, without rigid end zones.")
                            : Texts.format(
                                    "Columns and beams are frame elements. Members with rigid end zones: %s.", zones));
        }
        if (!run.all(Releases.class).isEmpty()) {
            lines.add(Texts.format(
                    "Ends of members with releases: %s.",
                    run.all(Releases.class).size()));
        }
        if (run.all(Brace.class).stream().anyMatch(brace -> !brace.isContinuous())) {
            lines.add(Texts.format("Braces are pin-ended, unless they are marked as continuous."));
        }
        if (!run.all(Wall.class).isEmpty()) {
            lines.add(Texts.format(
                    "Walls are shells, less their openings, and those that meet act as one section. The size of the mesh is %s, where a wall has none of its own.",
                    UnitSystem.SI.show(run.solution().mesh(), Measure.LENGTH)));
        }
        lines.add(
                Buildings.settings(run.building()).isCracked()
                        ? Texts.format("The stiffness modifiers stand for cracked sections.")
                        : modifiers(run).rows().isEmpty()
                                ? Texts.format("Sections are gross.")
                                : Texts.format("Sections are gross, but for the modifiers in the table."));
        return lines;
    }

    private static List<String> floors(Run run) {
        List<String> lines = new ArrayList<>();
        run.building().getStories().stream()
                .collect(Collectors.groupingBy(
                        story -> !story.getDiaphragms().isEmpty()
                                ? Texts.format("Floors whose diaphragms are listed one by one")
                                : story.getDiaphragm() == Diaphragm.RIGID
                                        ? Texts.format("Floors that are rigid in their plane")
                                        : story.getDiaphragm() == Diaphragm.SEMI_RIGID
                                                ? Texts.format("Floors whose slabs deform in their plane")
                                                : Texts.format("Floors without a diaphragm"),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((kind, stories) -> lines.add(kind + ": " + run.span(stories) + "."));
        List<Slab> slabs = run.all(Slab.class);
        long bending = slabs.stream()
                .filter(slab -> slab.getBending() != SlabBending.NONE)
                .count();
        if (!slabs.isEmpty()) {
            lines.add(
                    bending == 0
                            ? Texts.format("Slabs add no bending stiffness.")
                            : Texts.format("Slabs that add their bending stiffness: %s of %s.", bending, slabs.size()));
        }
        lines.add(Texts.format("Masses are lumped at the floors, and move horizontally."));
        return lines;
    }

    private static List<String> ground(Run run) {
        List<String> lines = new ArrayList<>();
        Settings settings = Buildings.settings(run.building());
        int supports = run.all(Support.class).size();
        lines.add(Texts.format(
                        switch (settings.getBaseFixity()) {
                            case FIXED -> "The foot of the first story is fixed to the ground.";
                            case PINNED -> "The foot of the first story is pinned to the ground.";
                            case FREE -> "The foot of the first story is held only by its supports.";
                        })
                + (supports == 0
                        ? ""
                        : " " + Texts.format("Supports with restraints or springs of their own: %s.", supports)));
        if (run.all(Slab.class).stream().anyMatch(Slab::isSetSubgrade)) {
            lines.add(Texts.format("Some slabs rest on elastic ground."));
        }
        Story base = settings.getBaseLevel();
        if (base != null) {
            lines.add(Texts.format(
                    "The base level is the floor of story %s. The masses of that floor and of those below it do not vibrate.",
                    base.getId()));
        }
        return lines;
    }

    /** Each set of factors other than 1, with what has it. */
    private static Table modifiers(Run run) {
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        for (Member member : run.all(Member.class)) {
            Stream<EObject> own = member instanceof FrameMember frame
                    ? Stream.of(frame.getSection().getModifiers(), frame.getModifiers())
                    : member instanceof ShellMember shell ? Stream.of(shell.getModifiers()) : Stream.empty();
            String factors = own.filter(Objects::nonNull)
                    .flatMap(set -> set.eClass().getEAllAttributes().stream()
                            .filter(factor -> set.eGet(factor) instanceof Double value && value != 1)
                            .map(factor ->
                                    factorName(factor.getName()) + " × " + Texts.number((Double) set.eGet(factor))))
                    .collect(Collectors.joining("; "));
            if (!factors.isEmpty()) {
                counts.merge(List.of(Inventory.kind(member), factors), 1, Integer::sum);
            }
        }
        Tabulation table = new Tabulation(Texts.format("Modifiers of stiffness and weight"))
                .words(Texts.format("Members"), Texts.format("Factors"), Texts.format("Count"));
        counts.forEach((key, count) -> table.row(key.get(0), key.get(1), count));
        return table.table();
    }

    private static String factorName(String feature) {
        return feature.equals("weight")
                ? Texts.format("Weight")
                : feature.replace("inertia", "I")
                        .replace("shear", "As")
                        .replace("area", "A")
                        .replace("torsion", "J");
    }
}
