package cl.nazca.io.opensees.internal;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.internal.dynamics.FiniteModel;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.io.Exporter;
import cl.nazca.io.opensees.internal.Script.Chapter;
import cl.nazca.model.Building;
import cl.nazca.model.FrameMember;
import cl.nazca.model.Member;
import cl.nazca.model.Plan;
import cl.nazca.model.ShellMember;
import cl.nazca.model.base.Buildings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the mesh and the masses that Nazca would solve as a script of OpenSees, which prints their periods. */
// NON-NLS
public abstract class OpenSeesExporter implements Exporter {
    private final Dialect dialect;

    /** For the OpenSees program. */
    public static final class Tcl extends OpenSeesExporter {
        public Tcl() {
            super(Dialect.TCL);
        }
    }

    /** For OpenSeesPy. */
    public static final class Python extends OpenSeesExporter {
        public Python() {
            super(Dialect.PYTHON);
        }
    }

    private OpenSeesExporter(Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public byte[] write(Building building) {
        FiniteModel model = FiniteModel.of(building, Progress.NONE);
        Script script = new Script(dialect);
        new JointWriter(script, model).write();
        FrameWriter frames = new FrameWriter(script);
        ShellWriter shells = new ShellWriter(script, model);
        SpringWriter springs = new SpringWriter(script, model.assembly().nodes());
        Map<Name, List<Element>> pieces = new LinkedHashMap<>();
        List<Element> elements = model.assembly().elements();
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            if (element.form() instanceof Form.Tie tie) {
                springs.write(tie, element.nodes());
            } else if (element.form() instanceof Form.Spring spring) {
                springs.write(spring, element.nodes()[0]);
            } else {
                pieces.computeIfAbsent(model.members().apply(i).orElseThrow(), name -> new ArrayList<>())
                        .add(element);
            }
        }
        pieces.forEach((name, own) -> {
            script.comment(
                    Chapter.MEMBERS,
                    "Story "
                            + Dialect.quoted(
                                    building.getStories().get(name.story()).getId()) + ", " + name.kind() + " "
                            + Dialect.quoted(name.id()));
            Member member = member(building, name);
            for (Element element : own) {
                List<Integer> tags = Arrays.stream(element.nodes())
                        .mapToObj(JointWriter::tag)
                        .toList();
                if (element.form() instanceof Form.Shell shell) {
                    shells.write(shell, (ShellMember) member, tags);
                } else if (element.form() instanceof Form.Bar bar) {
                    frames.write(bar, (FrameMember) member, tags);
                } else {
                    frames.write(((Form.Frame) element.form()).frame(), (FrameMember) member, tags);
                }
            }
        });
        return script.finish(Objects.requireNonNullElse(building.getName(), "")).getBytes(StandardCharsets.UTF_8);
    }

    private static Member member(Building building, Name name) {
        Plan plan = building.getStories().stream()
                .filter(story -> story.getId().equals(name.storyId()))
                .map(Buildings::plan)
                .findFirst()
                .orElseThrow();
        return Buildings.members(plan).stream()
                .filter(member -> member.eClass().getName().equalsIgnoreCase(name.kind())
                        && Buildings.label(member).equals(name.id()))
                .findFirst()
                .orElseThrow();
    }
}
