package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.Part;
import cl.nazca.analysis.Upright;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.ShellElement;
import cl.nazca.fem.element.Vector3;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Meshes the walls of one story as grids of rectangles, and runs into them the columns that end on them. */
final class WallGrids {
    private static final double TOLERANCE = Segment.TOLERANCE;

    private final Outline story;
    private final WallPatch patch;
    private final Map<Form.Shell, Form.Shell> shells = new HashMap<>();

    /**
     * All that the mesh of a story's walls depends on.
     *
     * @param first the number of its first node
     */
    record Outline(
            double foot,
            double top,
            List<Grid> grids,
            List<Run> runs,
            int first,
            List<WallPatch.Met> met,
            int patterns) {}

    /**
     * A wall with the lines along which it may be divided.
     *
     * @param stations the numbers of its points in plan
     * @param jambs the stretch between those that each opening takes
     */
    record Grid(
            WallSpec wall,
            Segment line,
            List<Integer> stations,
            List<Point> points,
            List<Double> rows,
            List<Segment> jambs) {}

    /** A column's run, over a numbered point of the plan. */
    record Run(Anchorage.ColumnRun run, int point) {}

    /** A wall with the cuts along its foot and its top. */
    private record Meshed(WallSpec wall, Cut foot, Cut top) {}

    private WallGrids(Outline story) {
        this.story = story;
        patch = new WallPatch(story.first, story.met, story.patterns);
    }

    static WallPatch mesh(Outline story) {
        WallGrids grids = new WallGrids(story);
        List<Meshed> meshed = story.grids.stream().map(grids::mesh).toList();
        story.runs.forEach(run -> grids.meshRun(run.run, run.point, meshed));
        return grids.patch;
    }

    private Meshed mesh(Grid grid) {
        WallSpec wall = grid.wall;
        Name name = wall.name();
        Segment line = grid.line;
        List<Integer> stations = grid.stations;
        int[] columns = kept(wall, grid.points.stream().mapToDouble(line::along).toArray());
        double[] allRows = grid.rows.stream().mapToDouble(Double::doubleValue).toArray();
        double[] rows = Arrays.stream(kept(wall, allRows))
                .mapToDouble(row -> allRows[row])
                .toArray();
        Cut foot = patch.cut(Mesh.raise(wall.line().middle(), wall.foot()));
        Cut top = patch.cut(Mesh.raise(wall.line().middle(), wall.top()));
        Cut start = patch.cut(Mesh.raise(line.from(), (wall.foot() + wall.top()) / 2));
        Cut end = patch.cut(Mesh.raise(line.to(), (wall.foot() + wall.top()) / 2));
        List<double[]> holes = IntStream.range(0, grid.jambs.size())
                .mapToObj(i -> new double[] {
                    line.along(grid.jambs.get(i).from()),
                    line.along(grid.jambs.get(i).to()),
                    nearest(rows, wall.openings().get(i).sill()),
                    nearest(rows, wall.openings().get(i).head())
                })
                .toList();
        boolean spandrel = !wall.spandrel().isEmpty();
        boolean empty = true;
        for (int i = 1; i < columns.length; i++) {
            int left = stations.get(columns[i - 1]);
            int right = stations.get(columns[i]);
            Segment strip = new Segment(grid.points.get(columns[i - 1]), grid.points.get(columns[i]));
            double along = line.along(strip.middle());
            for (int j = 1; j < rows.length; j++) {
                double z = (rows[j - 1] + rows[j]) / 2;
                if (isOpen(holes, along, z)) {
                    continue;
                }
                Form.Shell shell = stiffness(wall, strip, rows[j] - rows[j - 1]);
                Element element = patch.add(
                        name,
                        shell,
                        patch.node(left, strip.from(), rows[j - 1], name),
                        patch.node(right, strip.to(), rows[j - 1], name),
                        patch.node(right, strip.to(), rows[j], name),
                        patch.node(left, strip.from(), rows[j], name));
                empty = false;
                if (wall.isCoarse()) {
                    patch.add(EdgeTies.Cell.of(element, stations.subList(columns[i - 1], columns[i] + 1), wall));
                }
                List<Vector3> corners = shell.shell().corners();
                double[] quarter = wall.weight()
                        .over(corners.get(1).length() * corners.get(3).z() / 4);
                for (int node : element.nodes()) {
                    patch.addDownward(node, quarter);
                }
                addSide(j == 1, foot, element, 0, quarter);
                addSide(spandrel && i == columns.length - 1, end, element, 1, quarter);
                addSide(j == rows.length - 1, top, element, 2, quarter);
                addSide(spandrel && i == 1, start, element, 3, quarter);
            }
        }
        if (empty) {
            throw new InputException(
                    name.place(),
                    "nothing is left of it to analyze. Make it longer or its openings smaller, or delete it.");
        }
        addSections(new Meshed(wall, foot, top), start, end);
        return new Meshed(wall, foot, top);
    }

    private static boolean isOpen(List<double[]> holes, double along, double z) {
        for (double[] hole : holes) {
            if (along > hole[0] && along < hole[1] && z > hole[2] && z < hole[3]) {
                return true;
            }
        }
        return false;
    }

