package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.FrameRigidity;

/**
 * The section of a frame member, with its modifiers applied.
 *
 * @param depth2 its size along axis 2; for a general section, that of the rectangle with the same radius of gyration
 * @param weight its own weight for each metre
 */
public record Profile(FrameRigidity rigidity, double depth2, double depth3, double weight, String materialKind) {}
