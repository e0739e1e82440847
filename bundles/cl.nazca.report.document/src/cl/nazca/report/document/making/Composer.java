package cl.nazca.report.document.making;

import cl.nazca.analysis.Progress;
import cl.nazca.codes.Comparison;
import cl.nazca.codes.Evaluation;
import cl.nazca.model.ReportSettings;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.report.document.ReportSection;
import cl.nazca.report.document.chapters.Draft;
import cl.nazca.report.document.chapters.Run;
import cl.nazca.report.document.chapters.Topic;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.document.model.Document;
import cl.nazca.report.document.model.Logo;
import cl.nazca.report.document.model.Paper;
import cl.nazca.report.document.model.Tone;
import cl.nazca.report.document.type.Face;
import cl.nazca.report.drawing.SvgPen;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.jdt.annotation.Nullable;

/** Puts the chosen sections together as a document, in the current language. */
final class Composer {
    private static final Place REPORT = Place.named("report");

    private final Report report;
    private final Evaluation evaluation;
    private final Progress progress;
    private final ReportSettings settings;
    private final List<Problem> defects = new ArrayList<>();
    private final List<Document.Chapter> chapters = new ArrayList<>();

    Composer(Report report, Evaluation evaluation, Progress progress) {
        this.report = report;
        this.evaluation = evaluation;
        this.progress = progress;
        settings = Report.settings(report.building());
    }

    List<Problem> defects() {
        return List.copyOf(defects);
    }

    Document compose(Comparison comparison, ReportFormat format, Paper paper, Optional<Logo> logo) {
        List<Outline.Part> parts = Outline.parts(defects);
        checkIds(parts);
        if (format == ReportFormat.PDF) {
            checkLetters();
        }
        Map<Boolean, List<Outline.Part>> kept = parts.stream()
                .collect(Collectors.partitioningBy(part -> part.entry().required()
                        || !settings.getOmitted().contains(part.entry().id())));
        String fingerprint = Report.fingerprint(report.building());
        Run run = new Run(
                evaluation,
                comparison,
                Stream.of(report.notes(), evaluation.warnings(), defects)
                        .flatMap(List::stream)
                        .toList(),
                report.options(),
                kept.getOrDefault(false, List.of()).stream()
                        .map(part -> part.entry().title())
                        .toList(),
                fingerprint,
                format != ReportFormat.EXCEL);
        kept.getOrDefault(true, List.of()).forEach(part -> add(part, run));

        String project = Stream.of(settings.getProject(), report.building().getName(), Texts.format("Unnamed building"))
                .map(Composer::text)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElseThrow();
        String title = Texts.format("Seismic calculation report");
        String revision = text(settings.getRevision());
        return new Document(
                new Document.Cover(
                        title, project, text(settings.getOffice()), facts(), text(settings.getAuthor()), logo),
                List.copyOf(chapters),
                (ImportNotes.pending(report.building()).isEmpty() ? "" : Texts.format("PROVISIONAL RESULTS") + " · ")
                        + title + " · " + project,
                Stream.of(
                                text(settings.getOffice()),
                                revision.isEmpty() ? "" : Texts.format("Revision") + " " + revision,
                                Texts.format("Model") + " " + fingerprint.substring(0, 12))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · ")),
                paper,
                report.units(),
                report.language());
    }

