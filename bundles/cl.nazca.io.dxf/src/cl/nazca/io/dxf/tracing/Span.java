package cl.nazca.io.dxf.tracing;

/** A stretch of a line, by distances from its start. Its length is negative where it is empty. */
record Span(double start, double end) {
    double length() {
        return end - start;
    }

    Span within(Span other) {
        return new Span(Math.max(start, other.start), Math.min(end, other.end));
    }

    boolean counts() {
        return length() > Strip.SLACK;
    }
}
