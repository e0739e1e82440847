package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Point;

/** A pin-ended brace, and its seismic weight. */
public record BraceSpec(String id, Point foot, Point top, Profile profile, double weight) {}
