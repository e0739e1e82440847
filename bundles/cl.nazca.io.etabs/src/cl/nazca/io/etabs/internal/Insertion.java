package cl.nazca.io.etabs.internal;

import cl.nazca.model.ModelFactory;
import cl.nazca.model.Offset;
import cl.nazca.model.Releases;
import cl.nazca.model.Section;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.SectionProperties;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Reads how a frame object sits on its joints: its releases, its insertion point and its joint offsets. */
final class Insertion {
    /** The file's words for the releases, in the order of their features. */
    static final List<String> RELEASES = List.of("P", "V2", "V3", "T", "M2", "M3");

    private static final int CENTROID = 10;

    private Insertion() {}

    /** The releases at the end I or J. */
    static @Nullable Releases releases(Entry entry, String end, Summary summary) {
        List<String> words = List.of(entry.word("RELEASE", "")
                .replace("PINNED", "M2I M3I M2J M3J TJ")
                .strip()
                .split("\\s+"));
        Releases releases = ModelFactory.eINSTANCE.createReleases();
        boolean any = false;
        for (String word : words) {
            int index = word.matches(".+[IJ]") ? RELEASES.indexOf(word.substring(0, word.length() - 1)) : -1;
            if (index >= 0 && word.endsWith(end)) {
                releases.eSet(releases.eClass().getEStructuralFeature(index), true);
                any = true;
            } else if (index < 0 && !word.isEmpty()) {
                summary.add(Topic.SETTING, "RELEASE", entry.line(), entry.title() + " RELEASE " + word);
            }
        }
        return any ? releases : null;
    }

    /** The offset of the end I or J. It changes the stiffness only where the file asks for that. */
    static @Nullable Offset offset(EtabsFile file, Drawn drawn, Section section, String end) {
        Entry entry = drawn.entry();
        double[] sum = Stream.of("X", "Y", "Z")
                .mapToDouble(axis -> file.metres(entry.number("OFFSET" + axis + end, 0)))
                .toArray();
        int point = (int) entry.number("CARDINALPT", CENTROID);
        if (!entry.yes("TRANSFORMSTIFF", false)) {
            return null;
        }
        if (point >= 1 && point < CENTROID) {
            Point size = size(section);
            double along2 = (1 - (point - 1) / 3) * size.x() / 2;
            double along3 = ((point - 1) % 3 - 1) * size.y() / 2;
            Point turn = Point.direction(entry.number("ANG", 0));
            Point local = turn.times(along2).plus(turn.normal().times(along3));
            Point run = drawn.last().at().minus(drawn.first().at());
            double length = drawn.first().distance(drawn.last());
            Point plan = local;
            if (run.length() > Spot.TOLERANCE) {
                Point way = run.times(1 / run.length());
                plan = way.times(-local.x() * (drawn.last().z() - drawn.first().z()) / length)
                        .minus(way.normal().times(local.y()));
                sum[2] += local.x() * run.length() / length;
            }
            sum[0] += plan.x();
            sum[1] += plan.y();
        }
        Offset offset = ModelFactory.eINSTANCE.createOffset();
        IntStream.range(0, 3)
                .filter(i -> Spot.rounded(sum[i]) != 0)
                .forEach(i -> offset.eSet(offset.eClass().getEStructuralFeature(i), Spot.rounded(sum[i])));
        return offset.isSetX() || offset.isSetY() || offset.isSetZ() ? offset : null;
    }

    /** The depth of a section along its axis 2, and its width. */
    static Point size(Section section) {
        List<Point> contour = SectionProperties.contours(section).get(0);
        return new Point(
                2 * contour.stream().mapToDouble(Point::x).max().orElse(0),
                2 * contour.stream().mapToDouble(Point::y).max().orElse(0));
    }
}
