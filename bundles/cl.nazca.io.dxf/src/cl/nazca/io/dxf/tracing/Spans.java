package cl.nazca.io.dxf.tracing;

import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/** What is left of a line as stretches are cut from it. */
final class Spans {
    private final TreeMap<Double, Span> left = new TreeMap<>();

    Spans(double length) {
        keep(new Span(0, length));
    }

    /** What is left within a span. */
    List<Span> in(Span span) {
        return near(span).stream().map(span::within).filter(Span::counts).toList();
    }

    void cut(Span span) {
        for (Span whole : near(span)) {
            left.remove(whole.start());
            keep(new Span(whole.start(), Math.min(whole.end(), span.start())));
            keep(new Span(Math.max(whole.start(), span.end()), whole.end()));
        }
    }

    private List<Span> near(Span span) {
        return span.counts()
                ? List.copyOf(
                        left.subMap(Objects.requireNonNullElse(left.floorKey(span.start()), span.start()), span.end())
                                .values())
                : List.of();
    }

    private void keep(Span span) {
        if (span.counts()) {
            left.put(span.start(), span);
        }
    }
}
