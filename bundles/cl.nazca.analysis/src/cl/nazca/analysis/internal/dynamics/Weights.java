package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.internal.mesh.Level;
import cl.nazca.analysis.internal.structure.BeamSpec;
import cl.nazca.analysis.internal.structure.BraceSpec;
import cl.nazca.analysis.internal.structure.Inertia;
import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lumps the seismic weight at the floors: slabs and beams go to theirs, and all else half up and half down. */
public final class Weights {
    private Weights() {}

    /** A weight spread evenly along a line, which may be a point. */
    record Strip(Segment line, double weight) {}

    /** The weight at the base, which counts in the building's weight but does not move. */
    public static double atBase(StorySpec first) {
        return first.givenMass().isPresent()
                ? 0
                : halves(first, false).stream().mapToDouble(Strip::weight).sum();
    }

    /** The weight of a rigid floor. */
    static Inertia of(Level level, Point fallback) {
        return level.below().givenMass().orElseGet(() -> {
            List<Inertia> parts = new ArrayList<>();
            strips(level).forEach(strip -> parts.add(Inertia.along(strip.line, strip.weight)));
            level.below()
                    .slabs()
                    .forEach(slab -> parts.add(of(slab, level.below().lumped())));
            return Inertia.sum(parts, fallback);
        });
    }

    /** Moving the weight of a cell of sides a and b to its corners adds (a² + b²)/6 to its squared radius. */
    private static Inertia of(SlabSpec slab, boolean lumped) {
        Region outline = slab.region();
        double added = 0;
        if (lumped) {
            Segment base = slab.longestEdge();
            for (ToDoubleFunction<Point> axis : List.<ToDoubleFunction<Point>>of(base::along, base::across)) {
                DoubleSummaryStatistics extent =
                        outline.corners().stream().mapToDouble(axis).summaryStatistics();
                double side = extent.getMax() - extent.getMin();
                added += Math.pow(side / Math.max(1, Math.ceil(side / slab.mesh() - 0.02)), 2) / 6;
            }
        }
        return new Inertia(slab.weight() * outline.area(), outline.centroid(), outline.gyrationSquared() + added);
    }

    /** The weight at each joint of a floor without a diaphragm. A line shares its own among the joints on it. */
    static double[] atJoints(Level level, List<Point> joints) {
        double[] weights = new double[joints.size()];
        for (Strip strip : strips(level)) {
            Segment line = strip.line;
            List<Integer> on = IntStream.range(0, joints.size())
                    .filter(i -> line.length() > 0 && line.touches(joints.get(i)))
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> line.along(joints.get(i))))
                    .toList();
            List<Point> cuts = new ArrayList<>(on.stream().map(joints::get).toList());
            cuts.add(0, line.from());
            cuts.add(line.to());
            for (int i = 1; i < cuts.size(); i++) {
                double share = line.length() == 0
                        ? 1
                        : (clamped(line, cuts.get(i)) - clamped(line, cuts.get(i - 1))) / line.length();
                weights[nearest(joints, cuts.get(i - 1))] += strip.weight * share / 2;
                weights[nearest(joints, cuts.get(i))] += strip.weight * share / 2;
            }
        }
        return weights;
    }

    private static double clamped(Segment line, Point point) {
        return Math.max(0, Math.min(line.length(), line.along(point)));
    }

    static int nearest(List<Point> joints, Point point) {
        return IntStream.range(0, joints.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> joints.get(i).distance(point)))
                .orElseThrow();
    }

    private static List<Strip> strips(Level level) {
        List<Strip> strips = new ArrayList<>(halves(level.below(), true));
        strips.addAll(halves(level.above(), false));
        for (BeamSpec beam : level.below().beams()) {
            if (level.below().lumped()) {
                Stream.of(beam.line().from(), beam.line().to())
                        .forEach(end -> strips.add(new Strip(new Segment(end, end), beam.weight() / 2)));
            } else {
                strips.add(new Strip(beam.line(), beam.weight()));
            }
        }
        return strips;
    }

    private static List<Strip> halves(StorySpec story, boolean upper) {
        List<Strip> strips = new ArrayList<>();
        story.columns()
                .forEach(column -> strips.add(new Strip(new Segment(column.at(), column.at()), column.weight() / 2)));
        for (BraceSpec brace : story.braces()) {
            Point end = upper ? brace.top() : brace.foot();
            strips.add(new Strip(new Segment(end, end), brace.weight() / 2));
        }
        for (WallSpec wall : story.walls()) {
            Segment line = wall.line();
            TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, line.length()));
            wall.openings()
                    .forEach(gap -> cuts.addAll(List.of(
                            line.along(gap.span().from()), line.along(gap.span().to()))));
            for (double from : cuts.headSet(cuts.last())) {
                double to = cuts.higher(from);
                double middle = (from + to) / 2;
                double open = wall.openings().stream()
                        .filter(gap -> line.along(gap.span().from()) < middle
                                && middle < line.along(gap.span().to()))
                        .mapToDouble(gap -> gap.head() - gap.sill())
                        .sum();
                strips.add(new Strip(
                        new Segment(line.at(from), line.at(to)),
                        wall.weight() * (to - from) * Math.max(0, story.height() - open) / 2));
            }
        }
        return strips;
    }
}
