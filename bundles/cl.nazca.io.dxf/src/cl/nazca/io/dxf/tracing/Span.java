package cl.nazca.io.dxf.tracing;

import java.util.List;
import java.util.stream.Stream;

/** A stretch of a line, by distances from its start. Its length is negative where it is empty. */
record Span(double start, double end) {
    double length() {
        return end - start;
    }

    Span within(Span other) {
        return new Span(Math.max(start, other.start), Math.min(end, other.end));
    }

    /** What some spans have in this one. */
    List<Span> of(List<Span> spans) {
        return spans.stream().map(this::within).filter(Span::counts).toList();
    }

    /** What some spans have outside this one. */
    List<Span> cutFrom(List<Span> spans) {
        return !counts()
                ? spans
                : spans.stream()
                        .flatMap(span -> Stream.of(
                                new Span(span.start, Math.min(span.end, start)),
                                new Span(Math.max(span.start, end), span.end)))
                        .filter(Span::counts)
                        .toList();
    }

    boolean counts() {
        return length() > Strip.SLACK;
    }
}
