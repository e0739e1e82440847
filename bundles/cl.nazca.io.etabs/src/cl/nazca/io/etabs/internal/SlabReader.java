package cl.nazca.io.etabs.internal;

import cl.nazca.model.Hole;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Slab;
import cl.nazca.model.SlabBending;
import cl.nazca.model.Story;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the areas that are level or sloping, less the openings in them. */
final class SlabReader {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final EtabsFile file;
    private final Stories stories;
    private final Properties properties;
    private final Summary summary;
    private final double floorMesh;
    private final Map<List<String>, List<Slab>> slabs = new HashMap<>();
    private final Map<String, Integer> unmeshed = new LinkedHashMap<>();

    /** A plane through a spot, which rises by a vector's length along it. */
    private record Plane(Spot through, Point gradient) {
        static Plane of(List<Spot> spots) {
            Spot origin = spots.get(0);
            Point tilt = Point.ORIGIN;
            double area = 0;
            for (int i = 2; i < spots.size(); i++) {
                Point a = spots.get(i - 1).at().minus(origin.at());
                Point b = spots.get(i).at().minus(origin.at());
                tilt = tilt.plus(a.normal().times(spots.get(i).z() - origin.z()))
                        .minus(b.normal().times(spots.get(i - 1).z() - origin.z()));
                area += a.cross(b);
            }
            return new Plane(origin, area == 0 ? Point.ORIGIN : tilt.times(1 / area));
        }

        double height(Point point) {
            return through.z() + gradient.dot(point.minus(through.at()));
        }

        boolean holds(List<Spot> spots) {
            return spots.stream().allMatch(spot -> Math.abs(height(spot.at()) - spot.z()) <= Spot.TOLERANCE / 2);
        }
    }

    SlabReader(EtabsFile file, Stories stories, Properties properties, Summary summary) {
        this.file = file;
        this.stories = stories;
        this.properties = properties;
        this.summary = summary;
        floorMesh = file.meshSize("FLOORMESHMAXSIZE");
    }

    /** The slabs that an object became. */
    List<Slab> slabs(List<String> key) {
        return slabs.getOrDefault(key, List.of());
    }

    void read(List<Drawn> areas) {
        List<Drawn> openings = areas.stream().filter(Drawn::isOpening).toList();
        openings.forEach(opening -> summary.add(Topic.OPENINGS, opening.entry()));
        Nearby<Drawn> voids = new Nearby<>(openings, Drawn::spots);
        for (Drawn area : areas.stream().filter(Drawn::isMember).toList()) {
            List<Spot> spots = area.spots();
            Plane plane = area.isLevel() ? new Plane(area.first(), Point.ORIGIN) : Plane.of(spots);
            if (area.isLevel() || plane.holds(spots)) {
                add(area, spots, plane, voids);
            } else {
                summary.add(Topic.WARPED, area.entry());
                for (int i = 2; i < spots.size(); i++) {
                    List<Spot> triangle = List.of(area.first(), spots.get(i - 1), spots.get(i));
                    add(area, triangle, Plane.of(triangle), voids);
                }
            }
            if (slabs(area.key()).isEmpty()) {
                area.entry().passAll();
            }
        }
    }

    List<Problem> warnings() {
        return unmeshed.entrySet().stream()
                .map(slab -> Problem.warning(
                        Place.line(slab.getValue()),
                        "slab %s has more than four corners and is to be meshed N1 by N2. ETABS has been seen to leave such a slab out of its analysis, weight and all. Nazca counts it, so expect more weight and longer periods than in ETABS. To repeat ETABS's run, add --without %s.",
                        slab.getKey(),
                        slab.getKey()))
                .toList();
    }

    private void add(Drawn area, List<Spot> spots, Plane plane, Nearby<Drawn> openings) {
        Polygon outline = new Polygon(spots.stream().map(Spot::at).toList());
        if (outline.corners().size() < 3 || outline.area() <= Spot.TOLERANCE * Spot.TOLERANCE) {
            summary.add(Topic.SLIVERS, area.entry());
            return;
        }
        List<Polygon> holes = openings.around(spots)
                .filter(opening -> opening.spots().stream().allMatch(spot -> spot.isAt(plane.height(spot.at()))))
                .map(opening -> new Polygon(opening.outline()))
                .filter(hole -> hole.area() > 0)
                .toList();
        Story story = stories.under(spots.stream().mapToDouble(Spot::z).max().orElseThrow());
        for (Region region : Cutouts.remove(outline, holes)) {
            Slab slab = slab(area.entry(), region, plane, story);
            story.getPlan().getSlabs().add(slab);
            slabs.computeIfAbsent(area.key(), key -> new ArrayList<>()).add(slab);
        }
        summary.add(Topic.SLABS, area.entry());
    }

    private Slab slab(Entry entry, Region region, Plane plane, Story story) {
        Slab slab = FACTORY.createSlab();
        slab.setId(stories.id(story, entry.name(0)));
        slab.getOutline().addAll(region.outline().corners());
        for (Polygon ring : region.holes()) {
            Hole hole = FACTORY.createHole();
            hole.getOutline().addAll(ring.corners());
            slab.getHoles().add(hole);
        }
        Properties.Shell shell = properties.apply(entry, slab);
        slab.setBending(shell.bending());
        if (shell.oneWay() && shell.bending() == SlabBending.NONE) {
            slab.setOneWay(true);
        }
        if (entry.has("ANG")) {
            slab.setAngle(entry.number("ANG"));
        }
        if (plane.gradient.length() > 1e-6) {
            slab.setSlope(plane.gradient.length());
            slab.setAngle(Math.toDegrees(Math.atan2(plane.gradient.y(), plane.gradient.x())));
            slab.setRise(plane.height(slab.getOutline().get(0)) - stories.floor(story));
        } else {
            Stories.rise(plane.through.z(), stories.floor(story), slab::setRise);
        }
        slab.setMesh(meshSize(entry, slab));
        return slab;
    }

    /** The element size that comes nearest to the mesh that the file asks for. */
    private double meshSize(Entry entry, Slab slab) {
        List<Segment> edges = new Polygon(slab.getOutline()).edges();
        String type = entry.word("OBJMESHTYPE", "DEFAULT");
        if (type.equals("MESHN1XN2") && edges.size() > 4) {
            unmeshed.putIfAbsent(slab.getId(), entry.line());
        }
        if (type.equals("MESHN1XN2") && edges.size() == 4) {
            summary.add(Topic.MESHES, entry);
            double first =
                    Math.max(edges.get(0).length(), edges.get(2).length()) / Math.max(1, entry.number("MESHFLOORN1"));
            double second =
                    Math.max(edges.get(1).length(), edges.get(3).length()) / Math.max(1, entry.number("MESHFLOORN2"));
            return Math.ceil(100 * Math.max(first, second)) / 100;
        }
        if (type.equals("NOAUTOMESH")) {
            summary.add(Topic.MESHES, entry);
            return Math.ceil(edges.stream().mapToDouble(Segment::length).max().orElseThrow());
        }
        return entry.has("MAXMESHSIZE") ? file.metres(entry.number("MAXMESHSIZE")) : floorMesh;
    }
}
