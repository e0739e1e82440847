package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.Part;
import cl.nazca.analysis.internal.structure.BeamSpec;
import cl.nazca.analysis.internal.structure.BraceSpec;
import cl.nazca.analysis.internal.structure.Frame;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.mesh.Groups;
import cl.nazca.fem.solver.Corners;
import cl.nazca.fem.solver.Elements;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds members that hang loose, before the solver meets them as a singular matrix. */
public final class Connectivity {
    private Connectivity() {}

    /** Errors for stories that nothing crosses. */
    public static List<Problem> checkStories(Structure structure) {
        List<Frame> sloping = Stream.concat(
                        structure.all(StorySpec::braces).map(BraceSpec::frame),
                        structure.all(StorySpec::beams).map(BeamSpec::frame))
                .filter(frame -> !frame.isLevel())
                .toList();
        return structure.stories().stream()
                .filter(story -> story.columns().isEmpty()
                        && story.walls().isEmpty()
                        && sloping.stream()
                                .noneMatch(frame ->
                                        Math.min(frame.start().z(), frame.end().z()) < story.top()
                                                && Math.max(
                                                                frame.start().z(),
                                                                frame.end().z())
                                                        > story.foot()))
                .map(
                        story -> Problem.error(
                                story.place(),
                                "it has no column, wall or brace, so its floor is loose in every direction. Add some, or make it like another story."))
                .toList();
    }

    /** Errors for what the ground does not carry, and warnings for columns that stand on nothing. */
    public static List<Problem> check(Structure structure, Mesh mesh, Ground ground) {
        int[] uses = new int[mesh.assembly().nodes().size()];
        Groups groups = join(mesh.assembly().table(), uses);
        int[] held = ground.holding(Freedom.UZ);
        if (held.length == 0) {
            return List.of(
                    Problem.error(
                            Place.BUILDING,
                            "no support holds it vertically. Fix the foot of its first story, or give it supports or springs in Z."));
        }
        for (int node : held) {
            uses[node]++;
            groups.join(node, held[0]);
        }
        List<Problem> problems = new ArrayList<>();
        int grounded = groups.root(held[0]);
        IntStream.range(0, uses.length)
                .filter(node -> uses[node] > 0 && node != grounded && groups.isLeast(node))
                .forEach(node -> problems.add(Problem.error(
                        mesh.owner(node).place(),
                        "it is loose in Z: no member joins it to the ground. Put a column, wall or beam under it at %s. A rigid floor holds it only in plan.",
                        mesh.plan(node))));
        if (problems.isEmpty()) {
            mesh.members().parts().forEach(entry -> checkEnds(structure, mesh, entry, uses, problems));
        }
        return problems;
    }

    /** Groups the nodes that elements join vertically, and counts the elements of each. */
    private static Groups join(Elements elements, int[] uses) {
        boolean[] carrying = new boolean[elements.forms().size()];
        for (int i = 0; i < carrying.length; i++) {
            carrying[i] = elements.forms().get(i).held().contains(Freedom.UZ);
        }
        Corners corners = elements.corners();
        Groups groups = new Groups();
        for (int element = 0; element < corners.parts(); element++) {
            if (carrying[elements.form(element)]) {
                join(corners, element, uses, groups);
            }
        }
        return groups;
    }

    private static void join(Corners corners, int element, int[] uses, Groups groups) {
        int anchor = corners.node(corners.start(element));
        for (int corner = corners.start(element); corner < corners.start(element + 1); corner++) {
            uses[corners.node(corner)]++;
            anchor = groups.join(anchor, corners.node(corner));
        }
    }

    private static void checkEnds(
            Structure structure, Mesh mesh, Members.Entry<Part> entry, int[] uses, List<Problem> problems) {
        Part member = entry.owner();
        if (member.kind() != Part.Kind.COLUMN && member.kind() != Part.Kind.BRACE) {
            return;
        }
        Place story = structure.stories().get(member.story()).place();
        int[] ends = Stream.of(0, entry.sections().size() - 1)
                .map(i ->
                        entry.sections().get(i).cuts().get(0).gauge().corners().get(0))
                .mapToInt(corner -> corner.element().nodes()[corner.index()])
                .toArray();
        boolean freeFoot = uses[ends[0]] == 1;
        if (member.kind() == Part.Kind.BRACE && (freeFoot || uses[ends[1]] == 1)) {
            problems.add(Problem.error(
                    story.member("brace", member.id()),
                    "its end at %s is loose in Z: it touches no other member, so it braces nothing. Move it onto a column, wall or beam.",
                    mesh.plan(ends[freeFoot ? 0 : 1])));
        } else if (member.kind() == Part.Kind.COLUMN && freeFoot) {
            problems.add(Problem.warning(
                    story.member("column", member.id()),
                    "its foot at %s stands on nothing, so it hangs from the floor above. Put a member under it unless that is meant.",
                    mesh.plan(ends[0])));
        }
    }
}
