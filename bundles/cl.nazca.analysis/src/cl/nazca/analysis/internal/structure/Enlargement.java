package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.FrameElement;
import cl.nazca.fem.element.ShellElement;
import cl.nazca.fem.element.ShellRigidity;
import cl.nazca.model.Column;
import cl.nazca.model.Member;
import cl.nazca.model.Wall;
import java.util.ArrayList;
import java.util.List;

/** What another size makes of the elements and the weight of one wall or column, on some stories. */
public final class Enlargement {
    private final Member member;
    private final List<Name> names = new ArrayList<>();
    private final List<Lump> lumps = new ArrayList<>();

    /** A wall's new thickness over its old one. */
    private double ratio = 1;

    /** @param member a changed copy of one that the plan of those stories has */
    public Enlargement(Structure structure, List<Integer> stories, Member member) {
        this.member = member;
        for (int story : stories) {
            if (member instanceof Wall wall) {
                addWall(structure.stories().get(story), wall);
            } else {
                addColumn(structure, structure.stories().get(story).id(), (Column) member);
            }
        }
    }

    /** The names that its elements bear. */
    public List<Name> names() {
        return names;
    }

    /** The seismic weight that it adds. */
    public List<Lump> lumps() {
        return lumps;
    }

    /** One of its elements with the new size. */
    public Form of(Form form) {
        if (form instanceof Form.Shell piece) {
            ShellElement shell = piece.shell();
            ShellRigidity rigidity = Sections.rigidity((Wall) member);
            return new Form.Shell(
                    new ShellElement(rigidity, shell.corners(), shell.axis1(), shell.axis2()),
                    piece.action(),
                    piece.nodes());
        } else if (form instanceof Form.Frame piece) {
            FrameElement frame = piece.frame();
            return new Form.Frame(new FrameElement(
                    Sections.profile((Column) member).rigidity(), frame.start(), frame.end(), frame.axis2()));
        }
        Form.Tie tie = (Form.Tie) form;
        return new Form.Tie(tie.shares(), tie.arm(), ratio * tie.rate());
    }

    private void addWall(StorySpec story, Wall wall) {
        WallSpec old = story.walls().stream()
                .filter(spec -> spec.id().equals(wall.getId()))
                .findFirst()
                .orElseThrow();
        ratio = wall.getThickness() / old.thickness();
        names.add(old.name());
        old.lumps().forEach(lump -> lumps.add(lump.times(ratio - 1)));
    }

    /** A column has a part in each story that it runs through, and weighs at its two ends. */
    private void addColumn(Structure structure, String story, Column column) {
        List<ColumnSpec> parts = structure
                .all(StorySpec::columns)
                .filter(part -> part.id().equals(column.getId())
                        && part.frame().name().storyId().equals(story))
                .toList();
        parts.forEach(part -> names.add(part.frame().name()));
        ColumnSpec first = parts.get(0);
        ColumnSpec last = parts.get(parts.size() - 1);
        if (first.profile().weight() > 0) {
            double half = (Sections.profile(column).weight() / first.profile().weight() - 1)
                    * first.frame().loads().get(0).start().seismic()
                    * (last.top() - first.foot())
                    / 2;
            lumps.add(Lump.at(first.frame().name().story(), column.getAt(), first.foot(), half));
            lumps.add(Lump.at(last.frame().name().story(), column.getAt(), last.top(), half));
        }
    }
}
