package cl.nazca.report.chart;

import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A scale of round values that holds zero and some others. Its ends are whole numbers of steps. */
record Axis(double step, long first, long last) {
    private static final double ROUND_OFF = 1e-9;

    /** The scale with the finest round step that gives no more than some count of steps over the values. */
    static Axis over(DoubleStream values, int steps) {
        DoubleSummaryStatistics range = DoubleStream.concat(DoubleStream.of(0), values)
                .filter(Double::isFinite)
                .summaryStatistics();
        double most = range.getMax() - range.getMin() < ROUND_OFF ? 1 : range.getMax();
        double least = (most - range.getMin()) / Math.max(2, steps);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 2.5, 5, 10)
                .map(factor -> factor * power)
                .filter(size -> size >= least * (1 - ROUND_OFF))
                .findFirst()
                .orElse(10 * power);
        return new Axis(
                step, (long) Math.floor(range.getMin() / step + ROUND_OFF), (long) Math.ceil(most / step - ROUND_OFF));
    }

    double[] ticks() {
        return LongStream.rangeClosed(first, last).mapToDouble(i -> i * step).toArray();
    }

    /** How far along the scale a value lies, from 0 to 1. */
    double share(double value) {
        return (value / step - first) / (last - first);
    }

    /** The width of its widest number. */
    double widest(Pen pen, Lettering lettering) {
        return DoubleStream.of(ticks())
                .map(tick -> pen.width(Texts.number(tick), lettering))
                .max()
                .orElse(0);
    }
}
