package cl.nazca.analysis;

import cl.nazca.analysis.internal.dynamics.Condensed;
import cl.nazca.analysis.internal.dynamics.Perturbation;
import cl.nazca.analysis.internal.dynamics.StrainEnergies;
import cl.nazca.analysis.internal.structure.Enlargement;
import cl.nazca.analysis.internal.structure.Lump;
import cl.nazca.model.Member;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The solutions of a building whose walls or columns are very slightly resized, to first order and without solving its
 * mesh again. They are for derivatives of periods, weights, displacements and story forces. The share of each member in
 * those and the response to gravity stay as they were, and the forces in members are not to be read. It holds the motion of the whole mesh, so it is large.
 */
public final class Sensitivity {
    private final Solution solution;
    private final StrainEnergies energies;
    private final Perturbation perturbation;

    /**
     * A wall or column with another size.
     *
     * @param stories the numbers of the stories whose plan has it
     * @param member a changed copy of it, with the same id and material
     */
    public record Resized(List<Integer> stories, Member member) {}

    private Sensitivity(Solution solution, Progress progress) {
        this.solution = solution;
        Condensed structure = solution.structure();
        Modes modes = solution.modes();
        energies = new StrainEnergies(
                solution.source(),
                structure,
                IntStream.range(0, modes.all().size())
                        .mapToObj(modes::coordinates)
                        .toList(),
                progress);
        perturbation = new Perturbation(solution.source(), structure);
    }

    /** It takes about as long as the solution did. */
    public static Sensitivity of(Solution solution, Progress progress) {
        return new Sensitivity(solution, progress);
    }

    /** The solution at a multiple of some changes, which may be negative. Any thread may ask. */
    public DoubleFunction<Solution> toward(List<Resized> members) {
        List<Enlargement> changes = members.stream()
                .map(resized -> new Enlargement(solution.source(), resized.stories, resized.member))
                .toList();
        double[][] stiffness = energies.change(changes);
        List<Lump> weights =
                changes.stream().flatMap(change -> change.lumps().stream()).toList();
        return multiple -> solution.with(perturbation.by(multiple, stiffness, weights));
    }
}
