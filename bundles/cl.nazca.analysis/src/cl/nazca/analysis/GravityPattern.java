package cl.nazca.analysis;

import cl.nazca.model.LoadKind;

/** A set of gravity loads that is solved by itself. */
public record GravityPattern(String id, LoadKind kind) {}
