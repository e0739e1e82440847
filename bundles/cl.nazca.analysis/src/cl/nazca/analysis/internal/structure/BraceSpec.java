package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Point;

/** A brace. A pinned one is a bar, which only stretches. */
public record BraceSpec(Frame frame, Point foot, Point top, boolean pinned) {}
