package cl.nazca.fem.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** The statics and the vibration of a small, positive definite stiffness. */
public final class DenseSystem {
    /** A mode whose 1/ω² is under this share of the largest is round-off on a freedom without mass. */
    private static final double MASSLESS = 1e-13;

    private final DMatrixRMaj stiffness;

    /** L⁻¹, where the stiffness is L·Lᵀ. */
    private final DMatrixRMaj inverseFactor;

    /**
     * A natural mode.
     *
     * @param omegaSquared its circular frequency, squared
     * @param shape its shape, scaled to a modal mass of 1
     */
    public record Eigenpair(double omegaSquared, double[] shape) {}

    public DenseSystem(double[][] matrix) {
        stiffness = new DMatrixRMaj(matrix);
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(true);
        if (!cholesky.decompose(stiffness.copy())) {
            throw new IllegalArgumentException("the stiffness is not positive definite");
        }
        inverseFactor = cholesky.getT(stiffness.createLike());
        TriangularSolver_DDRM.invertLower(inverseFactor.data, matrix.length);
    }

    /** The motion that some forces cause. */
    public double[] motion(double[] forces) {
        return CommonOps_DDRM.multTransA(
                        inverseFactor, CommonOps_DDRM.mult(inverseFactor, new DMatrixRMaj(forces), empty()), empty())
                .data;
    }

    /** The forces that hold a motion. */
    public double[] forces(double[] motion) {
        return CommonOps_DDRM.mult(stiffness, new DMatrixRMaj(motion), empty()).data;
    }

    /**
     * All the modes under a mass matrix, slowest first. The problem is solved for 1/ω², so the mass may be singular
     * and the longest periods are the most accurate.
     */
    public List<Eigenpair> modes(double[][] mass) {
        DMatrixRMaj reduced = CommonOps_DDRM.multTransB(
                CommonOps_DDRM.mult(inverseFactor, new DMatrixRMaj(mass), empty()), inverseFactor, empty());
        List<Eigenpair> modes = new ArrayList<>();
        decompose(reduced, (value, vector) -> {
            DMatrixRMaj shape = CommonOps_DDRM.multTransA(inverseFactor, new DMatrixRMaj(vector), empty());
            CommonOps_DDRM.divide(shape, Math.sqrt(value));
            modes.add(new Eigenpair(1 / value, shape.data));
        });
        modes.sort(Comparator.comparingDouble(Eigenpair::omegaSquared));
        return modes;
    }

    /** Gives each eigenvalue of a symmetric matrix that is above round-off, with its unit vector. It spoils the matrix. */
    static void decompose(DMatrixRMaj matrix, BiConsumer<Double, double[]> pairs) {
        double scale = CommonOps_DDRM.elementMaxAbs(matrix);
        if (scale == 0) {
            return;
        }
        CommonOps_DDRM.divide(matrix, scale);
        SymmetricQRAlgorithmDecomposition_DDRM eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
        eigen.setComputeVectorsWithValues(true);
        if (!eigen.decompose(matrix)) {
            throw new IllegalStateException("the eigenvalues did not converge");
        }
        for (int i = 0; i < eigen.getNumberOfEigenvalues(); i++) {
            double value = eigen.getEigenvalue(i).real;
            if (value > MASSLESS) {
                pairs.accept(value * scale, eigen.getEigenVector(i).data);
            }
        }
    }

    /** A matrix for EJML to size and fill. */
    private static DMatrixRMaj empty() {
        return new DMatrixRMaj(0, 0);
    }
}
