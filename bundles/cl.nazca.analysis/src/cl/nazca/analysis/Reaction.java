package cl.nazca.analysis;

/** What a support applies to the structure, in kN and kN·m along the global axes. */
public record Reaction(double fx, double fy, double fz, double mx, double my, double mz) {}
