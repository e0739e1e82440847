package cl.nazca.report.document.making;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Comparison;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.ReportSettings;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.model.validation.Validation;
import cl.nazca.report.document.model.Document;
import cl.nazca.report.document.model.Logo;
import cl.nazca.report.document.model.Paper;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Makes the calculation report of a building, by the report settings that it holds.
 *
 * @param building which nothing may change meanwhile
 * @param notes the warnings of its file and of the options
 * @param options the options of the command line that changed it, so that the run can be repeated
 */
public record Report(
        Building building, List<Problem> notes, List<String> options, Language language, UnitSystem units) {

    /**
     * A report's file.
     *
     * @param defects what the report lacks, such as a plug-in's section that broke down
     */
    public record Product(byte[] content, Evaluation evaluation, List<Problem> defects) {}

    /** A building's report settings, or empty ones. */
    public static ReportSettings settings(Building building) {
        return Objects.requireNonNullElseGet(building.getReport(), ModelFactory.eINSTANCE::createReportSettings);
    }

    /** The language that a building's settings name, or else the current one. */
    public static Language language(Building building) {
        String tag = settings(building).getLanguage();
        return tag == null ? Language.current() : language(tag);
    }

    public static Language language(String tag) {
        return Language.of(tag.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new InputException(
                        Place.named("report"), "the language \"%s\" is not known. Give es or en.", tag));
    }

    /** A digest of a building less its report settings, the same from the workbench and from the command line. */
    public static String fingerprint(Building building) {
        Building copy = EcoreUtil.copy(building);
        copy.setReport(null);
        Buildings.ownSettings(copy);
        Buildings.ownSite(copy);
        return NazcaFile.fingerprint(copy);
    }

    /**
     * Analyzes the building and writes its report. An earlier solution is used only if the stiffness and the masses
     * are still the same, so a report is never of stale results.
     *
     * @throws InputException if the building cannot be evaluated, or its report settings are wrong
     */
    public Product make(ReportFormat format, Optional<Solution> earlier, Progress progress) {
        // All that can be refused is asked before the long step.
        ReportSettings settings = settings(building);
        Paper paper = Paper.of(Objects.requireNonNullElse(settings.getPaper(), "letter"));
        Optional<Logo> logo = Optional.ofNullable(settings.getLogo())
                .filter(text -> !text.isBlank())
                .map(Logo::decode);
        InputException.throwErrors(Validation.of(building));
        InstalledEdition own = Registry.installed().chosenBy(building);
        List<InstalledEdition> others = settings.getEditions().stream()
                .map(Registry.installed()::get)
                .filter(edition -> edition != own)
                .distinct()
                .toList();
        own.spectrum(building, 1e-3);

        Solution solution =
                earlier.map(known -> known.update(building, progress)).orElseGet(() -> Solution.of(building, progress));
        progress.report("Writing the report", 1);
        return language.during(() -> {
            Evaluation evaluation = own.evaluate(building, solution);
            List<Comparison.Entry> entries =
                    new ArrayList<>(List.of(new Comparison.Entry(own, Optional.of(evaluation), List.of())));
            entries.addAll(Comparison.of(building, solution, others).entries());
            Composer composer = new Composer(this, evaluation, progress);
            Document document = composer.compose(new Comparison(entries), format, paper, logo);
            byte[] content = format.write(document);
            return new Product(content, evaluation, composer.defects());
        });
    }
}