    private Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(Texts.format("Address"), text(settings.getAddress()));
        facts.put(Texts.format("Client"), text(settings.getClient()));
        facts.put(Texts.format("Code"), evaluation.edition().title());
        facts.put(Texts.format("Author"), text(settings.getAuthor()));
        facts.put(Texts.format("Revision"), text(settings.getRevision()));
        facts.put(
                Texts.format("Date"),
                LocalDate.now()
                        .format(DateTimeFormatter.ofPattern(
                                report.language() == Language.SPANISH ? "dd-MM-yyyy" : "yyyy-MM-dd", Locale.ROOT)));
        facts.values().removeIf(String::isEmpty);
        return facts;
    }

    private void add(Outline.Part part, Run run) {
        progress.report("Writing the report", 1);
        Outline.Entry entry = part.entry();
        boolean annex = part.topic().filter(Topic::isAnnex).isPresent();
        long count =
                chapters.stream().filter(chapter -> chapter.annex() == annex).count();
        String number = annex ? Character.toString('A' + (int) count) : String.valueOf(count + 1);
        List<Block> earlier =
                chapters.stream().flatMap(chapter -> chapter.blocks().stream()).toList();
        String own = text(settings.getTexts().get(entry.id()));
        // The verdict is the first thing that a reviewer reads.
        boolean first = chapters.isEmpty();
        Supplier<Draft> start = () -> {
            Draft draft = new Draft(number, report.units(), earlier);
            draft.paragraph(first ? "" : own);
            return draft;
        };
        Draft draft = part.element().map(element -> contributed(element, start)).orElseGet(start);
        part.topic().ifPresent(topic -> topic.write(run, draft));
        draft.paragraph(first ? own : "");
        if (!draft.blocks().isEmpty()) {
            chapters.add(new Document.Chapter(
                    entry.id(),
                    number,
                    entry.title(),
                    part.topic().map(Topic::tab).orElse(entry.title()),
                    annex,
                    draft.blocks()));
        }
    }

    /** A plug-in's section or, if it breaks down, a notice in its place. */
    private Draft contributed(IConfigurationElement element, Supplier<Draft> start) {
        try {
            Draft draft = start.get();
            ((ReportSection) element.createExecutableExtension("class")).write(evaluation, draft);
            // A picture that cannot be drawn must fail here, and not while the file is written.
            for (Block block : draft.blocks()) {
                if (block instanceof Block.Figure figure) {
                    SvgPen.write(figure.picture(), 680, 680 * figure.shape());
                }
            }
            return draft;
        } catch (CoreException | RuntimeException | LinkageError | StackOverflowError e) {
            Problem problem = Problem.warning(
                    Place.named(element.getContributor().getName()),
                    "its report section \"%s\" broke down (%s). Report this to its makers.",
                    element.getAttribute("id"),
                    e.toString());
            defects.add(problem);
            Draft draft = start.get();
            draft.notice(Tone.BAD, Texts.format("This section could not be written."), List.of(problem.toString()));
            return draft;
        }
    }

    private void checkIds(List<Outline.Part> parts) {
        List<String> ids = parts.stream().map(part -> part.entry().id()).toList();
        Stream.concat(settings.getOmitted().stream(), settings.getTexts().keySet().stream())
                .distinct()
                .filter(id -> !ids.contains(id))
                .forEach(id -> defects.add(Problem.warning(
                        REPORT,
                        "there is no section \"%s\", so what is set for it has no effect. Install its plug-in, or use %s.",
                        id,
                        Texts.nearest(id, ids).orElse(Texts.choices(ids)))));
        parts.stream()
                .map(Outline.Part::entry)
                .filter(entry -> entry.required() && settings.getOmitted().contains(entry.id()))
                .forEach(entry -> defects.add(
                        Problem.warning(REPORT, "the section \"%s\" cannot be left out, and is kept.", entry.id())));
    }

    /** Warns of letters in the building's texts that the fonts of a PDF file lack. */
    private void checkLetters() {
        String missing = new String(NazcaFile.write(report.building()), StandardCharsets.UTF_8)
                .codePoints()
                .filter(letter -> letter > 0xff)
                .distinct()
                .filter(letter -> !Face.REGULAR.has(letter))
                .limit(8)
                .mapToObj(letter -> String.format(Locale.ROOT, "U+%04X", letter))
                .collect(Collectors.joining(" "));
        if (!missing.isEmpty()) {
            defects.add(Problem.warning(
                    REPORT,
                    "the fonts of the PDF file lack some letters (%s), which show as a question mark. Use the Word form to keep them.",
                    missing));
        }
    }

    private static String text(@Nullable String given) {
        return given == null ? "" : given.strip();
    }
}
