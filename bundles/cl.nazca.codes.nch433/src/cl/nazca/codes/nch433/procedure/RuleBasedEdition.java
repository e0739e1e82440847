package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Amendable;
import cl.nazca.codes.Amendments;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.BaseShears;
import cl.nazca.codes.Basis;
import cl.nazca.codes.Loading;
import cl.nazca.codes.ModalTable;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.Method;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An edition that gives its tables and its {@link Rules}, and leaves the modal and static procedures to this class. */
public abstract class RuleBasedEdition implements Amendable {
    /** The rules for one building. They throw an {@link InputException} where the edition does not cover it. */
    protected abstract Rules rules(Subject subject);

    /** The class of a soil profile, or an {@link InputException} that says what the profile lacks. */
    protected abstract Classification classify(SoilProfile profile);

    /** The category of one of its uses. */
    protected Optional<Category> categoryOf(String use) {
        return Optional.empty();
    }

    /** What the edition calls a category. */
    protected String label(Category category) {
        return category.getLiteral();
    }

    @Override
    public final Spectrum spectrum(Building building, double periodStar, Amendments amendments) {
        Subject subject = new Subject(this, building, Optional.empty(), amendments);
        Rules rules = rules(subject);
        CodeValue star = Terms.PERIOD_STAR.given(rules.clause(Step.MODES), periodStar, Texts.format("given"));
        CodeValue reduction = rules.reduction(star);
        Values values = Values.of(star, reduction, rules.seismicCoefficient(star), rules.minCoefficient())
                .with(rules.maxCoefficient());
        return new Spectrum(
                basis(subject, rules),
                values,
                seconds -> {
                    CodeValue period = rules.period(seconds);
                    Values ordinates = Values.of(period, rules.elastic(period), rules.design(period, reduction));
                    for (CodeValue other : rules.otherOrdinates(period)) {
                        ordinates = ordinates.with(other);
                    }
                    return ordinates;
                },
                subject.siteSpectrum()
                        .map(site -> site.getPoints()
                                .get(site.getPoints().size() - 1)
                                .getPeriod())
                        .orElse(Double.POSITIVE_INFINITY),
                subject.findings().warnings());
    }

    @Override
    public final Assessment assess(Building building, Solution solution, Amendments amendments) {
        Subject subject = new Subject(this, building, Optional.of(solution), amendments);
        Rules rules = rules(subject);
        Procedure procedure = rules.procedure();
        List<DesignResponse> responses =
                subject.directions().stream().map(procedure::respond).toList();
        rules.review(responses, subject.findings());
        Loading loading = new Loading(
                solution, responses.stream().map(DesignResponse::demand).toList(), rules.combinations());
        LoadReview.review(building, loading, subject.findings());
        Method method = subject.settings().getMethod();
        return new Assessment(
                basis(subject, rules),
                method,
                rules.torsion(),
                method == Method.MODAL ? rules.combination() : "",
                loading.directions(),
                loading.combinations(),
                subject.findings());
    }

    @Override
    public final BaseShears baseShears(Building building, ModalTable table, Amendments amendments) {
        Subject subject = new Subject(this, building, Optional.empty(), amendments);
        Rules rules = rules(subject);
        TableProcedure procedure = new TableProcedure(rules, table);
        List<Values> directions = ModalTable.AXES.stream().map(procedure::along).toList();
        rules.reviewTable(subject.findings());
        return new BaseShears(
                basis(subject, rules),
                rules.combination(),
                directions,
                subject.findings().warnings());
    }

    private Basis basis(Subject subject, Rules rules) {
        Classification soil = subject.classification();
        Values parameters = new Values(Stream.concat(soil.values().all().stream(), rules.parameters().stream())
                .toList());
        return new Basis(
                subject.zone(),
                soil.soil().id(),
                soil.reason(),
                label(subject.category()),
                rules.system(),
                subject.systemTitle(rules.system()),
                parameters);
    }
}
