package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.Upright;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Element;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.List;

/** Finds members that hang loose, before the solver meets them as a singular matrix. */
public final class Connectivity {
    private Connectivity() {}

    /** Errors for what the ground does not carry, and warnings for columns that stand on nothing. */
    public static List<Problem> check(Structure structure, Mesh mesh) {
        List<Problem> problems = new ArrayList<>();
        for (StorySpec story : structure.stories()) {
            if (story.columns().isEmpty()
                    && story.walls().isEmpty()
                    && story.braces().isEmpty()) {
                problems.add(
                        Problem.error(
                                story.place(),
                                "it has no column, wall or brace, so its floor is loose in every direction. Add some, or make it like another story."));
            }
        }
        if (!problems.isEmpty()) {
            return problems;
        }
        int ground = -1;
        int[] uses = new int[mesh.assembly().nodes().size()];
        Groups groups = new Groups();
        for (Element element : mesh.assembly().elements()) {
            for (int node : element.nodes()) {
                uses[node]++;
                groups.join(node, element.nodes()[0]);
                if (mesh.position(node).z() == 0) {
                    groups.join(node, ground);
                }
            }
        }
        for (int node = 0; node < uses.length; node++) {
            if (groups.root(node) == node) {
                problems.add(Problem.error(
                        mesh.owner(node),
                        "it is loose in Z: no member joins it to the ground. Put a column, wall or beam under it at %s. A rigid floor holds it only in plan.",
                        mesh.plan(node)));
            }
        }
        if (problems.isEmpty()) {
            mesh.cuts().forEach(cut -> checkEnds(structure, mesh, cut, uses, problems));
        }
        return problems;
    }

    private static void checkEnds(Structure structure, Mesh mesh, FootCut cut, int[] uses, List<Problem> problems) {
        Upright member = cut.member();
        if (member.kind() == Upright.Kind.WALL) {
            return;
        }
        Place story = structure.stories().get(member.story()).place();
        int[] nodes = cut.firstElement().nodes();
        boolean freeFoot = member.story() > 0 && uses[nodes[0]] == 1;
        if (member.kind() == Upright.Kind.BRACE && (freeFoot || uses[nodes[1]] == 1)) {
            problems.add(Problem.error(
                    story.member("brace", member.id()),
                    "its end at %s is loose in Z: it touches no other member, so it braces nothing. Move it onto a column, wall or beam.",
                    mesh.plan(nodes[freeFoot ? 0 : 1])));
        } else if (freeFoot) {
            problems.add(Problem.warning(
                    story.member("column", member.id()),
                    "its foot at %s stands on nothing, so it hangs from the floor above. Put a member under it unless that is meant.",
                    mesh.plan(nodes[0])));
        }
    }
}