    /** Which of some rising positions bound elements: all, or for a coarse wall as few as its own size allows. */
    private static int[] kept(WallSpec wall, double[] positions) {
        IntStream.Builder kept = IntStream.builder().add(0);
        double last = positions[0];
        for (int i = 1; i < positions.length; i++) {
            if (i + 1 == positions.length
                    || !wall.isCoarse()
                    || positions[i + 1] - last > wall.mesh().getAsDouble() + 2 * TOLERANCE) {
                kept.add(i);
                last = positions[i];
            }
        }
        return kept.build().toArray();
    }

    private void addSide(boolean wanted, Cut cut, Element element, int side, double[] cornerWeight) {
        for (int k = 0; k < 2 && wanted; k++) {
            Vector3 position = patch.position(element.nodes()[(side + k) % 4]);
            cut.add(element, (side + k) % 4, position);
            cut.addLoad(position, Vector3.Z, Vector3.ZERO, cornerWeight);
        }
    }

    private void addSections(Meshed meshed, Cut start, Cut end) {
        WallSpec wall = meshed.wall;
        int index = wall.name().story();
        Point along = wall.line().direction();
        CrossSection foot = CrossSection.of(meshed.foot, true, Vector3.Z, Mesh.raise(along, 0));
        Part.Panel panel = new Part.Panel(wall.line(), wall.thickness());
        Members members = patch.members();
        members.add(
                new Part(index, wall.id(), Part.Kind.WALL, wall.line().middle(), along, List.of(panel)),
                List.of(foot, CrossSection.of(meshed.top, false, Vector3.Z, Mesh.raise(along, 0))));
        if (wall.foot() == story.foot) {
            members.add(new Upright(index, wall.id(), Upright.Kind.WALL, along, wall.materialKind()), foot);
        }
        members.addTo(
                index,
                wall.pier(),
                Part.Kind.PIER,
                new Members.Piece(panel, wall.thickness() * wall.line().length(), along, meshed.foot, meshed.top));
        members.addTo(
                index,
                wall.spandrel(),
                Part.Kind.SPANDREL,
                new Members.Piece(panel, wall.thickness() * (wall.top() - wall.foot()), along, start, end));
    }

    private void meshRun(Anchorage.ColumnRun run, int point, List<Meshed> walls) {
        List<Integer> nodes = patch.plumb(point).between(Math.nextDown(story.foot), Math.nextUp(story.top));
        for (int j = 1; j < nodes.size(); j++) {
            Vector3 lower = patch.position(nodes.get(j - 1));
            Vector3 upper = patch.position(nodes.get(j));
            double middle = (lower.z() + upper.z()) / 2;
            if (middle > run.from() && middle < run.to() && isSolid(run.at(), middle)) {
                Element element = patch.add(
                        run.column().frame().name(),
                        Mesh.plainFrame(
                                lower,
                                upper,
                                Mesh.raise(run.column().axis2(), 0),
                                run.column().profile()),
                        nodes.get(j - 1),
                        nodes.get(j));
                junction(walls, Meshed::foot, nodes.get(j - 1)).share(element, 0, lower);
                junction(walls, Meshed::top, nodes.get(j)).share(element, 1, upper);
            }
        }
    }

    /** Whether some wall stands over a point at a height, which an opening's side counts as. */
    private boolean isSolid(Point point, double z) {
        return story.grids.stream()
                .map(Grid::wall)
                .anyMatch(wall -> wall.line().touches(point)
                        && z > wall.foot()
                        && z < wall.top()
                        && wall.openings().stream()
                                .noneMatch(gap -> z > gap.sill()
                                        && z < gap.head()
                                        && gap.span().touches(point)
                                        && Math.min(
                                                        point.distance(
                                                                gap.span().from()),
                                                        point.distance(
                                                                gap.span().to()))
                                                > TOLERANCE));
    }

    private static WallJunction junction(List<Meshed> walls, Function<Meshed, Cut> side, int node) {
        return new WallJunction(walls.stream()
                .map(meshed -> new WallJunction.Leg(
                        side.apply(meshed),
                        meshed.wall.line().direction(),
                        side.apply(meshed).elementsAt(node)
                                * meshed.wall.rigidity().membrane().shear()))
                .filter(leg -> leg.stiffness() > 0)
                .toList());
    }

    /** Most rectangles repeat from wall to wall and from story to story, so each is kept once. */
    private Form.Shell stiffness(WallSpec wall, Segment strip, double height) {
        Vector3 along = Mesh.raise(strip.to().minus(strip.from()), 0).rounded();
        Vector3 up = new Vector3(0, 0, height).rounded();
        return shells.computeIfAbsent(
                new Form.Shell(
                        new ShellElement(
                                wall.rigidity(),
                                List.of(Vector3.ZERO, along, along.plus(up), up),
                                along.unit(),
                                Vector3.Z),
                        wall.mesh().isPresent() ? Form.Action.FIRM : Form.Action.WHOLE),
                Function.identity());
    }

    private static double nearest(double[] rows, double z) {
        return Arrays.stream(rows)
                .boxed()
                .min(Comparator.comparingDouble(row -> Math.abs(row - z)))
                .orElseThrow();
    }
}
