package cl.nazca.codes.value;

import cl.nazca.model.base.Measure;

/** The terms that results share across editions. An edition uses these so that its values line up with the others'. */
public final class Terms {
    public static final Term WEIGHT = new Term("weight", "P", "Seismic weight", Measure.FORCE);
    public static final Term IMPORTANCE = Term.of("I", "Importance factor");
    public static final Term GROUND_ACCELERATION = Term.of("A0", "Effective ground acceleration", Measure.ACCELERATION);
    public static final Term SOIL_FACTOR = Term.of("S", "Soil factor");
    public static final Term SOIL_PERIOD = Term.of("T0", "Soil period", Measure.PERIOD);
    public static final Term RESPONSE_FACTOR = Term.of("R", "Response modification factor");

    public static final Term PERIOD = new Term("period", "T", "Period", Measure.PERIOD);
    public static final Term ELASTIC = new Term("elastic", "Sae", "Elastic spectrum", Measure.ACCELERATION);
    public static final Term DESIGN = new Term("design", "Sa", "Design spectrum", Measure.ACCELERATION);
    public static final Term SPECTRAL_DISPLACEMENT =
            new Term("displacement", "Sde", "Elastic displacement", Measure.DISPLACEMENT);

    public static final Term PERIOD_STAR = new Term("periodStar", "T*", "Period with the most mass", Measure.PERIOD);
    public static final Term REDUCTION = new Term("rStar", "R*", "Reduction factor");
    public static final Term EFFECTIVE_REDUCTION = new Term("r1", "R1", "Effective reduction factor");
    public static final Term SEISMIC_COEFFICIENT = new Term("seismicCoefficient", "C", "Seismic coefficient");
    public static final Term MIN_COEFFICIENT = new Term("minCoefficient", "Cmin", "Minimum seismic coefficient");
    public static final Term MAX_COEFFICIENT = new Term("maxCoefficient", "Cmax", "Maximum seismic coefficient");
    public static final Term ELASTIC_BASE_SHEAR =
            new Term("elasticBaseShear", "Qe", "Elastic base shear", Measure.FORCE);
    public static final Term SPECTRAL_BASE_SHEAR =
            new Term("spectralBaseShear", "Q0", "Spectral base shear", Measure.FORCE);
    public static final Term MIN_BASE_SHEAR = new Term("minBaseShear", "Qmin", "Minimum base shear", Measure.FORCE);
    public static final Term MAX_BASE_SHEAR = new Term("maxBaseShear", "Qmax", "Maximum base shear", Measure.FORCE);
    public static final Term FORCE_SCALE = new Term("forceScale", "kF", "Scale on forces");
    public static final Term DISPLACEMENT_SCALE = new Term("displacementScale", "kD", "Scale on displacements");
    public static final Term BASE_SHEAR = new Term("baseShear", "Q", "Design base shear", Measure.FORCE);
    public static final Term ROOF_DISPLACEMENT =
            new Term("roofDesignDisplacement", "δu", "Design roof displacement", Measure.DISPLACEMENT);

    public static final Term SHEAR = new Term("shear", "Qk", "Story shear", Measure.FORCE);
    public static final Term OVERTURNING = new Term("overturningMoment", "Mk", "Overturning moment", Measure.MOMENT);
    public static final Term DISPLACEMENT = new Term("displacement", "δ", "Displacement", Measure.DISPLACEMENT);
    public static final Term DRIFT = new Term("drift", "Δcm/h", "Drift at the center of mass", Measure.DRIFT);
    public static final Term EXCESS_DRIFT = new Term("excessDrift", "Δex/h", "Excess drift at a corner", Measure.DRIFT);
    public static final Term LARGEST_DRIFT =
            new Term("largestDrift", "Δmax/h", "Largest drift at any point", Measure.DRIFT);
    public static final Term SEPARATION = new Term("separation", "s", "Separation to a boundary", Measure.DISPLACEMENT);
    public static final Term BODY_SEPARATION =
            new Term("bodySeparation", "sb", "Separation between bodies", Measure.DISPLACEMENT);

    public static final Term STABILITY = new Term("stabilityIndex", "θ", "Stability index");

    public static final Term AXIAL = new Term("axial", "N", "Axial force", Measure.FORCE);
    public static final Term SHEAR_2 = new Term("shear2", "V2", "Shear along axis 2", Measure.FORCE);
    public static final Term SHEAR_3 = new Term("shear3", "V3", "Shear along axis 3", Measure.FORCE);
    public static final Term MOMENT_2 = new Term("moment2", "M2", "Moment about axis 2", Measure.MOMENT);
    public static final Term MOMENT_3 = new Term("moment3", "M3", "Moment about axis 3", Measure.MOMENT);

    private Terms() {}
}
