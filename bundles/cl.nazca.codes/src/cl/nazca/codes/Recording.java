package cl.nazca.codes;

import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Values;
import cl.nazca.model.CheckResult;
import cl.nazca.model.DirectionResult;
import cl.nazca.model.Identified;
import cl.nazca.model.ModeResult;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Results;
import cl.nazca.model.base.Language;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.model.platform.InstalledBundles;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Turns an evaluation into the results that a building's file can keep. */
public final class Recording {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private Recording() {}

    /** The record, in English whatever the user's language, with the bundles and versions that made it. */
    public static Results of(Evaluation evaluation) {
        return Language.ENGLISH.during(() -> record(evaluation.in(Language.ENGLISH)));
    }

    private static Results record(Evaluation evaluation) {
        Results results = FACTORY.createResults();
        results.getBundles().addAll(bundles(evaluation));
        results.setEdition(evaluation.edition().id());
        results.setFingerprint(NazcaFile.fingerprint(evaluation.building()));
        results.setWeight(evaluation.solution().weight());
        for (Mode mode : evaluation.solution().modes().all()) {
            ModeResult recorded = FACTORY.createModeResult();
            recorded.setPeriod(mode.period());
            recorded.setMassX(mode.massX());
            recorded.setMassY(mode.massY());
            recorded.setMassRz(mode.massRz());
            results.getModes().add(recorded);
        }
        for (Demand demand : evaluation.assessment().directions()) {
            DirectionResult direction = filled(FACTORY.createDirectionResult(), demand.id(), demand.values());
            demand.stories()
                    .forEach(story -> direction
                            .getStories()
                            .add(filled(FACTORY.createStoryResult(), story.id(), story.values())));
            results.getDirections().add(direction);
        }
        evaluation.checks().forEach(check -> results.getChecks().add(of(check)));
        return results;
    }

    /** The engine's bundle, the edition's and each one that adds checks, as {@code name@version}. */
    public static List<String> bundles(Evaluation evaluation) {
        String engine = Solution.class.getPackageName();
        return Stream.concat(
                        Stream.of(engine + "@" + InstalledBundles.version(engine)),
                        evaluation.reviews().stream()
                                .map(review -> review.source().bundle() + "@"
                                        + review.source().version()))
                .distinct()
                .toList();
    }

    private static CheckResult of(Check check) {
        CheckResult recorded = FACTORY.createCheckResult();
        recorded.setClause(check.clause().name());
        recorded.setDirection(
                check.scope().direction().isEmpty() ? null : check.scope().direction());
        recorded.setStory(check.scope().story().isEmpty() ? null : check.scope().story());
        check.value().ifPresent(value -> recorded.setValue(value.value()));
        check.limit().ifPresent(limit -> recorded.setLimit(limit.value()));
        recorded.setStatus(check.status().id());
        recorded.setMessage(check.title());
        return recorded;
    }

    /** A recorded value has the name of its term's key. */
    private static <T extends Identified> T filled(T target, String id, Values values) {
        target.setId(id);
        for (CodeValue value : values.all()) {
            EStructuralFeature feature =
                    target.eClass().getEStructuralFeature(value.term().key());
            if (feature != null) {
                target.eSet(feature, value.value());
            }
        }
        return target;
    }
}
