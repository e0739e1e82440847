package cl.nazca.codes;

import cl.nazca.analysis.Reaction;
import cl.nazca.analysis.Response;
import cl.nazca.analysis.Solution;
import cl.nazca.analysis.SupportPoint;
import cl.nazca.codes.value.Term;
import cl.nazca.model.base.Point;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Supports whose reactions are taken together.
 *
 * @param supports their places among the solution's
 * @param center with {@code z}, the point that moments are taken about
 */
public record Bearing(String name, int story, List<Integer> supports, Point center, double z) {
    /** The supports of each member in each story, about the middle of their extent at their lowest level. */
    public static List<Bearing> byMember(Solution solution) {
        List<SupportPoint> all = solution.supports();
        return IntStream.range(0, all.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> List.of(all.get(i).story(), all.get(i).member()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> {
                    Function<ToDoubleFunction<SupportPoint>, DoubleSummaryStatistics> extent = coordinate ->
                            group.stream().map(all::get).mapToDouble(coordinate).summaryStatistics();
                    DoubleSummaryStatistics x =
                            extent.apply(support -> support.at().x());
                    DoubleSummaryStatistics y =
                            extent.apply(support -> support.at().y());
                    SupportPoint first = all.get(group.get(0));
                    return new Bearing(
                            first.member(),
                            first.story(),
                            group,
                            new Point(x.getMin() + x.getMax(), y.getMin() + y.getMax()).times(0.5),
                            extent.apply(SupportPoint::z).getMin());
                })
                .sorted(Comparator.comparingInt(Bearing::story))
                .toList();
    }

    /** The resultant on the structure, under a static load or one mode. */
    public Reaction resultant(Solution solution, Response response) {
        double[] sum = new double[6];
        for (int i : supports) {
            Reaction one = response.reaction(i);
            Point arm = solution.supports().get(i).at().minus(center);
            double rise = solution.supports().get(i).z() - z;
            sum[0] += one.fx();
            sum[1] += one.fy();
            sum[2] += one.fz();
            sum[3] += one.mx() + arm.y() * one.fz() - rise * one.fy();
            sum[4] += one.my() + rise * one.fx() - arm.x() * one.fz();
            sum[5] += one.mz() + arm.x() * one.fy() - arm.y() * one.fx();
        }
        return new Reaction(sum[0], sum[1], sum[2], sum[3], sum[4], sum[5]);
    }

    /** Anything linear in the resultant, under each load. */
    public Effects effects(Loading loading, Term term, ToDoubleFunction<Reaction> component) {
        return loading.of(term, story, response -> component.applyAsDouble(resultant(loading.solution(), response)));
    }
}
