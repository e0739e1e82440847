package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Point;

/** A piece of a load that belongs to no member. */
public record PointForce(Name name, Point at, double z, Intensity load) {}
