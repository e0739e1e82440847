package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.Part;
import cl.nazca.analysis.Upright;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.mesh.Groups;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sections at which forces are read: of each member, of each pier and spandrel, and at the foot of each upright. */
public final class Members {
    private final List<Entry<Part>> parts = new ArrayList<>();
    private final List<Entry<Upright>> uprights = new ArrayList<>();
    private final Map<Group, List<Piece>> groups = new LinkedHashMap<>();

    /** Something with its sections, in the order of its stations. */
    public record Entry<T>(T owner, List<CrossSection> sections) {}

    private record Group(int story, String id, Part.Kind kind) {}

    /**
     * A member of a pier or a spandrel.
     *
     * @param area of its section, which weighs it in the group's centroid
     */
    record Piece(Part.Panel panel, double area, Point axis, Cut start, Cut end) {}

    public List<Entry<Part>> parts() {
        return parts;
    }

    public List<Entry<Upright>> uprights() {
        return uprights;
    }

    void add(Part part, List<CrossSection> sections) {
        parts.add(new Entry<>(part, sections));
    }

    void add(Upright upright, CrossSection foot) {
        uprights.add(new Entry<>(upright, List.of(foot)));
    }

    void addTo(int story, String id, Part.Kind kind, Piece piece) {
        if (!id.isEmpty()) {
            groups.computeIfAbsent(new Group(story, id, kind), group -> new ArrayList<>())
                    .add(piece);
        }
    }

    /** Adds those of an unfinished list. */
    void addAll(Members other) {
        parts.addAll(other.parts);
        uprights.addAll(other.uprights);
        other.groups.forEach(
                (group, pieces) -> pieces.forEach(piece -> addTo(group.story, group.id, group.kind, piece)));
    }

    /** Makes the piers and spandrels, and puts everything in order. */
    void finish() {
        groups.forEach((group, pieces) -> {
            List<List<Piece>> bodies = group.kind == Part.Kind.PIER ? List.of(pieces) : inLine(pieces);
            for (int i = 0; i < bodies.size(); i++) {
                add(group, i == 0 ? group.id : group.id + " (" + (i + 1) + ")", bodies.get(i));
            }
        });
        parts.sort(Comparator.comparingInt((Entry<Part> entry) -> entry.owner.story())
                .thenComparing(entry -> entry.owner.kind()));
        uprights.sort(Comparator.comparingInt((Entry<Upright> entry) -> entry.owner.story())
                .thenComparing(entry -> entry.owner.kind()));
    }

    private void add(Group group, String id, List<Piece> pieces) {
        Piece largest =
                pieces.stream().max(Comparator.comparingDouble(Piece::area)).orElseThrow();
        boolean pier = group.kind == Part.Kind.PIER;
        Vector3 along = pier ? Vector3.Z : Mesh.raise(largest.axis, 0);
        Vector3 axis2 = pier ? Mesh.raise(largest.axis, 0) : Vector3.Z;
        List<CrossSection> sections = new ArrayList<>();
        List<Part.Panel> panels = new ArrayList<>();
        for (boolean ahead : new boolean[] {true, false}) {
            ToDoubleFunction<Cut> position = cut -> cut.gauge().center().dot(along) * (ahead ? 1 : -1);
            Function<Piece, Cut> outer = piece ->
                    position.applyAsDouble(piece.start) < position.applyAsDouble(piece.end) ? piece.start : piece.end;
            double first =
                    pieces.stream().map(outer).mapToDouble(position).min().orElseThrow();
            List<Piece> there = pieces.stream()
                    .filter(piece -> position.applyAsDouble(outer.apply(piece)) <= first + Segment.TOLERANCE)
                    .toList();
            double area = there.stream().mapToDouble(Piece::area).sum();
            Vector3 center = there.stream()
                    .map(piece -> outer.apply(piece).gauge().center().times(piece.area / area))
                    .reduce(Vector3.ZERO, Vector3::plus);
            sections.add(new CrossSection(
                    there.stream().map(outer).toList(), ahead, center, along, axis2, along.cross(axis2)));
            if (ahead) {
                (pier ? there : pieces).forEach(piece -> panels.add(piece.panel));
            }
        }
        Vector3 center = sections.get(0).center();
        add(
                new Part(
                        group.story,
                        id,
                        group.kind,
                        new Point(center.x(), center.y()),
                        largest.axis,
                        List.copyOf(panels)),
                sections);
    }

    /** Splits the pieces that share the name of a spandrel into those that go on from each other. */
    private static List<List<Piece>> inLine(List<Piece> pieces) {
        Groups joined = new Groups();
        for (int i = 0; i < pieces.size(); i++) {
            Segment line = pieces.get(i).panel.line();
            for (int j = 0; j < i; j++) {
                Segment other = pieces.get(j).panel.line();
                if (Math.abs(line.direction().cross(other.direction())) < 0.05
                        && (line.touches(other.from()) || line.touches(other.to()) || other.touches(line.from()))) {
                    joined.join(i, j);
                }
            }
        }
        return List.copyOf(IntStream.range(0, pieces.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        joined::root, TreeMap::new, Collectors.mapping(pieces::get, Collectors.toList())))
                .values());
    }
}
