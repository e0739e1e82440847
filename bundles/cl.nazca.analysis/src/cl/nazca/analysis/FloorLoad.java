package cl.nazca.analysis;

import cl.nazca.model.base.Point;

/** A horizontal force at a floor's center of mass, in kN, and a counterclockwise torque, in kN·m. */
public record FloorLoad(Point force, double torque) {}
